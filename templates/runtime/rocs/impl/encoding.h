/* The encodings of documents. In memory all is UTF-8. */
#ifndef ROCS_ENCODING_H
#define ROCS_ENCODING_H

#include "rocs/impl/buffer.h"

/* Those from ROCS_ASCII on have one byte a character. */
typedef enum { ROCS_UTF8, ROCS_UTF16LE, ROCS_UTF16BE, ROCS_ASCII, ROCS_LATIN1, ROCS_LATIN9, ROCS_CP1252 } rocs_encoding;

#define ROCS_UTF8_MARK "\xEF\xBB\xBF"

/* Reads one character, and moves `*text` past it. -1 if the bytes there are not UTF-8. */
long rocs_utf8_next(const char** text, const char* end);

/* False if the name, as a declaration has it, is of no known encoding. Any UTF-16 gives ROCS_UTF16LE. */
Boolean rocs_encoding_named(const char* name, size_t length, rocs_encoding* encoding);

Boolean rocs_encoding_holds(rocs_encoding encoding, long character);

/*
 * Appends bytes as UTF-8, and gives how many it took: all but a part of a last character. What is
 * not valid becomes a byte that is not UTF-8, for the parser to report at its place.
 */
size_t rocs_decode(rocs_encoding encoding, const char* bytes, size_t size, rocs_buffer* out);

/* Appends valid UTF-8, all of which the encoding holds, in an encoding other than UTF-8. */
void rocs_encode(rocs_encoding encoding, const char* text, size_t length, rocs_buffer* out);

#endif
