/* NodeOp.mergeNode. */
#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/attributes.h"
#include "rocs/impl/memory.h"

typedef struct {
  Boolean overwrite, recursive, keepId;
} Merging;

static Boolean corresponds(rocs_node* a, rocs_node* b) {
  return a->type == ELEMENT_NODE && rocs_alike(a->name, b->name) &&
         strcmp(rocs_node_getStr(&a->op, "id", ""), rocs_node_getStr(&b->op, "id", "")) == 0;
}

/* Each candidate is taken once. Going on from the last one makes lists in the same order linear. */
static rocs_node* partnerOf(rocs_node* wanted, rocs_node** candidates, int count, int* start) {
  int tried;
  for (tried = 0; tried < count; tried++) {
    int at = (*start + tried) % count;
    rocs_node* candidate = candidates[at];
    if (!candidate || !corresponds(candidate, wanted)) continue;
    candidates[at] = NULL;
    *start = at + 1;
    return candidate;
  }
  return NULL;
}

static Boolean merge(rocs_node* a, rocs_node* b, const Merging* how, int depth);

static Boolean mergeChildren(rocs_node* a, rocs_node* b, const Merging* how, int depth) {
  int count = 0, start = 0;
  rocs_node** candidates = rocs_alloc(rocs_array_size(0, (size_t)a->childCount, sizeof *candidates));
  rocs_node* child;
  Boolean done = candidates != NULL;
  for (child = a->first; done && child; child = child->next)
    if (child->type == ELEMENT_NODE) candidates[count++] = child;
  for (child = b->first; done && child; child = child->next) {
    rocs_node* partner;
    if (child->type != ELEMENT_NODE) continue;
    partner = partnerOf(child, candidates, count, &start);
    if (partner) {
      done = merge(partner, child, how, depth + 1);
    } else {
      partner = rocs_node_clone(child);
      rocs_node_addChild(&a->op, (iONode)partner);
      done = partner != NULL;
    }
  }
  rocs_free(candidates);
  return done;
}

static Boolean merge(rocs_node* a, rocs_node* b, const Merging* how, int depth) {
  const char* text = rocs_node_getText(&b->op);
  unsigned i;
  if (depth > COMMON_MAX_DEPTH) return False;
  for (i = 0; i < ROCS_KEY_COUNT(b->shape); i++) {
    const char *name = rocs_attribute_name(b, i), *value = rocs_attribute_value(b, i);
    if (how->keepId && rocs_alike(name, "id")) continue;
    if (!how->overwrite && rocs_node_getStr(&a->op, name, NULL)) continue;
    rocs_node_setStr(&a->op, name, value);
    if (!StrOp.equals(rocs_node_getStr(&a->op, name, NULL), value)) return False;
  }
  if (text && (how->overwrite || !rocs_node_getText(&a->op))) {
    rocs_node_setText(&a->op, text);
    if (!StrOp.equals(a->text, text)) return False;
  }
  return !how->recursive || !b->first || mergeChildren(a, b, how, depth);
}

iONode rocs_node_merge(iONode nodeA, iONode nodeB, Boolean overwrite, Boolean recursive, Boolean keepid) {
  Merging how;
  how.overwrite = overwrite;
  how.recursive = recursive;
  how.keepId = keepid;
  return !nodeA || !nodeB || merge(ROCS_NODE(nodeA), ROCS_NODE(nodeB), &how, 1) ? nodeA : NULL;
}
