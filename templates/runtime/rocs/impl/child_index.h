/*
 * Children by position. The linked list of children is the truth; this array is made when getChild
 * first needs it, and is dropped whenever keeping it would take memory or effort.
 */
#ifndef ROCS_CHILD_INDEX_H
#define ROCS_CHILD_INDEX_H

#include "rocs/impl/tree.h"

/* The child at a valid position, or NULL if there is no memory for the index. Safe for several readers. */
rocs_node* rocs_index_get(rocs_node* parent, size_t position);

void rocs_index_append(rocs_node* parent, rocs_node* child);
void rocs_index_remove(rocs_node* parent, const rocs_node* child);
void rocs_index_replace(rocs_node* parent, const rocs_node* old, rocs_node* child);
void rocs_index_drop(rocs_node* parent);

#endif
