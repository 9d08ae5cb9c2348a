/* ---- The tree, on the bundled runtime and on Rocs ---- */

static int lower(int c) {
  return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
}

static const char* skipSpace(const char* text) {
  while (*text == ' ' || *text == '\t' || *text == '\n' || *text == '\r') text++;
  return text;
}

static int isSameName(const char* a, const char* b, int flags) {
  if (a == NULL) return 0;
  if (flags & WRAPPER_EXACT_CASE) return strcmp(a, b) == 0;
  for (; lower(*a) == lower(*b); a++, b++) {
    if (*a == '\0') return 1;
  }
  return 0;
}

/* In Rocs a comment is a node named "remark", so the type counts too. */
static int isElement(iONode node, const char* name, int flags) {
  return node != NULL && NodeOp.getType(node) == ELEMENT_NODE && isSameName(NodeOp.getName(node), name, flags);
}

static iONode nextElement(iONode node, iONode child, const char* name, int flags) {
  do {
    child = NodeOp.findNextNode(node, child);
  } while (child != NULL && !isElement(child, name, flags));
  return child;
}

static iONode firstElement(iONode node, const char* name, int flags) {
  iONode found = NodeOp.findNode(node, name);
  int i, count;
  if (found == NULL) return NULL;
  /* findNode may pass over an earlier child whose name is in another case. */
  for (i = 0, count = NodeOp.getChildCnt(node); i < count; i++) {
    iONode child = NodeOp.getChild(node, i);
    if (isElement(child, name, flags)) return child;
  }
  return NULL;
}

static void deleteChild(iONode node, iONode child) {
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

#ifdef OWGEN_RUNTIME

#define attributeOf(node, var) rocs_node_lookup(node, (var)->name, (var)->hash)
#define textOf(node) NodeOp.getText(node)
#define setTextOf(node, text) NodeOp.setText(node, text)
#define lineOf(node) NodeOp.getLine(node)
#define appendChild(node, child) NodeOp.addChild(node, child)

static void replaceChild(iONode node, iONode old, iONode child) {
  if (NodeOp.replaceChild(node, old, child) != NULL) old->base.del(old);
}

#else

#define attributeOf(node, var) NodeOp.getStr(node, (var)->name, NULL)
#define textOf(node) ((void)(node), (const char*)NULL)
#define setTextOf(node, text) ((void)(node), (void)(text))
#define lineOf(node) ((void)(node), 0L)

static int indexOfChild(iONode node, iONode child) {
  int i = NodeOp.getChildCnt(node);
  while (--i >= 0 && NodeOp.getChild(node, i) != child) continue;
  return i;
}

static void appendChild(iONode node, iONode child) {
  NodeOp.addChild(node, child);
  NodeOp.setParent(child, node);
}

/* Rocs can only append, so the children after the old one go round to the end. */
static void replaceChild(iONode node, iONode old, iONode child) {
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

/* NULL where the child is empty, and may be. */
static const char* textOfSimpleChild(iONode child, const WrapperVar* var) {
  const char* text = textOf(child);
  if (text == NULL) text = "";
  return var->flags & WRAPPER_ALLOW_EMPTY && *skipSpace(text) == '\0' ? NULL : text;
}

static const char* unusualValueOf(iONode node, const WrapperVar* var) {
  if (var->flags & WRAPPER_FROM_TEXT) return textOf(node);
  if (var->flags & WRAPPER_FROM_ELEMENT) {
    iONode child = firstElement(node, var->name, var->flags);
    return child != NULL ? textOfSimpleChild(child, var) : NULL;
  }
  return exactAttribute(node, var->name) != NULL ? attributeOf(node, var) : NULL;
}

/* The text of a var, or NULL where it is absent. It is a macro because getters are the hot path. */
#define valueOf(node, var) \
  ((node) == NULL ? NULL : (var)->flags & ~WRAPPER_REQUIRED ? unusualValueOf(node, var) : attributeOf(node, var))

static void setSimpleChild(iONode node, const WrapperVar* var, const char* value) {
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
