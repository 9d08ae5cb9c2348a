/* The text of elements, and the values that it and attributes hold. */
#ifndef COMMON_RULE_TEXT_H
#define COMMON_RULE_TEXT_H

#include "rule-events.h"

/* Takes a piece of the text that stands directly in an element. It keeps none of it. */
COMMON_API void common_text(CommonCheck* check, CommonFrame* frame, const char* piece, size_t length);

/* What a value is held against. Each part may be NULL. The first two are for the report on an attribute. */
typedef struct CommonDemands {
  const CommonName* name;
  const CommonMember* member;
  const CommonRule* rule;
  const CommonVariable* variable;
  const char* fixed;
} CommonDemands;

/*
 * Gives COMMON_READ or COMMON_REFUSED. Without a rule, the value has a NULL `rule` and its text as it is. Either way it
 * has the `whole`, `real` or `truth` that the variable's kind asks for, and a `whole` fits its size.
 */
COMMON_API int common_check_value(CommonCheck* check, const CommonFrame* frame, const CommonDemands* demands,
                                  const char* text, size_t length, CommonValue* value);

/* The parts of common_open and common_close that are about text. */
COMMON_API int common_needs_text(const CommonSchema* schema, const CommonFrame* frame);
COMMON_API int common_end_text(CommonCheck* check, const CommonFrame* frame, const char* text, size_t length,
                               CommonValue* value);

#endif
