/* ---- What dump and validate both check ---- */
#ifndef WRAPPER_CHECK_H
#define WRAPPER_CHECK_H

#include "report.h"

/* Sets the first step of every path. False where there is no node to check. */
COMMON_API int startCheck(Check* check, iONode node, const WrapperNode* rules, Step* here);

/* As valueOf, but text that is only space is layout, not a value. */
COMMON_API const char* givenValue(iONode node, const WrapperVar* var);

/* Reports an absent var, if it is required. */
COMMON_API void checkPresence(Check* check, iONode node, const WrapperVar* var, const Step* at);

/* Whether one of some vars is for an attribute of a node. */
COMMON_API int hasAttribute(const WrapperVar* vars, int count, iONode node, const char* name);

/* Warns of what the rules do not name. `known` attributes of the node are already found to have a rule. */
COMMON_API void checkUnknown(Check* check, iONode node, const WrapperNode* rules, int known, const Step* here);

#endif
