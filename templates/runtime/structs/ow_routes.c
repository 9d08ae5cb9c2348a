#include "owgen/structs/ow_reader.h"

#ifdef OW_SHORTCUTS

static int findElement(const CommonSchema* rules, const CommonFrame* frame, const char* local, const char* uri) {
  const CommonType* type = frame->type;
  for (int left = type->elementCount, i = frame->previous < 0 ? 0 : frame->previous; left > 0; left--, i++) {
    if (i >= type->elementCount) i = 0;
    const CommonMember* member = &type->elements[i];
    if (ow_is_word(local, member->name + member->skip) && rules->namespaces[member->space].uri == uri) {
      return COMMON_IS_STRICT(rules) || member->skip == 0 ? i : COMMON_NONE;
    }
  }
  return COMMON_NONE;
}

static int targetOf(const CommonSchema* rules, int from, int number) {
  unsigned counters[COMMON_COUNTERS] = {0};
  for (int state = from; state >= 0; state = rules->states[state].otherwise) {
    if (rules->states[state].loop >= 0) return COMMON_NONE;
  }
  const CommonEdge* edge = ows_step(rules, from, counters, number, NULL);
  return edge && edge->starts == 0 ? (int)edge->target : COMMON_NONE;
}

bool ow_plan_route(OwReader* reader, const OwLevel* parent, const char* local, const char* uri, OwRoute* route) {
  const CommonSchema* rules = reader->check.schema;
  const int number = findElement(rules, &parent->frame, local, uri);
  if (number < 0) {
    if (COMMON_IS_STRICT(rules) && strchr(local, ':')) reader->hasPrefixedElements = true;
    return false;
  }
  const CommonMember* element = &parent->frame.type->elements[number];
  const OwSlot slot = parent->type->elements[number];
  if (!slot.field || element->type < 0 || rules->types[element->type].flags & COMMON_ABSTRACT) return false;
  const CommonType* type = &rules->types[element->type];
  const OwField* held = ow_held(slot);
  const OwStruct* own = held->holds == OW_HOLDS_STRUCT ? reader->schema->structs[element->type] : NULL;
  if (own ? own != held->detail || own->whole || own->text.choice >= 0
          : held->holds > OW_HOLDS_NAME || !type->value || type->attributeCount > 0) {
    return false;
  }
  *route = (OwRoute){.parent = parent->frame.type, .local = element->name + element->skip, .uri = uri, .slot = slot, .own = own};
  route->target = targetOf(rules, route->state = parent->frame.state, number);
  for (int i = 0; i < type->attributeCount; i++) route->requiredCount += type->attributes[i].flags & COMMON_REQUIRED;
  route->frame.room = parent->down->frame.room;
  ows_enter(&reader->check, &route->frame, element, type, NULL);
  route->frame.number = number;
  route->keepsText = route->frame.needsText || type->text >= COMMON_ANY_TEXT;
  return true;
}

#endif
