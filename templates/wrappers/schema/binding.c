#include "binding.h"

#include "order.h"
#include "prefixes.h"
#include "rule-types.h"
#include "tree.h"
#include "value-fault.h"
#include "value-number.h"
#include "verdict.h"
#ifdef WRAPPER_FORMERS
#include "formers.h"
#endif

enum { STRICT_NAME = WRAPPER_QUALIFIED | WRAPPER_BY_NAMESPACE };

COMMON_API void putText(iONode node, const char* text) {
  if (text != NULL) rocs_node_remove_attribute_ns(node, COMMON_XSI, "nil");
  NodeOp.setText(node, text);
}

static void setTypeOf(iONode node, int type) {
  char* name = node != NULL && NODE_TYPES[type] != NULL ? nameInScope(node, NODE_TYPES[type], STRICT_NAME, False) : NULL;
  if (name == NULL) return;
  setAttribute(node, XSI_NAME("type"), STRICT_NAME, name);
  freeMem(name);
}

/* The node whose inst gives the name of a child, if that is derived from the declared type; else COMMON_NONE. */
static int derivedTypeOf(iONode child, const CommonMember* element) {
  const CommonType* declared = element != NULL && element->type >= 0 ? &SCHEMA.types[element->type] : NULL;
  int i;
  if (declared == NULL || rocs_node_attribute_ns(child, COMMON_XSI, "type") != NULL) return COMMON_NONE;
  if (element->type < SCHEMA.nodeCount && isElement(child, NODE_NAMES[element->type], WRAPPER_QUALIFIED | WRAPPER_EXACT_CASE)) {
    return COMMON_NONE;
  }
  for (i = 0; i < SCHEMA.nodeCount; i++) {
    if (NODE_TYPES[i] != NULL && isElement(child, NODE_NAMES[i], WRAPPER_QUALIFIED | WRAPPER_EXACT_CASE) &&
        SCHEMA.types[i].identity != declared->identity && common_is_derived(&SCHEMA, &SCHEMA.types[i], declared, 0)) {
      return i;
    }
  }
  return COMMON_NONE;
}

static int isAround(iONode outer, iONode node) {
  while (node != NULL && node != outer) node = NodeOp.getParent(node);
  return node != NULL;
}

COMMON_API void putChild(iONode node, const WrapperChild* rule, iONode child, iONode old) {
  const CommonType* type = typeOfNode(node, &SCHEMA.types[rule->owner]);
  const CommonName name = nameOfRule(rule->name, rule->flags);
  const int isNamed = isElement(child, rule->name, rule->flags);
  const int derived = isNamed && NodeOp.getLine(child) != 0 ? COMMON_NONE : derivedTypeOf(child, memberOf(type, name, False));
  const int hasNoDefault = rocs_node_namespace_of(child, "", 0) == NULL && strchr(NodeOp.getName(child), ':') != NULL;
  if (isAround(child, node)) return;
  rocs_node_carry_namespaces(child, node);
  /* Its children that are in no namespace stay so. */
  if (SCHEMA.isStrict && hasNoDefault && NodeOp.getChildCnt(child) > 0) NodeOp.setStr(child, "xmlns", "");
  rocs_node_remove_attribute_ns(node, COMMON_XSI, "nil");
  if (old != NULL) replaceChild(node, old, child);
  else placeChild(node, type, child, name);
  if (SCHEMA.isStrict && *name.uri == '\0' && rocs_node_namespace_of(child, "", 0) != NULL) NodeOp.setStr(child, "xmlns", "");
  if (SCHEMA.isStrict || derived >= 0 || rule->flags & WRAPPER_RENAMES || strcmp(NodeOp.getName(child), rule->name) == 0) {
    giveName(child, rule->name, rule->flags);
  }
  shareDeclarations(node, child);
  if (derived >= 0 && (!isNamed || SCHEMA.types[memberOf(type, name, False)->type].flags & COMMON_ABSTRACT)) setTypeOf(child, derived);
}

COMMON_API iONode addSimpleChild(iONode node, const WrapperVar* var) {
  iONode child = NodeOp.inst(var->name, node, ELEMENT_NODE);
  if (child == NULL) return NULL;
  rocs_node_remove_attribute_ns(node, COMMON_XSI, "nil");
  placeChild(node, typeOfNode(node, &SCHEMA.types[var->owner]), child, nameOfRule(var->name, var->flags));
  giveName(child, var->name, var->flags);
  return child;
}

/* Gives a node the required fixed attributes that it lacks. */
static void addFixedAttributes(iONode node, const WrapperNode* rules) {
  const CommonType* type = &SCHEMA.types[rules->type];
  int i;
  for (i = 0; i < rules->varCount; i++) {
    const WrapperVar* var = &rules->vars[i];
    const CommonMember* attribute;
    const char* fixed;
    char *name = NULL, *uri = NULL;
    if ((var->flags & (WRAPPER_REQUIRED | WRAPPER_FROM_TEXT | WRAPPER_FROM_ELEMENT)) != WRAPPER_REQUIRED) continue;
    if (valueOf(node, var) != NULL) continue;
    attribute = memberOf(type, nameOfRule(var->name, var->flags), True);
    if (attribute == NULL || attribute->variable == NULL || (fixed = attribute->variable->fixed) == NULL) continue;
    if (attribute->value != NULL && attribute->value->form == COMMON_QNAME && *fixed == '{') {
      /* {uri}local becomes local and uri, as WRAPPER_IN has them. */
      const char* local = strrchr(fixed, '}') + 1;
      if ((uri = (char*)allocMem((long)strlen(fixed) + 1)) == NULL) continue;
      strcpy(uri, local);
      memcpy(uriOf(uri), fixed + 1, (size_t)(local - fixed) - 2);
      uri[strlen(fixed) - 1] = '\0';
      name = nameInScope(node, uri, STRICT_NAME, True);
      freeMem(uri);
    }
    setAttribute(node, var->name, var->flags, name != NULL ? name : fixed);
    if (name != NULL) freeMem(name);
  }
}

iONode wrapper_inst(const WrapperNode* rules) {
  iONode node = NodeOp.inst(rules->name, NULL, ELEMENT_NODE);
  if (node == NULL || !SCHEMA.isStrict) return node;
  giveName(node, NODE_NAMES[rules->type], STRICT_NAME);
  addFixedAttributes(node, rules);
  return node;
}

void wrapper_setType(iONode node, const WrapperNode* rules) {
  setTypeOf(node, rules->type);
  if (node != NULL && SCHEMA.isStrict) addFixedAttributes(node, rules);
}

void wrapper_setNil(iONode node) {
  iONode child;
  if (node == NULL) return;
  while ((child = rocs_node_last_child(node)) != NULL) deleteChild(node, child);
  NodeOp.setText(node, NULL);
  setAttribute(node, XSI_NAME("nil"), STRICT_NAME, "true");
}

Boolean wrapper_isNil(iONode node) {
  return isNil(node) ? True : False;
}

void wrapper_setNilVar(iONode node, const WrapperVar* var) {
  iONode child;
#ifdef WRAPPER_FORMERS
  if (node != NULL) respell(node, var, spellingOf(node, var));
#endif
  child = node != NULL ? firstElement(node, var->name, var->flags) : NULL;
  wrapper_setNil(child != NULL || node == NULL ? child : addSimpleChild(node, var));
}

Boolean wrapper_isNilVar(iONode node, const WrapperVar* var) {
#ifdef WRAPPER_FORMERS
  var = spellingOf(node, var);
#endif
  return node != NULL ? wrapper_isNil(firstElement(node, var->name, var->flags)) : False;
}

double wrapper_realOf(const char* text) {
  int faults;
  return common_read_double(text, strlen(text), &faults);
}

/* The rule for the spelling of a var, or NULL. */
static const CommonRule* ruleOfVar(const WrapperVar* var) {
  const CommonType* type = &SCHEMA.types[var->owner];
  const CommonMember* member;
  if (var->flags & WRAPPER_FROM_TEXT) return type->value;
  member = memberOf(type, nameOfRule(var->name, var->flags), var->flags & WRAPPER_FROM_ELEMENT ? False : True);
  return member == NULL ? NULL : member->type >= 0 ? SCHEMA.types[member->type].value : member->value;
}

COMMON_API void spellDouble(char* buffer, const WrapperVar* var, double value) {
  static const CommonRule decimal = { COMMON_DECIMAL, COMMON_COLLAPSE, 0, NULL, NULL, NULL, NULL, NULL, "" };
  const CommonRule* rule = ruleOfVar(var);
  if (rule == NULL && !(var->flags & WRAPPER_TYPED)) common_write_double(buffer, value);
  else common_spell_real(buffer, rule != NULL && rule->form >= COMMON_INTEGER && rule->form <= COMMON_DOUBLE ? rule : &decimal, value);
}

COMMON_API void putSpelt(iONode node, const WrapperVar* var, char* buffer) {
  const CommonRule* rule = ruleOfVar(var);
  if (rule != NULL) common_fit_patterns(buffer, rule);
  wrapper_setStr(node, var, buffer);
}

COMMON_API int examine(char* message, iONode node, const WrapperVar* var, const char* text) {
  const CommonRule* rule = ruleOfVar(var);
  CommonScope scope = { namespaceAt, NULL };
  CommonValue value;
  CommonFault fault;
  int faults;
#ifdef WRAPPER_FORMERS
  var = spellingOf(node, var);
#endif
  scope.context = var->flags & WRAPPER_FROM_ELEMENT ? firstElement(node, var->name, var->flags) : node;
  if (rule != NULL && !common_read_value(rule, text, strlen(text), &scope, &value, &fault)) {
    const size_t length = common_quote(message, MESSAGE_SIZE / 2, text, strlen(text));
    message[length] = ' ';
    common_describe_fault(message + length + 1, MESSAGE_SIZE - length - 40, &fault);
    return fault.cause <= COMMON_BAD_PREFIX ? COMMON_MALFORMED : OUT_OF_RANGE;
  }
  /* A value of its simple type is sound, even where its getter cannot give it. */
  faults = judge(text, var) & (var->flags & WRAPPER_TYPED ? OUT_OF_RANGE | OTHER_CASE : ~0);
  if (faults != 0) explain(message, text, var, faults);
  return faults;
}
