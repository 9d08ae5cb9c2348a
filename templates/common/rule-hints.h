/* What the writer of a document may have meant by a name that no rule has. */
#ifndef COMMON_RULE_HINTS_H
#define COMMON_RULE_HINTS_H

#include "rule-names.h"

/* The name that one is most likely a misspelling of, or NULL: a local name if the rules are strict, else as typed. */
COMMON_API const char* common_near_name(const CommonSchema* schema, const CommonMember* members, int count,
                                        const CommonName* name);

/* The namespace in which a member has the local name, or NULL. */
COMMON_API const char* common_right_namespace(const CommonSchema* schema, const CommonMember* members, int count,
                                              const CommonName* name);

#endif
