#include "rule-names.h"

#include <string.h>

COMMON_API int common_spells(const char* bytes, size_t length, const char* string) {
  return strlen(string) == length && (length == 0 || memcmp(bytes, string, length) == 0);
}

static int haveSameLetters(const char* a, const char* b, size_t length, int inAnyCase) {
  while (length > 0 && (*a == *b || (inAnyCase && COMMON_LOWER(*a) == COMMON_LOWER(*b)))) a++, b++, length--;
  return length == 0;
}

static int isTypedSo(const CommonMember* member, const CommonName* name, int inAnyCase) {
  const size_t skip = name->prefixLength + (name->prefixLength > 0);
  return (size_t)member->skip + member->length == skip + name->localLength &&
         haveSameLetters(member->name + skip, name->local, name->localLength, inAnyCase) &&
         (skip == 0 || (member->name[skip - 1] == ':' && haveSameLetters(member->name, name->prefix, skip - 1, inAnyCase)));
}

COMMON_API int common_is_as_typed(const CommonMember* member, const CommonName* name) {
  return isTypedSo(member, name, 0);
}

static int isInNamespace(const CommonSchema* schema, const CommonMember* member, const CommonName* name) {
  const CommonNamespace* space = &schema->namespaces[member->space];
  return name->uri != NULL && space->length == name->uriLength &&
         (space->length == 0 || memcmp(space->uri, name->uri, space->length) == 0);
}

COMMON_API int common_find_exactly(const CommonSchema* schema, const CommonMember* members, int count, int from,
                                   const CommonName* name) {
  int left, i = from;
  for (left = count; left > 0; left--, i++) {
    const CommonMember* member = &members[i < count ? i : i - count];
    const char* local = member->name + member->skip;
    if (member->length == name->localLength && *local == *name->local && memcmp(local, name->local, member->length) == 0 &&
        isInNamespace(schema, member, name)) {
      return (int)(member - members);
    }
  }
  return COMMON_NONE;
}

static int findByPresentName(const CommonSchema* schema, const CommonMember* members, int count, int from,
                             const CommonName* name) {
  int i;
  if (COMMON_IS_STRICT(schema)) return common_find_exactly(schema, members, count, from, name);
  for (i = from; i < from + count; i++) {
    const int number = i < count ? i : i - count;
    if (isTypedSo(&members[number], name, 0)) return number;
  }
  for (i = 0; i < count; i++) {
    if (members[i].flags & COMMON_ANY_CASE && isTypedSo(&members[i], name, 1)) return i;
  }
  if ((i = common_find_exactly(schema, members, count, 0, name)) >= 0) return i;
  for (i = 0; i < count; i++) {
    const CommonMember* member = &members[i];
    if (member->flags & COMMON_ANY_CASE && member->length == name->localLength && isInNamespace(schema, member, name) &&
        haveSameLetters(member->name + member->skip, name->local, member->length, 1)) {
      return i;
    }
  }
  return COMMON_NONE;
}

static int hadName(const CommonSchema* schema, const CommonMember* member, const CommonName* name) {
  const char* const* names = member->variable->formerNames;
  CommonMember former = *member;
  while ((former.name = *names++) != NULL) {
    former.length = (unsigned short)(strlen(former.name) - former.skip);
    if (findByPresentName(schema, &former, 1, 0, name) >= 0) return 1;
  }
  return 0;
}

COMMON_API int common_find_member(const CommonSchema* schema, const CommonMember* members, int count, int from,
                                  const CommonName* name) {
  int i = findByPresentName(schema, members, count, from, name);
  if (i >= 0 || !COMMON_HAS(FORMER_NAMES)) return i;
  for (i = 0; i < count; i++) {
    if (COMMON_IS_RENAMED(&members[i]) && hadName(schema, &members[i], name)) return i;
  }
  return COMMON_NONE;
}

COMMON_API int common_find_element(const CommonCheck* check, const CommonFrame* parent, const CommonName* name) {
  const CommonSchema* schema = check->schema;
  int i;
  if (parent != NULL) {
    const CommonType* type = parent->type;
    return common_find_member(schema, type->elements, type->elementCount, parent->previous < 0 ? 0 : parent->previous, name);
  }
  i = common_find_member(schema, schema->roots, schema->rootCount, 0, name);
  if (i >= 0 || COMMON_IS_STRICT(schema) || schema->space == 0 || name->uri == NULL) return i;
  if (!common_spells(name->uri, name->uriLength, schema->namespaces[schema->space].uri)) return COMMON_NONE;
  /* The definition has given its root a prefix that it does not declare. */
  for (i = 0; i < schema->rootCount; i++) {
    const char* colon = strchr(schema->roots[i].name, ':');
    if (colon != NULL && common_spells(name->local, name->localLength, colon + 1)) return i;
  }
  return COMMON_NONE;
}

COMMON_API int common_find_attribute(const CommonCheck* check, const CommonFrame* frame, const CommonName* name) {
  return common_find_member(check->schema, frame->type->attributes, frame->type->attributeCount, frame->previous + 1, name);
}

COMMON_API CommonName common_name_of(const CommonSchema* schema, const CommonMember* member) {
  CommonName name;
  name.uri = schema->namespaces[member->space].uri;
  name.uriLength = schema->namespaces[member->space].length;
  name.local = member->name + member->skip;
  name.localLength = member->length;
  name.prefix = member->name;
  name.prefixLength = member->skip > 0 ? member->skip - 1u : 0;
  return name;
}

COMMON_API int common_allows(const CommonWildcard* wildcard, const CommonName* name) {
  const char* const* listed = wildcard->namespaces;
  while (*listed != NULL && !common_spells(name->uri, name->uri != NULL ? name->uriLength : 0, *listed)) listed++;
  return (*listed != NULL) != wildcard->isNegated;
}
