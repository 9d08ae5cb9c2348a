#include "value-fault.h"

#include <string.h>

enum { FAULT_MOST_LISTED = 12, FAULT_MOST_QUOTED = 80 };

typedef struct FaultWords {
  char* at;
  size_t room; /* with that for the NUL */
} FaultWords;

static void sayBytes(FaultWords* words, const char* text, size_t length) {
  int isCut = length >= words->room;
  if (isCut) length = words->room - 1;
  while (isCut && length > 0 && (text[length] & 0xC0) == 0x80) length--;
  memcpy(words->at, text, length);
  words->at += length;
  *words->at = '\0';
  words->room = isCut ? 1 : words->room - length;
}

static void sayText(FaultWords* words, const char* text) {
  sayBytes(words, text, strlen(text));
}

static void sayNumber(FaultWords* words, const char* before, size_t number, const char* after) {
  char digits[COMMON_NUMBER_SIZE];
  sayText(words, before);
  sayBytes(words, digits, common_write_unsigned(digits, number));
  sayText(words, after);
}

/* A character beyond U+FFFF counts twice, as it does for the owgen command. */
static void sayQuoted(FaultWords* words, const char* text, size_t length) {
  size_t count = 0, shown = 0, i;
  for (i = 0; i < length && count <= FAULT_MOST_QUOTED; i++) {
    if ((text[i] & 0xC0) == 0x80) continue;
    if (count <= FAULT_MOST_QUOTED - 3) shown = i;
    count += (unsigned char)text[i] >= 0xF0 ? 2 : 1;
  }
  sayText(words, "\"");
  sayBytes(words, text, count > FAULT_MOST_QUOTED ? shown : length);
  sayText(words, count > FAULT_MOST_QUOTED ? "...\"" : "\"");
}

static void sayEnumeration(FaultWords* words, const char* const* listed) {
  size_t i;
  sayText(words, listed[0] != NULL && listed[1] != NULL ? "is not one of " : "is not ");
  for (i = 0; listed[i] != NULL; i++) {
    if (i >= FAULT_MOST_LISTED) continue;
    if (i > 0) sayText(words, ", ");
    sayQuoted(words, listed[i], strlen(listed[i]));
  }
  if (i > FAULT_MOST_LISTED) sayNumber(words, " and ", i - FAULT_MOST_LISTED, " more");
}

static void sayLimit(FaultWords* words, const CommonFault* fault) {
  const CommonLimits* limits = fault->rule->limits;
  const int form = fault->rule->form;
  const char* unit = form == COMMON_LIST ? " item" : form <= COMMON_ANY_URI ? " character" : " byte";
  const char* demand = ", but may have at most ";
  long limit = limits->maxLength;
  if (fault->cause == COMMON_TOO_MANY_DIGITS) unit = " digit", limit = limits->totalDigits;
  else if (fault->cause == COMMON_TOO_MANY_PLACES) unit = " decimal place", limit = limits->fractionDigits;
  else if (limits->minLength == limit) demand = ", but must have ";
  else if (fault->cause == COMMON_TOO_SHORT) demand = ", but must have at least ", limit = limits->minLength;
  sayNumber(words, "has ", fault->count, unit);
  if (fault->count != 1) sayText(words, "s");
  sayNumber(words, demand, (size_t)limit, "");
}

COMMON_API size_t common_describe_fault(char* buffer, size_t size, const CommonFault* fault) {
  const CommonRule* rule = fault->rule;
  FaultWords words;
  words.at = buffer;
  words.room = size;
  if (fault->item > 0) sayNumber(&words, "is a list whose item ", fault->item, " ");
  switch (fault->cause) {
    case COMMON_BAD_FORM:
      sayText(&words, "is not ");
      sayText(&words, rule->noun);
      break;
    case COMMON_BAD_PREFIX: sayText(&words, "has a prefix that is not declared"); break;
    case COMMON_NOT_LISTED: sayEnumeration(&words, rule->enumeration); break;
    case COMMON_NO_MATCH:
      sayText(&words, "does not match the pattern ");
      sayQuoted(&words, rule->patterns[fault->count]->source, strlen(rule->patterns[fault->count]->source));
      break;
    case COMMON_TOO_LOW:
      sayText(&words, rule->bounds->minKind == COMMON_EXCLUSIVE ? "must be above " : "must be at least ");
      sayText(&words, rule->bounds->min);
      break;
    case COMMON_TOO_HIGH:
      sayText(&words, rule->bounds->maxKind == COMMON_EXCLUSIVE ? "must be below " : "must be at most ");
      sayText(&words, rule->bounds->max);
      break;
    default: sayLimit(&words, fault);
  }
  return (size_t)(words.at - buffer);
}

COMMON_API size_t common_quote(char* buffer, size_t size, const char* text, size_t length) {
  FaultWords words;
  words.at = buffer;
  words.room = size;
  sayQuoted(&words, text, length);
  return (size_t)(words.at - buffer);
}
