/*
 * Child elements by name: the first of each spelling. It is dropped whenever keeping it would take
 * memory or effort, and is made only once searches without it have cost as much as making it.
 */
#ifndef ROCS_NAME_INDEX_H
#define ROCS_NAME_INDEX_H

#include "rocs/impl/tree.h"

/* Sets `*found` as findNode would, or gives False if there is no index. Safe for several readers. */
Boolean rocs_names_find(rocs_node* parent, const char* name, unsigned hash, rocs_node** found);

/* Counts a search that passed so many children. Safe for several readers. */
void rocs_names_missed(rocs_node* parent, long passed);

void rocs_names_append(rocs_node* parent, rocs_node* child);
void rocs_names_remove(rocs_node* parent, const rocs_node* child);
void rocs_names_drop(rocs_node* parent);

#endif
