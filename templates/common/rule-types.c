#include "rule-types.h"

COMMON_API int common_is_derived(const CommonSchema* schema, const CommonType* type, const CommonType* declared,
                                 int blocked) {
  const CommonType* link = type;
  const int* member = blocked & COMMON_NO_RESTRICTION ? NULL : declared->members;
  while (link->identity != declared->identity) {
    if (link->base < 0 || blocked & (link->flags & COMMON_EXTENDS ? COMMON_NO_EXTENSION : COMMON_NO_RESTRICTION)) {
      while (member != NULL && *member >= 0 && !common_is_derived(schema, type, &schema->types[*member], blocked)) member++;
      return member != NULL && *member >= 0;
    }
    link = &schema->types[link->base];
  }
  return 1;
}

COMMON_API const CommonMember* common_named_type(const CommonCheck* check, const char* text, size_t length) {
  static const CommonRule qualified = { COMMON_QNAME, COMMON_COLLAPSE, 0, NULL, NULL, NULL, NULL, NULL, "" };
  const CommonSchema* schema = check->schema;
  CommonValue value;
  CommonFault fault;
  CommonName name;
  int number;
  if (!common_read_value(&qualified, text, length, check->scope, &value, &fault)) return NULL;
  name.uri = value.uri.at;
  name.uriLength = (size_t)(value.uri.end - value.uri.at);
  name.local = name.prefix = value.local.at;
  name.localLength = (size_t)(value.local.end - value.local.at);
  name.prefixLength = 0;
  number = common_find_exactly(schema, schema->typeNames, schema->typeNameCount, 0, &name);
  return number >= 0 ? &schema->typeNames[number] : NULL;
}

static int chooseType(CommonCheck* check, CommonFrame* frame, const CommonXsi* xsi) {
  const CommonSchema* schema = check->schema;
  const CommonType* declared = frame->type;
  const CommonType* type = COMMON_HAS(XSI_TYPE) ? xsi->chosen : NULL;
  const CommonMember* named = COMMON_HAS(XSI_TYPE) && type == NULL ? common_named_type(check, xsi->type, xsi->typeLength) : NULL;
  int cause = named != NULL ? COMMON_TYPE_NOT_DERIVED : COMMON_NO_SUCH_TYPE;
  if (named != NULL && named->type >= 0) type = &schema->types[named->type];
  if (type != NULL) {
    if (common_is_derived(schema, type, declared, declared->flags | (frame->element != NULL ? frame->element->flags : 0))) {
      if (type->identity != declared->identity) frame->type = type;
      return 1;
    }
    cause = common_is_derived(schema, type, declared, 0) ? COMMON_TYPE_BLOCKED : COMMON_TYPE_NOT_DERIVED;
  }
  return !COMMON_IS_STRICT(schema) || common_refuse_text(check, cause, frame, common_text_of(xsi->type, xsi->typeLength, COMMON_COLLAPSE));
}

static void readNil(CommonCheck* check, CommonFrame* frame, CommonText text) {
  const CommonMember* element = frame->element;
  const size_t length = (size_t)(text.end - text.at);
  int cause = 0;
  const int isNillable = COMMON_HAS(NIL) && element != NULL && element->flags & COMMON_NILLABLE;
  if (element == NULL || !(isNillable || COMMON_IS_STRICT(check->schema))) return;
  frame->isNil = COMMON_HAS(NIL) && (common_spells(text.at, length, "true") || common_spells(text.at, length, "1"));
  if (!isNillable) cause = COMMON_NOT_NILLABLE;
  else if (frame->isNil) cause = element->variable != NULL && element->variable->fixed != NULL ? COMMON_FIXED_NIL : 0;
  else if (!common_spells(text.at, length, "false") && !common_spells(text.at, length, "0")) cause = COMMON_BAD_NIL;
  if (cause != 0) common_refuse_text(check, cause, frame, text);
}

COMMON_API int common_settle_type(CommonCheck* check, CommonFrame* frame, const CommonXsi* xsi) {
  if (xsi != NULL && xsi->type != NULL && !chooseType(check, frame, xsi)) return 0;
  if (COMMON_HAS(XSI_TYPE) && frame->type->flags & COMMON_ABSTRACT) return common_refuse(check, COMMON_TYPE_ABSTRACT, frame, NULL, NULL);
  if (xsi != NULL && xsi->nil != NULL) readNil(check, frame, common_text_of(xsi->nil, xsi->nilLength, COMMON_COLLAPSE));
  return 1;
}
