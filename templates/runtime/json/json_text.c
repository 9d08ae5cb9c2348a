#include "json_text.h"

#include <stdlib.h>
#include <string.h>

#include "encoding.h"

static void writeEscape(OgenText* text, char c) {
  static const char NAMED[] = "\"\\\b\f\n\r\t", NAMES[] = "\"\\bfnrt";
  const char* named = c ? strchr(NAMED, c) : NULL;
  if (named) owj_writeBytes(text, (char[]){'\\', NAMES[named - NAMED]}, 2);
  else owj_writeHex(text, "\\u00", (unsigned char)c);
}

bool owj_write_string(OgenText* text, const char* bytes, size_t length) {
  const char *end = bytes + length, *written = bytes;
  bool isUtf8 = true;
  owj_writeBytes(text, "\"", 1);
  while (bytes < end) {
    const char* start = bytes;
    long c = (unsigned char)*bytes < 0x80 ? *bytes++ : owj_utf8_next(&bytes, end);
    if (c >= ' ' && c != '"' && c != '\\') continue;
    owj_writeBytes(text, written, (size_t)(start - written));
    written = bytes;
    if (c >= 0) writeEscape(text, (char)c);
    else owj_write(text, "\xEF\xBF\xBD"), isUtf8 = false;
  }
  owj_writeBytes(text, written, (size_t)(end - written));
  owj_writeBytes(text, "\"", 1);
  return isUtf8;
}

char* owj_take_text(OgenText* text, size_t* length) {
  char* copy = text->hasFailed ? NULL : malloc(text->length + 1);
  if (copy) memcpy(copy, text->bytes ? text->bytes : "", text->length + 1);
  if (length) *length = copy ? text->length : 0;
  owj_release(text->bytes);
  return copy;
}
