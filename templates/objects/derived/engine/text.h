/* Text that grows. After a failure it takes no more, so that one check at the end is enough. */
#ifndef OGEN_TEXT_H
#define OGEN_TEXT_H

#include "values.h"

/** With all bytes zero it is empty. Once there are bytes they end in a NUL; free them with ogen_release. */
typedef struct OgenText {
  char* bytes;
  size_t length, capacity;
  Boolean hasFailed;
} OgenText;

COMMON_API void ogen_writeBytes(OgenText* text, const char* bytes, size_t count);
COMMON_API void ogen_write(OgenText* text, const char* string);
/** Writes a mark and two hexadecimal digits. */
COMMON_API void ogen_writeHex(OgenText* text, const char* mark, unsigned char code);

#endif
