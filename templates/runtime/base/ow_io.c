#include "owgen/base/ow_io.h"

#ifndef OW_NO_FILES

#include <errno.h>
#include <stdint.h>

static bool isOpen(const FILE* file) {
  if (!file) errno = EBADF;
  return file != NULL;
}

static ptrdiff_t readFile(void* file, void* buffer, size_t size) {
  if (!isOpen(file)) return -1;
  size_t count = fread(buffer, 1, size < PTRDIFF_MAX ? size : PTRDIFF_MAX, file);
  /* On Windows, not every failure sets ferror. */
  return count == 0 && size > 0 && !feof((FILE*)file) ? -1 : (ptrdiff_t)count;
}

static bool writeFile(void* file, const void* bytes, size_t size) {
  return isOpen(file) && (size == 0 || fwrite(bytes, 1, size, file) == size) && fflush(file) == 0;
}

OwSource ow_file_source(FILE* file) { return (OwSource){readFile, file}; }
OwSink ow_file_sink(FILE* file) { return (OwSink){writeFile, file}; }

#endif
