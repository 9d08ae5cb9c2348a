#include "json_scanner.h"

#include "value-bytes.h"

/* A number of so many digits fits the buffer that Jansson starts with. */
enum { EASY_DIGITS = 13 };

/* The bytes of UTF-8 for the four digits after \u. Each half of a surrogate pair counts 2. */
static size_t sizeOfCharacter(const char* digits) {
  unsigned char code[2] = {0, 0};
  owj_decode_bytes(code, owj_text_of(digits, 4, COMMON_PRESERVE), COMMON_HEX_BINARY);
  if (code[0] == 0 && code[1] < 0x80) return 1;
  return code[0] < 0x08 || (code[0] & 0xF8) == 0xD8 ? 2 : 3;
}

/* Goes from an opening quote to the closing one, or to the end. */
static const char* passString(OwjScanner* scanner, const char* start) {
  const char *at = start, *end = scanner->end;
  size_t size = 0;
  while (++at < end && *at != '"') {
    if (*at != '\\' || at + 1 == end || *++at != 'u' || end - at <= 4) size++;
    else size += sizeOfCharacter(at + 1), at += 4;
  }
  scanner->stringBytes += size;
  if ((size_t)(at - start) > scanner->longest) scanner->longest = (size_t)(at - start);
  return at;
}

static bool isInNumber(char c) {
  return COMMON_IS_DIGIT(c) || c == '-' || c == '+' || c == '.' || c == 'e' || c == 'E';
}

bool owj_next_number(OwjScanner* scanner) {
  const char *at = scanner->at, *end = scanner->end;
  for (; at < end && *at != '-' && !COMMON_IS_DIGIT(*at); at++) {
    if (*at == '"') {
      if ((at = passString(scanner, at)) == end) break;
    } else if (*at == ']' || *at == '}') {
      scanner->depth--;
    } else if ((*at == '[' || *at == '{') && ++scanner->depth > scanner->maxDepth) {
      scanner->at = at;
      return false;
    }
  }
  scanner->number = at;
  while (at < end && isInNumber(*at)) at++;
  scanner->at = at;
  return at > scanner->number;
}

static bool takeDigits(const char** at, const char* end) {
  const char* start = *at;
  while (*at < end && COMMON_IS_DIGIT(**at)) ++*at;
  return *at > start;
}

bool owj_is_hard(const OwjScanner* scanner) {
  const char *first = scanner->number + (*scanner->number == '-'), *at = first, *end = scanner->at;
  if (!takeDigits(&at, end) || (*first == '0' && at - first > 1)) return false;
  if (at == end) return at - first > EASY_DIGITS;
  if (*at == '.' && (at++, !takeDigits(&at, end))) return false;
  if (at < end && (*at == 'e' || *at == 'E')) {
    at += 1 + (at + 1 < end && (at[1] == '+' || at[1] == '-'));
    if (!takeDigits(&at, end)) return false;
  }
  return at == end;
}
