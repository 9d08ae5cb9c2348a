/* UTF-8 text as a type's rule for white space shows it, and the spellings of names and URIs. */
#ifndef COMMON_VALUE_TEXT_H
#define COMMON_VALUE_TEXT_H

#include <stddef.h>

#include "linkage.h"
#include "value-rule.h"

#define COMMON_IS_SPACE(c) ((unsigned char)(c) <= ' ' && ((c) == ' ' || (c) == '\n' || (c) == '\t' || (c) == '\r'))
#define COMMON_IS_DIGIT(c) ((unsigned)((c) - '0') < 10)
#define COMMON_LOWER(c) ((unsigned)((c) - 'A') < 26 ? (c) | 0x20 : (c))

/* What is left to read. Under COMMON_COLLAPSE it has no white space at either end. */
typedef struct CommonText {
  const char* at;
  const char* end;
  int space;
} CommonText;

COMMON_API CommonText common_text_of(const char* at, size_t length, int space);

/* Takes one character from a text that is not empty. A byte that is no UTF-8 is U+FFFF, which no document has. */
COMMON_API unsigned long common_next_character(CommonText* text);

COMMON_API size_t common_count_characters(CommonText text);

COMMON_API int common_same_text(CommonText a, CommonText b);

/* Copies a text under its rule for white space, which never makes it longer. Adds a NUL, and gives the length. */
COMMON_API size_t common_copy_text(char* buffer, CommonText text);

/* Whether a text is of a form from COMMON_LANGUAGE to COMMON_ANY_URI. */
COMMON_API int common_has_form(CommonText text, int form);

#endif
