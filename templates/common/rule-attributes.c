#include "rule-attributes.h"

#include "rule-names.h"
#include "rule-text.h"

static int isOfXsi(const CommonName* name, int isStrict) {
  static const char* const names[] = { "type", "nil", "schemaLocation", "noNamespaceSchemaLocation", NULL };
  const char* const* known = names;
  const int isInXsi = name->uri != NULL && common_spells(name->uri, name->uriLength, COMMON_XSI);
  if (!isStrict) return isInXsi || common_spells(name->prefix, name->prefixLength, "xsi");
  while (isInXsi && *known != NULL && !common_spells(name->local, name->localLength, *known)) known++;
  return isInXsi && *known != NULL;
}

/* The rule that a wildcard finds for an attribute that its type does not name, or NULL. */
static const CommonMember* otherAttribute(CommonCheck* check, const CommonFrame* frame, const CommonName* name) {
  const CommonSchema* schema = check->schema;
  const int isUnbound = name->uri == NULL && COMMON_IS_STRICT(schema), other = frame->type->otherAttributes;
  if (isOfXsi(name, COMMON_IS_STRICT(schema))) return NULL;
  if (other >= 0 && !isUnbound && common_allows(&schema->wildcards[other], name)) {
    const int process = schema->wildcards[other].process;
    const int number = common_find_member(schema, schema->attributes, schema->attributeCount, 0, name);
    if (process != COMMON_SKIP && number >= 0) return &schema->attributes[number];
    if (process != COMMON_STRICT) return NULL;
  }
  common_refuse(check, isUnbound ? COMMON_ATTRIBUTE_PREFIX : COMMON_UNKNOWN_ATTRIBUTE, frame, name, NULL);
  return NULL;
}

COMMON_API int common_attribute(CommonCheck* check, CommonFrame* frame, int number, const CommonName* name,
                                const char* text, size_t length, CommonValue* value) {
  CommonDemands demands;
  if (number >= 0) {
    demands.member = &frame->type->attributes[number];
    if ((COMMON_HAS(LOOSE_RULES) || COMMON_HAS(FORMER_NAMES)) && COMMON_HAS_ATTRIBUTE(frame, number) && name != NULL) {
      if (COMMON_IS_RENAMED(demands.member)) {
        common_refuse(check, COMMON_TWO_NAMES, frame, name, demands.member);
        return COMMON_REFUSED;
      }
      if (!common_is_as_typed(demands.member, name)) return COMMON_ABSENT;
    }
    COMMON_MARK_ATTRIBUTE(frame, number);
    frame->previous = number;
  } else if ((demands.member = otherAttribute(check, frame, name)) == NULL) {
    return COMMON_ABSENT;
  }
  demands.name = name;
  demands.rule = demands.member->value;
  demands.variable = demands.member->variable;
  demands.fixed = demands.variable != NULL ? demands.variable->fixed : NULL;
  return common_check_value(check, frame, &demands, text, length, value);
}

COMMON_API void common_end_attributes(CommonCheck* check, CommonFrame* frame) {
  const CommonType* type = frame->type;
  int i;
  for (i = type->flags & COMMON_NEEDS_ATTRIBUTES ? 0 : type->attributeCount; i < type->attributeCount; i++) {
    if (!(type->attributes[i].flags & COMMON_REQUIRED) || COMMON_HAS_ATTRIBUTE(frame, i)) continue;
    common_refuse(check, COMMON_MISSING_ATTRIBUTE, frame, NULL, &type->attributes[i]);
  }
  frame->previous = COMMON_NONE;
}
