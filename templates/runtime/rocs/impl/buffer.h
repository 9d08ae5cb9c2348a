/* A growing run of bytes. It remembers a failed allocation, so that users check once, at the end. */
#ifndef ROCS_BUFFER_H
#define ROCS_BUFFER_H

#include <stddef.h>

#include "rocs/public/rocs.h"

typedef struct {
  char* bytes;
  size_t length, capacity;
  Boolean failed;
} rocs_buffer;

#define ROCS_EMPTY_BUFFER {NULL, 0, 0, False}

/* Makes room for `count` more bytes and a NUL, and gives the place for them, or NULL. */
char* rocs_buffer_reserve(rocs_buffer* buffer, size_t count);
void rocs_buffer_add(rocs_buffer* buffer, const char* bytes, size_t count);
void rocs_buffer_add_string(rocs_buffer* buffer, const char* text);

/* Ends the buffer, and hands over its bytes as a string. NULL if an allocation has failed. */
char* rocs_buffer_finish(rocs_buffer* buffer);

#endif
