#include "binding.h"

#include "names.h"
#include "tree.h"
#include "verdict.h"

COMMON_API void putChild(iONode node, const WrapperChild* rule, iONode child, iONode old) {
  const int isAsTyped = isElement(child, rule->name, WRAPPER_EXACT_CASE);
  if (rule->flags & WRAPPER_RENAMES && !isAsTyped) NodeOp.setName(child, rule->name);
  if (old != NULL) replaceChild(node, old, child);
  else appendChild(node, child);
  if (rule->flags & WRAPPER_QUALIFIED && (isAsTyped || rule->flags & WRAPPER_RENAMES)) giveName(child, rule->name, rule->flags);
}

COMMON_API iONode addSimpleChild(iONode node, const WrapperVar* var) {
  iONode child = NodeOp.inst(var->name, node, ELEMENT_NODE);
  if (child == NULL) return NULL;
  appendChild(node, child);
  giveName(child, var->name, var->flags);
  return child;
}

COMMON_API void putText(iONode node, const char* text) {
  setTextOf(node, text);
}

COMMON_API void spellDouble(char* buffer, const WrapperVar* var, double value) {
  (void)var;
  common_write_double(buffer, value);
}

COMMON_API void putSpelt(iONode node, const WrapperVar* var, char* buffer) {
  wrapper_setStr(node, var, buffer);
}

COMMON_API int examine(char* message, iONode node, const WrapperVar* var, const char* text) {
  const int faults = judge(text, var);
  (void)node;
  if (faults != 0) explain(message, text, var, faults);
  return faults;
}
