#include "check.h"

#include <string.h>

#include "tree.h"

COMMON_API const char* givenValue(iONode node, const WrapperVar* var) {
  const char* text = valueOf(node, var);
  return text != NULL && var->flags & WRAPPER_FROM_TEXT && isBlank(text) ? NULL : text;
}

COMMON_API void checkPresence(Check* check, iONode node, const WrapperVar* var, const Step* at) {
  if (!(var->flags & WRAPPER_REQUIRED)) return;
#ifdef WRAPPER_FORMERS
  if (spellingOf(node, var) != var && var->flags & (WRAPPER_ALLOW_EMPTY | WRAPPER_NILLABLE)) return;
#endif
  if (var->flags & (WRAPPER_ALLOW_EMPTY | WRAPPER_NILLABLE) && firstElement(node, var->name, var->flags) != NULL) return;
  check->hasDefault = var->flags & WRAPPER_HAS_DEFAULT;
  reportFault(check, True, node, at,
              var->flags & WRAPPER_FROM_TEXT      ? "the required text is missing"
              : var->flags & WRAPPER_FROM_ELEMENT ? "the required child is missing"
                                                  : "the required attribute is missing");
}

COMMON_API int hasAttribute(const WrapperVar* vars, int count, iONode node, const char* name) {
  int i;
  for (i = 0; i < count; i++) {
    const WrapperVar* var = &vars[i];
    if (var->flags & (WRAPPER_FROM_TEXT | WRAPPER_FROM_ELEMENT)) continue;
    if (isSameName(name, var->name, var->flags)) return 1;
    if (var->flags & WRAPPER_QUALIFIED && isSameName(givenName(node, var->name, var->flags), name, var->flags)) return 1;
  }
  return 0;
}

static int hasChild(const WrapperNode* rules, iONode child) {
  int i;
  for (i = 0; i < rules->childCount; i++) {
    if (isElement(child, rules->children[i].name, rules->children[i].flags)) return 1;
  }
  for (i = 0; i < rules->varCount; i++) {
    if (rules->vars[i].flags & WRAPPER_FROM_ELEMENT && isElement(child, rules->vars[i].name, rules->vars[i].flags)) return 1;
  }
  return 0;
}

static int isNamespaceAttribute(const char* name) {
  return strcmp(name, "xmlns") == 0 || strncmp(name, "xmlns:", 6) == 0 || strncmp(name, "xsi:", 4) == 0;
}

COMMON_API void checkUnknown(Check* check, iONode node, const WrapperNode* rules, int known, const Step* here) {
  int i, count = NodeOp.getAttrCnt(node);
  for (i = 0; known < count && i < count && !(rules->flags & WRAPPER_ANY_ATTRIBUTE); i++) {
    iOAttr attribute = NodeOp.getAttr(node, i);
    Step at = step(here, "/@", attribute != NULL ? AttrOp.getName(attribute) : NULL, 0);
    if (attribute == NULL || hasAttribute(rules->vars, rules->varCount, node, at.name)) continue;
    if (!isNamespaceAttribute(at.name)) reportFault(check, False, node, &at, "unknown attribute");
    known++;
  }
  for (i = 0, count = NodeOp.getChildCnt(node); i < count && !(rules->flags & WRAPPER_ANY_CHILD); i++) {
    iONode child = NodeOp.getChild(node, i);
    if (check->passesRemarks && isElement(child, "remark", 0)) continue;
    if (child != NULL && NodeOp.getType(child) == ELEMENT_NODE && !hasChild(rules, child)) {
      Step at = step(here, "/", NodeOp.getName(child), 0);
      reportFault(check, False, child, &at, "unknown child");
    }
  }
}

COMMON_API int startCheck(Check* check, iONode node, const WrapperNode* rules, Step* here) {
  *here = step(NULL, "/", node != NULL ? NodeOp.getName(node) : rules->name, 0);
  if (node == NULL && rules->flags & WRAPPER_REQUIRED) reportFault(check, True, NULL, here, "the required node is missing");
  return node != NULL;
}
