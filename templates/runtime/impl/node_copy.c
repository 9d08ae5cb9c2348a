/* Whole trees: cloning and comparing. */
#include <string.h>

#include "rocs/impl/memory.h"
#include "rocs/impl/tree.h"

static size_t sizeOf(const char* text) { return text ? strlen(text) + 1 : 0; }

/* With the source that follows it. */
static size_t nameSizeOf(const rocs_attribute* attribute) {
  size_t size = sizeOf(attribute->name);
  return attribute->spelt ? size + sizeOf(attribute->name + size) : size;
}

static char* keep(char** spare, const char* text) { return text ? rocs_node_keep(spare, text, strlen(text)) : NULL; }

static size_t stringsSizeOf(const rocs_node* node) {
  size_t size = sizeOf(node->text) + sizeOf(node->tagSpace) + (node->source != node->text ? sizeOf(node->source) : 0);
  unsigned i;
  for (i = 0; i < node->attributeCount; i++)
    size += nameSizeOf(&node->attributes[i]) + sizeOf(node->attributes[i].value);
  return size;
}

/* A copy without the children, in one block. */
static rocs_node* cloneOne(const rocs_node* node) {
  char* spare;
  rocs_node* copy = rocs_node_new(node->name, (nodetype)node->type, node->attributeCount, stringsSizeOf(node), &spare);
  unsigned i;
  if (!copy) return NULL;
  for (i = 0; i < node->attributeCount; i++) {
    const rocs_attribute* from = &node->attributes[i];
    char* name = rocs_node_keep(&spare, from->name, nameSizeOf(from) - 1);
    rocs_attribute* to = rocs_attributes_append(copy, name, keep(&spare, from->value));
    to->loaded = from->loaded;
    to->spelt = from->spelt;
    to->edited = from->edited;
  }
  copy->text = keep(&spare, node->text);
  copy->source = node->source != node->text ? keep(&spare, node->source) : copy->text;
  copy->tagSpace = keep(&spare, node->tagSpace);
  copy->line = node->line;
  copy->textAt = node->textAt;
  copy->sourceAt = node->sourceAt;
  copy->lead = node->lead;
  copy->tailAt = node->tailAt;
  copy->doctype = node->doctype;
  copy->hasLead = node->hasLead;
  copy->adopted = node->adopted;
  copy->paired = node->paired;
  copy->endSpace = rocs_str_dup(node->endSpace);
  if (copy->endSpace || !node->endSpace) return copy;
  rocs_node_delete(copy);
  return NULL;
}

/* This and equals walk without recursion, since a program can build a tree of any depth. */
rocs_node* rocs_node_clone(rocs_node* top) {
  rocs_node *result = cloneOne(top), *node = top, *copy = result;
  while (copy) {
    rocs_node *next = node->first, *parent = copy;
    for (; !next; node = node->parent, parent = parent->parent) {
      if (node == top) return result;
      next = node->next;
    }
    node = next;
    copy = cloneOne(node);
    if (copy) rocs_children_append(parent, copy);
  }
  rocs_node_delete(result);
  return NULL;
}

static Boolean equalOne(rocs_node* a, rocs_node* b) {
  const char *textA = rocs_node_getText(&a->op), *textB = rocs_node_getText(&b->op);
  unsigned i;
  if (a->type != b->type || (textA != textB && !StrOp.equals(textA, textB))) return False;
  if (a->childCount != b->childCount) return False;
  if (a->type == REMARK_NODE) return True;
  if (strcmp(a->name, b->name) != 0 || a->attributeCount != b->attributeCount) return False;
  for (i = 0; i < a->attributeCount; i++) {
    const rocs_attribute* other = rocs_attributes_find_exact(b, a->attributes[i].name);
    if (!other || strcmp(a->attributes[i].value, other->value) != 0) return False;
  }
  return True;
}

/* Where a child stands in its parent's text, with one answer for the end. */
static unsigned placeOf(rocs_node* child) {
  const char* text = rocs_node_getText(&child->parent->op);
  return text && child->textAt != ROCS_AT_END && text[child->textAt] ? child->textAt : ROCS_AT_END;
}

Boolean rocs_node_equals(rocs_node* a, rocs_node* b) {
  const rocs_node* top = a;
  while (equalOne(a, b) && (a == top || placeOf(a) == placeOf(b))) {
    rocs_node *nextA = rocs_children_visible(a->first), *nextB = rocs_children_visible(b->first);
    for (; !nextA; a = a->parent, b = b->parent) {
      if (a == top) return True;
      nextA = rocs_children_visible(a->next);
      nextB = rocs_children_visible(b->next);
    }
    a = nextA;
    b = nextB;
  }
  return False;
}
