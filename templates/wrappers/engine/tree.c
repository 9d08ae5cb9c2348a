#include "tree.h"

#include <string.h>

#include "number.h"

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
  if (node == NULL || NodeOp.getType(node) != ELEMENT_NODE) return 0;
#ifdef WRAPPER_KNOWS_NAMESPACES
  if (flags & WRAPPER_QUALIFIED && hasName(node, name)) return 1;
#endif
  return !(flags & WRAPPER_BY_NAMESPACE) && isSameName(NodeOp.getName(node), name, flags);
}

COMMON_API iONode nextElement(iONode node, iONode child, const char* name, int flags) {
#ifdef WRAPPER_KNOWS_NAMESPACES
  if (flags & WRAPPER_BY_NAMESPACE) return rocs_node_next_ns(node, child, uriOf(name), localOf(name));
  if (flags & WRAPPER_QUALIFIED && NodeOp.getParent(child) == node) {
    do child = rocs_node_next_sibling(child);
    while (child != NULL && !isElement(child, name, flags));
    return child;
  }
#endif
  do {
    child = NodeOp.findNextNode(node, child);
  } while (child != NULL && !isElement(child, name, flags));
  return child;
}

COMMON_API iONode firstElement(iONode node, const char* name, int flags) {
#ifdef WRAPPER_KNOWS_NAMESPACES
  iONode typed, found = flags & WRAPPER_QUALIFIED ? rocs_node_first_ns(node, uriOf(name), localOf(name)) : NULL;
  if (flags & WRAPPER_BY_NAMESPACE) return found;
  typed = rocs_node_first(node, name, flags & WRAPPER_EXACT_CASE ? True : False);
  if (found == NULL || typed == NULL || found == typed) return found != NULL ? found : typed;
  found = NodeOp.getChild(node, 0);
  return isElement(found, name, flags) ? found : nextElement(node, found, name, flags);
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

static void setExactAttribute(iONode node, const char* name, const char* value) {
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

COMMON_API const char* givenName(iONode node, const char* name, int flags) {
  iOAttr attribute = NULL;
  if (!(flags & WRAPPER_BY_NAMESPACE)) attribute = flags & WRAPPER_EXACT_CASE ? exactAttribute(node, name) : NodeOp.findAttr(node, name);
#ifdef WRAPPER_KNOWS_NAMESPACES
  if (attribute == NULL && flags & WRAPPER_QUALIFIED) {
    return rocs_node_attribute_name(node, rocs_node_find_attribute_ns(node, uriOf(name), localOf(name)));
  }
#endif
  return attribute != NULL ? AttrOp.getName(attribute) : NULL;
}

COMMON_API void setAttribute(iONode node, const char* name, int flags, const char* value) {
#ifdef WRAPPER_KNOWS_NAMESPACES
  if (flags & WRAPPER_QUALIFIED) {
    const char* given = givenName(node, name, flags);
    char* own = given == NULL && value != NULL ? nameInScope(node, name, flags, True) : NULL;
    if (given != NULL || own != NULL) setExactAttribute(node, own != NULL ? own : given, value);
    if (own != NULL) freeMem(own);
    return;
  }
#endif
  if (flags & WRAPPER_EXACT_CASE) setExactAttribute(node, name, value);
  else if (value != NULL) NodeOp.setStr(node, name, value);
  else NodeOp.removeAttrByName(node, name);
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

#ifdef WRAPPER_SCHEMA
COMMON_API int isNil(iONode node) {
  const char* text = rocs_node_attribute_ns(node, "http://www.w3.org/2001/XMLSchema-instance", "nil");
  int faults;
  return text != NULL && common_read_bool(text, strlen(text), 1, &faults);
}
#endif

/* A value that a node holds, as its simple type reads it. */
static const char* normalized(iONode node, const WrapperVar* var, const char* text) {
#ifdef WRAPPER_SCHEMA
  if (var->flags & (WRAPPER_FROM_TEXT | WRAPPER_FROM_ELEMENT) && var->flags & WRAPPER_NILLABLE && isNil(node)) return NULL;
  if (var->space != 0) return rocs_node_normalized(node, text, var->space > 1 ? True : False);
#endif
  (void)node, (void)var;
  return text;
}

COMMON_API const char* textOfSimpleChild(iONode child, const WrapperVar* var) {
  const char* text = textOf(child);
  if (text == NULL) text = "";
  if (var->flags & WRAPPER_ALLOW_EMPTY && (var->flags & WRAPPER_TYPED && var->type == WRAPPER_STRING ? *text == '\0' : isBlank(text))) return NULL;
  return normalized(child, var, text);
}

COMMON_API const WrapperVar* spellingOf(iONode node, const WrapperVar* var) {
  const WrapperVar* row = var;
  if (node == NULL || !(var->flags & WRAPPER_RENAMED)) return var;
  do {
    if (row->flags & WRAPPER_FROM_ELEMENT ? firstElement(node, row->name, row->flags) != NULL
                                          : givenName(node, row->name, row->flags) != NULL) return row;
  } while (row++->flags & WRAPPER_RENAMED);
  return var;
}

COMMON_API const char* unusualValueOf(iONode node, const WrapperVar* var) {
  const char* text = NULL;
#ifdef WRAPPER_FORMERS
  var = spellingOf(node, var);
#endif
  if (var->flags & WRAPPER_FROM_ELEMENT) {
    iONode child = firstElement(node, var->name, var->flags);
    return child != NULL ? textOfSimpleChild(child, var) : NULL;
  }
  if (var->flags & WRAPPER_FROM_TEXT) return normalized(node, var, textOf(node));
  if (!(var->flags & WRAPPER_BY_NAMESPACE) && (!(var->flags & WRAPPER_EXACT_CASE) || exactAttribute(node, var->name) != NULL)) {
    text = attributeOf(node, var);
  }
#ifdef WRAPPER_KNOWS_NAMESPACES
  if (text == NULL && var->flags & WRAPPER_QUALIFIED) text = rocs_node_attribute_ns(node, uriOf(var->name), localOf(var->name));
#endif
  return normalized(node, var, text);
}
