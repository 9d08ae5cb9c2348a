#include "value-bytes.h"

#define BYTES_BITS(form) ((form) == COMMON_HEX_BINARY ? 4 : 6)

/* -1 for what is no digit of the form. */
static int valueOfByteDigit(char c, int form) {
  if (form == COMMON_HEX_BINARY) {
    return COMMON_IS_DIGIT(c) ? c - '0' : (unsigned)((c | 0x20) - 'a') < 6 ? (c | 0x20) - 'a' + 10 : -1;
  }
  if (c >= 'a') return c <= 'z' ? c - 'a' + 26 : -1;
  if (c >= 'A') return c <= 'Z' ? c - 'A' : -1;
  return COMMON_IS_DIGIT(c) ? c - '0' + 52 : c == '+' ? 62 : c == '/' ? 63 : -1;
}

COMMON_API int common_measure_bytes(CommonText text, int form, size_t* size) {
  size_t digits = 0, padding = 0;
  int last = 0;
  for (; text.at < text.end; text.at++) {
    int digit = valueOfByteDigit(*text.at, form);
    if (digit >= 0 && padding == 0) last = digit, digits++;
    else if (form == COMMON_HEX_BINARY) return 0;
    else if (*text.at == '=') padding++;
    else if (!COMMON_IS_SPACE(*text.at)) return 0;
  }
  *size = form == COMMON_HEX_BINARY ? digits / 2 : digits - (digits + 3) / 4;
  if (form == COMMON_HEX_BINARY) return digits % 2 == 0;
  /* The bits that fill up the last digit are zero. */
  return padding <= 2 && (digits + padding) % 4 == 0 && last % (1 << 2 * padding) == 0;
}

/* Takes the next digit, or gives -1 at the end. */
static int takeByteDigit(CommonText* text, int form) {
  int digit = -1;
  while (digit < 0 && text->at < text->end) digit = valueOfByteDigit(*text->at++, form);
  return digit;
}

COMMON_API void common_decode_bytes(unsigned char* bytes, CommonText text, int form) {
  unsigned bits = 0;
  int count = 0, digit;
  while ((digit = takeByteDigit(&text, form)) >= 0) {
    bits = bits << BYTES_BITS(form) | (unsigned)digit;
    count += BYTES_BITS(form);
    if (count >= 8) *bytes++ = (unsigned char)(bits >> (count -= 8));
  }
}

COMMON_API int common_same_bytes(CommonText a, CommonText b, int form) {
  int digit;
  do {
    digit = takeByteDigit(&a, form);
    if (digit != takeByteDigit(&b, form)) return 0;
  } while (digit >= 0);
  return 1;
}

COMMON_API size_t common_write_bytes(char* buffer, int form, const unsigned char* bytes, size_t size) {
  const char* digits =
    form == COMMON_HEX_BINARY ? "0123456789ABCDEF" : "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const int width = BYTES_BITS(form);
  const unsigned mask = (1u << width) - 1;
  size_t length = 0, i;
  unsigned bits = 0;
  int count = 0;
  for (i = 0; i < size; i++) {
    bits = bits << 8 | bytes[i];
    for (count += 8; count >= width; count -= width) buffer[length++] = digits[bits >> (count - width) & mask];
  }
  if (count > 0) buffer[length++] = digits[bits << (width - count) & mask];
  while (form == COMMON_BASE64_BINARY && length % 4 != 0) buffer[length++] = '=';
  buffer[length] = '\0';
  return length;
}
