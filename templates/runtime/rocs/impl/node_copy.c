/* Whole trees: cloning and comparing. */
#include <string.h>

#include "rocs/impl/attributes.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/scope.h"
#include "rocs/impl/siblings.h"

static size_t sizeOf(const char* text) { return text ? strlen(text) + 1 : 0; }

static char* keep(char** spare, const char* text) { return text ? rocs_keep(spare, text, strlen(text)) : NULL; }

static size_t stringsSizeOf(const rocs_node* node) {
  size_t size = sizeOf(node->text) + sizeOf(node->tagSpace) + (node->source != node->text ? sizeOf(node->source) : 0);
  unsigned i;
  for (i = 0; i < ROCS_KEY_COUNT(node->shape); i++)
    size += sizeOf(rocs_attribute_value(node, i)) + (node->hasSpeltValues ? sizeOf(rocs_attribute_source(node, i)) : 0);
  return size;
}

static Boolean copyAttributes(const rocs_node* node, rocs_node* copy, char** spare) {
  unsigned i;
  if (ROCS_KEY_COUNT(node->shape) == 0) return True;
  copy->hasSpeltValues = node->hasSpeltValues;
  copy->shape = rocs_shape_share(node->shape);
  for (i = 0; copy->shape && i < copy->shape->count; i++) {
    const char *value = rocs_attribute_value(node, i), *source = rocs_attribute_source(node, i);
    if (!rocs_attribute_pack(copy, i, spare, value, strlen(value), source, strlen(source))) return False;
  }
  return copy->shape != NULL;
}

/* A copy without the children. */
static rocs_node* cloneOne(const rocs_node* node) {
  char* spare;
  rocs_node* copy = rocs_node_new(&node->op, node->name, (nodetype)node->type, ROCS_KEY_COUNT(node->shape),
                                  stringsSizeOf(node), &spare);
  if (!copy) return NULL;
  copy->endSpace = rocs_str_dup(node->endSpace);
  if ((node->endSpace && !copy->endSpace) || !copyAttributes(node, copy, &spare)) {
    rocs_node_delete(copy);
    return NULL;
  }
  copy->text = keep(&spare, node->text);
  copy->source = node->source != node->text ? keep(&spare, node->source) : copy->text;
  copy->tagSpace = keep(&spare, node->tagSpace);
  copy->line = node->line;
  copy->column = node->column;
  copy->textAt = node->textAt;
  copy->sourceAt = node->sourceAt;
  copy->lead = node->lead;
  copy->tailAt = node->tailAt;
  copy->doctype = node->doctype;
  copy->hasLead = node->hasLead;
  copy->adopted = node->adopted;
  copy->paired = node->paired;
  return copy;
}

/* This and equals walk without recursion, since a program can build a tree of any depth. */
rocs_node* rocs_node_clone(rocs_node* top) {
  rocs_node *result = cloneOne(top), *node = top, *copy = result;
  if (result && !rocs_scope_around(top, &result->link.scope)) copy = NULL;
  while (copy) {
    rocs_node *next = node->first, *parent = copy;
    for (; !next; node = node->parent, parent = parent->parent) {
      if (node == top) return result;
      next = node->next;
    }
    node = next;
    copy = cloneOne(node);
    if (copy) rocs_children_insert(parent, copy, NULL);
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
  if (strcmp(a->name, b->name) != 0 || ROCS_KEY_COUNT(a->shape) != ROCS_KEY_COUNT(b->shape)) return False;
  for (i = 0; i < ROCS_KEY_COUNT(a->shape); i++) {
    unsigned other = rocs_shape_find_exact(b->shape, rocs_attribute_name(a, i));
    if (other == ROCS_NOWHERE || strcmp(rocs_attribute_value(a, i), rocs_attribute_value(b, other)) != 0) return False;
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
