/*
 * The short cut for the usual child: one of its declared type, in the default namespace, whose values need no escapes.
 * It is spelt straight into the output, which counts only once all is well. Whatever is unusual or wrong goes to
 * ow_tags.c before anything has changed, so only that gives verdicts.
 *
 * Each function here gives the end of what it has put, or NULL for the long way.
 */
#include "owgen/structs/ow_writer.h"

#ifdef OW_SHORTCUTS

static inline char* putPair(char* out, char mark, int number) {
  out[0] = mark;
  out[1] = (char)('0' + (unsigned)number / 10);
  out[2] = (char)('0' + (unsigned)number % 10);
  return out + 3;
}

/* A date and time in whole seconds, in UTC or without a zone. */
static char* putMoment(char* out, const OwTime* time) {
  if (!ow_is_ordinary(time) || time->nanosecond != 0 || (time->has_zone && time->zone_minutes != 0)) return NULL;
  putPair(out + 1, 0, time->year % 100);
  out[0] = (char)('0' + time->year / 1000);
  out[1] = (char)('0' + time->year / 100 % 10);
  out = putPair(putPair(out + 4, '-', time->month), '-', time->day);
  out = putPair(putPair(putPair(out, 'T', time->hour), ':', time->minute), ':', time->second);
  *out = 'Z';
  return out + time->has_zone;
}

/* A number below a million with at most nine places. No two numbers of fifteen digits are the same double. */
static char* putShortReal(char* out, double real) {
  const double size = real < 0 ? -real : real;
  if (!(size >= 1e-4 && size < 1e6)) return NULL;
  const int64_t billionths = (int64_t)(size * 1e9 + 0.5);
  if (ows_nearest_double((CommonUnsigned)billionths, -9) != size) return NULL;
  uint32_t whole = (uint32_t)(billionths / 1000000000);
  uint64_t fraction = (uint64_t)(billionths % 1000000000);
  *out = '-';
  out += (real < 0) + 1 + (whole > 9) + (whole > 99) + (whole > 999) + (whole > 9999) + (whole > 99999);
  char* digit = out;
  do *--digit = (char)('0' + whole % 10);
  while ((whole /= 10) != 0);
  if (fraction != 0) *out++ = '.';
  for (; fraction != 0; fraction = fraction % 100000000 * 10) *out++ = (char)('0' + fraction / 100000000);
  return out;
}

static inline char* putString(char* out, const char* limit, const char* text) {
  const size_t length = text ? strlen(text) : SIZE_MAX;
  if (length >= (size_t)(limit - out)) return NULL;
  if (length < sizeof(size_t)) {
    for (; *text; text++) {
      if (!ow_is_plain(*out++ = *text)) return NULL;
    }
    return out;
  }
  const size_t last = length - sizeof(size_t);
  for (size_t at = 0; at < last; at += sizeof(size_t)) {
    if (!ow_is_plain_word(text + at)) return NULL;
    memcpy(out + at, text + at, sizeof(size_t));
  }
  memcpy(out + last, text + last, sizeof(size_t));
  return ow_is_plain_word(text + last) ? out + length : NULL;
}

static char* putValue(OwWriter* writer, char* out, const OwField* field, const CommonRule* rule, const void* place) {
  const OwEnumeration* enumeration = field->detail;
  const int holds = field->holds;
  bool isSure = ow_has_no_facets(rule);
  char* end = NULL;
  if (writer->limit - out < OW_SPELLING_SIZE || field->shape == OW_LIST || holds > OW_HOLDS_TIME) return NULL;
  if (holds == OW_HOLDS_STRING) {
    end = putString(out, writer->limit, ow_pointer_at(place));
    isSure = isSure && (!rule || rule->form == COMMON_STRING);
  } else if (holds == OW_HOLDS_ENUM && !enumeration->numbers) {
    const uint64_t index = ow_integer_at(place, field->size, false);
    if (index >= (uint64_t)enumeration->count) return NULL;
    end = putString(out, writer->limit, enumeration->names[index]);
    isSure = ow_is_listed(rule, enumeration, (int)index);
  } else {
    if (isSure && rule && holds == OW_HOLDS_TIME && rule->form == COMMON_DATE_TIME && !rule->bounds) end = putMoment(out, place);
    if (holds == OW_HOLDS_DOUBLE && (end = putShortReal(out, *(const double*)place)) != NULL) {
      isSure = isSure && ow_allows_real(rule, *(const double*)place);
    }
    if (!end) {
      end = out + ow_spell_scalar(out, field, rule, place, &isSure);
      if (!isSure && rule && rule->form == COMMON_FLOAT) return NULL;
    }
  }
  if (isSure || !end) return end;
  CommonValue value;
  CommonFault fault;
  return rule && ows_read_value(rule, out, (size_t)(end - out), &writer->scope, &value, &fault) ? end : NULL;
}

/* After it there is room for a few marks. */
static inline char* putName(const OwWriter* writer, char* out, const CommonMember* member) {
  const char* name = member->name + member->skip;
  const size_t length = member->length;
  if (writer->limit - out < (ptrdiff_t)length) return NULL;
  if (length >= 4 && length <= 8) memcpy(out, name, 4), memcpy(out + length - 4, name + length - 4, 4);
  else if (length < 4) out[0] = name[0], out[1] = name[1], out[length - 1] = name[length - 1];
  else memcpy(out, name, length);
  return out + length;
}

/* Most attributes are absent, so this loop is kept apart and tight. */
static inline int nextPresent(const OwSlot* slots, int from, int count, const char* value) {
  while (from < count && !(slots[from].field && ow_is_present(value, slots[from].field))) from++;
  return from;
}

static inline char* putAttributes(OwWriter* writer, char* out, const CommonType* rules, const OwStruct* type, const char* value) {
  const OwSlot* const slots = type->attributes;
  const int count = rules->attributeCount;
  for (int i = 0; rules->flags & COMMON_NEEDS_ATTRIBUTES && i < count; i++) {
    if (rules->attributes[i].flags & COMMON_REQUIRED && !(slots[i].field && ow_is_present(value, slots[i].field))) return NULL;
  }
  for (int i = 0; (i = nextPresent(slots, i, count, value)) < count; i++) {
    const CommonMember* member = &rules->attributes[i];
    const OwField* field = slots[i].field;
    *out = ' ';
    if (member->space != 0 || !ow_asks_no_more(member->variable, field) || !(out = putName(writer, out + 1, member))) return NULL;
    memcpy(out, "=\"", 2);
    if (!(out = putValue(writer, out + 2, field, member->value, value + field->offset))) return NULL;
    *out++ = '"';
  }
  return out;
}

/* From the end of the start tag to that of the element. */
static inline char* putContent(OwWriter* writer, char* out, const CommonMember* member, const CommonType* rules,
                               const OwField* field, const char* place) {
  const char* text = out + 1;
  *out = '>';
  if (!ow_asks_no_more(member->variable, field) || !(out = putValue(writer, out + 1, field, rules->value, place))) return NULL;
  if (out == text || *text == ' ') return NULL;
  memcpy(out, "</", 2);
  if (!(out = putName(writer, out + 2, member))) return NULL;
  *out = '>';
  return out + 1;
}

static inline bool isUsualStruct(const OwElement* parent, const OwStruct* type, const char* value) {
  if (!value || type->family || type->whole || (type->nil != OW_NOWHERE && OW_FLAG(value, type->nil))) return false;
  if (type->otherAttributes && OW_COUNT(value, type->otherAttributes) > 0) return false;
  return !type->hasDocument || !ow_document_of(value) || ow_document_of(value) == parent->document;
}

static inline bool mayBeChildless(const CommonSchema* schema, const CommonType* rules) {
  return rules->flags & COMMON_ORDERED ? schema->states[rules->first].isFinal : rules->count == 0;
}

/* Gives a struct with children its place among the open elements. */
static void leaveOpen(OwWriter* writer, const OwChild* child, const CommonType* rules, const OwStruct* type) {
  OwElement* element = ow_enter(writer, child);
  if (!element) return;
  ows_enter(&writer->check, &element->frame, element->member, rules, NULL);
  element->frame.number = child->part;
  element->type = type;
  element->note = NULL;
  element->prefix = 0;
  if (rules->text == COMMON_NO_TEXT) element->isFlat = true;
  element->lastStep = (element->step = type->steps) + type->stepCount;
  writer->isInTag = true;
}

bool ow_write_quickly(OwWriter* writer, const OwChild* child) {
  OwElement* parent = writer->element;
  const CommonMember* member = &parent->frame.type->elements[child->part];
  const OwField* field = child->field;
  const OwStruct* type = field->holds == OW_HOLDS_STRUCT ? field->detail : NULL;
  const char* thing = child->thing;
  if (member->space != writer->defaultSpace || member->type < 0 || child->isNil || parent->frame.isNil) return false;
  const CommonType* rules = &writer->check.schema->types[member->type];
  if (rules->flags & COMMON_ABSTRACT || writer->depth >= writer->options.max_depth) return false;
  if (parent->document && parent->document->noteCount > 0 &&
      ow_find_note(parent->document, type ? thing : child->member, type ? OW_OF_STRUCT : child->index)) {
    return false;
  }
  char* out = writer->at;
  *out = '<';
  if (!(out = putName(writer, out + 1, member))) return false;
  if (type) {
    if (writer->schema->structs[member->type] != type || !isUsualStruct(parent, type, thing)) return false;
    if (!(out = putAttributes(writer, out, rules, type, thing))) return false;
    field = type->text.field;
    if (field ? type->stepCount > 0 || !ow_is_present(thing, field) : member->variable != NULL) return false;
    if (field) thing += field->offset;
  }
  if (field) out = putContent(writer, out, member, rules, field, thing);
  else if (type->stepCount == 0) out = (char*)memcpy(out, "/>", 2) + 2;
  const bool hasSteps = type && type->stepCount > 0;
  if (!out || (!hasSteps && !mayBeChildless(writer->check.schema, rules))) return false;
  if (!ow_admit(writer->check.schema, &parent->frame, child->part)) return false;
  writer->at = out;
  if (hasSteps) leaveOpen(writer, child, rules, type);
  return true;
}

#endif
