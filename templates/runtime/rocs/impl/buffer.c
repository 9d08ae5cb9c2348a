#include "rocs/impl/buffer.h"

#include <string.h>

#include "rocs/impl/memory.h"

enum { MIN_CAPACITY = 64 };

char* rocs_buffer_reserve(rocs_buffer* buffer, size_t count) {
  if (buffer->failed) return NULL;
  if (count >= buffer->capacity - buffer->length) {
    size_t capacity = rocs_array_size(buffer->capacity + buffer->capacity / 2 + MIN_CAPACITY, count, 1);
    char* bytes = rocs_realloc(buffer->bytes, capacity);
    if (!bytes) {
      buffer->failed = True;
      return NULL;
    }
    buffer->bytes = bytes;
    buffer->capacity = capacity;
  }
  return buffer->bytes + buffer->length;
}

void rocs_buffer_add(rocs_buffer* buffer, const char* bytes, size_t count) {
  if (count == 0 || (count >= buffer->capacity - buffer->length && !rocs_buffer_reserve(buffer, count))) return;
  buffer->length += count;
  memcpy(buffer->bytes + buffer->length - count, bytes, count);
}

void rocs_buffer_add_string(rocs_buffer* buffer, const char* text) { rocs_buffer_add(buffer, text, strlen(text)); }

char* rocs_buffer_finish(rocs_buffer* buffer) {
  char* end = rocs_buffer_reserve(buffer, 0);
  if (!end) {
    rocs_free(buffer->bytes);
    return NULL;
  }
  *end = '\0';
  return buffer->bytes;
}
