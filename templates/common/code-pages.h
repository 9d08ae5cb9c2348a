/* The encodings with one byte a character, by number. Number 0 is US-ASCII. */
#ifndef COMMON_CODE_PAGES_H
#define COMMON_CODE_PAGES_H

#include "linkage.h"

/* The page of a name in lower case, without hyphens and underscores; or -1. */
COMMON_API int common_code_page(const char* name);

/* The character of a byte, and the byte of a character. -1 if the page has none. */
COMMON_API long common_page_character(int page, int value);
COMMON_API int common_page_byte(int page, long character);

#endif
