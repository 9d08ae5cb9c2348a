#include "value-number.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "value-pattern.h"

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
  if (!COMMON_IS_FLOATING(form)) {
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

/* How many digits may follow the point of a written decimal; or COMMON_ANY. */
static long placesFor(const CommonRule* rule, CommonText text) {
  const CommonLimits* limits = rule->limits;
  long left;
  if (rule->form == COMMON_INTEGER) return 0;
  if (limits == NULL) return COMMON_ANY;
  if (limits->fractionDigits != COMMON_ANY) return limits->fractionDigits;
  left = limits->totalDigits - (long)common_decimal_of(text).wholeCount;
  return left >= 0 ? left : COMMON_ANY;
}

COMMON_API size_t common_spell_real(char* buffer, const CommonRule* rule, double real) {
  size_t length;
  if (COMMON_IS(rule->form, FLOAT)) real = roundToFloat(real);
  if (!(real >= -DBL_MAX && real <= DBL_MAX)) return strlen(strcpy(buffer, wordForReal(real)));
  if (COMMON_IS(rule->form, FLOAT)) return common_write_float(buffer, (float)real);
  if (COMMON_IS_FLOATING(rule->form)) return common_write_double(buffer, real);
  length = common_write_decimal(buffer, real);
  return roundDecimal(buffer, length, (size_t)placesFor(rule, common_text_of(buffer, length, COMMON_PRESERVE)));
}

static int suitsPatterns(const CommonRule* rule, const char* text) {
  const CommonPattern* const* pattern = rule->patterns;
  while (*pattern != NULL && common_matches(*pattern, common_text_of(text, strlen(text), COMMON_PRESERVE))) pattern++;
  return *pattern == NULL;
}

enum { MOST_ADDED_ZEROS = 24 };

/* Copies a number without an exponent, with a sign if it has none, and with zeros before and behind its digits. */
static void padNumber(char* out, const char* number, int isSigned, size_t before, size_t behind) {
  if (*number == '-') *out++ = *number++;
  else if (isSigned) *out++ = '+';
  memset(out, '0', before);
  out += before + strlen(strcpy(out + before, number));
  if (behind > 0 && strchr(number, '.') == NULL) *out++ = '.';
  memset(out, '0', behind);
  out[behind] = '\0';
}

/* Tries the fewest zeros first. */
static int findPadding(char* out, const char* number, const CommonRule* rule) {
  size_t zeros, behind;
  int isSigned;
  for (zeros = 0; zeros <= MOST_ADDED_ZEROS && strlen(number) + zeros + sizeof "+." <= COMMON_DECIMAL_SIZE; zeros++) {
    for (behind = 0; behind <= (rule->form == COMMON_INTEGER ? 0 : zeros); behind++) {
      for (isSigned = 0; isSigned <= (*number != '-'); isSigned++) {
        padNumber(out, number, isSigned, zeros - behind, behind);
        if (suitsPatterns(rule, out)) return 1;
      }
    }
  }
  return 0;
}

COMMON_API size_t common_fit_patterns(char* buffer, const CommonRule* rule) {
  char plain[COMMON_DECIMAL_SIZE], padded[COMMON_DECIMAL_SIZE];
  int faults;
  if (rule->patterns == NULL || suitsPatterns(rule, buffer)) return strlen(buffer);
  if (rule->form == COMMON_BOOLEAN) {
    const char* digit = *buffer == 't' ? "1" : "0";
    if (suitsPatterns(rule, digit)) strcpy(buffer, digit);
  } else if (rule->form >= COMMON_INTEGER && rule->form <= COMMON_DOUBLE && buffer[strspn(buffer, "+-.e0123456789")] == '\0') {
    if (strchr(buffer, 'e') == NULL) strcpy(plain, buffer);
    else common_write_decimal(plain, common_read_double(buffer, strlen(buffer), &faults));
    if (findPadding(padded, plain, rule)) strcpy(buffer, padded);
  }
  return strlen(buffer);
}
