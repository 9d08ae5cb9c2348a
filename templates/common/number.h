/* ---- Numbers and truth values as text, the same under any locale ---- */
#ifndef COMMON_NUMBER_H
#define COMMON_NUMBER_H

#include <stddef.h>

#include "abilities.h"
#include "linkage.h"

/* The widest integers. C89 has no long long, but its compilers do. */
#if defined(__GNUC__) || defined(__clang__)
__extension__ typedef long long CommonSigned;
__extension__ typedef unsigned long long CommonUnsigned;
#else
typedef long long CommonSigned;
typedef unsigned long long CommonUnsigned;
#endif

/*
 * A reader takes `length` bytes, which need no NUL after them. White space around the value does not count. It gives
 * the value that the text starts with, or else 0, and says what is amiss with the text as a whole:
 */
enum {
  COMMON_MALFORMED = 1, /* there is no value, or something follows it */
  COMMON_TOO_LARGE = 2, /* the nearest value that fits stands in for it */
  COMMON_NOT_FINITE = 4 /* it is inf, infinity or nan, in any case and with any sign */
};

/* A whole number of either sign. Zero is not negative. */
typedef struct CommonWhole {
  CommonUnsigned magnitude;
  int isNegative;
  int faults;
} CommonWhole;

/* Reads a sign and decimal digits; with `allowsHex`, also 0x1F. */
COMMON_API CommonWhole common_read_whole(const char* text, size_t length, int allowsHex);

/* Reads 12, -1.5, .5, 5. or 1e-3 as the nearest double. */
COMMON_API double common_read_double(const char* text, size_t length, int* faults);

/* The double that is nearest to mantissa * 10^exponent. */
COMMON_API double common_nearest_double(CommonUnsigned mantissa, long exponent);

/* Reads true or false in any case; with `allowsDigits`, also 1 or 0. */
COMMON_API int common_read_bool(const char* text, size_t length, int allowsDigits, int* faults);

/* Holds a number within an integer type of `size` bytes. */
COMMON_API CommonWhole common_fit_whole(CommonWhole whole, size_t size, int isSigned);

COMMON_API CommonWhole common_whole_of(CommonSigned value);

/* The number must fit. */
COMMON_API CommonSigned common_signed_of(CommonWhole whole);

/* A number that was too large to read lies beyond every other. */
COMMON_API int common_is_less(CommonWhole a, CommonWhole b);

/* A writer fills a buffer of COMMON_NUMBER_SIZE, ends it with a NUL, and gives the length. */
enum { COMMON_NUMBER_SIZE = 32, COMMON_DECIMAL_SIZE = 352 };

COMMON_API size_t common_write_signed(char* buffer, CommonSigned value);

COMMON_API size_t common_write_unsigned(char* buffer, CommonUnsigned value);

/* Writes 0x1F, or -0x1F. */
COMMON_API size_t common_write_hex(char* buffer, CommonUnsigned magnitude, int isNegative);

/* Writes the fewest digits that read back as the value, laid out as by %.15g; or inf, -inf or nan. */
COMMON_API size_t common_write_double(char* buffer, double value);

/* The same for a float, as by %g. common_read_double gives at most FLT_MAX for it, and a cast the value. */
COMMON_API size_t common_write_float(char* buffer, float value);

/* As common_write_double, but never with an exponent. The buffer has COMMON_DECIMAL_SIZE. */
COMMON_API size_t common_write_decimal(char* buffer, double value);

/* 0.025 has the digits "25" and the exponent -2. Zero has "0" and 0. */
typedef struct CommonDigits {
  char digits[COMMON_NUMBER_SIZE];
  int count;
  int exponent; /* the power of ten of the first digit */
  int isNegative;
} CommonDigits;

/* Finds the fewest digits that read back as a value. Gives 0 if that is not finite. */
COMMON_API int common_digits_of(double value, CommonDigits* digits);

#endif
