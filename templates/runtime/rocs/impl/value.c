#include "rocs/impl/value.h"

#include <float.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/platform.h"

/* No digit past the 768th decides how a double is rounded, except by not being 0. */
enum { MAX_DIGITS = 780 };
#define MAX_EXPONENT 100000000L

static const char* skipSpaces(const char* text) {
  while (ROCS_IS_SPACE(*text)) text++;
  return text;
}

static const char* skipSign(const char* text) { return text + (*text == '-' || *text == '+'); }

static long parseWithin(const char* text, long min, long max) {
  Boolean negative = *text == '-';
  unsigned long limit = negative ? 0ul - (unsigned long)min : (unsigned long)max, value = 0;
  for (text = skipSign(text); ROCS_IS_DIGIT(*text); text++) {
    unsigned digit = (unsigned)(*text - '0');
    if (value > limit / 10 || value * 10 + digit >= limit) return negative ? min : max;
    value = value * 10 + digit;
  }
  return negative ? -(long)value : (long)value;
}

int rocs_parse_int(const char* text) { return (int)parseWithin(skipSpaces(text), INT_MIN, INT_MAX); }
long rocs_parse_long(const char* text) { return parseWithin(skipSpaces(text), LONG_MIN, LONG_MAX); }

static Boolean isWord(const char* text, const char* word) {
  size_t length = strlen(word);
  return rocs_alike_n(text, word, length) && !*skipSpaces(text + length);
}

Boolean rocs_parse_bool(const char* text) { return rocs_alike(text, "true"); }

/* strtod wants the locale's point, so it gets the number without one: 1.25 as 125e-2. */
double rocs_parse_double(const char* text) {
  char plain[MAX_DIGITS + ROCS_NUMBER_SIZE];
  const char* start = skipSpaces(text);
  Boolean inFraction = False, dropped = False, found = False;
  size_t count = 0;
  long exponent = 0;
  double value;
  text = skipSign(start);
  if (isWord(text, "inf") || isWord(text, "infinity")) return strtod(*start == '-' ? "-inf" : "inf", NULL);
  if (isWord(text, "nan")) return strtod("nan", NULL);
  for (; ROCS_IS_DIGIT(*text) || (*text == '.' && !inFraction); text++) {
    if (*text == '.') {
      inFraction = True;
      continue;
    }
    found = True;
    if (inFraction) exponent--;
    if (count == MAX_DIGITS) {
      exponent++;
      if (*text != '0') dropped = True;
    } else if (count > 0 || *text != '0') {
      plain[count++] = *text;
    }
  }
  if (!found) return 0;
  plain[count++] = dropped ? '1' : '0';
  if (*text == 'e' || *text == 'E') exponent += parseWithin(text + 1, -MAX_EXPONENT, MAX_EXPONENT);
  plain[count++] = 'e';
  sprintf(plain + count, "%ld", exponent - 1);
  value = strtod(plain, NULL);
  if (value > DBL_MAX) value = DBL_MAX;
  return *start == '-' ? -value : value;
}

const char* rocs_print_long(long value, char* buffer) {
  sprintf(buffer, "%ld", value);
  return buffer;
}

/* The locale's point, of one byte or several, is whatever follows the first digits. */
static void usePoint(char* number) {
  char* point = number + strspn(number, "-0123456789");
  const char* fraction = point + strcspn(point, "0123456789");
  if (!*point || *point == 'e') return;
  *point = '.';
  memmove(point + 1, fraction, strlen(fraction) + 1);
}

const char* rocs_print_double(double value, char* buffer) {
  int digits;
  if (value != value) return strcpy(buffer, "nan");
  if (value > DBL_MAX || value < -DBL_MAX) return strcpy(buffer, value > 0 ? "inf" : "-inf");
  for (digits = DBL_DIG; digits <= DBL_DIG + 2; digits++) {
    Boolean exact;
    rocs_format(buffer, ROCS_NUMBER_SIZE, "%.*g", digits, value);
    exact = strtod(buffer, NULL) == value;
    usePoint(buffer);
    if (exact) break;
  }
  return buffer;
}

const char* rocs_print_bool(Boolean value) { return value ? "true" : "false"; }
