/* What the parts of the runtime share. It is C99 and C++, has no global state, and needs only the C library. */
#ifndef OW_BASE_H
#define OW_BASE_H

#include <stddef.h>

#include "owgen/base/ow_error.h"
#include "owgen/base/ow_io.h"
#include "owgen/base/ow_time.h"

/** Binary data. What holds it says who owns it. `data` may be NULL if `size` is 0. */
typedef struct OwBytes {
  const unsigned char* data;
  size_t size;
} OwBytes;

/** A name in XML, apart from any prefix. `uri` is NULL for no namespace. */
typedef struct OwName {
  const char* uri;
  const char* local;
} OwName;

#endif
