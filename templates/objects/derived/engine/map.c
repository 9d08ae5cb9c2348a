#include "map.h"

#include <limits.h>
#include <string.h>

static int countOf(const OgenEntry* entry) {
  return entry == NULL ? 0 : entry->count;
}

static OgenEntry* recount(OgenEntry* entry) {
  entry->count = countOf(entry->below[0]) + 1 + countOf(entry->below[1]);
  return entry;
}

/* Makes the entry on one side of `top` the new top. */
static OgenEntry* lift(OgenEntry* top, int side) {
  OgenEntry* lifted = top->below[side];
  top->below[side] = lifted->below[!side];
  lifted->below[!side] = recount(top);
  return recount(lifted);
}

/* After one entry has come or gone, no side may weigh over three times the other. A weight is a count plus one. */
static OgenEntry* balance(OgenEntry* top) {
  int side = countOf(top->below[1]) > countOf(top->below[0]);
  OgenEntry* heavy = top->below[side];
  if (countOf(heavy) / 3 <= countOf(top->below[!side])) return recount(top);
  if ((countOf(heavy->below[!side]) + 1) / 2 > countOf(heavy->below[side])) top->below[side] = lift(heavy, !side);
  return lift(top, side);
}

static OgenEntry* withEntry(OgenEntry* top, OgenEntry* entry) {
  int side;
  if (top == NULL) return recount(entry);
  side = strcmp(OGEN_KEY_OF(entry), OGEN_KEY_OF(top)) > 0;
  top->below[side] = withEntry(top->below[side], entry);
  return balance(top);
}

static OgenEntry* withoutLeast(OgenEntry* top, OgenEntry** least) {
  *least = top;
  if (top->below[0] == NULL) return top->below[1];
  top->below[0] = withoutLeast(top->below[0], least);
  return balance(top);
}

/* The entry is in the tree. */
static OgenEntry* withoutEntry(OgenEntry* top, OgenEntry* entry) {
  OgenEntry* greater;
  if (top != entry) {
    int side = strcmp(OGEN_KEY_OF(entry), OGEN_KEY_OF(top)) > 0;
    top->below[side] = withoutEntry(top->below[side], entry);
    return balance(top);
  }
  if (entry->below[1] == NULL) return entry->below[0];
  greater = withoutLeast(entry->below[1], &top);
  top->below[0] = entry->below[0];
  top->below[1] = greater;
  return balance(top);
}

static OgenEntry* entryOf(const OgenEntries* map, const char* key) {
  OgenEntry* entry = key == NULL ? NULL : map->root;
  int order;
  while (entry != NULL && (order = strcmp(key, OGEN_KEY_OF(entry))) != 0) entry = entry->below[order > 0];
  return entry;
}

void* ogen_find(const OgenEntries* map, const char* key) {
  OgenEntry* entry = entryOf(map, key);
  return entry == NULL ? NULL : &entry->value;
}

COMMON_API OgenEntry* ogen_entryAt(const OgenEntries* map, int index) {
  OgenEntry* entry = map->root;
  int lesser;
  while (entry != NULL && index != (lesser = countOf(entry->below[0]))) {
    entry = entry->below[index > lesser];
    if (index > lesser) index -= lesser + 1;
  }
  return entry;
}

const char* ogen_keyAt(const OgenEntries* map, int index) {
  OgenEntry* entry = ogen_entryAt(map, index);
  return entry == NULL ? NULL : OGEN_KEY_OF(entry);
}

COMMON_API void* ogen_extendMap(OgenEntries* map, const char* key) {
  size_t size = strlen(key) + 1;
  OgenEntry* entry = map->count == INT_MAX ? NULL : (OgenEntry*)ogen_allocate(1, sizeof *entry + size);
  if (entry == NULL) return NULL;
  memcpy(OGEN_KEY_OF(entry), key, size);
  map->root = withEntry(map->root, entry);
  map->count++;
  return &entry->value;
}

Boolean ogen_put(OgenEntries* map, const char* key, OgenKind kind, const void* value, size_t size) {
  OgenValue kept, old;
  void* place = ogen_find(map, key);
  if (key == NULL || !ogen_keep(&kept, kind, value, size)) return False;
  if (place == NULL) place = ogen_extendMap(map, key);
  if (place == NULL) {
    if (kind == OGEN_STRING) ogen_freeString(kept.string);
#ifdef OGEN_WIDE
    if (kind == OGEN_BYTES) ogen_freeValue(kind, &kept);
#endif
    return False;
  }
  memcpy(&old, place, sizeof old);
  memcpy(place, &kept, size);
  if (memcmp(&old, &kept, size) != 0) ogen_freeValue(kind, &old);
  return True;
}

static void freeEntry(OgenEntry* entry, OgenKind kind) {
  ogen_freeValue(kind, &entry->value);
  ogen_release(entry);
}

Boolean ogen_removeKey(OgenEntries* map, const char* key, OgenKind kind) {
  OgenEntry* entry = entryOf(map, key);
  if (entry == NULL) return False;
  map->root = withoutEntry(map->root, entry);
  map->count--;
  freeEntry(entry, kind);
  return True;
}

static void freeTree(OgenEntry* top, OgenKind kind) {
  OgenEntry* greater;
  if (top == NULL) return;
  greater = top->below[1];
  freeTree(top->below[0], kind);
  freeEntry(top, kind);
  freeTree(greater, kind);
}

COMMON_API void ogen_freeMap(OgenEntries* map, OgenKind kind) {
  OgenEntry* root = map->root;
  memset(map, 0, sizeof *map);
  freeTree(root, kind);
}
