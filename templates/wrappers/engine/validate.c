/* ---- validate ---- */

#include <stdio.h>

#include "check.h"
#include "tree.h"
#include "verdict.h"
#ifdef WRAPPER_FORMERS
#include "formers.h"
#endif

static void validateValue(Check* check, iONode node, const WrapperVar* var, const char* text, const Step* at) {
  char message[MESSAGE_SIZE];
  int faults = judge(text, var);
  if (faults != 0) reportFault(check, faults != OTHER_CASE ? True : False, node, at, explain(message, text, var, faults));
}

static void reportCount(Check* check, iONode node, const Step* at, int count, const char* relation, int bound) {
  char message[MESSAGE_SIZE];
  sprintf(message, "there are %d, but there must be %s %d", count, relation, bound);
  reportFault(check, True, node, at, count > 0 ? message : "the required child is missing");
}

static const WrapperNode nothing = { "", 0, 0, 0, NULL, NULL, NULL };

static void validateSimpleChild(Check* check, iONode child, const WrapperVar* var, const Step* at) {
  const char* text = textOfSimpleChild(child, var);
  if (text != NULL) validateValue(check, child, var, text, at);
  checkUnknown(check, child, &nothing, 0, at);
}

#ifdef WRAPPER_FORMERS
static int hasAnyName(iONode child, const WrapperVar* var) {
  while (!isElement(child, var->name, var->flags)) {
    if (!(var++->flags & WRAPPER_RENAMED)) return 0;
  }
  return 1;
}

/* Checks a var under all its names together. */
static void validateRenamed(Check* check, iONode node, const WrapperVar* var, const Step* here) {
  Step at = stepToVar(here, var);
  int i, count = 0, seen = 0;
  if (var->flags & WRAPPER_FROM_ELEMENT) {
    for (i = 0; i < NodeOp.getChildCnt(node); i++) count += hasAnyName(NodeOp.getChild(node, i), var);
    for (i = 0; seen < count; i++) {
      iONode child = NodeOp.getChild(node, i);
      if (!hasAnyName(child, var)) continue;
      at.index = count > 1 ? seen + 1 : 0;
      if (seen++ == 1) reportCount(check, child, &at, count, "at most", 1);
      validateSimpleChild(check, child, var, &at);
    }
  } else {
    for (i = 0; i < NodeOp.getAttrCnt(node); i++) {
      iOAttr attribute = NodeOp.getAttr(node, i);
      if (attribute == NULL || !hasAttribute(var, 1 + formerCount(var), node, AttrOp.getName(attribute))) continue;
      if (seen++ == 0) validateValue(check, node, var, AttrOp.getVal(attribute), &at);
      else reportFault(check, True, node, &at, "it is given under more than one of its names");
    }
  }
  if (seen == 0) checkPresence(check, node, var, &at);
}
#endif

static void validateNode(Check* check, iONode node, const WrapperNode* rules, const Step* here);

/* Checks all the children that one rule is for. With `simple`, each holds the value of that var. */
static void validateChildren(Check* check, iONode node, const WrapperChild* rule, const WrapperVar* simple, const Step* here) {
  iONode first = wrapper_getChild(node, rule), child;
  Step at = step(here, "/", rule->name, 0);
  int count = 0, i = 0;
  for (child = first; child != NULL; child = wrapper_nextChild(node, rule, child)) count++;
  if (count < rule->min) {
    check->hasDefault = rule->flags & WRAPPER_HAS_DEFAULT;
    reportCount(check, node, &at, count, "at least", rule->min);
  }
  for (child = first; child != NULL; child = wrapper_nextChild(node, rule, child), i++) {
    if (count > 1) at.index = i + 1;
    if (i == rule->max) reportCount(check, child, &at, count, "at most", rule->max);
    if (simple != NULL) validateSimpleChild(check, child, simple, &at);
    else if (rule->rules != NULL) validateNode(check, child, rule->rules, &at);
  }
}

static void validateNode(Check* check, iONode node, const WrapperNode* rules, const Step* here) {
  int i, known = 0;
  for (i = 0; i < rules->varCount; i++) {
    const WrapperVar* var = &rules->vars[i];
#ifdef WRAPPER_FORMERS
    if (var->flags & WRAPPER_RENAMED) {
      validateRenamed(check, node, var, here);
      i += formerCount(var);
      continue;
    }
#endif
    if (var->flags & WRAPPER_FROM_ELEMENT) {
      WrapperChild rule = { NULL, 0, 0, 1, NULL };
      rule.name = var->name;
      rule.flags = var->flags;
      rule.min = var->flags & WRAPPER_REQUIRED ? 1 : 0;
      validateChildren(check, node, &rule, var, here);
    } else {
      const char* text = givenValue(node, var);
      Step at = stepToVar(here, var);
      if (text != NULL) validateValue(check, node, var, text, &at);
      else checkPresence(check, node, var, &at);
      if (text != NULL && !(var->flags & WRAPPER_FROM_TEXT)) known++;
    }
  }
  checkUnknown(check, node, rules, known, here);
  for (i = 0; i < rules->childCount; i++) validateChildren(check, node, &rules->children[i], NULL, here);
}

int wrapper_validate(iONode node, const WrapperNode* rules, WrapperReport report, void* context) {
  Check check = { NULL, NULL, 0, 0, 0 };
  Step here;
  check.report = report;
  check.context = context;
  if (startCheck(&check, node, rules, &here)) validateNode(&check, node, rules, &here);
  return check.errors;
}
