#include "tree.h"

#include <string.h>

static int lower(int c) {
  return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
}

COMMON_API int isBlank(const char* text) {
  return text[strspn(text, " \t\n\r")] == '\0';
}

COMMON_API int compareInAnyCase(const char* a, const char* b) {
  while (*a != '\0' && lower(*a) == lower(*b)) a++, b++;
  return lower((unsigned char)*a) - lower((unsigned char)*b);
}

COMMON_API int isSameName(const char* a, const char* b, int flags) {
  return a != NULL && (flags & WRAPPER_EXACT_CASE ? strcmp(a, b) : compareInAnyCase(a, b)) == 0;
}

/* In Rocs a comment is a node named "remark", so the type counts too. */
COMMON_API int isElement(iONode node, const char* name, int flags) {
  return node != NULL && NodeOp.getType(node) == ELEMENT_NODE && isSameName(NodeOp.getName(node), name, flags);
}

COMMON_API iONode nextElement(iONode node, iONode child, const char* name, int flags) {
  do {
    child = NodeOp.findNextNode(node, child);
  } while (child != NULL && !isElement(child, name, flags));
  return child;
}

COMMON_API iONode firstElement(iONode node, const char* name, int flags) {
#if defined(OWGEN_RUNTIME) && OWGEN_RUNTIME >= 2
  return rocs_node_first(node, name, flags & WRAPPER_EXACT_CASE ? True : False);
#else
  iONode found = NodeOp.findNode(node, name);
  int i, count;
  if (found == NULL) return NULL;
  /* findNode may pass over an earlier child whose name is in another case. */
  for (i = 0, count = NodeOp.getChildCnt(node); i < count; i++) {
    iONode child = NodeOp.getChild(node, i);
    if (isElement(child, name, flags)) return child;
  }
  return NULL;
#endif
}

COMMON_API void deleteChild(iONode node, iONode child) {
  NodeOp.removeChild(node, child);
  child->base.del(child);
}

static iOAttr exactAttribute(iONode node, const char* name) {
  iOAttr attribute = NodeOp.findAttr(node, name);
  return attribute != NULL && strcmp(AttrOp.getName(attribute), name) == 0 ? attribute : NULL;
}

COMMON_API void setExactAttribute(iONode node, const char* name, const char* value) {
  iOAttr attribute = exactAttribute(node, name);
  if (attribute != NULL) {
    if (value != NULL) AttrOp.setVal(attribute, value);
    else NodeOp.removeAttr(node, attribute);
  } else if (value != NULL && (attribute = AttrOp.inst(name, value)) != NULL) {
    int count = NodeOp.getAttrCnt(node);
    NodeOp.addAttr(node, attribute);
    if (NodeOp.getAttrCnt(node) == count) attribute->base.del(attribute);
  }
}

#ifdef OWGEN_RUNTIME

COMMON_API void appendChild(iONode node, iONode child) {
  NodeOp.addChild(node, child);
}

COMMON_API void replaceChild(iONode node, iONode old, iONode child) {
  if (NodeOp.replaceChild(node, old, child) != NULL) old->base.del(old);
}

#else

static int indexOfChild(iONode node, iONode child) {
  int i = NodeOp.getChildCnt(node);
  while (--i >= 0 && NodeOp.getChild(node, i) != child) continue;
  return i;
}

COMMON_API void appendChild(iONode node, iONode child) {
  NodeOp.addChild(node, child);
  NodeOp.setParent(child, node);
}

/* Rocs can only append, so the children after the old one go round to the end. */
COMMON_API void replaceChild(iONode node, iONode old, iONode child) {
  int at, following;
  if (indexOfChild(node, child) >= 0) NodeOp.removeChild(node, child);
  else if (indexOfChild(old, child) >= 0) NodeOp.removeChild(old, child);
  at = indexOfChild(node, old);
  deleteChild(node, old);
  following = NodeOp.getChildCnt(node) - at;
  appendChild(node, child);
  while (following-- > 0) {
    iONode next = NodeOp.getChild(node, at);
    NodeOp.removeChild(node, next);
    appendChild(node, next);
  }
}

#endif

COMMON_API const char* textOfSimpleChild(iONode child, const WrapperVar* var) {
  const char* text = textOf(child);
  if (text == NULL) text = "";
  return var->flags & WRAPPER_ALLOW_EMPTY && isBlank(text) ? NULL : text;
}

COMMON_API const char* unusualValueOf(iONode node, const WrapperVar* var) {
  if (var->flags & WRAPPER_FROM_TEXT) return textOf(node);
  if (var->flags & WRAPPER_FROM_ELEMENT) {
    iONode child = firstElement(node, var->name, var->flags);
    return child != NULL ? textOfSimpleChild(child, var) : NULL;
  }
  return exactAttribute(node, var->name) != NULL ? attributeOf(node, var) : NULL;
}

COMMON_API void setSimpleChild(iONode node, const WrapperVar* var, const char* value) {
  iONode child = firstElement(node, var->name, var->flags);
  if (value == NULL) {
    if (child != NULL) deleteChild(node, child);
    return;
  }
  if (child == NULL) {
    child = NodeOp.inst(var->name, node, ELEMENT_NODE);
    if (child == NULL) return;
    appendChild(node, child);
  }
  setTextOf(child, value);
}
