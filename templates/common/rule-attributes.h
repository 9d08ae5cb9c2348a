/* The attributes of an element. */
#ifndef COMMON_RULE_ATTRIBUTES_H
#define COMMON_RULE_ATTRIBUTES_H

#include "rule-events.h"

/*
 * Checks one attribute, and says what has become of its value. `number` is what common_find_attribute gives, and where
 * there is one, `name` may be NULL. Declarations of namespaces are no attributes; those of xsi are, and pass.
 *
 * Unless the rules are strict, several attributes may have one number. A later one counts only if it is as typed.
 */
COMMON_API int common_attribute(CommonCheck* check, CommonFrame* frame, int number, const CommonName* name,
                                const char* text, size_t length, CommonValue* value);

/* Whether an attribute has come, by its number. A writer marks one in place of checking it, if it knows that to be valid. */
#define COMMON_HAS_ATTRIBUTE(frame, number) ((frame)->room[(number) >> 5] >> ((number) & 31) & 1)
#define COMMON_MARK_ATTRIBUTE(frame, number) ((frame)->room[(number) >> 5] |= 1u << ((number) & 31))

/* Reports those that are required and have not come. Call it before any child, also where there was no attribute. */
COMMON_API void common_end_attributes(CommonCheck* check, CommonFrame* frame);

#endif
