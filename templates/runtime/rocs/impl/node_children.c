/* Adding, removing and renaming children, with the indexes and the text kept in step. */
#include "rocs/impl/ascii.h"
#include "rocs/impl/child_index.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/name_index.h"
#include "rocs/impl/scope.h"
#include "rocs/impl/siblings.h"

/* So far along the list, walking it is about as quick as an index. */
enum { MAX_WALK = 8 };

void rocs_children_insert(rocs_node* parent, rocs_node* child, rocs_node* next) {
  rocs_link_child(parent, child, next);
  if (parent->index && ROCS_IS_VISIBLE(child)) rocs_index_insert(parent, child, rocs_children_visible(next));
  if (parent->names) rocs_names_add(parent, child);
}

static void takeOut(rocs_node* child) {
  rocs_node* parent = child->parent;
  if (ROCS_IS_VISIBLE(child)) rocs_index_remove(parent, child);
  rocs_names_remove(parent, child);
  rocs_unlink_child(parent, child);
  child->link.scope = NULL;
}

void rocs_node_isolate(rocs_node* node) {
  rocs_node* parent = node->parent;
  if (node->isChild) {
    takeOut(node);
    rocs_text_after_remove(parent, node);
  } else {
    rocs_scope_release(node->link.scope);
    node->link.scope = NULL;
  }
}

iONode rocs_node_removeChild(iONode inst, iONode child) {
  rocs_scope* scope;
  if (!rocs_is_child_of(child, inst)) return NULL;
  rocs_scope_around(ROCS_NODE(child), &scope);
  rocs_node_isolate(ROCS_NODE(child));
  ROCS_NODE(child)->link.scope = scope;
  return child;
}

/* Takes a node out of its parent, for `parent` to have. False if it would come to contain itself. */
static Boolean claim(const rocs_node* parent, rocs_node* child) {
  if (!parent || !child) return False;
  while (child->first && parent != child && parent->isChild) parent = parent->parent;
  if (parent == child) return False;
  rocs_node_isolate(child);
  child->adopted = True;
  return True;
}

void rocs_node_insertChild(iONode inst, iONode child, iONode before) {
  rocs_node* next = rocs_is_child_of(before, inst) ? ROCS_NODE(before) : NULL;
  if (ROCS_NODE(child) == next || !claim(ROCS_NODE(inst), ROCS_NODE(child))) return;
  rocs_children_insert(ROCS_NODE(inst), ROCS_NODE(child), next);
  rocs_text_after_add(ROCS_NODE(inst), ROCS_NODE(child));
}

void rocs_node_addChild(iONode inst, iONode child) { rocs_node_insertChild(inst, child, NULL); }

iONode rocs_node_replaceChild(iONode inst, iONode oldChild, iONode newChild) {
  rocs_node *parent = ROCS_NODE(inst), *old = ROCS_NODE(oldChild), *child = ROCS_NODE(newChild);
  rocs_scope* scope;
  if (!rocs_is_child_of(oldChild, inst) || old == child || !claim(parent, child)) return NULL;
  rocs_scope_around(old, &scope);
  rocs_children_insert(parent, child, old);
  takeOut(old);
  old->link.scope = scope;
  child->textAt = old->textAt;
  child->sourceAt = old->sourceAt;
  child->lead = old->lead;
  child->hasLead = old->hasLead;
  return oldChild;
}

void rocs_node_setName(iONode inst, const char* name) {
  rocs_node* node = ROCS_NODE(inst);
  char* copy = node ? rocs_str_dup(name) : NULL;
  if (!copy) return;
  if (node->isChild) rocs_names_remove(node->parent, node);
  if (node->ownsName) rocs_free(node->name);
  node->name = copy;
  node->ownsName = True;
  node->hash = rocs_hash_family(copy);
  if (node->isChild) rocs_names_add(node->parent, node);
}

void rocs_node_setType(iONode inst, nodetype type) {
  rocs_node *node = ROCS_NODE(inst), *parent, *next;
  if (!node || node->type == (unsigned)type) return;
  parent = node->isChild ? node->parent : NULL;
  next = node->next;
  if (parent) takeOut(node);
  node->type = (unsigned)type & 7;
  node->source = NULL; /* each type has its own way to be written */
  if (parent) rocs_children_insert(parent, node, next);
}

iONode rocs_node_getChild(iONode inst, int idx) {
  rocs_node *parent = ROCS_NODE(inst), *child;
  if (!parent || idx < 0 || idx >= parent->childCount) return NULL;
  child = idx > MAX_WALK ? rocs_index_get(parent, (size_t)idx) : NULL;
  if (child) return &child->op;
  for (child = rocs_children_visible(parent->first); idx > 0; idx--) child = rocs_children_visible(child->next);
  return &child->op;
}
