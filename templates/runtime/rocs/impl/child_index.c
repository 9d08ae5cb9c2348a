#include "rocs/impl/child_index.h"

#include <string.h>

#include "rocs/impl/memory.h"
#include "rocs/impl/platform.h"
#include "rocs/impl/siblings.h"

/*
 * The items follow the struct. There is a gap where the last change was, so that changes at the
 * front, at the back or during a walk move next to nothing.
 */
typedef struct {
  size_t gapStart, gapEnd, used, capacity;
  size_t moved; /* how many items changes have moved */
} Index;

/* Making the index costs about as much as moving each item so often. */
enum { MAX_MOVES = 32 };

#define ITEMS(index) ((rocs_node**)((index) + 1))

static Index* build(rocs_node* parent) {
  size_t capacity = (size_t)parent->childCount + (size_t)parent->childCount / 2;
  Index* index = rocs_alloc(rocs_array_size(sizeof *index, capacity, sizeof(rocs_node*)));
  rocs_node* child;
  if (!index) return NULL;
  index->gapStart = index->gapEnd = index->used = index->moved = 0;
  index->capacity = capacity;
  for (child = rocs_children_visible(parent->first); child; child = rocs_children_visible(child->next))
    ITEMS(index)[index->used++] = child;
  if (!rocs_atomic_publish(&parent->index, index)) rocs_free(index);
  return rocs_atomic_get(&parent->index);
}

rocs_node* rocs_index_get(rocs_node* parent, size_t position) {
  Index* index = rocs_atomic_get(&parent->index);
  if (!index && (index = build(parent)) == NULL) return NULL;
  return ITEMS(index)[position < index->gapStart ? position : position + index->gapEnd - index->gapStart];
}

static void drop(rocs_node* parent) {
  rocs_free(parent->index);
  parent->index = NULL;
}

/* Looks outward from the gap, and moves it to just before the child, which must be there. */
static void seek(Index* index, const rocs_node* child) {
  rocs_node** items = ITEMS(index);
  size_t distance;
  for (distance = 0;; distance++) {
    if (index->gapEnd + distance < index->used && items[index->gapEnd + distance] == child) {
      memmove(items + index->gapStart, items + index->gapEnd, distance * sizeof *items);
      index->gapStart += distance;
      index->gapEnd += distance;
      break;
    }
    if (distance < index->gapStart && items[index->gapStart - distance - 1] == child) {
      index->gapStart -= distance + 1;
      index->gapEnd -= distance + 1;
      memmove(items + index->gapEnd, items + index->gapStart, (distance + 1) * sizeof *items);
      break;
    }
  }
  index->moved += distance;
}

/* Gives the gap half of the room at the end. False if there is none. */
static Boolean widenGap(Index* index) {
  rocs_node** rest = ITEMS(index) + index->gapEnd;
  size_t more = (index->capacity - index->used + 1) / 2;
  memmove(rest + more, rest, (index->used - index->gapEnd) * sizeof *rest);
  index->gapEnd += more;
  index->used += more;
  return more > 0;
}

/* The index, unless there is none or it has just been dropped as not worth its upkeep. */
static Index* kept(rocs_node* parent) {
  const Index* index = parent->index;
  if (index && index->moved / MAX_MOVES > index->used) drop(parent);
  return parent->index;
}

void rocs_index_insert(rocs_node* parent, rocs_node* child, const rocs_node* next) {
  Index* index = kept(parent);
  if (!index) return;
  if (next) seek(index, next);
  if (next && (index->gapStart < index->gapEnd || widenGap(index))) ITEMS(index)[--index->gapEnd] = child;
  else if (!next && index->used < index->capacity) ITEMS(index)[index->used++] = child;
  else drop(parent);
}

void rocs_index_remove(rocs_node* parent, const rocs_node* child) {
  Index* index = kept(parent);
  if (!index) return;
  seek(index, child);
  index->gapEnd++;
}
