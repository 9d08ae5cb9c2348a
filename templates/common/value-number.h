/* Numbers as XML Schema spells them. Each form here is one from COMMON_INTEGER to COMMON_DOUBLE. */
#ifndef COMMON_VALUE_NUMBER_H
#define COMMON_VALUE_NUMBER_H

#include "number.h"
#include "value-text.h"

/*
 * Reads a decimal, a float or a double as the nearest double; a float is then rounded to one. Gives COMMON_MALFORMED,
 * COMMON_TOO_LARGE for a valid number that became infinite (or for a decimal the largest double), or 0.
 */
COMMON_API int common_read_real(CommonText text, int form, double* real);

/* The digits of an integer or a decimal of any size, without the zeros that say nothing. */
typedef struct CommonDecimal {
  int sign;
  const char* whole;
  const char* fraction;
  size_t wholeCount, fractionCount;
} CommonDecimal;

/* The text must be valid. */
COMMON_API CommonDecimal common_decimal_of(CommonText text);

/* Gives -1, 0 or 1. */
COMMON_API int common_compare_decimals(CommonText a, CommonText b);

/*
 * Writes a number as a rule spells it into a buffer of COMMON_DECIMAL_SIZE, and gives the length. A decimal has no
 * exponent or trailing zeros, and is rounded to its fractionDigits, or without those to its totalDigits, a half away
 * from zero. What is not finite is INF, -INF or NaN, which only a float or a double allows.
 */
COMMON_API size_t common_spell_real(char* buffer, const CommonRule* rule, double real);

/*
 * Where a rule's patterns refuse the number or truth value in a buffer of COMMON_DECIMAL_SIZE, puts there a spelling of
 * the same value that they take, such as 0007, +2.50 or 1 for true. If there is none, the text stays. Gives its length.
 */
COMMON_API size_t common_fit_patterns(char* buffer, const CommonRule* rule);

#endif
