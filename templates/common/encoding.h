/*
 * The encodings of documents. In memory all is UTF-8. A reader finds the encoding with common_detect_encoding and
 * common_declare_encoding, and gives expat what common_decode makes of the bytes, as "UTF-8".
 */
#ifndef COMMON_ENCODING_H
#define COMMON_ENCODING_H

#include <stddef.h>

#include "linkage.h"

/* From COMMON_ASCII on, it is COMMON_ASCII and the number of a code page. */
typedef int CommonEncoding;
enum { COMMON_UTF8, COMMON_UTF16LE, COMMON_UTF16BE, COMMON_ASCII };

#define COMMON_UTF8_MARK "\xEF\xBB\xBF"

/* A byte becomes at most so many when it is decoded, or encoded. */
enum { COMMON_DECODED_SIZE = 3, COMMON_ENCODED_SIZE = 2 };

enum { COMMON_ENCODING_FAULT_SIZE = 200 };

/* Reads one character, and moves `*text` past it. -1 if the bytes there are not UTF-8. */
COMMON_API long common_utf8_next(const char** text, const char* end);

/* Tells UTF-16 from the rest, which is UTF-8 unless it declares otherwise. Gives the size of the byte order mark. */
COMMON_API size_t common_detect_encoding(const char* bytes, size_t size, CommonEncoding* encoding);

/*
 * Changes what was detected to what a declaration names. If that is unknown or goes against the first bytes, it gives
 * 0, and says so in `fault`, which has COMMON_ENCODING_FAULT_SIZE bytes.
 */
COMMON_API int common_declare_encoding(const char* name, int hasMark, CommonEncoding* encoding, char* fault);

COMMON_API int common_encoding_holds(CommonEncoding encoding, long character);

/*
 * Turns bytes of an encoding other than UTF-8 into UTF-8, and gives its length. `*bytes` moves past all but a part of
 * a last character. What is not valid becomes a byte that is not UTF-8, for the parser to report at its place.
 */
COMMON_API size_t common_decode(CommonEncoding encoding, const char** bytes, const char* end, char* out);

/* The reverse, for valid UTF-8 all of which the encoding holds. */
COMMON_API size_t common_encode(CommonEncoding encoding, const char* text, size_t length, char* out);

#endif
