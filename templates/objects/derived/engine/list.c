#include "list.h"

#include <limits.h>
#include <string.h>

static char* itemAt(const OgenItems* list, int index, size_t size) {
  return (char*)list->values + (size_t)index * size;
}

static void releaseBlock(OgenItems* list, size_t size) {
  if (list->values != NULL) ogen_release((char*)list->values - (size_t)list->before * size);
}

COMMON_API void* ogen_extendList(OgenItems* list, size_t size) {
  if (list->after == 0) {
    size_t count = (size_t)list->count;
    void* block = count > INT_MAX / 2 - 2 ? NULL : ogen_allocate(count * 2 + 4, size);
    if (block == NULL) return NULL;
    if (count > 0) memcpy(block, list->values, count * size);
    releaseBlock(list, size);
    list->values = block;
    list->before = 0;
    list->after = list->count + 4;
  }
  list->after--;
  return memset(itemAt(list, list->count++, size), 0, size);
}

Boolean ogen_append(OgenItems* list, OgenKind kind, const void* value, size_t size) {
  OgenValue kept;
  void* place;
  if (!ogen_keep(&kept, kind, value, size)) return False;
  place = ogen_extendList(list, size);
  if (place != NULL) memcpy(place, &kept, size);
  else if (kind == OGEN_STRING) ogen_freeString(kept.string);
#ifdef OGEN_WIDE
  else if (kind == OGEN_BYTES) ogen_freeValue(kind, &kept);
#endif
  return place != NULL ? True : False;
}

/* The shorter side closes the gap. The value is freed last, since its del may look at the list. */
Boolean ogen_remove(OgenItems* list, int index, OgenKind kind, size_t size) {
  OgenValue removed;
  int following;
  if (index < 0 || index >= list->count) return False;
  memcpy(&removed, itemAt(list, index, size), size);
  following = --list->count - index;
  if (index < following) {
    memmove(itemAt(list, 1, size), list->values, (size_t)index * size);
    list->values = itemAt(list, 1, size);
    list->before++;
  } else {
    memmove(itemAt(list, index, size), itemAt(list, index + 1, size), (size_t)following * size);
    list->after++;
  }
  ogen_freeValue(kind, &removed);
  return True;
}

COMMON_API void ogen_freeList(OgenItems* list, OgenKind kind, size_t size) {
  OgenItems old = *list;
  int i;
  memset(list, 0, sizeof *list);
  for (i = 0; i < old.count; i++) ogen_freeValue(kind, itemAt(&old, i, size));
  releaseBlock(&old, size);
}
