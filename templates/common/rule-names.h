/* Finds the rule that a name in a document stands for. Each search gives a number, or COMMON_NONE. */
#ifndef COMMON_RULE_NAMES_H
#define COMMON_RULE_NAMES_H

#include "rule-events.h"

/* Among the elements of the parent's type, starting where the last child was found; or with NULL among the roots. */
COMMON_API int common_find_element(const CommonCheck* check, const CommonFrame* parent, const CommonName* name);

COMMON_API int common_find_attribute(const CommonCheck* check, const CommonFrame* frame, const CommonName* name);

/*
 * Among any members, of which number `from` is tried first. Unless the rules are strict, a name matches as typed, then
 * in any case, and then under another prefix. Former names come last.
 */
COMMON_API int common_find_member(const CommonSchema* schema, const CommonMember* members, int count, int from,
                                  const CommonName* name);

#define COMMON_IS_RENAMED(member) \
  (COMMON_HAS(FORMER_NAMES) && (member)->variable != NULL && (member)->variable->formerNames != NULL)

/* By namespace and present local name alone. */
COMMON_API int common_find_exactly(const CommonSchema* schema, const CommonMember* members, int count, int from,
                                   const CommonName* name);

/* Whether a name has just the prefix and the case that the definition gives a member. */
COMMON_API int common_is_as_typed(const CommonMember* member, const CommonName* name);

/* The name of a member, as the definition has it. */
COMMON_API CommonName common_name_of(const CommonSchema* schema, const CommonMember* member);

/* Whether some bytes are all of a string. */
COMMON_API int common_spells(const char* bytes, size_t length, const char* string);

/* Whether a wildcard allows the namespace of a name. */
COMMON_API int common_allows(const CommonWildcard* wildcard, const CommonName* name);

#endif
