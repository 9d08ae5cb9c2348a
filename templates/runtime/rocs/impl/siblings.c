#include "rocs/impl/siblings.h"

rocs_node* rocs_children_visible(rocs_node* node) {
  while (node && !ROCS_IS_VISIBLE(node)) node = node->next;
  return node;
}

rocs_node* rocs_child_before(const rocs_node* parent, const rocs_node* next) {
  return next == parent->first ? NULL : (next ? next : parent->first)->previous;
}

Boolean rocs_is_child_of(iONode child, iONode parent) {
  return child && ROCS_NODE(child)->isChild && ROCS_NODE(child)->parent == ROCS_NODE(parent);
}

void rocs_link_child(rocs_node* parent, rocs_node* child, rocs_node* next) {
  rocs_node* first = parent->first;
  child->parent = parent;
  child->isChild = True;
  child->next = next;
  if (first) {
    rocs_node* after = next ? next : first;
    child->previous = after->previous;
    after->previous = child;
  } else {
    child->previous = child;
  }
  *(next == first ? &parent->first : &child->previous->next) = child;
  parent->childCount += ROCS_IS_VISIBLE(child);
}

void rocs_unlink_child(rocs_node* parent, rocs_node* child) {
  (child->next ? child->next : parent->first)->previous = child->previous;
  *(child == parent->first ? &parent->first : &child->previous->next) = child->next;
  parent->childCount -= ROCS_IS_VISIBLE(child);
  child->parent = child->next = child->previous = NULL;
  child->isChild = False;
}

static iONode visibleBefore(const rocs_node* parent, const rocs_node* next) {
  rocs_node* node = rocs_child_before(parent, next);
  while (node && !ROCS_IS_VISIBLE(node)) node = rocs_child_before(parent, node);
  return (iONode)node;
}

iONode rocs_node_last_child(iONode inst) { return inst ? visibleBefore(ROCS_NODE(inst), NULL) : NULL; }

iONode rocs_node_next_sibling(iONode inst) {
  return inst ? (iONode)rocs_children_visible(ROCS_NODE(inst)->next) : NULL;
}

iONode rocs_node_previous_sibling(iONode inst) {
  const rocs_node* node = ROCS_NODE(inst);
  return node && node->isChild ? visibleBefore(node->parent, node) : NULL;
}
