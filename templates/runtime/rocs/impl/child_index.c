#include "rocs/impl/child_index.h"

#include <string.h>

#include "rocs/impl/memory.h"
#include "rocs/impl/platform.h"

/*
 * The items follow the struct. Removals leave a gap where the last one was, so that removing from
 * the front, from the back or during a walk moves next to nothing.
 */
typedef struct {
  size_t gapStart, gapEnd, used, capacity;
} Index;

#define ITEMS(index) ((rocs_node**)((index) + 1))

static Index* build(rocs_node* parent) {
  size_t capacity = (size_t)parent->childCount + (size_t)parent->childCount / 2;
  Index* index = rocs_alloc(rocs_array_size(sizeof *index, capacity, sizeof(rocs_node*)));
  rocs_node* child;
  if (!index) return NULL;
  index->gapStart = index->gapEnd = index->used = 0;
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

void rocs_index_drop(rocs_node* parent) {
  rocs_free(parent->index);
  parent->index = NULL;
}

void rocs_index_append(rocs_node* parent, rocs_node* child) {
  Index* index = parent->index;
  if (index && index->used < index->capacity) ITEMS(index)[index->used++] = child;
  else if (index) rocs_index_drop(parent);
}

/* Looks outward from the gap, and moves it to just before the child, which must be there. */
static rocs_node** seek(Index* index, const rocs_node* child) {
  rocs_node** items = ITEMS(index);
  size_t distance;
  for (distance = 0;; distance++) {
    if (index->gapEnd + distance < index->used && items[index->gapEnd + distance] == child) {
      memmove(items + index->gapStart, items + index->gapEnd, distance * sizeof *items);
      index->gapStart += distance;
      index->gapEnd += distance;
      return items + index->gapEnd;
    }
    if (distance < index->gapStart && items[index->gapStart - distance - 1] == child) {
      index->gapStart -= distance + 1;
      index->gapEnd -= distance + 1;
      return memmove(items + index->gapEnd, items + index->gapStart, (distance + 1) * sizeof *items);
    }
  }
}

void rocs_index_remove(rocs_node* parent, const rocs_node* child) {
  Index* index = parent->index;
  if (!index) return;
  seek(index, child);
  index->gapEnd++;
}

void rocs_index_replace(rocs_node* parent, const rocs_node* old, rocs_node* child) {
  if (parent->index) *seek(parent->index, old) = child;
}
