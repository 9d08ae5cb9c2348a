/*
 * Child elements by name. Each is in two rings of its kin, both in document order. The index is made
 * once searches without it have cost as much as making it. It then follows every change without
 * needing memory, and is dropped only when the children have outgrown it by half.
 */
#ifndef ROCS_NAME_INDEX_H
#define ROCS_NAME_INDEX_H

#include "rocs/impl/tree.h"

typedef enum {
  ROCS_SAME_NAME,  /* exactly the same name */
  ROCS_SAME_FAMILY /* the same local name, in any ASCII case and under any prefix */
} rocs_kinship;

/* These three are safe for several readers. The first counts a search that passed so many children. */
void rocs_names_missed(rocs_node* parent, long passed);
Boolean rocs_names_ready(rocs_node* parent);

/*
 * Only if the index is ready: the next element, or the one before, that is kin to `name`; or NULL.
 * `from` is such an element, or NULL to start at the end of the list.
 */
rocs_node* rocs_names_step(rocs_node* parent, rocs_kinship kinship, const char* name, const rocs_node* from,
                           Boolean backward);

/* The child is in the parent's list for both, and keeps its name and type between them. */
void rocs_names_add(rocs_node* parent, rocs_node* child);
void rocs_names_remove(rocs_node* parent, const rocs_node* child);

#endif
