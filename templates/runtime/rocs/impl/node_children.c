/* A node's children: a linked list, in which processing instructions are kept but never shown. */
#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/child_index.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/name_index.h"
#include "rocs/impl/tree.h"

/* So far along the list, walking it is about as quick as an index. */
enum { MAX_WALK = 8, MAX_SEARCH = 32 };

#define IS_VISIBLE(node) ((node)->type != PROPERTY_NODE)

rocs_node* rocs_children_visible(rocs_node* node) {
  while (node && !IS_VISIBLE(node)) node = node->next;
  return node;
}

/* `next` is NULL for the end. */
static void linkBefore(rocs_node* parent, rocs_node* child, rocs_node* next) {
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
  parent->childCount += IS_VISIBLE(child);
}

static void unlinkChild(rocs_node* parent, rocs_node* child) {
  (child->next ? child->next : parent->first)->previous = child->previous;
  *(child == parent->first ? &parent->first : &child->previous->next) = child->next;
  parent->childCount -= IS_VISIBLE(child);
  child->parent = child->next = child->previous = NULL;
  child->isChild = False;
}

void rocs_children_append(rocs_node* parent, rocs_node* child) {
  linkBefore(parent, child, NULL);
  if (parent->index && IS_VISIBLE(child)) rocs_index_append(parent, child);
  if (parent->names) rocs_names_append(parent, child);
}

static Boolean isChildOf(iONode child, iONode parent) {
  return child && ROCS_NODE(child)->isChild && ROCS_NODE(child)->parent == ROCS_NODE(parent);
}

iONode rocs_node_removeChild(iONode inst, iONode child) {
  if (!isChildOf(child, inst)) return NULL;
  if (IS_VISIBLE(ROCS_NODE(child))) rocs_index_remove(ROCS_NODE(inst), ROCS_NODE(child));
  rocs_names_remove(ROCS_NODE(inst), ROCS_NODE(child));
  unlinkChild(ROCS_NODE(inst), ROCS_NODE(child));
  rocs_text_after_remove(ROCS_NODE(inst), ROCS_NODE(child));
  return child;
}

/* Takes a node out of its parent, for `parent` to have. False if it would come to contain itself. */
static Boolean claim(const rocs_node* parent, rocs_node* child) {
  if (!parent || !child) return False;
  while (child->first && parent != child && parent->isChild) parent = parent->parent;
  if (parent == child) return False;
  rocs_node_removeChild((iONode)child->parent, &child->op);
  child->adopted = True;
  return True;
}

void rocs_node_addChild(iONode inst, iONode child) {
  if (!claim(ROCS_NODE(inst), ROCS_NODE(child))) return;
  rocs_children_append(ROCS_NODE(inst), ROCS_NODE(child));
  rocs_text_after_add(ROCS_NODE(inst), ROCS_NODE(child));
}

iONode rocs_node_replaceChild(iONode inst, iONode oldChild, iONode newChild) {
  rocs_node *parent = ROCS_NODE(inst), *old = ROCS_NODE(oldChild), *child = ROCS_NODE(newChild);
  if (!isChildOf(oldChild, inst) || old == child || !claim(parent, child)) return NULL;
  if (IS_VISIBLE(old) && IS_VISIBLE(child)) rocs_index_replace(parent, old, child);
  else rocs_index_drop(parent);
  rocs_names_drop(parent);
  linkBefore(parent, child, old);
  unlinkChild(parent, old);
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
  if (node->ownsName) rocs_free(node->name);
  node->name = copy;
  node->ownsName = True;
  node->hash = rocs_hash_name(copy);
  if (node->isChild) rocs_names_drop(node->parent);
}

void rocs_node_setType(iONode inst, nodetype type) {
  rocs_node* node = ROCS_NODE(inst);
  int wasVisible;
  if (!node || node->type == (unsigned)type) return;
  wasVisible = IS_VISIBLE(node);
  node->type = (unsigned)type & 7;
  node->source = NULL; /* each type has its own way to be written */
  if (!node->isChild) return;
  node->parent->childCount += IS_VISIBLE(node) - wasVisible;
  rocs_index_drop(node->parent);
  rocs_names_drop(node->parent);
}

iONode rocs_node_getChild(iONode inst, int idx) {
  rocs_node *parent = ROCS_NODE(inst), *child;
  if (!parent || idx < 0 || idx >= parent->childCount) return NULL;
  child = idx > MAX_WALK ? rocs_index_get(parent, (size_t)idx) : NULL;
  if (child) return &child->op;
  for (child = rocs_children_visible(parent->first); idx > 0; idx--) child = rocs_children_visible(child->next);
  return &child->op;
}

static Boolean isNamed(const rocs_node* node, const char* name, unsigned hash) {
  return node->hash == hash && node->type == ELEMENT_NODE && rocs_alike(node->name, name);
}

iONode rocs_node_findNode(iONode inst, const char* nodename) {
  rocs_node *parent = ROCS_NODE(inst), *node, *found = NULL;
  unsigned hash;
  long passed = 0;
  if (!parent || !nodename) return NULL;
  hash = rocs_hash_name(nodename);
  for (node = parent->first; node; node = node->next) {
    if (passed++ == MAX_SEARCH && rocs_names_find(parent, nodename, hash, &found)) return (iONode)found;
    if (!isNamed(node, nodename, hash)) continue;
    if (strcmp(node->name, nodename) == 0) break;
    if (!found) found = node;
  }
  if (passed > MAX_SEARCH) rocs_names_missed(parent, passed);
  return (iONode)(node ? node : found);
}

iONode rocs_node_findNextNode(iONode inst, iONode child) {
  const rocs_node* from = ROCS_NODE(child);
  rocs_node* node = isChildOf(child, inst) ? from->next : NULL;
  while (node && !isNamed(node, from->name, from->hash)) node = node->next;
  return (iONode)node;
}
