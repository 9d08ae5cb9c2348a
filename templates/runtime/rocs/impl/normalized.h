/* The copies of a node's values with their white space normalized, which rocs_node_normalized makes on demand. */
#ifndef ROCS_NORMALIZED_H
#define ROCS_NORMALIZED_H

#include "rocs/impl/tree.h"

/* Frees the copies of a value that is about to change or go; with NULL, those of all values. */
void rocs_normalized_forget(rocs_node* node, const char* value);

#endif
