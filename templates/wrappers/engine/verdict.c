#include "verdict.h"

#include <stdio.h>
#include <string.h>

#include "value-range.h"

static const char* listedWord(const char* text, const WrapperRange* range) {
  int isSameCase;
  return common_listed_word(common_text_of(text, strlen(text), COMMON_PRESERVE), range->items, range->count, &isSameCase);
}

static int judgeString(const char* text, const WrapperVar* var) {
  const char* word;
  if (var->range == NULL) return 0;
  word = listedWord(text, var->range);
  return word == NULL ? OUT_OF_RANGE : strcmp(word, text) != 0 ? OTHER_CASE : 0;
}

static int judgeBool(const char* text, const WrapperVar* var) {
  int faults, isTrue = common_read_bool(text, strlen(text), var->type == WRAPPER_NUMERIC_BOOL, &faults);
  return var->range == NULL || listedWord(isTrue ? "true" : "false", var->range) != NULL ? faults : faults | OUT_OF_RANGE;
}

static int judgeWhole(const char* text, const WrapperVar* var) {
  CommonWhole whole = common_read_whole(text, strlen(text), var->flags & WRAPPER_HEX);
  int faults = common_fit_whole(whole, WRAPPER_SIZE(var), WRAPPER_KIND(var) == WRAPPER_SIGNED).faults;
  return var->range == NULL || common_has_whole(whole, var->range->items, var->range->count) ? faults : faults | OUT_OF_RANGE;
}

static int judgeDouble(const char* text, const WrapperVar* var) {
  int faults;
  double value = common_read_double(text, strlen(text), &faults);
  if (faults == COMMON_NOT_FINITE) faults = COMMON_MALFORMED;
  if (var->range == NULL) return faults;
  return common_has_real(value, var->range->items, var->range->count) ? faults : faults | OUT_OF_RANGE;
}

COMMON_API int judge(const char* text, const WrapperVar* var) {
  switch (WRAPPER_KIND(var)) {
    case WRAPPER_STRING: return judgeString(text, var);
    case WRAPPER_BOOL: return judgeBool(text, var);
    case WRAPPER_DOUBLE: return judgeDouble(text, var);
    default: return judgeWhole(text, var);
  }
}

enum { QUOTE_SIZE = 80 };

/* Appends a text in quotes, cut at a character if it is long, and then `rest`. */
static void appendQuoted(char* message, const char* text, const char* rest) {
  size_t length = strlen(text);
  int isCut = length > QUOTE_SIZE;
  if (isCut) {
    for (length = QUOTE_SIZE - 3; length > 0 && (text[length] & 0xC0) == 0x80; length--) continue;
  }
  sprintf(message + strlen(message), "\"%.*s%s\"%s", (int)length, text, isCut ? "..." : "", rest);
}

COMMON_API const char* explain(char* message, const char* text, const WrapperVar* var, int faults) {
  message[0] = '\0';
  if (faults & COMMON_MALFORMED) {
    appendQuoted(message, text,
                 var->type == WRAPPER_NUMERIC_BOOL     ? " is not true, false, 1 or 0"
                 : WRAPPER_KIND(var) == WRAPPER_BOOL   ? " is not true or false"
                 : WRAPPER_KIND(var) == WRAPPER_DOUBLE ? " is not a number"
                                                       : " is not a whole number");
  } else if (faults & COMMON_TOO_LARGE) {
    appendQuoted(message, text, " does not fit its type");
  } else {
    appendQuoted(message, text, faults & OUT_OF_RANGE ? " is outside the range " : " is listed as ");
    appendQuoted(message, faults & OUT_OF_RANGE ? var->range->text : listedWord(text, var->range), "");
  }
  return message;
}
