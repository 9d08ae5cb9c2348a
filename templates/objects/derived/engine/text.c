#include "text.h"

#include <string.h>

COMMON_API void ogen_writeBytes(OgenText* text, const char* bytes, size_t count) {
  if (text->hasFailed) return;
  if (text->length + count >= text->capacity) {
    size_t half = text->length + count + 64;
    char* grown = (char*)ogen_allocate(half, 2);
    if (grown == NULL) {
      text->hasFailed = True;
      return;
    }
    if (text->length > 0) memcpy(grown, text->bytes, text->length);
    ogen_release(text->bytes);
    text->bytes = grown;
    text->capacity = half * 2;
  }
  memcpy(text->bytes + text->length, bytes, count);
  text->length += count;
  text->bytes[text->length] = '\0';
}

COMMON_API void ogen_write(OgenText* text, const char* string) {
  ogen_writeBytes(text, string, strlen(string));
}

COMMON_API void ogen_writeHex(OgenText* text, const char* mark, unsigned char code) {
  static const char DIGITS[] = "0123456789ABCDEF";
  ogen_write(text, mark);
  ogen_writeBytes(text, &DIGITS[code / 16], 1);
  ogen_writeBytes(text, &DIGITS[code % 16], 1);
}
