#include "rule-hints.h"

#include <string.h>

enum { HINT_LONGEST = 80, HINT_MOST_TRIED = 500 };

#define HINT_SAME(a, b) (COMMON_LOWER(a) == COMMON_LOWER(b))

/* Whether so many insertions, deletions, replacements and swaps of neighbours turn one word into the other. */
static int isWithinEdits(int edits, const char* a, const char* b) {
  const size_t lengthA = strlen(a), lengthB = strlen(b);
  if ((lengthA > lengthB ? lengthA - lengthB : lengthB - lengthA) > (size_t)edits) return 0;
  while (*a != '\0' && HINT_SAME(*a, *b)) a++, b++;
  if (*a == '\0' || *b == '\0') return 1;
  return edits-- > 0 && (isWithinEdits(edits, a + 1, b + 1) || isWithinEdits(edits, a + 1, b) || isWithinEdits(edits, a, b + 1) ||
                         (HINT_SAME(a[0], b[1]) && HINT_SAME(a[1], b[0]) && isWithinEdits(edits, a + 2, b + 2)));
}

COMMON_API const char* common_near_name(const CommonSchema* schema, const CommonMember* members, int count,
                                        const CommonName* name) {
  const size_t skip = COMMON_IS_STRICT(schema) || name->prefixLength == 0 ? 0 : name->prefixLength + 1;
  const size_t length = skip + name->localLength;
  const char* best = NULL;
  char word[HINT_LONGEST + 1];
  int i, limit = length < 3 ? 0 : length < 6 ? 1 : 2;
  if (length > HINT_LONGEST) return NULL;
  if (skip > 0) memcpy(word, name->prefix, name->prefixLength), word[name->prefixLength] = ':';
  memcpy(word + skip, name->local, name->localLength);
  word[length] = '\0';
  for (i = 0; i < count && i < HINT_MOST_TRIED; i++) {
    const char* candidate = members[i].name + (COMMON_IS_STRICT(schema) ? members[i].skip : 0);
    while (limit >= 0 && strcmp(candidate, word) != 0 && isWithinEdits(limit, word, candidate)) best = candidate, limit--;
  }
  return best;
}

COMMON_API const char* common_right_namespace(const CommonSchema* schema, const CommonMember* members, int count,
                                              const CommonName* name) {
  int i;
  for (i = 0; COMMON_IS_STRICT(schema) && i < count; i++) {
    if (common_spells(name->local, name->localLength, members[i].name + members[i].skip)) {
      return schema->namespaces[members[i].space].uri;
    }
  }
  return NULL;
}
