#include "names.h"

#include <stdio.h>

#ifdef WRAPPER_KNOWS_NAMESPACES

COMMON_API int hasName(iONode node, const char* name) {
  const char* uri;
  if (strcmp(NodeOp.getLocalName(node), localOf(name)) != 0) return 0;
  uri = NodeOp.getNamespace(node);
  return strcmp(uri != NULL ? uri : "", uriOf(name)) == 0;
}

COMMON_API char* joinName(const char* first, const char* second) {
  char* name = (char*)allocMem((long)(strlen(first) + strlen(second) + 2));
  if (name != NULL) sprintf(name, "%s%s%s", first, *first != '\0' && *second != '\0' ? ":" : "", second);
  return name;
}

COMMON_API void declarePrefix(iONode node, const char* prefix, const char* uri) {
  char* name = joinName("xmlns", prefix);
  iONode parent;
  if (name == NULL) return;
  while (*prefix != '\0' && (parent = NodeOp.getParent(node)) != NULL && NodeOp.getLine(parent) == 0 &&
         (rocs_node_next_sibling(node) != NULL || rocs_node_last_child(parent) == node) &&
         rocs_node_namespace_of(parent, prefix, strlen(prefix)) == NULL) {
    node = parent;
  }
  NodeOp.setStr(node, name, uri);
  freeMem(name);
}

COMMON_API char* nameInScope(iONode node, const char* name, int flags, Boolean forAttribute) {
  const char* local = localOf(name);
  const char* found = rocs_node_prefix_for(node, uriOf(name), forAttribute);
  const int length = local == name ? 0 : local - name < 40 ? (int)(local - name) - 1 : 1;
  char prefix[64];
  int count = 1;
  if (found != NULL) return joinName(found, local);
  if (length == 0 && !(flags & WRAPPER_BY_NAMESPACE)) return joinName("", name);
  sprintf(prefix, "%.*s", length, name);
  /* A default namespace would change what is already in the element. */
  if (*uriOf(name) != '\0' && (length > 0 || forAttribute || NodeOp.getChildCnt(node) > 0)) {
    while (*prefix == '\0' || rocs_node_namespace_of(node, prefix, strlen(prefix)) != NULL) {
      sprintf(prefix, "%.*s%d", length > 0 ? length : 2, length > 0 ? name : "ns", count++);
    }
  }
  declarePrefix(node, prefix, uriOf(name));
  return joinName(prefix, local);
}

#endif

COMMON_API void giveName(iONode node, const char* name, int flags) {
  char* own = NULL;
#ifdef WRAPPER_KNOWS_NAMESPACES
  if (flags & WRAPPER_QUALIFIED && (own = nameInScope(node, name, flags, False)) != NULL) name = own;
#endif
  (void)flags;
  if (strcmp(NodeOp.getName(node), name) != 0) NodeOp.setName(node, name);
  if (own != NULL) freeMem(own);
}
