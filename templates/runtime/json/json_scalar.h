/* Any value but an object, as plain text: what JSON has for it, without quotes and escapes. */
#ifndef OWJ_SCALAR_H
#define OWJ_SCALAR_H

#include "json_member.h"
#include "text.h"

/** The value is not null. A string is written as it is. Running out of memory shows only in the text. */
bool owj_write_scalar(OgenText* text, const OwjMember* member, const void* value, OwError* error);

/** Reads a text without a NUL in it, in place of the value before. */
bool owj_read_scalar(const char* text, const OwjMember* member, void* value, OwError* error);

/** Checks a string against OW_JSON_URL. */
bool owj_check_string(const char* string, const OwjMember* member, OwError* error);

bool owj_set_real(double real, const OwjMember* member, void* value, OwError* error);

/** Gives false, with an error that says what the value must be. */
bool owj_expected(const OwjMember* member, OwError* error);

bool owj_is_utf8(const char* text, size_t length);

/* XML in any encoding, so it may hold NULs. */
bool owj_read_node(const char* text, size_t length, void* value, OwError* error);

#endif
