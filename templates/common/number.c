#include "number.h"

#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Short cuts need each product to be rounded once. The x87 rounds twice, so there strtod does the work. */
#if ((defined(__FLT_EVAL_METHOD__) && __FLT_EVAL_METHOD__ % 16 == 0) || defined(_M_X64) || defined(_M_ARM64)) && \
    !defined(__FAST_MATH__) && !defined(_M_FP_FAST)
#define NUMBER_ROUNDS_ONCE
#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER)
#define NUMBER_HAS_128
__extension__ typedef unsigned __int128 Unsigned128;
#endif
#endif

#define NUMBER_IS_DIGIT(c) ((c) >= '0' && (c) <= '9')
#define NUMBER_IS_SPACE(c) ((c) == ' ' || (c) == '\t' || (c) == '\n' || (c) == '\r')

/* Narrows a text to what lies within its white space, and gives the new end. */
static const char* trimValue(const char** text, size_t length) {
  const char* end = *text + length;
  while (*text < end && NUMBER_IS_SPACE(**text)) ++*text;
  while (*text < end && NUMBER_IS_SPACE(end[-1])) end--;
  return end;
}

/* Passes any sign, and says whether it is a minus. */
static int readSign(const char** text, const char* end) {
  return *text < end && (**text == '-' || **text == '+') && *(*text)++ == '-';
}

/* Whether a text is these lower-case letters, in any case. */
static int spells(const char* text, const char* end, const char* word) {
  while (text < end && *word != '\0' && (*text | 0x20) == *word) text++, word++;
  return text == end && *word == '\0';
}

COMMON_API int common_read_bool(const char* text, size_t length, int allowsDigits, int* faults) {
  const char* end = trimValue(&text, length);
  int digit = allowsDigits && end - text == 1 ? *text : 0;
  int isTrue = digit == '1' || spells(text, end, "true");
  *faults = isTrue || digit == '0' || spells(text, end, "false") ? 0 : COMMON_MALFORMED;
  return isTrue;
}

/* 16 for what is no digit. */
static unsigned digitValue(char c) {
  if (NUMBER_IS_DIGIT(c)) return (unsigned)(c - '0');
  return (c | 0x20) >= 'a' && (c | 0x20) <= 'f' ? (unsigned)((c | 0x20) - 'a' + 10) : 16;
}

COMMON_API CommonWhole common_read_whole(const char* text, size_t length, int allowsHex) {
  const CommonUnsigned most = (CommonUnsigned)-1;
  const char* end = trimValue(&text, length);
  unsigned base = 10, digit;
  CommonWhole whole = { 0, 0, 0 };
  whole.isNegative = readSign(&text, end);
  if (COMMON_HAS(HEX) && allowsHex && end - text > 2 && text[0] == '0' && (text[1] | 0x20) == 'x') {
    base = 16;
    text += 2;
  }
  if (text == end) whole.faults = COMMON_MALFORMED;
  for (; text < end && (digit = digitValue(*text)) < base; text++) {
    if (whole.magnitude < most / 16 || whole.magnitude <= (most - digit) / base) {
      whole.magnitude = whole.magnitude * base + digit;
    } else {
      whole.magnitude = most;
      whole.faults = COMMON_TOO_LARGE;
    }
  }
  if (text < end) whole.faults |= COMMON_MALFORMED;
  if (whole.magnitude == 0) whole.isNegative = 0;
  return whole;
}

COMMON_API CommonWhole common_fit_whole(CommonWhole whole, size_t size, int isSigned) {
  CommonUnsigned most = (CommonUnsigned)-1 >> (sizeof most - size) * CHAR_BIT;
  if (isSigned) most = most / 2 + (whole.isNegative ? 1 : 0);
  else if (whole.isNegative) most = 0;
  if (whole.magnitude > most) {
    whole.magnitude = most;
    whole.isNegative = whole.isNegative && isSigned;
    whole.faults |= COMMON_TOO_LARGE;
  }
  return whole;
}

COMMON_API CommonWhole common_whole_of(CommonSigned value) {
  CommonWhole whole = { 0, 0, 0 };
  whole.isNegative = value < 0;
  whole.magnitude = value < 0 ? 0 - (CommonUnsigned)value : (CommonUnsigned)value;
  return whole;
}

COMMON_API CommonSigned common_signed_of(CommonWhole whole) {
  return whole.isNegative ? -(CommonSigned)(whole.magnitude - 1) - 1 : (CommonSigned)whole.magnitude;
}

COMMON_API int common_is_less(CommonWhole a, CommonWhole b) {
  if (a.isNegative != b.isNegative) return a.isNegative;
  if (a.magnitude != b.magnitude) return a.isNegative ? a.magnitude > b.magnitude : a.magnitude < b.magnitude;
  return ((a.isNegative ? a.faults & ~b.faults : b.faults & ~a.faults) & COMMON_TOO_LARGE) != 0;
}

COMMON_API size_t common_write_unsigned(char* buffer, CommonUnsigned value) {
  char digits[COMMON_NUMBER_SIZE];
  size_t count = 0, i;
  do {
    digits[count++] = (char)('0' + value % 10);
  } while ((value /= 10) != 0);
  for (i = 0; i < count; i++) buffer[i] = digits[count - 1 - i];
  buffer[count] = '\0';
  return count;
}

COMMON_API size_t common_write_signed(char* buffer, CommonSigned value) {
  size_t sign = value < 0;
  buffer[0] = '-';
  return sign + common_write_unsigned(buffer + sign, common_whole_of(value).magnitude);
}

COMMON_API size_t common_write_hex(char* buffer, CommonUnsigned magnitude, int isNegative) {
  size_t length = strlen(strcpy(buffer, isNegative && magnitude != 0 ? "-0x" : "0x"));
  int shift = 60;
  while (shift > 0 && magnitude >> shift == 0) shift -= 4;
  for (; shift >= 0; shift -= 4) buffer[length++] = "0123456789ABCDEF"[magnitude >> shift & 15];
  buffer[length] = '\0';
  return length;
}

/* A double holds the powers of ten up to NUMBER_TENS exactly. */
enum { NUMBER_TENS = 22 };

static const double POWERS_OF_TEN[NUMBER_TENS + 1] = {
  1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
  1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22
};

#define NUMBER_POWER_OF_TWO(n) ((double)(1L << (n)))
#define NUMBER_POWER_OF_FIVE(n) ((CommonUnsigned)(POWERS_OF_TEN[n] / NUMBER_POWER_OF_TWO(n)))

/* Appends an exponent to digits. strtod gets "325e-2" for 3.25, so the locale's point plays no part. */
static double convertDigits(char* digits, size_t count, long exponent) {
  digits[count] = 'e';
  common_write_signed(digits + count + 1, exponent);
  return strtod(digits, NULL);
}

COMMON_API double common_nearest_double(CommonUnsigned mantissa, long exponent) {
  char digits[2 * COMMON_NUMBER_SIZE];
#ifdef NUMBER_ROUNDS_ONCE
  long power = exponent < 0 ? -exponent : exponent;
  if (power <= NUMBER_TENS && mantissa >> DBL_MANT_DIG == 0) {
    double exact = (double)(CommonSigned)mantissa;
    return exponent < 0 ? exact / POWERS_OF_TEN[power] : exact * POWERS_OF_TEN[power];
  }
#else
  (void)POWERS_OF_TEN;
#endif
#ifdef NUMBER_HAS_128
  if (power <= NUMBER_TENS && exponent < 0) {
    /* The quotient has bits to spare. Its last one stands for any remainder, so the cast rounds rightly. */
    Unsigned128 wide = (Unsigned128)mantissa << 64, fives = NUMBER_POWER_OF_FIVE(power), quotient = wide / fives;
    return (double)(quotient | (quotient * fives != wide)) / 18446744073709551616.0 / NUMBER_POWER_OF_TWO(power);
  }
#endif
  return convertDigits(digits, common_write_unsigned(digits, mantissa), exponent);
}

/* As common_nearest_double, for digits too many for an integer. A point among them is passed over. */
static double nearestToDigits(const char* text, const char* end, long exponent) {
  enum { DECISIVE = 780 }; /* of later digits it matters only whether all are 0 */
  char digits[DECISIVE + COMMON_NUMBER_SIZE];
  size_t count = 0;
  int hasMore = 0;
  for (; text < end; text++) {
    if (*text == '.' || (count == 0 && *text == '0')) continue;
    if (count < DECISIVE) {
      digits[count++] = *text;
    } else {
      exponent++;
      hasMore |= *text != '0';
    }
  }
  digits[count++] = hasMore ? '1' : '0';
  return convertDigits(digits, count, exponent - 1);
}

/* Adds any "e-12" to *exponent, and gives what follows. */
static const char* readExponent(const char* text, const char* end, long* exponent) {
  const char* digit = text;
  long size = 0;
  int isNegative;
  if (text == end || (*digit++ | 0x20) != 'e') return text;
  isNegative = readSign(&digit, end);
  if (digit == end || !NUMBER_IS_DIGIT(*digit)) return text;
  for (; digit < end && NUMBER_IS_DIGIT(*digit); digit++) {
    if (size < 100000000L) size = size * 10 + (*digit - '0');
  }
  *exponent += isNegative ? -size : size;
  return digit;
}

/* Appends digits to *mantissa, which may wrap round, and gives what follows. */
static const char* readDigits(const char* text, const char* end, CommonUnsigned* mantissa) {
  CommonUnsigned value = *mantissa;
  for (; text < end && NUMBER_IS_DIGIT(*text); text++) value = value * 10 + (unsigned)(*text - '0');
  *mantissa = value;
  return text;
}

static double readNotFinite(const char* text, const char* end, int isNegative, int* faults) {
  /* A NaN that arithmetic makes has its sign set on x86, and would print as -nan. */
  const CommonUnsigned quiet = (CommonUnsigned)0x7FF8 << 48;
  double notNumber;
  memcpy(&notNumber, &quiet, sizeof notNumber);
  *faults = COMMON_NOT_FINITE;
  if (COMMON_HAS(FLOAT) && (spells(text, end, "inf") || spells(text, end, "infinity"))) return isNegative ? -HUGE_VAL : HUGE_VAL;
  if (COMMON_HAS(FLOAT) && spells(text, end, "nan")) return notNumber;
  *faults = COMMON_MALFORMED;
  return 0;
}

COMMON_API double common_read_double(const char* text, size_t length, int* faults) {
  const char* end = trimValue(&text, length);
  int isNegative = readSign(&text, end);
  CommonUnsigned mantissa = 0;
  const char* stop = readDigits(text, end, &mantissa);
  size_t count = (size_t)(stop - text);
  long exponent = 0;
  double value;
  if (stop < end && *stop == '.') {
    const char* fraction = stop + 1;
    stop = readDigits(fraction, end, &mantissa);
    count += (size_t)(stop - fraction);
    exponent = -(long)(stop - fraction);
  }
  if (count == 0) return readNotFinite(text, end, isNegative, faults);
  *faults = readExponent(stop, end, &exponent) == end ? 0 : COMMON_MALFORMED;
  value = count <= 19 ? common_nearest_double(mantissa, exponent) : nearestToDigits(text, stop, exponent);
  if (value > DBL_MAX) {
    value = DBL_MAX;
    *faults |= COMMON_TOO_LARGE;
  }
  return isNegative ? -value : value;
}

static CommonUnsigned bitsOfDouble(double value) {
  CommonUnsigned bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

#define NUMBER_BIASED_EXPONENT(bits) ((int)((bits) >> 52 & 0x7FF))
#define NUMBER_FRACTION(bits) ((bits) << 12 >> 12)

/* The power of ten that puts `precision` digits of a value before the point, or -1 if the table lacks it. */
static int scaleFor(double value, int precision) {
  /* 1233 / 4096 is about log10(2). The guess is right, or one too large. */
  int scale = precision - 1 - ((NUMBER_BIASED_EXPONENT(bitsOfDouble(value)) - 1023 + 4096) * 1233 / 4096 - 1233);
  if (scale < 0 || scale > NUMBER_TENS) return -1;
  return value * POWERS_OF_TEN[scale] > POWERS_OF_TEN[precision] ? scale - 1 : scale;
}

/* A double has up to 767 digits. A group holds nine of them. */
enum { NUMBER_GROUPS = 86 };
#define NUMBER_GROUP 1000000000UL

/* Gives all digits of a positive value, the lowest group first: it is their number * 10^*exponent. */
static int expandDigits(double value, unsigned long* groups, int* exponent) {
  CommonUnsigned bits = bitsOfDouble(value), carry = NUMBER_FRACTION(bits), factor;
  int twos = NUMBER_BIASED_EXPONENT(bits) - 1075, count = 0, left, i;
  if (twos == -1075) twos++;
  else carry |= (CommonUnsigned)1 << 52;
  /* To halve is to multiply by five and move the point. */
  *exponent = twos < 0 ? twos : 0;
  for (left = abs(twos); carry != 0 || left > 0;) {
    for (factor = 1; count > 0 && left > 0 && factor < NUMBER_GROUP; left--) factor *= twos < 0 ? 5 : 2;
    for (i = 0; i < count || carry != 0; i++, carry /= NUMBER_GROUP) {
      if (i < count) carry += groups[i] * factor;
      groups[i] = (unsigned long)(carry % NUMBER_GROUP);
    }
    count = i;
  }
  return count;
}

/* As roundToDigits, for any value. printf would do, but on a microcontroller it often prints no doubles. */
static CommonUnsigned roundExactly(double value, int precision, int* exponent) {
  unsigned long groups[NUMBER_GROUPS], unit;
  CommonUnsigned mantissa = 0;
  int count = expandDigits(value, groups, exponent), twentieths = 0;
  while (count-- > 0) {
    for (unit = NUMBER_GROUP / 10; unit != 0; unit /= 10) {
      int digit = (int)(groups[count] / unit % 10);
      if (precision > 0) mantissa = mantissa * 10 + (unsigned)digit;
      else twentieths |= precision == 0 ? 2 * digit : digit != 0;
      *exponent += precision <= 0;
      precision -= mantissa != 0;
    }
  }
  return mantissa + (twentieths + (int)(mantissa & 1) > 10);
}

/* Rounds a positive value to `precision` digits, a half to the even side: it is about the result * 10^*exponent. */
static CommonUnsigned roundToDigits(double value, int precision, int* exponent) {
  int scale = scaleFor(value, precision);
  *exponent = -scale;
  /* Where 15 digits are enough, the product is within a quarter of them. */
  if (scale >= 0 && precision == DBL_DIG) return (CommonUnsigned)(CommonSigned)(value * POWERS_OF_TEN[scale] + 0.5);
#ifdef NUMBER_HAS_128
  if (scale >= 0) {
    CommonUnsigned bits = bitsOfDouble(value);
    Unsigned128 wide = (Unsigned128)(NUMBER_FRACTION(bits) | (CommonUnsigned)1 << 52) * NUMBER_POWER_OF_FIVE(scale);
    int shift = 1075 - NUMBER_BIASED_EXPONENT(bits) - scale;
    if (shift <= 0) return (CommonUnsigned)(wide << -shift);
    return (CommonUnsigned)((wide + ((Unsigned128)1 << (shift - 1)) - 1 + (wide >> shift & 1)) >> shift);
  }
#endif
  return roundExactly(value, precision, exponent);
}

static int readsBackAs(double value, int isFloat, CommonUnsigned mantissa, int exponent) {
  double back = common_nearest_double(mantissa, exponent);
  volatile float narrow; /* no wider than a float, also on the x87 */
  if (!isFloat) return back == value;
  if (back > FLT_MAX) return 0;
  narrow = (float)back;
  return narrow == value;
}

/* Adds digits until they read back as the value. With their zeros cut, the first try covers all shorter numbers. */
static int findDigits(double value, int isFloat, CommonDigits* found) {
  CommonUnsigned bits = bitsOfDouble(value), mantissa = 0;
  int precision = isFloat ? FLT_DIG : NUMBER_BIASED_EXPONENT(bits) == 0 ? 1 : DBL_DIG, exponent = 0;
  if (NUMBER_BIASED_EXPONENT(bits) == 0x7FF) return 0;
  found->isNegative = (int)(bits >> 63);
  if (found->isNegative) value = -value;
  for (; value != 0; precision++) {
    mantissa = roundToDigits(value, precision, &exponent);
    if (precision == DBL_DIG + 2 || readsBackAs(value, isFloat, mantissa, exponent)) break;
    /* Above a power of two the gap is wider, so a farther number may read back where the nearest does not. */
    if (!isFloat && NUMBER_FRACTION(bits) == 0 && readsBackAs(value, 0, ++mantissa, exponent)) break;
  }
  for (; mantissa != 0 && mantissa % 10000 == 0; mantissa /= 10000) exponent += 4;
  for (; mantissa != 0 && mantissa % 10 == 0; mantissa /= 10) exponent++;
  found->count = (int)common_write_unsigned(found->digits, mantissa);
  found->exponent = exponent + found->count - 1;
  return 1;
}

COMMON_API int common_digits_of(double value, CommonDigits* digits) {
  return findDigits(value, 0, digits);
}

/* Writes the digits so that the first has this power of ten, and gives the end. */
static char* placeDigits(char* out, const CommonDigits* number, int exponent) {
  int i = exponent < 0 ? exponent : 0;
  if (number->isNegative) *out++ = '-';
  for (; i < number->count || i <= exponent; i++) {
    if (i == exponent + 1) *out++ = '.';
    *out++ = i >= 0 && i < number->count ? number->digits[i] : '0';
  }
  return out;
}

static size_t spellReal(char* buffer, double value, int isFloat, int allowsExponent) {
  CommonDigits number;
  char* out;
  int exponent;
  if (!COMMON_HAS(FLOAT)) isFloat = allowsExponent = 0;
  if (!findDigits(value, isFloat, &number))
    return strlen(strcpy(buffer, NUMBER_FRACTION(bitsOfDouble(value)) != 0 ? "nan" : value > 0 ? "inf" : "-inf"));
  exponent = number.exponent;
  if (allowsExponent && (exponent < -4 || (exponent >= (isFloat ? FLT_DIG : DBL_DIG) && exponent >= number.count))) {
    out = placeDigits(buffer, &number, 0);
    *out++ = 'e';
    *out++ = exponent < 0 ? '-' : '+';
    if (abs(exponent) < 10) *out++ = '0';
    out += common_write_signed(out, abs(exponent));
  } else {
    out = placeDigits(buffer, &number, exponent);
    *out = '\0';
  }
  return (size_t)(out - buffer);
}

COMMON_API size_t common_write_double(char* buffer, double value) {
  return spellReal(buffer, value, 0, 1);
}

COMMON_API size_t common_write_float(char* buffer, float value) {
  return spellReal(buffer, value, 1, 1);
}

COMMON_API size_t common_write_decimal(char* buffer, double value) {
  return spellReal(buffer, value, 0, 0);
}
