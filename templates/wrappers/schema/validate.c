/* ---- validate, by the rules of a schema ---- */

#include <limits.h>
#include <stdio.h>

#include "check.h"
#include "rule-types.h"
#include "rule-words.h"
#include "schema.h"

/* An element on the way down. */
typedef struct Level {
  struct Level* up;
  iONode node;
  CommonFrame frame;
  int number;    /* of its name in its parent's type, or COMMON_NONE */
  int attribute; /* the position of the one that is being checked, or -1 */
  /* For each element of the type: how many children it has, and has had before `counted`. Made at the first fault. */
  int* counts;
  iONode counted;
  Step step;
} Level;

typedef struct Walk {
  Check report;
  CommonCheck check;
  CommonScope scope;
  Level* level;
} Walk;

static int numberOfChild(const Level* parent, iONode child) {
  const CommonType* type = parent->frame.type;
  const CommonMember* member = NULL;
  if (NodeOp.getType(child) == ELEMENT_NODE) member = memberOf(type, nameAt(child, NodeOp.getName(child), False), False);
  return member != NULL ? (int)(member - type->elements) : COMMON_NONE;
}

/* Numbers the steps of a path, as in /list/item[3]. Sound documents never pay for this. */
static void numberSteps(Level* level) {
  for (; level->up != NULL; level = level->up) {
    Level* up = level->up;
    const int size = up->frame.type->elementCount;
    iONode child;
    int number;
    if (level->number < 0) continue;
    if (up->counts == NULL) {
      if ((up->counts = (int*)allocMem(2L * size * (long)sizeof(int))) == NULL) continue;
      memset(up->counts, 0, 2 * (size_t)size * sizeof(int));
      for (child = up->counted = NodeOp.getChild(up->node, 0); child != NULL; child = rocs_node_next_sibling(child)) {
        if ((number = numberOfChild(up, child)) >= 0) up->counts[number]++;
      }
    }
    for (; up->counted != level->node; up->counted = rocs_node_next_sibling(up->counted)) {
      if ((number = numberOfChild(up, up->counted)) >= 0) up->counts[size + number]++;
    }
    level->step.index = up->counts[level->number] > 1 ? up->counts[size + level->number] + 1 : 0;
  }
}

static void reportBreach(void* context, const CommonBreach* given) {
  Walk* walk = (Walk*)context;
  Level* level = walk->level;
  CommonBreach breach = *given;
  const int cause = breach.cause;
  int i, attribute = level->attribute;
  char message[1024];
  Step at;
  if (walk->report.report == NULL) return;
  numberSteps(level);
  at = cause == COMMON_CHILD_PREFIX ? level->up->step : level->step;
  if (cause == COMMON_SURPLUS_CHILD && level->up->counts != NULL) {
    const CommonType* type = breach.frame->type;
    for (breach.count = 0, i = 0; i < type->elementCount; i++) {
      if (type->elements[i].slot == breach.slot) breach.count += (unsigned)level->up->counts[i];
    }
  } else if (cause >= COMMON_NO_SUCH_TYPE && cause <= COMMON_FIXED_NIL) {
    attribute = rocs_node_find_attribute_ns(level->node, COMMON_XSI, cause < COMMON_NOT_NILLABLE ? "type" : "nil");
  } else if (attribute >= 0) {
    const int isAsWritten = SCHEMA.isStrict || breach.member == NULL;
    at = step(&level->step, "/@", isAsWritten ? rocs_node_attribute_name(level->node, attribute) : breach.member->name, 0);
  } else if (breach.member != NULL && (cause == COMMON_MISSING_ATTRIBUTE || cause == COMMON_TOO_FEW_CHILDREN)) {
    at = step(&level->step, cause == COMMON_MISSING_ATTRIBUTE ? "/@" : "/", breach.member->name, 0);
  }
  common_describe_breach(message, sizeof message, &SCHEMA, &breach);
  walk->report.hasDefault = common_has_default(&breach);
  reportFaultAt(&walk->report, breach.isError ? True : False, level->node, attribute, &at, message);
}

static void checkAttributes(Walk* walk, Level* level) {
  iONode node = level->node;
  CommonValue value;
  int i;
  for (i = 0; i < NodeOp.getAttrCnt(node); i++) {
    const char *typed = rocs_node_attribute_name(node, i), *text = rocs_node_attribute_value(node, i);
    const CommonName name = nameAt(node, typed, True);
    if (strncmp(typed, "xmlns", 5) == 0 && (typed[5] == '\0' || typed[5] == ':')) continue;
    level->attribute = i;
    /* Two prefixes may stand for one namespace. */
    if (SCHEMA.isStrict && name.uriLength > 0 && rocs_node_find_attribute_ns(node, name.uri, name.local) != i) {
      common_refuse(&walk->check, COMMON_REPEATED_ATTRIBUTE, &level->frame, &name, NULL);
    }
    common_attribute(&walk->check, &level->frame, common_find_attribute(&walk->check, &level->frame, &name), &name, text,
                     strlen(text), &value);
  }
  level->attribute = -1;
  common_end_attributes(&walk->check, &level->frame);
}

static const CommonXsi* readXsi(iONode node, CommonXsi* xsi) {
  xsi->chosen = NULL;
  xsi->type = rocs_node_attribute_ns(node, COMMON_XSI, "type");
  xsi->nil = rocs_node_attribute_ns(node, COMMON_XSI, "nil");
  xsi->typeLength = xsi->type != NULL ? strlen(xsi->type) : 0;
  xsi->nilLength = xsi->nil != NULL ? strlen(xsi->nil) : 0;
  return xsi->type != NULL || xsi->nil != NULL ? xsi : NULL;
}

static void moveTo(Walk* walk, Level* level) {
  walk->level = level;
  walk->scope.context = level != NULL ? level->node : NULL;
}

/* Checks an element and all in it. The first has no level above it, and is given its `element` and `type`. */
static void checkElement(Walk* walk, iONode node, const CommonMember* element, const CommonType* type) {
  enum { USUAL_ROOM = 16 };
  const CommonName name = nameAt(node, NodeOp.getName(node), False);
  unsigned room[USUAL_ROOM];
  CommonXsi xsi;
  Level level;
  level.up = walk->level;
  level.node = node;
  level.attribute = -1;
  level.counts = NULL;
  level.number = level.up != NULL ? common_find_element(&walk->check, &level.up->frame, &name) : COMMON_NONE;
  level.step = step(level.up != NULL ? &level.up->step : NULL, "/", NodeOp.getName(node), 0);
  if (level.number >= 0 && !SCHEMA.isStrict) level.step.name = level.up->frame.type->elements[level.number].name;
  level.frame.room = SCHEMA.room <= USUAL_ROOM ? room : (unsigned*)allocMem((long)(SCHEMA.room * sizeof(unsigned)));
  if (level.frame.room == NULL) {
    walk->check.errors++;
    reportFault(&walk->report, True, node, &level.step, "there is no memory to check it");
    return;
  }
  moveTo(walk, &level);
  if (level.up != NULL ? common_open(&walk->check, &level.up->frame, &level.frame, level.number, &name, readXsi(node, &xsi))
                       : common_enter(&walk->check, &level.frame, element, type, readXsi(node, &xsi))) {
    const char* text;
    iONode child = NodeOp.getChild(node, 0);
    CommonValue value;
    size_t length;
    checkAttributes(walk, &level);
    for (;; child = rocs_node_next_sibling(child)) {
      text = rocs_node_text_before(node, child, &length);
      common_text(&walk->check, &level.frame, text, length);
      if (child == NULL) break;
      if (NodeOp.getType(child) == ELEMENT_NODE) checkElement(walk, child, NULL, NULL);
    }
    text = !level.frame.needsText ? NULL : NodeOp.getText(node) != NULL ? NodeOp.getText(node) : "";
    common_close(&walk->check, &level.frame, text, text != NULL ? strlen(text) : 0, &value);
  }
  moveTo(walk, level.up);
  if (level.counts != NULL) freeMem(level.counts);
  if (level.frame.room != room) freeMem(level.frame.room);
}

/* The element that a node is by its place, or NULL. */
static const CommonMember* declarationOf(iONode node) {
  const CommonName name = nameAt(node, NodeOp.getName(node), False);
  const CommonMember* found = NodeOp.getParent(node) != NULL ? declarationOf(NodeOp.getParent(node)) : NULL;
  int number;
  if (found != NULL && found->type >= 0) {
    if ((found = memberOf(typeOfNode(NodeOp.getParent(node), &SCHEMA.types[found->type]), name, False)) != NULL) return found;
  }
  number = common_find_member(&SCHEMA, SCHEMA.roots, SCHEMA.rootCount, 0, &name);
  return number >= 0 ? &SCHEMA.roots[number] : NULL;
}

/* Whether a node, as some element, is one that the wrapper of a type reads. */
static int suitsWrapper(iONode node, const CommonMember* element, const CommonType* type) {
  const CommonType* declared = element != NULL && element->type >= 0 ? &SCHEMA.types[element->type] : NULL;
  const CommonType* chosen = declared != NULL ? typeOfNode(node, declared) : NULL;
  return declared == type || (chosen != declared && common_is_derived(&SCHEMA, chosen, type, 0));
}

int wrapper_validate(iONode node, const WrapperNode* rules, WrapperReport report, void* context) {
  const CommonType* type = &SCHEMA.types[rules->type];
  const CommonMember* element;
  Walk walk = { { NULL, NULL, 0, 0, 0 }, { &SCHEMA, NULL, reportBreach, NULL, 0 }, { namespaceAt, NULL }, NULL };
  Step here;
  int i;
  walk.report.report = report;
  walk.report.context = context;
  walk.check.scope = &walk.scope;
  walk.check.context = &walk;
  if (!startCheck(&walk.report, node, rules, &here)) return walk.report.errors;
  element = declarationOf(node);
  for (i = 0; i < SCHEMA.nodeCount && !suitsWrapper(node, element, type); i++) {
    element = memberOf(&SCHEMA.types[i], nameAt(node, NodeOp.getName(node), False), False);
  }
  if (suitsWrapper(node, element, type)) {
    type = &SCHEMA.types[element->type];
  } else if (element = NULL, SCHEMA.isStrict && !hasName(node, NODE_NAMES[rules->type])) {
    const char* uri = uriOf(NODE_NAMES[rules->type]);
    char message[512];
    sprintf(message, "this is not a name of the node; expected <%.200s> in %s%.200s", rules->name,
            *uri != '\0' ? "the namespace " : "no namespace", uri);
    reportFault(&walk.report, True, node, &here, message);
    return 1;
  }
  checkElement(&walk, node, element, type);
  return walk.check.errors < INT_MAX ? (int)walk.check.errors : INT_MAX;
}
