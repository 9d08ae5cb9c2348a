#include "rocs/impl/shape.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/platform.h"

#define MAX_KEYS ((size_t)1 << 26)

#define BUCKETS(shape) ((unsigned*)(ROCS_KEYS(shape) + (shape)->capacity))
#define BUCKET_OF(shape, hash) (BUCKETS(shape)[ROCS_BUCKET(hash, (shape)->mask)])

static void enter(rocs_shape* shape, unsigned position) {
  rocs_key* key = &ROCS_KEYS(shape)[position];
  key->nextInBucket = BUCKET_OF(shape, key->hash);
  BUCKET_OF(shape, key->hash) = position + 1;
}

static void reindex(rocs_shape* shape) {
  unsigned position;
  memset(BUCKETS(shape), 0, (shape->mask + 1) * sizeof(unsigned));
  for (position = 0; position < shape->count; position++) enter(shape, position);
}

rocs_shape* rocs_shape_new(size_t capacity, size_t spareSize, char** spare) {
  size_t buckets = 1, size = (size_t)-1;
  rocs_shape* shape;
  if (capacity <= MAX_KEYS) {
    while (buckets < capacity * 2) buckets *= 2;
    size = sizeof *shape + capacity * sizeof(rocs_key) + buckets * sizeof(unsigned);
  }
  shape = rocs_alloc(rocs_array_size(size, spareSize, 1));
  if (!shape) return NULL;
  memset(shape, 0, size);
  shape->users = 1;
  shape->capacity = (unsigned)capacity;
  shape->mask = (unsigned)buckets - 1;
  *spare = (char*)shape + size;
  return shape;
}

const char* rocs_key_opening(const rocs_key* key) { return key->spelt ? key->name + strlen(key->name) + 1 : NULL; }

static size_t lengthWithOpening(const rocs_key* key) {
  return strlen(key->name) + (key->spelt ? 1 + strlen(rocs_key_opening(key)) : 0);
}

rocs_shape* rocs_shape_share(rocs_shape* shape) {
  const rocs_key *key, *end = ROCS_KEYS(shape) + shape->count;
  rocs_shape* copy;
  size_t size = 0;
  char* spare;
  if (!shape->isPrivate) {
    rocs_atomic_add(&shape->users, 1);
    return shape;
  }
  for (key = ROCS_KEYS(shape); key < end; key++) size += lengthWithOpening(key) + 1;
  copy = rocs_shape_new(shape->count, size, &spare);
  for (key = ROCS_KEYS(shape); copy && key < end; key++) {
    rocs_key* own = rocs_shape_append(copy, rocs_keep(&spare, key->name, lengthWithOpening(key)));
    own->loaded = key->loaded;
    own->spelt = key->spelt;
  }
  return copy;
}

static void freeName(const rocs_key* key) {
  if (key->ownsName) rocs_free(key->name);
}

void rocs_shape_release(rocs_shape* shape) {
  unsigned position;
  if (!shape || rocs_atomic_add(&shape->users, -1) > 0) return;
  for (position = 0; position < shape->count; position++) freeName(&ROCS_KEYS(shape)[position]);
  rocs_shape_release(shape->base);
  rocs_free(shape);
}

/* A bucket lists its keys from last to first, so the last match in it is the document's first. */
unsigned rocs_shape_find(const rocs_shape* shape, const char* name, unsigned hash) {
  unsigned link = shape ? BUCKET_OF(shape, hash) : 0, alike = ROCS_NOWHERE;
  while (link) {
    const rocs_key* key = &ROCS_KEYS(shape)[link - 1];
    if (key->hash == hash) {
      if (strcmp(key->name, name) == 0) return link - 1;
      if (rocs_alike(key->name, name)) alike = link - 1;
    }
    link = key->nextInBucket;
  }
  return alike;
}

unsigned rocs_shape_find_exact(const rocs_shape* shape, const char* name) {
  unsigned position = rocs_shape_find(shape, name, rocs_hash_name(name));
  return position != ROCS_NOWHERE && strcmp(ROCS_KEYS(shape)[position].name, name) == 0 ? position : ROCS_NOWHERE;
}

Boolean rocs_shape_open(rocs_shape** shape, unsigned more) {
  rocs_shape *old = *shape, *own;
  size_t count = ROCS_KEY_COUNT(old);
  char* spare;
  if (old && old->isPrivate && count + more <= old->capacity) return True;
  own = rocs_shape_new(more > 0 ? count + count / 2 + more + 3 : count, 0, &spare);
  if (!own) return False;
  own->isPrivate = True;
  *shape = own;
  if (!old) return True;
  memcpy(ROCS_KEYS(own), ROCS_KEYS(old), count * sizeof(rocs_key));
  own->count = old->count;
  reindex(own);
  own->base = old->isPrivate ? old->base : old;
  if (old->isPrivate) rocs_free(old);
  return True;
}

static void setKey(rocs_key* key, char* name) {
  memset(key, 0, sizeof *key);
  key->name = name;
  key->hash = rocs_hash_name(name);
}

rocs_key* rocs_shape_append(rocs_shape* shape, char* name) {
  rocs_key* key = &ROCS_KEYS(shape)[shape->count];
  setKey(key, name);
  enter(shape, shape->count++);
  return key;
}

void rocs_shape_remove(rocs_shape* shape, unsigned position) {
  rocs_key* key = &ROCS_KEYS(shape)[position];
  freeName(key);
  memmove(key, key + 1, (--shape->count - position) * sizeof *key);
  reindex(shape);
}

void rocs_shape_rename(rocs_shape* shape, unsigned position, char* name) {
  rocs_key* key = &ROCS_KEYS(shape)[position];
  freeName(key);
  setKey(key, name);
  key->ownsName = True;
  reindex(shape);
}
