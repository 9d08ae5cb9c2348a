/* ---- dump and validate ---- */

/* One step of the path to a fault. The steps lie on the stack, and become text only for a report. */
typedef struct Step {
  const struct Step* up;
  const char* mark; /* "/" or "/@" */
  const char* name;
  int index; /* from 1, or 0 for an only child */
} Step;

typedef struct Check {
  WrapperReport report;
  void* context;
  int errors;
} Check;

enum { MESSAGE_SIZE = 320, QUOTE_SIZE = 80, SHORT_PATH_SIZE = 256 };

static Step step(const Step* up, const char* mark, const char* name, int index) {
  Step next;
  next.up = up;
  next.mark = mark;
  next.name = name != NULL ? name : "";
  next.index = index;
  return next;
}

/* The step to a var. A node's text has the path of the node. */
static Step stepToVar(const Step* up, const WrapperVar* var) {
  if (var->flags & WRAPPER_FROM_TEXT) return *up;
  return step(up, var->flags & WRAPPER_FROM_ELEMENT ? "/" : "/@", var->name, 0);
}

static char* writePath(char* out, const Step* at) {
  if (at->up != NULL) out = writePath(out, at->up);
  out += sprintf(out, "%s%s", at->mark, at->name);
  return at->index > 0 ? out + sprintf(out, "[%d]", at->index) : out;
}

static void reportFault(Check* check, Boolean isError, iONode node, const Step* at, const char* message) {
  char shortPath[SHORT_PATH_SIZE];
  char* path;
  size_t size = 1;
  const Step* each;
  WrapperFault fault;
  if (isError && check->errors < INT_MAX) check->errors++;
  if (check->report == NULL) return;
  for (each = at; each != NULL; each = each->up) size += strlen(each->name) + sizeof "/@[2147483647]";
  path = size <= sizeof shortPath ? shortPath : (char*)allocMem((long)size);
  if (path != NULL) writePath(path, at);
  fault.isError = isError;
  fault.node = node;
  fault.line = node != NULL ? lineOf(node) : 0;
  fault.path = path != NULL ? path : at->name;
  fault.message = message;
  check->report(&fault, check->context);
  if (path != NULL && path != shortPath) freeMem(path);
}

/* Appends a text in quotes, cut at a character if it is long, and then `rest`. */
static void appendQuoted(char* message, const char* text, const char* rest) {
  size_t length = strlen(text);
  int isCut = length > QUOTE_SIZE;
  if (isCut) {
    for (length = QUOTE_SIZE - 3; length > 0 && (text[length] & 0xC0) == 0x80; length--) continue;
  }
  sprintf(message + strlen(message), "\"%.*s%s\"%s", (int)length, text, isCut ? "..." : "", rest);
}

/* The listed word that a text is, preferring one in the same case. */
static const char* listedWord(const char* text, const WrapperVar* var) {
  const char* const* word;
  const char* found = NULL;
  for (word = var->range + 1; *word != NULL; word++) {
    if (strcmp(text, *word) == 0) return *word;
    if (found == NULL && isSameName(text, *word, 0)) found = *word;
  }
  return found;
}

static int judgeWhole(const char* text, const WrapperVar* var) {
  Whole whole = readWhole(text);
  int faults = saturate(whole, var).faults;
  const char* const* ends;
  if (var->range == NULL) return faults;
  for (ends = var->range + 1; *ends != NULL; ends += 2) {
    if ((*ends[0] == '*' || !isLess(whole, readWhole(ends[0]))) &&
        (*ends[1] == '*' || !isLess(readWhole(ends[1]), whole))) return faults;
  }
  return faults | OUT_OF_RANGE;
}

static int judgeReal(const char* text, const WrapperVar* var) {
  int faults, unused;
  double value = readReal(text, &faults);
  const char* const* ends;
  if (var->range == NULL) return faults;
  for (ends = var->range + 1; *ends != NULL; ends += 2) {
    if ((*ends[0] == '*' || value >= readReal(ends[0], &unused)) &&
        (*ends[1] == '*' || value <= readReal(ends[1], &unused))) return faults;
  }
  return faults | OUT_OF_RANGE;
}

/* All that is amiss with a value. The range is held against what a getter reads. */
static int judge(const char* text, const WrapperVar* var) {
  if (WRAPPER_KIND(var) == WRAPPER_STRING) {
    const char* word = var->range != NULL ? listedWord(text, var) : text;
    return word == NULL ? OUT_OF_RANGE : strcmp(word, text) != 0 ? OTHER_CASE : 0;
  }
  if (WRAPPER_KIND(var) == WRAPPER_BOOL) {
    int isTrue = says(text, var, 1);
    return (isTrue || says(text, var, 0) ? 0 : MALFORMED) |
           (var->range != NULL && isTrue != isWord(var->range[1], "true") ? OUT_OF_RANGE : 0);
  }
  return WRAPPER_KIND(var) == WRAPPER_DOUBLE ? judgeReal(text, var) : judgeWhole(text, var);
}

/* Puts the worst of some faults into words. */
static const char* explain(char* message, const char* text, const WrapperVar* var, int faults) {
  message[0] = '\0';
  if (faults & MALFORMED) {
    appendQuoted(message, text,
                 var->type == WRAPPER_NUMERIC_BOOL     ? " is not true, false, 1 or 0"
                 : WRAPPER_KIND(var) == WRAPPER_BOOL   ? " is not true or false"
                 : WRAPPER_KIND(var) == WRAPPER_DOUBLE ? " is not a number"
                                                       : " is not a whole number");
  } else if (faults & TOO_LARGE) {
    appendQuoted(message, text, " does not fit its type");
  } else {
    appendQuoted(message, text, faults & OUT_OF_RANGE ? " is outside the range " : " is listed as ");
    appendQuoted(message, faults & OUT_OF_RANGE ? var->range[0] : listedWord(text, var), "");
  }
  return message;
}

/* As valueOf, but text that is only space is layout, not a value. */
static const char* givenValue(iONode node, const WrapperVar* var) {
  const char* text = valueOf(node, var);
  return text != NULL && var->flags & WRAPPER_FROM_TEXT && *skipSpace(text) == '\0' ? NULL : text;
}

static void checkPresence(Check* check, iONode node, const WrapperVar* var, const Step* at) {
  if (!(var->flags & WRAPPER_REQUIRED)) return;
  if (var->flags & WRAPPER_ALLOW_EMPTY && firstElement(node, var->name, var->flags) != NULL) return;
  reportFault(check, True, node, at,
              var->flags & WRAPPER_FROM_TEXT      ? "the required text is missing"
              : var->flags & WRAPPER_FROM_ELEMENT ? "the required child is missing"
                                                  : "the required attribute is missing");
}

static int hasVar(const WrapperNode* rules, const char* name, int from) {
  int i;
  for (i = 0; i < rules->varCount; i++) {
    const WrapperVar* var = &rules->vars[i];
    if ((var->flags & (WRAPPER_FROM_TEXT | WRAPPER_FROM_ELEMENT)) == from && isSameName(name, var->name, var->flags)) return 1;
  }
  return 0;
}

static int hasChild(const WrapperNode* rules, const char* name) {
  int i;
  for (i = 0; i < rules->childCount; i++) {
    if (isSameName(name, rules->children[i].name, rules->children[i].flags)) return 1;
  }
  return hasVar(rules, name, WRAPPER_FROM_ELEMENT);
}

static int isNamespaceAttribute(const char* name) {
  return strcmp(name, "xmlns") == 0 || strncmp(name, "xmlns:", 6) == 0 || strncmp(name, "xsi:", 4) == 0;
}

/* Warns of what the rules do not name. `known` attributes of the node are already found to have a rule. */
static void checkUnknown(Check* check, iONode node, const WrapperNode* rules, int known, const Step* here) {
  int i, count = NodeOp.getAttrCnt(node);
  for (i = 0; known < count && i < count && !(rules->flags & WRAPPER_ANY_ATTRIBUTE); i++) {
    iOAttr attribute = NodeOp.getAttr(node, i);
    Step at = step(here, "/@", attribute != NULL ? AttrOp.getName(attribute) : NULL, 0);
    if (attribute == NULL || hasVar(rules, at.name, 0)) continue;
    if (!isNamespaceAttribute(at.name)) reportFault(check, False, node, &at, "unknown attribute");
    known++;
  }
  for (i = 0, count = NodeOp.getChildCnt(node); i < count && !(rules->flags & WRAPPER_ANY_CHILD); i++) {
    iONode child = NodeOp.getChild(node, i);
    if (child != NULL && NodeOp.getType(child) == ELEMENT_NODE && !hasChild(rules, NodeOp.getName(child))) {
      Step at = step(here, "/", NodeOp.getName(child), 0);
      reportFault(check, False, child, &at, "unknown child");
    }
  }
}

/* Sets the first step of every path. False where there is no node to check. */
static int startCheck(Check* check, iONode node, const WrapperNode* rules, Step* here) {
  *here = step(NULL, "/", node != NULL ? NodeOp.getName(node) : rules->name, 0);
  if (node == NULL && rules->flags & WRAPPER_REQUIRED) reportFault(check, True, NULL, here, "the required node is missing");
  return node != NULL;
}

static void traceFault(const WrapperFault* fault, void* context) {
  (void)context;
  TraceOp.trc("wrapper", fault->isError ? TRCLEVEL_EXCEPTION : TRCLEVEL_WARNING, __LINE__, 9999, "%.500s: %s",
              fault->path, fault->message);
}

static void dumpValue(Check* check, iONode node, const WrapperVar* var, const char* text, const Step* at) {
  char message[MESSAGE_SIZE];
  int faults = judge(text, var) & ~OTHER_CASE;
  if (faults == 0) return;
  explain(message, text, var, faults);
  if (faults == MALFORMED) {
    reportFault(check, False, node, at, message);
  } else if (var->flags & WRAPPER_REQUIRED) {
    reportFault(check, True, node, at, message);
  } else {
    reportFault(check, False, node, at, strcat(message, "; it is set to its default"));
    if (var->reset != NULL) var->reset(node);
    else wrapper_setStr(node, var, var->fallback);
  }
}

Boolean wrapper_dump(iONode node, const WrapperNode* rules) {
  Check check = { traceFault, NULL, 0 };
  Step here;
  int i;
  if (startCheck(&check, node, rules, &here)) {
    for (i = 0; i < rules->varCount; i++) {
      const WrapperVar* var = &rules->vars[i];
      const char* text = givenValue(node, var);
      Step at = stepToVar(&here, var);
      if (text != NULL) dumpValue(&check, node, var, text, &at);
      else checkPresence(&check, node, var, &at);
    }
    checkUnknown(&check, node, rules, 0, &here);
  }
  return check.errors == 0 ? True : False;
}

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

static void validateNode(Check* check, iONode node, const WrapperNode* rules, const Step* here);

/* Checks all the children that one rule is for. With `simple`, each holds the value of that var. */
static void validateChildren(Check* check, iONode node, const WrapperChild* rule, const WrapperVar* simple, const Step* here) {
  static const WrapperNode nothing = { "", 0, 0, 0, NULL, NULL };
  iONode first = wrapper_getChild(node, rule), child;
  Step at = step(here, "/", rule->name, 0);
  int count = 0, i = 0;
  for (child = first; child != NULL; child = wrapper_nextChild(node, rule, child)) count++;
  if (count < rule->min) reportCount(check, node, &at, count, "at least", rule->min);
  for (child = first; child != NULL; child = wrapper_nextChild(node, rule, child), i++) {
    if (count > 1) at.index = i + 1;
    if (i == rule->max) reportCount(check, child, &at, count, "at most", rule->max);
    if (simple != NULL) {
      const char* text = textOfSimpleChild(child, simple);
      if (text != NULL) validateValue(check, child, simple, text, &at);
      checkUnknown(check, child, &nothing, 0, &at);
    } else if (rule->rules != NULL) {
      validateNode(check, child, rule->rules, &at);
    }
  }
}

static void validateNode(Check* check, iONode node, const WrapperNode* rules, const Step* here) {
  int i, known = 0;
  for (i = 0; i < rules->varCount; i++) {
    const WrapperVar* var = &rules->vars[i];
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
  Check check = { NULL, NULL, 0 };
  Step here;
  check.report = report;
  check.context = context;
  if (startCheck(&check, node, rules, &here)) validateNode(&check, node, rules, &here);
  return check.errors;
}
