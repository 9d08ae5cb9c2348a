/* The start and the end of an element: the order and the counts of children. */
#ifndef COMMON_RULE_ELEMENTS_H
#define COMMON_RULE_ELEMENTS_H

#include "rule-events.h"

/*
 * Takes an element into its parent, which is NULL for the root, and fills its frame. `number` is what
 * common_find_element gives. `name` may be NULL where there is a number, and `xsi` where the element has neither.
 * Gives 0 where the element is not looked into: it then has no further events, not even common_close.
 *
 * A child that is only out of place is still looked into; the order of those after it is checked no further.
 */
COMMON_API int common_open(CommonCheck* check, CommonFrame* parent, CommonFrame* frame, int number,
                           const CommonName* name, const CommonXsi* xsi);

/* As common_open, for an element of a known type whose place is not checked. `element` may be NULL. */
COMMON_API int common_enter(CommonCheck* check, CommonFrame* frame, const CommonMember* element, const CommonType* type,
                            const CommonXsi* xsi);

/*
 * Ends an element, and says what has become of its value: COMMON_ABSENT to COMMON_REFUSED. `text` is all that
 * common_text was given. It may be NULL unless the frame `needsText`; no value is then read.
 */
COMMON_API int common_close(CommonCheck* check, CommonFrame* frame, const char* text, size_t length, CommonValue* value);

#endif
