#include "value-number.h"

#include <float.h>
#include <math.h>
#include <string.h>

static double roundToFloat(double real) {
  const double overflow = 3.4028235677973366e38; /* half way from the largest float to the next power of two */
  volatile float narrow;                          /* no wider than a float, also on the x87 */
  if (real > FLT_MAX) return real < overflow ? FLT_MAX : HUGE_VAL;
  if (real < -FLT_MAX) return real > -overflow ? -FLT_MAX : -HUGE_VAL;
  narrow = (float)real;
  return narrow;
}

/* The word for what is not finite. */
static const char* wordForReal(double real) {
  return real > 0 ? "INF" : real < 0 ? "-INF" : "NaN";
}

COMMON_API int common_read_real(CommonText text, int form, double* real) {
  size_t length = (size_t)(text.end - text.at);
  int faults;
  *real = common_read_double(text.at, length, &faults);
  if (faults & COMMON_MALFORMED) return COMMON_MALFORMED;
  if (form == COMMON_DECIMAL) {
    /* Valid so far, it has a letter only in an exponent or as a word. */
    while (text.at < text.end && *text.at <= '9') text.at++;
    return text.at < text.end ? COMMON_MALFORMED : faults;
  }
  if (faults & COMMON_NOT_FINITE) {
    const char* word = wordForReal(*real);
    return length == strlen(word) && memcmp(text.at, word, length) == 0 ? 0 : COMMON_MALFORMED;
  }
  if (faults != 0) *real = *real > 0 ? HUGE_VAL : -HUGE_VAL;
  if (form == COMMON_FLOAT) *real = roundToFloat(*real);
  return *real > DBL_MAX || *real < -DBL_MAX ? COMMON_TOO_LARGE : 0;
}

COMMON_API CommonDecimal common_decimal_of(CommonText text) {
  CommonDecimal decimal;
  decimal.sign = *text.at == '-' ? -1 : 1;
  while (text.at < text.end && (*text.at == '0' || *text.at == '-' || *text.at == '+')) text.at++;
  decimal.whole = text.at;
  while (text.at < text.end && *text.at != '.') text.at++;
  decimal.wholeCount = (size_t)(text.at - decimal.whole);
  decimal.fraction = text.at < text.end ? text.at + 1 : text.end;
  while (text.end > decimal.fraction && text.end[-1] == '0') text.end--;
  decimal.fractionCount = (size_t)(text.end - decimal.fraction);
  if (decimal.wholeCount + decimal.fractionCount == 0) decimal.sign = 0;
  return decimal;
}

COMMON_API int common_compare_decimals(CommonText a, CommonText b) {
  CommonDecimal x = common_decimal_of(a), y = common_decimal_of(b);
  size_t places = x.fractionCount < y.fractionCount ? x.fractionCount : y.fractionCount;
  int order;
  if (x.sign != y.sign) return x.sign < y.sign ? -1 : 1;
  if (x.wholeCount != y.wholeCount) return x.wholeCount < y.wholeCount ? -x.sign : x.sign;
  order = memcmp(x.whole, y.whole, x.wholeCount);
  if (order == 0) order = memcmp(x.fraction, y.fraction, places);
  if (order == 0) order = (x.fractionCount > y.fractionCount) - (x.fractionCount < y.fractionCount);
  return order < 0 ? -x.sign : order > 0 ? x.sign : 0;
}

/* Rounds a written decimal in place, and gives its new length. */
static size_t roundDecimal(char* text, size_t length, size_t places) {
  char* first = text + (*text == '-');
  char* point = strchr(text, '.');
  char* end = text + length;
  if (point != NULL && (size_t)(end - point - 1) > places) {
    char* digit = end = point + 1 + places;
    int carries = *end >= '5';
    while (carries && digit > first) {
      if (*--digit == '.') continue;
      carries = *digit == '9';
      *digit = (char)(carries ? '0' : *digit + 1);
    }
    while (end[-1] == '0') end--;
    if (end[-1] == '.') end--;
    if (carries) {
      *first = '1';
      *end++ = '0';
    }
  }
  if (end == first + 1 && *first == '0') *text = '0', end = text + 1;
  *end = '\0';
  return (size_t)(end - text);
}

COMMON_API size_t common_spell_real(char* buffer, const CommonRule* rule, double real) {
  long places = rule->form == COMMON_INTEGER ? 0 : rule->limits != NULL ? rule->limits->fractionDigits : COMMON_ANY;
  if (rule->form == COMMON_FLOAT) real = roundToFloat(real);
  if (!(real >= -DBL_MAX && real <= DBL_MAX)) return strlen(strcpy(buffer, wordForReal(real)));
  if (rule->form == COMMON_FLOAT) return common_write_float(buffer, (float)real);
  if (rule->form == COMMON_DOUBLE) return common_write_double(buffer, real);
  return roundDecimal(buffer, common_write_decimal(buffer, real), (size_t)places);
}
