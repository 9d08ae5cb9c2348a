#include "rule-elements.h"

#include <string.h>

#include "rule-content.h"
#include "rule-text.h"
#include "rule-types.h"

static int startFrame(CommonCheck* check, CommonFrame* frame, const CommonType* declared, const CommonXsi* xsi) {
  const CommonType* type = frame->type = declared;
  int i;
  frame->isNil = frame->hasChildren = 0;
  frame->seen = COMMON_SEEN_NOTHING;
  frame->previous = COMMON_NONE;
  if (xsi != NULL || (COMMON_HAS(XSI_TYPE) && type->flags & COMMON_ABSTRACT)) {
    if (!common_settle_type(check, frame, xsi)) frame->type = NULL;
    if ((type = frame->type) == NULL) return 0;
  }
  frame->state = type->flags & COMMON_ORDERED ? type->first : COMMON_NONE;
  frame->needsText = (unsigned char)common_needs_text(check->schema, frame);
  if (COMMON_HAS(COUNTERS)) memset(frame->counters, 0, sizeof frame->counters);
  /* Until the attributes end, the room has a bit for each. Then it counts the children of each slot. */
  for (i = 0; i * 32 < type->attributeCount; i++) frame->room[i] = 0;
  return 1;
}

COMMON_API int common_enter(CommonCheck* check, CommonFrame* frame, const CommonMember* element, const CommonType* type,
                            const CommonXsi* xsi) {
  frame->number = COMMON_NONE;
  frame->wildcard = NULL;
  frame->element = element;
  return startFrame(check, frame, type, xsi);
}

static void refuseCount(CommonCheck* check, CommonBreach breach, int slot, unsigned count) {
  breach.slot = slot;
  breach.count = count;
  common_report(check, &breach);
}

/* Gives 0 if neither an element nor a wildcard of the parent is for the child. */
static int admitChild(CommonCheck* check, CommonFrame* parent, CommonFrame* frame, const CommonName* name) {
  const CommonSchema* schema = check->schema;
  const CommonType* type = parent->type;
  const CommonMember* element = frame->number >= 0 ? &type->elements[frame->number] : NULL;
  const CommonEdge* edge;
  CommonName known;
  if (!parent->hasChildren && COMMON_USES_SLOTS(type)) memset(parent->room, 0, (size_t)type->count * sizeof(unsigned));
  parent->hasChildren = 1;
  if (COMMON_IS_NIL(parent)) return common_refuse(check, COMMON_CHILD_OF_NIL, parent, name, element);
  if (element != NULL && (name == NULL || !COMMON_IS_STRICT(schema))) known = common_name_of(schema, element);
  edge = common_step(schema, parent->state, parent->counters, frame->number,
                     element != NULL && (name == NULL || !COMMON_IS_STRICT(schema)) ? &known : name);
  if (edge != NULL) {
    parent->state = (int)edge->target;
    if (COMMON_HAS(WILDCARDS) && edge->term < 0) frame->wildcard = &schema->wildcards[COMMON_WILD(edge->term)];
  } else if (element == NULL && !common_has_wildcard_for(schema, type, name)) {
    if (type->flags & COMMON_OTHER_CHILDREN) return 0;
    common_refuse(check, COMMON_UNKNOWN_CHILD, parent, name, NULL);
    /* It may be the misspelling of a child that is needed, whose absence is then no second fault. */
    if (COMMON_IS_STRICT(schema)) parent->state = COMMON_NONE;
    return 0;
  } else if (parent->state >= 0) {
    common_refuse(check, COMMON_MISPLACED_CHILD, parent, name, element);
    parent->state = COMMON_NONE;
  } else if (COMMON_HAS(SLOTS) && element != NULL && element->slot >= 0) {
    unsigned* count = &parent->room[element->slot];
    if (*count < COMMON_MANY && (*count)++ == schema->counts[type->first + element->slot].max) {
      refuseCount(check, common_breach(COMMON_SURPLUS_CHILD, parent, name, element), element->slot, *count);
    }
  }
  parent->previous = frame->number;
  if (frame->wildcard == NULL) frame->element = element;
  return element != NULL || frame->wildcard != NULL;
}

/* The declared type of a child that a wildcard has taken, or COMMON_NONE. */
static int typeUnderWildcard(CommonCheck* check, const CommonFrame* parent, CommonFrame* frame, const CommonName* name,
                             const CommonXsi* xsi) {
  const CommonSchema* schema = check->schema;
  const int process = frame->wildcard->process;
  int number, cause = 0;
  CommonName known;
  if (process == COMMON_SKIP) return COMMON_NONE;
  if (name == NULL) known = common_name_of(schema, &parent->type->elements[frame->number]), name = &known;
  number = common_find_member(schema, schema->roots, schema->rootCount, 0, name);
  if (number >= 0 && schema->roots[number].type >= 0) return (frame->element = &schema->roots[number])->type;
  if (COMMON_HAS(STRICT_WILDCARDS) && common_find_exactly(schema, schema->abstracts, schema->abstractCount, 0, name) >= 0) {
    cause = COMMON_ABSTRACT_CHILD;
  } else if (COMMON_HAS(STRICT_WILDCARDS) && process == COMMON_STRICT && (xsi == NULL || xsi->type == NULL)) {
    cause = COMMON_UNDECLARED_CHILD;
  }
  if (cause == 0) return schema->anyType;
  common_refuse(check, cause, parent, name, NULL);
  return COMMON_NONE;
}

COMMON_API int common_open(CommonCheck* check, CommonFrame* parent, CommonFrame* frame, int number,
                           const CommonName* name, const CommonXsi* xsi) {
  const CommonSchema* schema = check->schema;
  int type;
  frame->number = number;
  frame->wildcard = NULL;
  frame->element = NULL;
  frame->type = NULL;
  if (parent == NULL) {
    if (number >= 0) frame->element = &schema->roots[number];
    else if (!COMMON_IS_STRICT(schema) || name->uri == NULL || xsi == NULL || xsi->type == NULL) {
      return common_refuse(check, COMMON_UNKNOWN_ROOT, NULL, name, NULL);
    }
    type = number >= 0 ? frame->element->type : schema->anyType;
  } else if (number < 0 && name->uri == NULL && COMMON_IS_STRICT(schema)) {
    parent->state = COMMON_NONE;
    return common_refuse(check, COMMON_CHILD_PREFIX, parent, name, NULL);
  } else {
    if (!admitChild(check, parent, frame, name)) return 0;
    type = COMMON_WILDCARD_OF(frame) != NULL ? typeUnderWildcard(check, parent, frame, name, xsi) : frame->element->type;
  }
  return type >= 0 && startFrame(check, frame, &schema->types[type], xsi);
}

/* The element that a slot counts, or NULL if there are several. */
static const CommonMember* onlyElementOf(const CommonType* type, int slot) {
  const CommonMember* only = NULL;
  int i;
  for (i = 0; i < type->elementCount; i++) {
    if (type->elements[i].slot != slot) continue;
    if (only != NULL) return NULL;
    only = &type->elements[i];
  }
  return only;
}

static void endSlots(CommonCheck* check, const CommonFrame* frame) {
  const CommonType* type = frame->type;
  int slot;
  /* Only a child that the type names is ever the previous one. */
  if (frame->previous < 0 && type->flags & COMMON_MAY_BE_EMPTY) return;
  for (slot = 0; slot < type->count; slot++) {
    const unsigned count = frame->hasChildren ? frame->room[slot] : 0;
    if (count >= check->schema->counts[type->first + slot].min) continue;
    refuseCount(check, common_breach(COMMON_TOO_FEW_CHILDREN, frame, NULL, onlyElementOf(type, slot)), slot, count);
  }
}

COMMON_API int common_close(CommonCheck* check, CommonFrame* frame, const char* text, size_t length, CommonValue* value) {
  int outcome = COMMON_ABSENT;
  if (COMMON_IS_NIL(frame)) return outcome;
  if (frame->type->text == COMMON_VALUE_TEXT || frame->needsText) outcome = common_end_text(check, frame, text, length, value);
  if (frame->state >= 0) {
    if (common_unfinished(check->schema, frame->state, frame->counters) >= 0) {
      common_refuse(check, COMMON_MISSING_CHILD, frame, NULL, NULL);
    }
  } else if (frame->type->count > 0 && COMMON_USES_SLOTS(frame->type)) {
    endSlots(check, frame);
  }
  return outcome;
}
