/* What xsi:type and xsi:nil say of an element. */
#ifndef COMMON_RULE_TYPES_H
#define COMMON_RULE_TYPES_H

#include "rule-names.h"

/* Whether xsi:type may choose a type in place of the declared one, by steps of which none is `blocked`. */
COMMON_API int common_is_derived(const CommonSchema* schema, const CommonType* type, const CommonType* declared,
                                 int blocked);

/* The entry among the schema's `typeNames` for the value of an xsi:type, or NULL. */
COMMON_API const CommonMember* common_named_type(const CommonCheck* check, const char* text, size_t length);

/*
 * Changes the declared `type` of a frame to the one that it has, and sets `isNil`. Gives 0 after a fault in the type.
 * Rules that are not strict pass over a type that does not fit, and over xsi:nil where it may not stand.
 */
COMMON_API int common_settle_type(CommonCheck* check, CommonFrame* frame, const CommonXsi* xsi);

#endif
