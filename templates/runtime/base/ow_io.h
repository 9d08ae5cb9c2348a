/* Where bytes come from, and where they go. With OW_NO_FILES defined, nothing here needs a file system. */
#ifndef OW_IO_H
#define OW_IO_H

#include <stdbool.h>
#include <stddef.h>

#ifndef OW_NO_FILES
#include <stdio.h>
#endif

#ifdef __cplusplus
extern "C" {
#endif

/**
 * `read` puts up to `size` bytes in `buffer`, and gives how many: 0 only at the end, and -1 on a failure, with errno
 * set if it applies. It may give fewer than it could.
 */
typedef struct OwSource {
  ptrdiff_t (*read)(void* context, void* buffer, size_t size);
  void* context;
} OwSource;

/** `write` takes all `size` bytes, or gives false, with errno set if it applies. The bytes last only for the call. */
typedef struct OwSink {
  bool (*write)(void* context, const void* bytes, size_t size);
  void* context;
} OwSink;

#ifndef OW_NO_FILES

/** Reads from an open file, which stays the caller's. With NULL, as from a failed fopen, reading fails. */
OwSource ow_file_source(FILE* file);

/** Writes to an open file, which stays the caller's. Each piece is flushed, so that a full disk shows at once. */
OwSink ow_file_sink(FILE* file);

#endif

#ifdef __cplusplus
}
#endif

#endif
