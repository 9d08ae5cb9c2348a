#include "value.h"

#include <string.h>

#include "value-bytes.h"
#include "value-number.h"
#include "value-pattern.h"

#define VALUE_LENGTH(text) ((size_t)((text).end - (text).at))

/* Notes a fault, and gives 0. */
static int refuseValue(CommonFault* fault, int cause, const CommonRule* rule, size_t count) {
  fault->cause = cause;
  fault->rule = rule;
  fault->item = 0;
  fault->count = count;
  return 0;
}

/* The text that the facets see: for 0x1F it is 31, in a buffer of COMMON_NUMBER_SIZE. */
static CommonText spellingOfValue(const CommonValue* value, char* buffer) {
  size_t sign;
  if (!COMMON_HAS(HEX) || value->rule->form != COMMON_INTEGER || !value->isHex) return value->text;
  sign = value->whole.isNegative != 0;
  *buffer = '-';
  return common_text_of(buffer, sign + common_write_unsigned(buffer + sign, value->whole.magnitude), COMMON_PRESERVE);
}

COMMON_API int common_next_item(CommonText* rest, CommonText* item) {
  while (rest->at < rest->end && COMMON_IS_SPACE(*rest->at)) rest->at++;
  *item = *rest;
  while (rest->at < rest->end && !COMMON_IS_SPACE(*rest->at)) rest->at++;
  item->end = rest->at;
  return item->at < item->end;
}

/* Gives the cause of a fault, or 0. */
static int readQualifiedName(CommonValue* value, const CommonScope* scope) {
  CommonText prefix = value->text;
  const char* uri = NULL;
  int isExpanded = scope == NULL && prefix.at < prefix.end && *prefix.at == '{';
  while (prefix.end > prefix.at && prefix.end[-1] != (isExpanded ? '}' : ':')) prefix.end--;
  value->local = value->text;
  value->local.at = prefix.end;
  if (!common_has_form(value->local, COMMON_NC_NAME)) return COMMON_BAD_FORM;
  if (isExpanded) {
    value->uri = common_text_of(prefix.at + 1, VALUE_LENGTH(prefix) - 2, COMMON_PRESERVE);
    return 0;
  }
  if (prefix.at < prefix.end) {
    prefix.end--;
    if (!common_has_form(prefix, COMMON_NC_NAME)) return COMMON_BAD_FORM;
  }
  if (scope != NULL) uri = scope->find(scope->context, prefix.at, VALUE_LENGTH(prefix));
  value->uri = common_text_of(uri != NULL ? uri : "", uri != NULL ? strlen(uri) : 0, COMMON_PRESERVE);
  return uri == NULL && prefix.at < prefix.end ? COMMON_BAD_PREFIX : 0;
}

static int readWholeValue(CommonValue* value) {
  const CommonText text = value->text;
  const int mayBeHex = COMMON_HAS(HEX) && value->rule->allowsHex && VALUE_LENGTH(text) > 2;
  value->whole = common_read_whole(text.at, VALUE_LENGTH(text), mayBeHex);
  value->isHex = mayBeHex && (text.at[COMMON_IS_DIGIT(*text.at) ? 1 : 2] | 0x20) == 'x';
  value->isTooLarge = value->whole.faults != 0;
  value->real = value->whole.isNegative ? -(double)value->whole.magnitude : (double)value->whole.magnitude;
  return value->whole.faults == 0 || (value->whole.faults == COMMON_TOO_LARGE && !value->isHex);
}

/* Reads a single value by its form alone. Gives the cause of a fault, or 0. */
static int readSingleValue(const CommonRule* rule, CommonText text, const CommonScope* scope, CommonValue* value) {
  const int form = rule->form;
  int isGood, faults;
  value->rule = rule;
  value->text = text;
  value->real = 0;
  if (form == COMMON_STRING) return 0;
  if (COMMON_IS(form, QNAME)) return readQualifiedName(value, scope);
  if (COMMON_IS(form, INTEGER)) {
    isGood = readWholeValue(value);
  } else if (COMMON_HAS(DECIMAL) && form >= COMMON_DECIMAL && form <= COMMON_DOUBLE) {
    faults = common_read_real(text, form, &value->real);
    value->isTooLarge = faults == COMMON_TOO_LARGE;
    isGood = faults != COMMON_MALFORMED;
  } else if (COMMON_IS(form, BOOLEAN)) {
    value->truth = common_read_bool(text.at, VALUE_LENGTH(text), 1, &faults);
    isGood = faults == 0;
    while (isGood && text.at < text.end) isGood = *text.at++ & 0x20; /* no capitals */
  } else if (COMMON_IS_BINARY(form)) {
    isGood = common_measure_bytes(text, form, &value->count);
  } else if (COMMON_IS(form, DURATION)) {
    isGood = common_is_duration(text);
  } else {
    isGood = COMMON_HAS(TIME) && form > COMMON_DURATION ? common_read_time(text, form, &value->time) : common_has_form(text, form);
  }
  return isGood ? 0 : COMMON_BAD_FORM;
}

/* Compares two numbers, or two times, of one kind. */
static int compareOrdered(const CommonValue* a, const CommonValue* b) {
  char first[COMMON_NUMBER_SIZE], second[COMMON_NUMBER_SIZE];
  const int form = a->rule->form;
  if (COMMON_HAS(TIME_ORDER) && form >= COMMON_DURATION) return common_compare_times(a->text, b->text, form);
  if (!COMMON_IS_FLOATING(form)) return common_compare_decimals(spellingOfValue(a, first), spellingOfValue(b, second));
  if (a->real < b->real || a->real > b->real) return a->real < b->real ? -1 : 1;
  return (*a->text.at == 'N') == (*b->text.at == 'N') ? 0 : COMMON_UNORDERED; /* NaN equals only itself */
}

/* Whether a value lies on one side of a bound: 1 for above, -1 for below. */
static int keepsBound(const CommonValue* value, const char* text, int kind, int side) {
  CommonValue bound;
  int order;
  if (text == NULL) return 1;
  readSingleValue(value->rule, common_text_of(text, strlen(text), COMMON_PRESERVE), NULL, &bound);
  order = compareOrdered(value, &bound);
  return order == side || (order == 0 && kind == COMMON_INCLUSIVE);
}

static int checkBounds(const CommonValue* value, CommonFault* fault) {
  const CommonRule* rule = value->rule;
  const CommonBounds* bounds = rule->bounds;
  if (rule->form < COMMON_DURATION && value->real > bounds->above && value->real < bounds->below) return 1;
  if (!keepsBound(value, bounds->min, bounds->minKind, 1)) return refuseValue(fault, COMMON_TOO_LOW, rule, 0);
  return keepsBound(value, bounds->max, bounds->maxKind, -1) || refuseValue(fault, COMMON_TOO_HIGH, rule, 0);
}

/* As a size_t, COMMON_ANY is above every count. */
static int checkLimits(const CommonValue* value, CommonFault* fault) {
  const CommonRule* rule = value->rule;
  const CommonLimits* limits = rule->limits;
  size_t count;
  if (rule->form >= COMMON_INTEGER) {
    char buffer[COMMON_NUMBER_SIZE];
    CommonDecimal decimal = common_decimal_of(spellingOfValue(value, buffer));
    count = decimal.fractionCount;
    if (decimal.wholeCount + count > (size_t)limits->totalDigits) {
      return refuseValue(fault, COMMON_TOO_MANY_DIGITS, rule, decimal.wholeCount + count);
    }
    return count <= (size_t)limits->fractionDigits || refuseValue(fault, COMMON_TOO_MANY_PLACES, rule, count);
  }
  count = rule->form <= COMMON_ANY_URI ? common_count_characters(value->text) : value->count;
  if (count < (size_t)limits->minLength) return refuseValue(fault, COMMON_TOO_SHORT, rule, count);
  return count <= (size_t)limits->maxLength || refuseValue(fault, COMMON_TOO_LONG, rule, count);
}

static int readListValue(const CommonRule* rule, CommonText text, const CommonScope* scope, CommonValue* value,
                         CommonFault* fault) {
  CommonText rest = text, item;
  size_t count = 0;
  while (common_next_item(&rest, &item)) {
    count++;
    if (common_read_value(rule->parts[0], item.at, VALUE_LENGTH(item), scope, value, fault)) continue;
    fault->item = count;
    return 0;
  }
  value->rule = rule;
  value->text = text;
  value->count = count;
  return 1;
}

/* Checks all but the rule's own enumeration and patterns. */
static int readUnlisted(const CommonRule* rule, const char* at, size_t length, const CommonScope* scope,
                        CommonValue* value, CommonFault* fault) {
  const CommonText text = common_text_of(at, length, rule->space);
  int i, cause;
  if (COMMON_IS(rule->form, UNION)) {
    for (i = 0; rule->parts[i] != NULL; i++) {
      if (!common_read_value(rule->parts[i], at, length, scope, value, fault)) continue;
      value->member = i;
      return 1;
    }
    return refuseValue(fault, COMMON_BAD_FORM, rule, 0);
  }
  if (COMMON_IS(rule->form, LIST)) {
    if (!readListValue(rule, text, scope, value, fault)) return 0;
  } else if ((cause = readSingleValue(rule, text, scope, value)) != 0) {
    return refuseValue(fault, cause, rule, 0);
  }
  value->member = -1;
  return (!COMMON_IS_BOUNDED(rule) || checkBounds(value, fault)) && (!COMMON_IS_LIMITED(rule) || checkLimits(value, fault));
}

/* The form whose values those of a form are among. */
static int primitiveForm(int form) {
  return form <= COMMON_NC_NAME ? COMMON_STRING : form == COMMON_INTEGER ? COMMON_DECIMAL : form;
}

/* The second value is one of a definition, and so has no scope. */
static int areEqualValues(const CommonValue* a, const CommonScope* scope, const CommonValue* b) {
  const int form = primitiveForm(a->rule->form);
  if (form != primitiveForm(b->rule->form)) return 0;
  if (!COMMON_HAS(EQUAL_VALUES) || form <= COMMON_ANY_URI) return common_same_text(a->text, b->text);
  if (COMMON_IS_BINARY(form)) return common_same_bytes(a->text, b->text, form);
  if (COMMON_IS(form, QNAME)) return common_same_text(a->uri, b->uri) && common_same_text(a->local, b->local);
  if (COMMON_IS(form, BOOLEAN)) return a->truth == b->truth;
  if (COMMON_IS(form, LIST)) {
    CommonText restA = a->text, restB = b->text, itemA, itemB;
    CommonValue x, y;
    CommonFault fault;
    int areEqual = a->count == b->count;
    while (areEqual && common_next_item(&restA, &itemA) && common_next_item(&restB, &itemB)) {
      areEqual = readUnlisted(a->rule->parts[0], itemA.at, VALUE_LENGTH(itemA), scope, &x, &fault) &&
                 readUnlisted(b->rule->parts[0], itemB.at, VALUE_LENGTH(itemB), NULL, &y, &fault) &&
                 areEqualValues(&x, scope, &y);
    }
    return areEqual;
  }
  return compareOrdered(a, b) == 0;
}

COMMON_API int common_is_fixed(const CommonRule* rule, const CommonValue* value, const CommonScope* scope,
                               const char* fixed) {
  CommonValue other;
  CommonFault fault;
  return readUnlisted(rule, fixed, strlen(fixed), NULL, &other, &fault) && areEqualValues(value, scope, &other);
}

COMMON_API int common_holds_names(const CommonRule* rule) {
  const CommonRule* const* part = rule->parts;
  while (part != NULL && *part != NULL && !common_holds_names(*part)) part++;
  return part != NULL ? *part != NULL : rule->form == COMMON_QNAME;
}

/* The place of a value in the enumeration, or -1. */
static int findListed(const CommonRule* rule, const CommonValue* value, const CommonScope* scope) {
  const char* const* listed = rule->enumeration;
  const size_t length = VALUE_LENGTH(value->text);
  const int mayDiffer = rule->form == COMMON_QNAME || rule->parts != NULL;
  int i;
  /* Most values are spelt as they are listed. A name, or what has parts, may be another value even so. */
  for (i = 0; !mayDiffer && listed[i] != NULL; i++) {
    size_t same = 0;
    while (same < length && listed[i][same] != '\0' && listed[i][same] == value->text.at[same]) same++;
    if (same == length && listed[i][same] == '\0') return i;
  }
  for (i = 0; listed[i] != NULL; i++) {
    if (common_is_fixed(rule, value, scope, listed[i])) return i;
  }
  return -1;
}

COMMON_API int common_read_value(const CommonRule* rule, const char* text, size_t length, const CommonScope* scope,
                                 CommonValue* value, CommonFault* fault) {
  char buffer[COMMON_NUMBER_SIZE];
  size_t i;
  if (!readUnlisted(rule, text, length, scope, value, fault)) return 0;
  value->index = -1;
  if (rule->enumeration != NULL && (value->index = findListed(rule, value, scope)) < 0) {
    return refuseValue(fault, COMMON_NOT_LISTED, rule, 0);
  }
  /* A pattern is about the prefix, which {namespace}local has lost. */
  if (!COMMON_IS_PATTERNED(rule) || (scope == NULL && common_holds_names(rule))) return 1;
  for (i = 0; rule->patterns[i] != NULL; i++) {
    if (common_matches(rule->patterns[i], spellingOfValue(value, buffer))) continue;
    return refuseValue(fault, COMMON_NO_MATCH, rule, i);
  }
  return 1;
}
