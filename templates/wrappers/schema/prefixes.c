#include "prefixes.h"

static int startsWithPrefix(const char* text, const char* prefix) {
  return text != NULL && strncmp(text, prefix, strlen(prefix)) == 0 && text[strlen(prefix)] == ':';
}

/* Gives the elements of a subtree another prefix for their namespace. Gives 0 if anything may still need the old one. */
static int changePrefix(iONode node, const char* old, const char* prefix, const char* uri) {
  const char* typed = NodeOp.getName(node);
  const char* type = rocs_node_attribute_ns(node, COMMON_XSI, "type");
  int i, isFree = !startsWithPrefix(NodeOp.getText(node), old) && (*old != '\0' || type == NULL || strchr(type, ':') != NULL);
  iONode child;
  if (*old != '\0' ? startsWithPrefix(typed, old) : strchr(typed, ':') == NULL) {
    const char *own = NodeOp.getNamespace(node), *other = rocs_node_namespace_of(node, prefix, strlen(prefix));
    char* name = own && other && strcmp(own, uri) == 0 && strcmp(other, uri) == 0 ? joinName(prefix, localOf(typed)) : NULL;
    if (name == NULL) isFree = 0;
    else NodeOp.setName(node, name), freeMem(name);
  }
  for (i = 0; i < NodeOp.getAttrCnt(node); i++) {
    if (startsWithPrefix(rocs_node_attribute_name(node, i), old) || startsWithPrefix(rocs_node_attribute_value(node, i), old)) isFree = 0;
  }
  for (child = NodeOp.getChild(node, 0); child != NULL; child = rocs_node_next_sibling(child)) {
    if (NodeOp.getType(child) == ELEMENT_NODE) isFree &= changePrefix(child, old, prefix, uri);
  }
  return isFree;
}

/* Whether a child can do without one of its declarations, after what this changes. */
static int spareDeclaration(iONode parent, iONode child, const char* prefix, const char* uri) {
  const char* there = rocs_node_namespace_of(parent, prefix, strlen(prefix));
  const char* other;
  if (strcmp(there != NULL ? there : "", uri) == 0) return 1;
  if (NodeOp.getLine(child) != 0 || *uri == '\0') return 0;
  if ((other = rocs_node_prefix_for(parent, uri, False)) != NULL) return changePrefix(child, prefix, other, uri);
  if (*prefix == '\0' || there != NULL || NodeOp.getLine(parent) != 0) return 0;
  declarePrefix(parent, prefix, uri);
  return rocs_node_namespace_of(parent, prefix, strlen(prefix)) != NULL;
}

COMMON_API void shareDeclarations(iONode parent, iONode child) {
  int i = 0;
  while (i < NodeOp.getAttrCnt(child)) {
    const char* name = rocs_node_attribute_name(child, i);
    const int count = NodeOp.getAttrCnt(child);
    if ((strcmp(name, "xmlns") == 0 || startsWithPrefix(name, "xmlns")) &&
        spareDeclaration(parent, child, name + (name[5] == ':' ? 6 : 5), rocs_node_attribute_value(child, i))) {
      NodeOp.removeAttr(child, NodeOp.getAttr(child, i));
    }
    if (NodeOp.getAttrCnt(child) == count) i++;
  }
}
