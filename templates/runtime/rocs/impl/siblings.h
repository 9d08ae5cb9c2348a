/* The linked list of a node's children. Processing instructions are kept in it, but are never shown. */
#ifndef ROCS_SIBLINGS_H
#define ROCS_SIBLINGS_H

#include "rocs/impl/tree.h"

#define ROCS_IS_VISIBLE(node) ((node)->type != PROPERTY_NODE)

/* The node itself or its next sibling, whichever is first not a processing instruction; or NULL. */
rocs_node* rocs_children_visible(rocs_node* node);

/* The child before `next`, or with NULL the last one, of whatever type; or NULL. */
rocs_node* rocs_child_before(const rocs_node* parent, const rocs_node* next);

Boolean rocs_is_child_of(iONode child, iONode parent);

/* These leave the indexes and the text to the caller. `next` is NULL for the end. */
void rocs_link_child(rocs_node* parent, rocs_node* child, rocs_node* next);
void rocs_unlink_child(rocs_node* parent, rocs_node* child);

#endif
