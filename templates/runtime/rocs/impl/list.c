#include "rocs/impl/list_impl.h"

#include <limits.h>
#include <string.h>

#include "rocs/impl/memory.h"
#include "rocs/impl/object.h"
#include "rocs/impl/platform.h"
#include "rocs/public/str.h"

/* The entries start `skipped` places into the block, so that a list used as a queue moves nothing. */
typedef struct {
  struct OList op;
  obj* block;
  size_t skipped, capacity;
  int size, cursor;
} List;

#define LIST(inst) ((List*)(inst))
#define ENTRIES(list) ((list)->block + (list)->skipped)

static long instances;

static iOList _inst(void) { return rocs_object_new(&ListOp, sizeof ListOp, sizeof(List), &instances); }

static int _size(iOList inst) { return inst ? LIST(inst)->size : 0; }

static Boolean has(iOList inst, int pos) { return pos >= 0 && pos < _size(inst); }

static obj _get(iOList inst, int pos) { return has(inst, pos) ? ENTRIES(LIST(inst))[pos] : NULL; }

static Boolean makeRoom(List* list) {
  size_t size = (size_t)list->size;
  if (list->skipped + size < list->capacity) return True;
  if (list->skipped <= size / 2) {
    size_t capacity = size * 2 + 8;
    obj* block = rocs_realloc(list->block, rocs_array_size(0, capacity, sizeof(obj)));
    if (!block) return False;
    list->block = block;
    list->capacity = capacity;
  }
  memmove(list->block, ENTRIES(list), size * sizeof(obj));
  list->skipped = 0;
  return True;
}

static void _insert(iOList inst, int pos, obj object) {
  List* list = LIST(inst);
  obj* place;
  if (!list || pos < 0 || pos > list->size || list->size == INT_MAX || !makeRoom(list)) return;
  place = ENTRIES(list) + pos;
  memmove(place + 1, place, (size_t)(list->size - pos) * sizeof(obj));
  *place = object;
  if (pos <= list->cursor && list->cursor < list->size) list->cursor++;
  list->size++;
}

static void _add(iOList inst, obj object) { _insert(inst, _size(inst), object); }

static void _replace(iOList inst, int pos, obj object) {
  if (has(inst, pos)) ENTRIES(LIST(inst))[pos] = object;
}

static obj removeAt(iOList inst, int pos) {
  List* list = LIST(inst);
  obj removed = _get(inst, pos);
  if (!has(inst, pos)) return NULL;
  list->size--;
  if (pos == 0) list->skipped++;
  else memmove(ENTRIES(list) + pos, ENTRIES(list) + pos + 1, (size_t)(list->size - pos) * sizeof(obj));
  if (pos <= list->cursor) list->cursor--;
  return removed;
}

static obj _removeObj(iOList inst, obj object) {
  int pos = 0;
  while (has(inst, pos) && _get(inst, pos) != object) pos++;
  return removeAt(inst, pos);
}

static void _clear(iOList inst) {
  if (!inst) return;
  LIST(inst)->size = LIST(inst)->cursor = 0;
  LIST(inst)->skipped = 0;
}

static obj _first(iOList inst) {
  if (inst) LIST(inst)->cursor = 0;
  return _get(inst, 0);
}

static obj _next(iOList inst) {
  return inst && has(inst, LIST(inst)->cursor + 1) ? _get(inst, ++LIST(inst)->cursor) : NULL;
}

static int _getIndex(iOList inst) { return inst ? LIST(inst)->cursor : 0; }

/* `spare` holds half of the entries. */
static void mergeSort(obj* entries, size_t count, obj* spare, comparator comp) {
  size_t half = count / 2, left = 0, right = half;
  obj* out = entries;
  if (count < 2) return;
  mergeSort(entries, half, spare, comp);
  mergeSort(entries + half, count - half, spare, comp);
  memcpy(spare, entries, half * sizeof(obj));
  while (left < half)
    *out++ = right < count && comp(&spare[left], &entries[right]) > 0 ? entries[right++] : spare[left++];
}

static void _sort(iOList inst, comparator comp) {
  size_t count = (size_t)_size(inst);
  obj* spare = comp && count > 1 ? rocs_alloc(count / 2 * sizeof(obj)) : NULL;
  if (spare) mergeSort(ENTRIES(LIST(inst)), count, spare, comp);
  rocs_free(spare);
}

static void __del(void* inst) {
  if (!inst) return;
  rocs_free(LIST(inst)->block);
  rocs_object_free(inst, &instances);
}

static obj __clone(void* inst) {
  iOList copy = inst ? _inst() : NULL;
  int pos;
  for (pos = 0; copy && pos < _size(inst); pos++) {
    _add(copy, _get(inst, pos));
    if (_size(copy) > pos) continue;
    __del(copy);
    return NULL;
  }
  return (obj)copy;
}

static Boolean __equals(void* inst, void* other) {
  int pos = 0;
  if (!inst || !other || _size(inst) != _size(other)) return False;
  while (has(inst, pos) && _get(inst, pos) == _get(other, pos)) pos++;
  return pos == _size(inst);
}

static char* __toString(void* inst) { return inst ? StrOp.fmt("%s of %d", name, _size(inst)) : NULL; }
static const char* __name(void) { return name; }
static int __count(void) { return (int)rocs_atomic_add(&instances, 0); }

#define __id rocs_object_id

#include "rocs/impl/list.fm"
