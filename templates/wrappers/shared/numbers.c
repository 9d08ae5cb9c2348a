/* ---- Numbers as text: decimal, with a point under any locale ---- */

#define isDigit(c) ((c) >= '0' && (c) <= '9')

/* Whether a text is this lower-case word, in any case and with any space around it. */
static int isWord(const char* text, const char* word) {
  for (text = skipSpace(text); *word != '\0'; text++, word++) {
    if (lower(*text) != *word) return 0;
  }
  return *skipSpace(text) == '\0';
}

/* Whether the text of a bool says this. */
static int says(const char* text, const WrapperVar* var, int truth) {
  return isWord(text, truth ? "true" : "false") || (var->type == WRAPPER_NUMERIC_BOOL && isWord(text, truth ? "1" : "0"));
}

/* What can be amiss with a value. */
enum { MALFORMED = 1, TOO_LARGE = 2, OUT_OF_RANGE = 4, OTHER_CASE = 8 };

typedef struct Whole {
  WrapperUnsigned magnitude;
  int isNegative;
  int faults;
} Whole;

/* Reads the leading whole number, or 0. */
static Whole readWhole(const char* text) {
  const WrapperUnsigned most = (WrapperUnsigned)-1;
  Whole whole;
  text = skipSpace(text);
  whole.magnitude = 0;
  whole.isNegative = *text == '-';
  if (*text == '-' || *text == '+') text++;
  whole.faults = isDigit(*text) ? 0 : MALFORMED;
  for (; isDigit(*text); text++) {
    unsigned digit = (unsigned)(*text - '0');
    if (whole.magnitude > (most - digit) / 10) whole.faults |= TOO_LARGE;
    whole.magnitude = whole.faults & TOO_LARGE ? most : whole.magnitude * 10 + digit;
  }
  if (*skipSpace(text) != '\0') whole.faults |= MALFORMED;
  if (whole.magnitude == 0) whole.isNegative = 0;
  return whole;
}

/* Holds a number within the type of a var. */
static Whole saturate(Whole whole, const WrapperVar* var) {
  WrapperUnsigned most = (WrapperUnsigned)-1 >> (sizeof(WrapperUnsigned) - WRAPPER_SIZE(var)) * CHAR_BIT;
  if (WRAPPER_KIND(var) == WRAPPER_SIGNED) most = most / 2 + (whole.isNegative ? 1 : 0);
  else if (whole.isNegative) most = 0;
  if (whole.magnitude > most) {
    whole.magnitude = most;
    whole.faults |= TOO_LARGE;
  }
  return whole;
}

static Whole wholeOf(WrapperSigned value) {
  Whole whole;
  whole.isNegative = value < 0;
  whole.magnitude = value < 0 ? 0 - (WrapperUnsigned)value : (WrapperUnsigned)value;
  whole.faults = 0;
  return whole;
}

static WrapperSigned signedOf(Whole whole) {
  if (!whole.isNegative || whole.magnitude == 0) return (WrapperSigned)whole.magnitude;
  return -(WrapperSigned)(whole.magnitude - 1) - 1;
}

static int isLess(Whole a, Whole b) {
  if (a.isNegative != b.isNegative) return a.isNegative;
  /* A number that is too large to read lies beyond every other. */
  if (a.magnitude == b.magnitude) return a.isNegative ? a.faults & ~b.faults & TOO_LARGE : b.faults & ~a.faults & TOO_LARGE;
  return a.isNegative ? a.magnitude > b.magnitude : a.magnitude < b.magnitude;
}

enum { NUMBER_SIZE = 48 };

/* Writes at the end of a buffer of NUMBER_SIZE, and gives the start of the text. */
static const char* writeWhole(char* buffer, WrapperUnsigned magnitude, int isNegative) {
  char* text = buffer + NUMBER_SIZE - 1;
  *text = '\0';
  do {
    *--text = (char)('0' + magnitude % 10);
  } while ((magnitude /= 10) != 0);
  if (isNegative) *--text = '-';
  return text;
}

/* Reads "e-12" onto *exponent, and gives what follows. */
static const char* readExponent(const char* text, long* exponent) {
  const char* digit = text + 1;
  long size = 0;
  if (lower(*text) != 'e') return text;
  if (*digit == '-' || *digit == '+') digit++;
  if (!isDigit(*digit)) return text;
  for (; isDigit(*digit); digit++) {
    if (size < 100000000L) size = size * 10 + (*digit - '0');
  }
  *exponent += text[1] == '-' ? -size : size;
  return digit;
}

/* Reads the leading number, or 0. strtod gets "325e-2" for "3.25", so the locale's point plays no part. */
static double readReal(const char* text, int* faults) {
  enum { DIGITS = 780 }; /* no double depends on more */
  char plain[DIGITS + NUMBER_SIZE];
  int length = 0, hasDigit = 0, hasPoint = 0, hasMore = 0, isNegative;
  long exponent = 0;
  double value;
  text = skipSpace(text);
  isNegative = *text == '-';
  if (*text == '-' || *text == '+') text++;
  for (; isDigit(*text) || (*text == '.' && !hasPoint); text++) {
    if (*text == '.') {
      hasPoint = 1;
      continue;
    }
    hasDigit = 1;
    if (hasPoint) exponent--;
    if (length == DIGITS) {
      exponent++;
      hasMore |= *text != '0';
    } else if (length > 0 || *text != '0') {
      plain[length++] = *text;
    }
  }
  if (hasDigit) text = readExponent(text, &exponent);
  *faults = hasDigit && *skipSpace(text) == '\0' ? 0 : MALFORMED;
  if (!hasDigit) return 0;
  sprintf(plain + length, "%de%ld", hasMore, exponent - 1);
  value = strtod(plain, NULL);
  if (value > DBL_MAX) {
    value = DBL_MAX;
    *faults |= TOO_LARGE;
  }
  return isNegative ? -value : value;
}

/* Writes the shortest of 15 to 17 digits that reads back as the value, into a buffer of NUMBER_SIZE. */
static const char* writeReal(char* buffer, double value) {
  int digits, faults;
  if (value != value) return "nan";
  if (value > DBL_MAX || value < -DBL_MAX) return value > 0 ? "inf" : "-inf";
  for (digits = 15; digits <= 17; digits++) {
    char *from, *to;
    volatile double back; /* no wider than a double, also on x87 */
    sprintf(buffer, "%.*g", digits, value);
    for (from = to = buffer; *from != '\0'; from++) {
      if (isDigit(*from) || *from == '-' || *from == '+' || *from == 'e') *to++ = *from;
      else if (to[-1] != '.') *to++ = '.';
    }
    *to = '\0';
    back = readReal(buffer, &faults);
    if (back == value && faults == 0) break;
  }
  return buffer;
}
