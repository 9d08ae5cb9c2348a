#include "rocs/impl/name_index.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/platform.h"
#include "rocs/impl/siblings.h"

enum { KINSHIPS = 2 };

/* One child element. The first of a ring stands for the ring in its bucket. */
typedef struct rocs_name_entry Entry;
struct rocs_name_entry {
  rocs_node* node;
  struct {
    Entry *next, *previous, *nextInBucket;
  } ring[KINSHIPS];
};

/* In its block follow `mask` + 1 buckets for each kinship, and `capacity` entries. */
typedef struct {
  void* ready; /* NULL while a reader is still filling it */
  size_t mask, used, capacity;
  Entry* unused; /* those of removed children, linked by the `next` of their first ring */
} Names;

#define BUCKETS(names, kinship) ((Entry**)((names) + 1) + (kinship) * ((names)->mask + 1))
#define ENTRIES(names) ((Entry*)(void*)BUCKETS(names, KINSHIPS))

static Boolean areKin(int kinship, const char* a, const char* b) {
  return kinship == ROCS_SAME_NAME ? strcmp(a, b) == 0 : rocs_alike(rocs_local_name(a), rocs_local_name(b));
}

/* The link to the first entry of a name's ring. It holds NULL if there is no such ring. */
static Entry** ringOf(Names* names, int kinship, const char* name) {
  unsigned hash = kinship == ROCS_SAME_NAME ? rocs_hash(name) : rocs_hash_family(name);
  Entry** link = &BUCKETS(names, kinship)[ROCS_BUCKET(hash, names->mask)];
  while (*link && !areKin(kinship, (*link)->node->name, name)) link = &(*link)->ring[kinship].nextInBucket;
  return link;
}

static void makeFirst(Entry** ring, int kinship, Entry* entry) {
  entry->ring[kinship].nextInBucket = *ring ? (*ring)->ring[kinship].nextInBucket : NULL;
  *ring = entry;
}

static Boolean isKinOf(int kinship, const rocs_node* node, const rocs_node* child) {
  return node->hash == child->hash && node->type == ELEMENT_NODE && areKin(kinship, node->name, child->name);
}

/*
 * The entry before which a child belongs in its ring, or NULL for the end. Looking both ways at once
 * costs only the distance to the nearest kin, or to an end of the list.
 */
static Entry* successorOf(const rocs_node* child, int kinship, Entry* first) {
  const rocs_node *before = child, *after = child;
  for (;;) {
    if ((after = after->next) == NULL) return NULL;
    if (isKinOf(kinship, after, child)) return after->link.entry;
    if ((before = rocs_child_before(child->parent, before)) == NULL) return first;
    if (isKinOf(kinship, before, child)) {
      Entry* next = before->link.entry->ring[kinship].next;
      return next == first ? NULL : next;
    }
  }
}

static void joinRing(Entry** ring, int kinship, Entry* entry, Entry* successor) {
  Entry* next = successor ? successor : *ring ? *ring : entry;
  Entry* previous = *ring ? next->ring[kinship].previous : entry;
  entry->ring[kinship].next = next;
  entry->ring[kinship].previous = previous;
  next->ring[kinship].previous = previous->ring[kinship].next = entry;
  if (successor == *ring) makeFirst(ring, kinship, entry);
}

static void leaveRing(Entry** ring, int kinship, const Entry* entry) {
  Entry *next = entry->ring[kinship].next, *previous = entry->ring[kinship].previous;
  next->ring[kinship].previous = previous;
  previous->ring[kinship].next = next;
  if (next == entry) *ring = entry->ring[kinship].nextInBucket;
  else if (*ring == entry) makeFirst(ring, kinship, next);
}

/* `isLatest` says that no later sibling has been entered. */
static void enter(Names* names, rocs_node* child, Boolean isLatest) {
  Entry* entry = names->unused ? names->unused : &ENTRIES(names)[names->used++];
  int kinship;
  if (names->unused) names->unused = entry->ring[0].next;
  entry->node = child;
  child->link.entry = entry;
  for (kinship = 0; kinship < KINSHIPS; kinship++) {
    Entry** ring = ringOf(names, kinship, child->name);
    joinRing(ring, kinship, entry, *ring && !isLatest ? successorOf(child, kinship, *ring) : NULL);
  }
}

/* Filling writes to the children, so only the reader that has published the block does it. */
static void build(rocs_node* parent) {
  size_t capacity = (size_t)parent->childCount + (size_t)parent->childCount / 2 + 1, buckets = 1, i;
  Names* names;
  rocs_node* child;
  while (buckets < (size_t)parent->childCount) buckets *= 2;
  names = rocs_alloc(
      rocs_array_size(rocs_array_size(sizeof *names, buckets, KINSHIPS * sizeof(Entry*)), capacity, sizeof(Entry)));
  if (!names) return;
  names->ready = NULL;
  if (!rocs_atomic_publish(&parent->names, names)) {
    rocs_free(names);
    return;
  }
  names->mask = buckets - 1;
  names->used = 0;
  names->capacity = capacity;
  names->unused = NULL;
  for (i = 0; i < buckets * KINSHIPS; i++) BUCKETS(names, 0)[i] = NULL;
  for (child = parent->first; child; child = child->next)
    if (child->type == ELEMENT_NODE) enter(names, child, True);
  rocs_atomic_publish(&names->ready, names);
}

void rocs_names_missed(rocs_node* parent, long passed) {
  if (rocs_atomic_add(&parent->searched, passed) / 8 >= parent->childCount && !rocs_atomic_get(&parent->names))
    build(parent);
}

Boolean rocs_names_ready(rocs_node* parent) {
  Names* names = rocs_atomic_get(&parent->names);
  return names && rocs_atomic_get(&names->ready);
}

rocs_node* rocs_names_step(rocs_node* parent, rocs_kinship kinship, const char* name, const rocs_node* from,
                           Boolean backward) {
  const Entry* first = *ringOf(rocs_atomic_get(&parent->names), kinship, name);
  const Entry* entry = from ? from->link.entry : first;
  if (!first) return NULL;
  if (backward) return from && entry == first ? NULL : entry->ring[kinship].previous->node;
  if (!from) return first->node;
  entry = entry->ring[kinship].next;
  return entry == first ? NULL : entry->node;
}

void rocs_names_add(rocs_node* parent, rocs_node* child) {
  Names* names = parent->names;
  if (!names || child->type != ELEMENT_NODE) return;
  if (names->unused || names->used < names->capacity) {
    enter(names, child, False);
  } else {
    rocs_free(names);
    parent->names = NULL;
    parent->searched = 0;
  }
}

void rocs_names_remove(rocs_node* parent, const rocs_node* child) {
  Names* names = parent->names;
  int kinship;
  if (!names || child->type != ELEMENT_NODE) return;
  for (kinship = 0; kinship < KINSHIPS; kinship++)
    leaveRing(ringOf(names, kinship, child->name), kinship, child->link.entry);
  child->link.entry->ring[0].next = names->unused;
  names->unused = child->link.entry;
}
