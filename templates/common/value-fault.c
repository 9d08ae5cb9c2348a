#include "value-fault.h"

#include <string.h>

enum { FAULT_MOST_LISTED = 12, FAULT_MOST_QUOTED = 80 };

COMMON_API void common_say_bytes(CommonWords* words, const char* text, size_t length) {
  size_t kept = length < words->room - 1 ? length : words->room - 1;
  while (kept < length && kept > 0 && (text[kept] & 0xC0) == 0x80) kept--;
  memcpy(words->at, text, kept);
  words->at += kept;
  *words->at = '\0';
  words->room = kept < length ? 1 : words->room - kept;
}

COMMON_API void common_say(CommonWords* words, const char* text) {
  common_say_bytes(words, text, strlen(text));
}

COMMON_API void common_say_number(CommonWords* words, const char* before, size_t number, const char* after) {
  char digits[COMMON_NUMBER_SIZE];
  common_say(words, before);
  common_say_bytes(words, digits, common_write_unsigned(digits, number));
  common_say(words, after);
}

/* A character beyond U+FFFF counts twice, as it does for the owgen command. */
COMMON_API void common_say_quoted(CommonWords* words, const char* text, size_t length) {
  size_t count = 0, shown = 0, i;
  for (i = 0; i < length && count <= FAULT_MOST_QUOTED; i++) {
    if ((text[i] & 0xC0) == 0x80) continue;
    if (count <= FAULT_MOST_QUOTED - 3) shown = i;
    count += (unsigned char)text[i] >= 0xF0 ? 2 : 1;
  }
  common_say(words, "\"");
  common_say_bytes(words, text, count > FAULT_MOST_QUOTED ? shown : length);
  common_say(words, count > FAULT_MOST_QUOTED ? "...\"" : "\"");
}

static void sayEnumeration(CommonWords* words, const char* const* listed) {
  size_t i;
  common_say(words, listed[0] != NULL && listed[1] != NULL ? "is not one of " : "is not ");
  for (i = 0; listed[i] != NULL; i++) {
    if (i >= FAULT_MOST_LISTED) continue;
    if (i > 0) common_say(words, ", ");
    common_say_quoted(words, listed[i], strlen(listed[i]));
  }
  if (i > FAULT_MOST_LISTED) common_say_number(words, " and ", i - FAULT_MOST_LISTED, " more");
}

static void sayLimit(CommonWords* words, const CommonFault* fault) {
  const CommonLimits* limits = fault->rule->limits;
  const int form = fault->rule->form;
  const char* unit = form == COMMON_LIST ? " item" : form <= COMMON_ANY_URI ? " character" : " byte";
  const char* demand = ", but may have at most ";
  long limit = limits->maxLength;
  if (fault->cause == COMMON_TOO_MANY_DIGITS) unit = " digit", limit = limits->totalDigits;
  else if (fault->cause == COMMON_TOO_MANY_PLACES) unit = " decimal place", limit = limits->fractionDigits;
  else if (limits->minLength == limit) demand = ", but must have ";
  else if (fault->cause == COMMON_TOO_SHORT) demand = ", but must have at least ", limit = limits->minLength;
  common_say_number(words, "has ", fault->count, unit);
  if (fault->count != 1) common_say(words, "s");
  common_say_number(words, demand, (size_t)limit, "");
}

COMMON_API size_t common_describe_fault(char* buffer, size_t size, const CommonFault* fault) {
  const CommonRule* rule = fault->rule;
  const int cause = fault->cause;
  CommonWords words;
  words.at = buffer;
  words.room = size;
  if (COMMON_HAS(LIST) && fault->item > 0) common_say_number(&words, "is a list whose item ", fault->item, " ");
  if (cause == COMMON_BAD_FORM) {
    common_say(&words, "is not ");
    common_say(&words, rule->noun);
  } else if (COMMON_HAS(QNAME) && cause == COMMON_BAD_PREFIX) {
    common_say(&words, "has a prefix that is not declared");
  } else if (cause == COMMON_NOT_LISTED) {
    sayEnumeration(&words, rule->enumeration);
  } else if (COMMON_HAS(PATTERNS) && cause == COMMON_NO_MATCH) {
    common_say(&words, "does not match the pattern ");
    common_say_quoted(&words, rule->patterns[fault->count]->source, strlen(rule->patterns[fault->count]->source));
  } else if (COMMON_HAS(BOUNDS) && cause == COMMON_TOO_LOW) {
    common_say(&words, rule->bounds->minKind == COMMON_EXCLUSIVE ? "must be above " : "must be at least ");
    common_say(&words, rule->bounds->min);
  } else if (COMMON_HAS(BOUNDS) && cause == COMMON_TOO_HIGH) {
    common_say(&words, rule->bounds->maxKind == COMMON_EXCLUSIVE ? "must be below " : "must be at most ");
    common_say(&words, rule->bounds->max);
  } else if (COMMON_HAS(LIMITS)) {
    sayLimit(&words, fault);
  }
  return (size_t)(words.at - buffer);
}

COMMON_API size_t common_quote(char* buffer, size_t size, const char* text, size_t length) {
  CommonWords words;
  words.at = buffer;
  words.room = size;
  common_say_quoted(&words, text, length);
  return (size_t)(words.at - buffer);
}
