#include "formers.h"

COMMON_API const WrapperVar* rowToSet(iONode node, const WrapperVar* var) {
#ifdef OWGEN_RUNTIME
  return spellingOf(node, var);
#else
  /* Rocs would not find a renamed attribute. */
  (void)node;
  return var;
#endif
}

static void renameAttribute(iONode node, const char* given, const WrapperVar* var) {
  iOAttr attribute = given != NULL ? NodeOp.findAttr(node, given) : NULL;
  char* own = NULL;
  if (attribute == NULL) return;
#ifdef WRAPPER_KNOWS_NAMESPACES
  if (var->flags & WRAPPER_QUALIFIED && (own = nameInScope(node, var->name, var->flags, True)) == NULL) return;
#endif
  AttrOp.setName(attribute, own != NULL ? own : var->name);
  if (own != NULL) freeMem(own);
}

COMMON_API void respell(iONode node, const WrapperVar* var, const WrapperVar* set) {
  iONode child;
  int count;
  if (set != var) {
    if (!(var->flags & WRAPPER_FROM_ELEMENT)) renameAttribute(node, givenName(node, set->name, set->flags), var);
    else if ((child = firstElement(node, set->name, set->flags)) != NULL) giveName(child, var->name, var->flags);
    /* Without memory for the new name, the value stays under the old one. */
    if (spellingOf(node, var) == set) return;
  }
  while (var++->flags & WRAPPER_RENAMED) {
    if (var->flags & WRAPPER_FROM_ELEMENT) {
      while ((child = firstElement(node, var->name, var->flags)) != NULL) deleteChild(node, child);
    } else {
      for (count = NodeOp.getAttrCnt(node); count > 0 && givenName(node, var->name, var->flags) != NULL; count--) {
        setAttribute(node, var->name, var->flags, NULL);
      }
    }
  }
}

COMMON_API int formerCount(const WrapperVar* var) {
  int count = 0;
  while (var[count].flags & WRAPPER_RENAMED) count++;
  return count;
}
