/* A pattern is about the spelling of a value, which a struct does not keep. So the usual ones are tried. */
#include "owgen/structs/ow_spell.h"
#include "owgen/structs/value-pattern.h"

enum { MOST_ZEROS = 20 };

/* What a style changes. A time has no sign, and says +00:00 for Z in its place. */
enum { WITH_PLUS = 1, WITHOUT_ZERO = 2, WITH_EXPONENT = 4, WITH_SMALL_E = 8, STYLES = 16 };

static bool matches(const CommonRule* rule, const char* text, size_t length) {
  const CommonPattern* const* pattern = rule->patterns;
  while (*pattern && ows_matches(*pattern, (CommonText){text, text + length, COMMON_PRESERVE})) pattern++;
  return !*pattern;
}

static char* putZeros(char* out, int count) { return (char*)memset(out, '0', (size_t)count) + count; }

/* `text` has a NUL. Zeros go before its digits, and after its fraction, which ends at `rest`. */
static size_t pad(char* out, const char* text, const char* rest, int style, int before, int after) {
  char* const start = out;
  if (*text == '-') *out++ = *text++;
  else if (style & WITH_PLUS && *rest != 'Z') *out++ = '+';
  if (style & WITHOUT_ZERO && text[0] == '0' && text[1] == '.') text++;
  out = putZeros(out, before);
  while (text < rest) *out++ = *text++;
  if (after > 0 && !memchr(start, '.', (size_t)(out - start))) *out++ = '.';
  out = putZeros(out, after);
  return (size_t)(out - start) + strlen(strcpy(out, style & WITH_PLUS && *rest == 'Z' ? "+00:00" : rest));
}

/* Writes a number as a style has it, before any zeros. */
static void layOut(char* out, double real, int style) {
  CommonDigits number;
  if (!(style & WITH_EXPONENT)) {
    ows_write_decimal(out, real);
    return;
  }
  ows_digits_of(real, &number);
  if (number.isNegative) *out++ = '-';
  for (int i = 0; i < number.count; i++) {
    if (i == 1) *out++ = '.';
    *out++ = number.digits[i];
  }
  *out++ = style & WITH_SMALL_E ? 'e' : 'E';
  ows_write_signed(out, number.exponent);
}

static size_t tryZeros(const CommonRule* rule, char* text, size_t length) {
  const int form = rule->form;
  const bool isTime = form >= COMMON_DATE_TIME, isReal = !isTime && form >= COMMON_FLOAT;
  char plain[COMMON_DECIMAL_SIZE], other[OW_SPELLING_SIZE];
  int faults = 0;
  const double real = isReal ? ows_read_double(text, length, &faults) : 0;
  strcpy(plain, text);
  for (int style = 0; !faults && style < (isReal ? STYLES : WITH_EXPONENT); style++) {
    if (isReal) layOut(plain, real, style);
    const char* rest = form == COMMON_DATE ? plain + strcspn(plain, "Z") : isTime ? strchr(plain, ':') : plain + 1;
    if (form != COMMON_DATE) rest += strspn(rest, "0123456789.:");
    for (int zeros = 0; zeros <= MOST_ZEROS; zeros++) {
      for (int after = 0; after <= zeros; after++) {
        if ((isTime && after < zeros) || (after > 0 && (form == COMMON_INTEGER || form == COMMON_DATE))) continue;
        const size_t size = pad(other, plain, rest, isTime && *rest != 'Z' ? 0 : style, zeros - after, after);
        if (matches(rule, other, size)) return strlen(strcpy(text, other));
      }
    }
  }
  return length;
}

size_t ow_respell(const CommonRule* rule, char* text, size_t length) {
  if (matches(rule, text, length)) return length;
  if (rule->form >= COMMON_INTEGER) return tryZeros(rule, text, length);
  if (rule->form == COMMON_BOOLEAN) {
    const char* digit = *text == 't' ? "1" : "0";
    return matches(rule, digit, 1) ? strlen(strcpy(text, digit)) : length;
  }
  for (size_t i = 0; rule->form == COMMON_HEX_BINARY && i < length; i++) text[i] = (char)COMMON_LOWER(text[i]);
  return length;
}
