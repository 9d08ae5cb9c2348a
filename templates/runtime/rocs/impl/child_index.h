/*
 * Children by position. The linked list of children is the truth; this array is made when getChild
 * first needs it, and is dropped whenever keeping it would take memory or effort.
 */
#ifndef ROCS_CHILD_INDEX_H
#define ROCS_CHILD_INDEX_H

#include "rocs/impl/tree.h"

/* The child at a valid position, or NULL if there is no memory for the index. Safe for several readers. */
rocs_node* rocs_index_get(rocs_node* parent, size_t position);

/* `next` is the visible child after the new one, or NULL. */
void rocs_index_insert(rocs_node* parent, rocs_node* child, const rocs_node* next);
void rocs_index_remove(rocs_node* parent, const rocs_node* child);

#endif
