#include "verdict.h"

#include <stdio.h>
#include <string.h>

#include "tree.h"

/* The listed word that a text is, preferring one in the same case. */
static const char* listedWord(const char* text, const WrapperRange* range) {
  const char* found = NULL;
  int low = 0, high = range->count;
  while (low < high) {
    int middle = low + (high - low) / 2;
    if (compareInAnyCase(range->items[middle], text) < 0) low = middle + 1;
    else high = middle;
  }
  for (; low < range->count && compareInAnyCase(range->items[low], text) == 0; low++) {
    if (strcmp(range->items[low], text) == 0) return range->items[low];
    if (found == NULL) found = range->items[low];
  }
  return found;
}

/* Less than 0 if a number lies below an end of an interval, and more than 0 if above it. */
typedef int (*CompareToEnd)(const void* number, const char* end);

static int compareWhole(const void* number, const char* end) {
  CommonWhole whole = *(const CommonWhole*)number, bound = common_read_whole(end, strlen(end), 0);
  return common_is_less(bound, whole) - common_is_less(whole, bound);
}

static int compareDouble(const void* number, const char* end) {
  int faults;
  double value = *(const double*)number, bound = common_read_double(end, strlen(end), &faults);
  return (value > bound) - (value < bound);
}

static int isInIntervals(const void* number, CompareToEnd compare, const WrapperRange* range) {
  int low = 0, high = range->count / 2;
  while (low < high) {
    int middle = low + (high - low) / 2;
    const char* const* ends = range->items + 2 * middle;
    if (*ends[0] != '*' && compare(number, ends[0]) < 0) high = middle;
    else if (*ends[1] != '*' && compare(number, ends[1]) > 0) low = middle + 1;
    else return 1;
  }
  return 0;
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
  CommonWhole whole = common_read_whole(text, strlen(text), 0);
  int faults = common_fit_whole(whole, WRAPPER_SIZE(var), WRAPPER_KIND(var) == WRAPPER_SIGNED).faults;
  return var->range == NULL || isInIntervals(&whole, compareWhole, var->range) ? faults : faults | OUT_OF_RANGE;
}

static int judgeDouble(const char* text, const WrapperVar* var) {
  int faults;
  double value = common_read_double(text, strlen(text), &faults);
  if (faults == COMMON_NOT_FINITE) faults = COMMON_MALFORMED;
  if (var->range == NULL) return faults;
  return value == value && isInIntervals(&value, compareDouble, var->range) ? faults : faults | OUT_OF_RANGE;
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
