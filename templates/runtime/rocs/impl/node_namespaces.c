/* The functions of NodeOp and lookup.h that go by namespaces, but for the search for children. */
#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/attributes.h"
#include "rocs/impl/scope.h"

const char* rocs_node_getNamespace(iONode inst) {
  const rocs_node* node = ROCS_NODE(inst);
  return node && node->type == ELEMENT_NODE ? rocs_name_namespace(node, node->name) : NULL;
}

const char* rocs_node_getLocalName(iONode inst) { return inst ? rocs_local_name(ROCS_NODE(inst)->name) : NULL; }

/* False for a declaration that a nearer one hides, or that is empty. */
static Boolean holdsAt(iONode inst, const rocs_declarations* declaration) {
  return rocs_node_namespace_of(inst, declaration->prefix, strlen(declaration->prefix)) == declaration->uri;
}

static Boolean hasPrefix(const char* name, const char* prefix) {
  size_t length = strlen(prefix);
  return strncmp(name, prefix, length) == 0 && rocs_local_name(name) == name + (length > 0 ? length + 1 : 0);
}

const char* rocs_node_prefix_for(iONode inst, const char* uri, Boolean forAttribute) {
  const char* nearest = NULL;
  rocs_declarations walk;
  if (!uri || !*uri) return forAttribute || !rocs_node_namespace_of(inst, "", 0) ? "" : NULL;
  if (strcmp(uri, rocs_node_namespace_of(inst, "xml", 3)) == 0) return "xml";
  for (rocs_declarations_start(&walk, ROCS_NODE(inst)); rocs_declarations_next(&walk);) {
    if (strcmp(walk.uri, uri) != 0 || (forAttribute && !*walk.prefix) || !holdsAt(inst, &walk)) continue;
    if (hasPrefix(ROCS_NODE(inst)->name, walk.prefix)) return walk.prefix;
    if (!nearest) nearest = walk.prefix;
  }
  return nearest;
}

Boolean rocs_node_carry_namespaces(iONode inst, iONode parent) {
  rocs_node* node = ROCS_NODE(inst);
  rocs_declarations walk;
  for (rocs_declarations_start(&walk, node); rocs_declarations_next(&walk);) {
    const char* there;
    if (walk.node == node || !holdsAt(inst, &walk)) continue;
    there = rocs_node_namespace_of(parent, walk.prefix, strlen(walk.prefix));
    if ((!there || strcmp(there, walk.uri) != 0) && !rocs_attribute_add_copy(node, walk.name, walk.uri)) return False;
  }
  return True;
}

int rocs_node_find_attribute_ns(iONode inst, const char* uri, const char* local) {
  const rocs_node* node = ROCS_NODE(inst);
  unsigned position;
  if (!node || !local) return -1;
  if (!uri || !*uri) {
    position = rocs_shape_find_exact(node->shape, local);
    return position == ROCS_NOWHERE ? -1 : (int)position;
  }
  for (position = 0; position < ROCS_KEY_COUNT(node->shape); position++) {
    const char *name = rocs_attribute_name(node, position), *own = rocs_local_name(name);
    if (own != name && strcmp(own, local) == 0 && rocs_name_is_in(node, name, uri)) return (int)position;
  }
  return -1;
}

const char* rocs_node_attribute_ns(iONode inst, const char* uri, const char* local) {
  return rocs_node_attribute_value(inst, rocs_node_find_attribute_ns(inst, uri, local));
}

void rocs_node_remove_attribute_ns(iONode inst, const char* uri, const char* local) {
  int position = rocs_node_find_attribute_ns(inst, uri, local);
  if (position >= 0) rocs_attribute_remove(ROCS_NODE(inst), (unsigned)position);
}
