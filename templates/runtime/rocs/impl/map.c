#include "rocs/impl/map_impl.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/object.h"
#include "rocs/impl/platform.h"
#include "rocs/public/str.h"

/* Its key follows it in the same block. */
typedef struct Entry {
  struct Entry *nextInBucket, *next, *previous;
  obj value;
  unsigned hash;
} Entry;

typedef struct {
  struct OMap op;
  Entry** buckets;
  size_t bucketCount;
  Entry *first, *last;
  Entry* cursor; /* the entry last given out; NULL before the first */
  int size;
} Map;

#define MAP(inst) ((Map*)(inst))
#define KEY(entry) ((char*)((entry) + 1))

static long instances;

static iOMap _inst(void) { return rocs_object_new(&MapOp, sizeof MapOp, sizeof(Map), &instances); }

static int _size(iOMap inst) { return inst ? MAP(inst)->size : 0; }

static Entry** bucketOf(const Map* map, unsigned hash) {
  return &map->buckets[ROCS_BUCKET(hash, map->bucketCount - 1)];
}

/* The link that points to the key's entry, or NULL. */
static Entry** find(iOMap inst, const char* key) {
  unsigned hash;
  Entry** link;
  if (_size(inst) == 0 || !key) return NULL;
  hash = rocs_hash(key);
  for (link = bucketOf(MAP(inst), hash); *link; link = &(*link)->nextInBucket)
    if ((*link)->hash == hash && strcmp(KEY(*link), key) == 0) return link;
  return NULL;
}

static void enter(Map* map, Entry* entry) {
  Entry** bucket = bucketOf(map, entry->hash);
  entry->nextInBucket = *bucket;
  *bucket = entry;
}

static Boolean makeRoom(Map* map) {
  size_t count = map->bucketCount ? map->bucketCount * 2 : 8, i;
  Entry** buckets;
  Entry* entry;
  if ((size_t)map->size < map->bucketCount) return True;
  buckets = rocs_realloc(map->buckets, rocs_array_size(0, count, sizeof *buckets));
  if (!buckets) return False;
  for (i = 0; i < count; i++) buckets[i] = NULL;
  map->buckets = buckets;
  map->bucketCount = count;
  for (entry = map->first; entry; entry = entry->next) enter(map, entry);
  return True;
}

static void _put(iOMap inst, const char* key, obj val) {
  Map* map = MAP(inst);
  Entry** link = find(inst, key);
  Entry* entry;
  if (link) {
    (*link)->value = val;
    return;
  }
  entry = map && key && makeRoom(map) ? rocs_alloc(sizeof *entry + strlen(key) + 1) : NULL;
  if (!entry) return;
  strcpy(KEY(entry), key);
  entry->hash = rocs_hash(key);
  entry->value = val;
  entry->next = NULL;
  entry->previous = map->last;
  *(map->last ? &map->last->next : &map->first) = entry;
  map->last = entry;
  map->size++;
  enter(map, entry);
}

static obj _get(iOMap inst, const char* key) {
  Entry** link = find(inst, key);
  return link ? (*link)->value : NULL;
}

static Boolean _haskey(iOMap inst, const char* key) { return find(inst, key) != NULL; }

static obj removeKey(iOMap inst, const char* key) {
  Map* map = MAP(inst);
  Entry** link = find(inst, key);
  Entry* entry;
  obj value;
  if (!link) return NULL;
  entry = *link;
  value = entry->value;
  *link = entry->nextInBucket;
  *(entry->previous ? &entry->previous->next : &map->first) = entry->next;
  *(entry->next ? &entry->next->previous : &map->last) = entry->previous;
  if (map->cursor == entry) map->cursor = entry->previous;
  map->size--;
  rocs_free(entry);
  return value;
}

static void _clear(iOMap inst) {
  Map* map = MAP(inst);
  if (!map) return;
  while (map->first) {
    Entry* entry = map->first;
    map->first = entry->next;
    *bucketOf(map, entry->hash) = NULL;
    rocs_free(entry);
  }
  map->last = map->cursor = NULL;
  map->size = 0;
}

static obj _next(iOMap inst) {
  Map* map = MAP(inst);
  Entry* entry = !map ? NULL : map->cursor ? map->cursor->next : map->first;
  if (!entry) return NULL;
  map->cursor = entry;
  return entry->value;
}

static obj _first(iOMap inst) {
  if (inst) MAP(inst)->cursor = NULL;
  return _next(inst);
}

static iOList _getList(iOMap inst) {
  iOList list = inst ? ListOp.inst() : NULL;
  const Entry* entry;
  if (!list) return NULL;
  for (entry = MAP(inst)->first; entry; entry = entry->next) ListOp.add(list, entry->value);
  if (ListOp.size(list) == _size(inst)) return list;
  list->base.del(list);
  return NULL;
}

static void __del(void* inst) {
  if (!inst) return;
  _clear(inst);
  rocs_free(MAP(inst)->buckets);
  rocs_object_free(inst, &instances);
}

static obj __clone(void* inst) {
  iOMap copy = inst ? _inst() : NULL;
  Entry* entry;
  if (!copy) return NULL;
  for (entry = MAP(inst)->first; entry; entry = entry->next) _put(copy, KEY(entry), entry->value);
  if (_size(copy) == _size(inst)) return (obj)copy;
  __del(copy);
  return NULL;
}

static Boolean __equals(void* inst, void* other) {
  Entry* entry;
  if (!inst || !other || _size(inst) != _size(other)) return False;
  for (entry = MAP(inst)->first; entry; entry = entry->next) {
    Entry** link = find(other, KEY(entry));
    if (!link || (*link)->value != entry->value) return False;
  }
  return True;
}

static char* __toString(void* inst) { return inst ? StrOp.fmt("%s of %d", name, _size(inst)) : NULL; }
static const char* __name(void) { return name; }
static int __count(void) { return (int)rocs_atomic_add(&instances, 0); }

#define __id rocs_object_id

#include "rocs/impl/map.fm"
