#include "rocs/impl/name_index.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/platform.h"

/*
 * The slots follow the struct, and are at most half full. They are probed in a row and never
 * emptied, so the spellings of one name are met in document order.
 */
typedef struct {
  size_t mask, used;
} Names;

#define SLOTS(names) ((rocs_node**)((names) + 1))

/* The slot of exactly this name, or the empty one for it. `*alike` gets the first in another case. */
static rocs_node** probe(Names* names, const char* name, unsigned hash, rocs_node** alike) {
  size_t at = ROCS_BUCKET(hash, names->mask);
  rocs_node* node;
  for (*alike = NULL; (node = SLOTS(names)[at]) != NULL; at = (at + 1) & names->mask) {
    if (node->hash != hash) continue;
    if (strcmp(node->name, name) == 0) break;
    if (!*alike && rocs_alike(node->name, name)) *alike = node;
  }
  return &SLOTS(names)[at];
}

static void enter(Names* names, rocs_node* child) {
  rocs_node *alike, **slot = probe(names, child->name, child->hash, &alike);
  if (*slot || child->type != ELEMENT_NODE) return;
  *slot = child;
  names->used++;
}

static void build(rocs_node* parent) {
  size_t count = 1, i;
  Names* names;
  rocs_node* child;
  while (count / 3 < (size_t)parent->childCount) count *= 2;
  names = rocs_alloc(rocs_array_size(sizeof *names, count, sizeof child));
  if (!names) return;
  names->mask = count - 1;
  names->used = 0;
  for (i = 0; i < count; i++) SLOTS(names)[i] = NULL;
  for (child = parent->first; child; child = child->next) enter(names, child);
  if (!rocs_atomic_publish(&parent->names, names)) rocs_free(names);
}

void rocs_names_missed(rocs_node* parent, long passed) {
  if (rocs_atomic_add(&parent->searched, passed) / 4 >= parent->childCount) build(parent);
}

Boolean rocs_names_find(rocs_node* parent, const char* name, unsigned hash, rocs_node** found) {
  Names* names = rocs_atomic_get(&parent->names);
  rocs_node* exact;
  if (!names) return False;
  exact = *probe(names, name, hash, found);
  if (exact) *found = exact;
  return True;
}

void rocs_names_drop(rocs_node* parent) {
  rocs_free(parent->names);
  parent->names = NULL;
  parent->searched = 0;
}

void rocs_names_append(rocs_node* parent, rocs_node* child) {
  Names* names = parent->names;
  if (names && names->used < names->mask / 2) enter(names, child);
  else if (names) rocs_names_drop(parent);
}

void rocs_names_remove(rocs_node* parent, const rocs_node* child) {
  rocs_node* alike;
  if (parent->names && *probe(parent->names, child->name, child->hash, &alike) == child) rocs_names_drop(parent);
}
