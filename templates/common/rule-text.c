#include "rule-text.h"

#include <string.h>

#include "rule-names.h"
#include "value-range.h"

COMMON_API void common_text(CommonCheck* check, CommonFrame* frame, const char* piece, size_t length) {
  const int before = frame->seen, allowed = COMMON_IS_NIL(frame) ? COMMON_NO_TEXT : frame->type->text;
  size_t i = 0;
  if (before == COMMON_SEEN_WORDS || length == 0) return;
  while (i < length && COMMON_IS_SPACE(piece[i])) i++;
  frame->seen = i < length ? COMMON_SEEN_WORDS : COMMON_SEEN_SPACE;
  if (allowed == COMMON_NO_TEXT ? before == COMMON_SEEN_NOTHING : allowed == COMMON_SPACE_ONLY && i < length) {
    common_refuse_text(check, COMMON_STRAY_TEXT, frame, common_text_of(piece, length, COMMON_COLLAPSE));
  }
}

/* Reads a value as its type in C, unless its rule has done that. Gives 0 if it is not of that type. */
static int readAsVariable(const CommonVariable* variable, int isStrict, CommonValue* value) {
  const int form = value->rule != NULL ? value->rule->form : COMMON_STRING;
  const char* text = value->text.at;
  size_t length = (size_t)(value->text.end - text);
  int faults = 0;
  if (variable->kind >= COMMON_AS_SIGNED) {
    if (form != COMMON_INTEGER) value->whole = common_read_whole(text, length, variable->flags & COMMON_ALLOWS_HEX);
    faults = common_fit_whole(value->whole, variable->size, variable->kind == COMMON_AS_SIGNED).faults;
  } else if (variable->kind == COMMON_AS_DOUBLE) {
    if (form < COMMON_INTEGER || form > COMMON_DOUBLE) value->real = common_read_double(text, length, &faults);
  } else if (variable->kind != COMMON_AS_STRING && form != COMMON_BOOLEAN) {
    value->truth = common_read_bool(text, length, variable->kind == COMMON_AS_NUMERIC_BOOL, &faults);
    while (isStrict && length-- > 0) faults |= text[length] >= 'A' && text[length] <= 'Z';
  }
  return faults == 0;
}

/* Holds a value against its type in C and its range. Gives the cause of a breach, or 0. */
static int judgeVariable(const CommonVariable* variable, int isStrict, CommonValue* value) {
  const int fits = readAsVariable(variable, isStrict, value), kind = variable->kind;
  int isInRange, isSameCase = 1;
  if (!fits && value->rule == NULL) return COMMON_WRONG_TYPE;
  if (COMMON_HAS(RANGES) && variable->rangeText != NULL) {
    CommonText word = value->text;
    if (kind == COMMON_AS_BOOL || kind == COMMON_AS_NUMERIC_BOOL) {
      word = common_text_of(value->truth ? "true" : "false", value->truth ? 4 : 5, COMMON_PRESERVE);
    }
    if (kind >= COMMON_AS_SIGNED) isInRange = common_has_whole(value->whole, variable->range, variable->rangeCount);
    else if (kind == COMMON_AS_DOUBLE) isInRange = common_has_real(value->real, variable->range, variable->rangeCount);
    else isInRange = common_listed_word(word, variable->range, variable->rangeCount, &isSameCase) != NULL;
    if (!isInRange) return COMMON_OUT_OF_RANGE;
    if (!isSameCase && kind == COMMON_AS_STRING) return isStrict ? COMMON_OUT_OF_RANGE : COMMON_OTHER_CASE;
  }
  return !fits && kind >= COMMON_AS_SIGNED ? COMMON_TOO_WIDE : 0;
}

COMMON_API int common_check_value(CommonCheck* check, const CommonFrame* frame, const CommonDemands* demands,
                                  const char* text, size_t length, CommonValue* value) {
  const CommonRule* rule = demands->rule;
  CommonBreach breach;
  CommonFault fault;
  int cause = 0;
  if (rule == NULL) {
    value->rule = NULL;
    value->text = common_text_of(text, length, COMMON_PRESERVE);
    value->member = value->index = COMMON_NONE;
  }
  if (rule != NULL && !common_read_value(rule, text, length, check->scope, value, &fault)) {
    cause = COMMON_BAD_VALUE;
  } else if (demands->fixed != NULL && !(rule != NULL ? common_is_fixed(rule, value, check->scope, demands->fixed)
                                                      : common_spells(text, length, demands->fixed))) {
    cause = COMMON_NOT_FIXED;
  } else if (COMMON_HAS(VARS) && demands->variable != NULL) {
    cause = judgeVariable(demands->variable, COMMON_IS_STRICT(check->schema), value);
  }
  if (cause == 0) return COMMON_READ;
  breach = common_breach(cause, frame, demands->name, demands->member);
  breach.text = text;
  breach.length = length;
  breach.fault = &fault;
  breach.variable = cause == COMMON_NOT_FIXED && demands->member == NULL ? frame->element->variable : demands->variable;
  common_report(check, &breach);
  return cause == COMMON_OTHER_CASE ? COMMON_READ : COMMON_REFUSED;
}

static int hasDeclaredType(const CommonSchema* schema, const CommonFrame* frame) {
  return frame->element != NULL && frame->element->type >= 0 && frame->type == &schema->types[frame->element->type];
}

/* The var that reads the text of an element, whose type xsi:type may have changed. */
#define TEXT_VARIABLE(schema, frame) (hasDeclaredType(schema, frame) ? (frame)->element->variable : (frame)->type->variable)

COMMON_API int common_needs_text(const CommonSchema* schema, const CommonFrame* frame) {
  const CommonRule* rule = frame->type->value;
  const CommonVariable* variable = frame->element != NULL ? frame->element->variable : NULL;
  if (COMMON_HAS(PRESETS) && variable != NULL && variable->fixed != NULL) return 1;
  if (frame->type->text != COMMON_VALUE_TEXT) return 0;
  if (rule != NULL && (rule->form != COMMON_STRING || rule->patterns || rule->enumeration || rule->limits)) return 1;
  variable = TEXT_VARIABLE(schema, frame);
  return COMMON_HAS(VARS) && variable != NULL && (variable->kind != COMMON_AS_STRING || variable->rangeText != NULL);
}

COMMON_API int common_end_text(CommonCheck* check, const CommonFrame* frame, const char* text, size_t length,
                               CommonValue* value) {
  const CommonType* type = frame->type;
  const CommonVariable* declared = COMMON_HAS(PRESETS) && frame->element != NULL ? frame->element->variable : NULL;
  CommonDemands demands = { NULL, NULL, NULL, NULL, NULL };
  CommonRule lax;
  demands.rule = type->value;
  demands.variable = COMMON_HAS(VARS) ? TEXT_VARIABLE(check->schema, frame) : NULL;
  demands.fixed = declared != NULL ? declared->fixed : NULL;
  if (type->text < COMMON_ANY_TEXT) return COMMON_ABSENT;
  if (COMMON_HAS(PRESETS) && type->text == COMMON_ANY_TEXT && frame->hasChildren) {
    common_refuse(check, COMMON_CHILD_OF_FIXED, frame, NULL, NULL);
    return COMMON_REFUSED;
  }
  if (frame->seen != COMMON_SEEN_WORDS) {
    /* XML Schema gives the default to an element without any text; a var without a `type` takes white space for none. */
    const int isEmpty = frame->seen == COMMON_SEEN_NOTHING || (type->value == NULL && type->text == COMMON_VALUE_TEXT);
    if (isEmpty && declared != NULL && (declared->flags & COMMON_ALLOWS_EMPTY || demands.fixed != NULL)) {
      if (!COMMON_HAS(XSI_TYPE) || hasDeclaredType(check->schema, frame) || declared->preset == NULL) return COMMON_PRESET;
      /* The default is a value of the declared type, and has no one spelling for a pattern to judge. */
      text = declared->preset;
      length = strlen(text);
      if (type->value != NULL) lax = *type->value, lax.patterns = NULL, demands.rule = &lax;
      return common_check_value(check, frame, &demands, text, length, value) == COMMON_READ ? COMMON_PRESET : COMMON_REFUSED;
    }
    if (demands.variable != NULL && demands.variable->flags & COMMON_OWN_TEXT) {
      if (demands.variable->flags & COMMON_REQUIRED) {
        CommonBreach breach = common_breach(COMMON_MISSING_TEXT, frame, NULL, NULL);
        breach.variable = demands.variable;
        common_report(check, &breach);
        return COMMON_REFUSED;
      }
      if (type->value == NULL && demands.fixed == NULL) return COMMON_ABSENT;
    }
  }
  return text != NULL ? common_check_value(check, frame, &demands, text, length, value) : COMMON_ABSENT;
}
