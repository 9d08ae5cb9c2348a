/* The text of JSON. Jansson's writer would have 0.10000000000000001 for 0.1, and no number above INT64_MAX. */
#ifndef OWJ_JSON_TEXT_H
#define OWJ_JSON_TEXT_H

#include "text.h"

/** Writes a string in quotes. A byte that is not UTF-8 becomes U+FFFD, and makes the result false. */
bool owj_write_string(OgenText* text, const char* bytes, size_t length);

/** Frees a text, and gives a copy from `malloc`; NULL if memory has run out, now or before. `length` may be NULL. */
char* owj_take_text(OgenText* text, size_t* length);

#endif
