/*
 * A map is a search tree that is balanced by weight. Each entry counts those below it, so an index is found as fast as
 * a key, and reading changes nothing.
 */
#ifndef OGEN_MAP_H
#define OGEN_MAP_H

#include "values.h"

/** Its key follows it, in the same block. */
typedef struct OgenEntry {
  struct OgenEntry* below[2]; /* the lesser keys, and the greater */
  int count;                  /* of itself and all below it */
  OgenValue value;
} OgenEntry;

#define OGEN_KEY_OF(entry) ((char*)((entry) + 1))

/** The entry at an index, in strcmp order, or NULL. */
COMMON_API OgenEntry* ogen_entryAt(const OgenEntries* map, int index);
/** Adds a value of zero bytes under a key that the map lacks, and gives its place. NULL if memory has run out. */
COMMON_API void* ogen_extendMap(OgenEntries* map, const char* key);
/** Frees a map, with what its values own. */
COMMON_API void ogen_freeMap(OgenEntries* map, OgenKind kind);

#endif
