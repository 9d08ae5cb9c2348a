/* Bytes as text. Each form here is COMMON_HEX_BINARY or COMMON_BASE64_BINARY. */
#ifndef COMMON_VALUE_BYTES_H
#define COMMON_VALUE_BYTES_H

#include "value-text.h"

/* Whether a text is of a form; if so, *size is the number of its bytes. */
COMMON_API int common_measure_bytes(CommonText text, int form, size_t* size);

/* These two take only texts that are of their form. */
COMMON_API void common_decode_bytes(unsigned char* bytes, CommonText text, int form);

COMMON_API int common_same_bytes(CommonText a, CommonText b, int form);

/*
 * Writes at most 2 * size + 2 characters and a NUL, and gives the length. Bytes may be written in pieces, if the size
 * of each but the last is a multiple of 3.
 */
COMMON_API size_t common_write_bytes(char* buffer, int form, const unsigned char* bytes, size_t size);

#endif
