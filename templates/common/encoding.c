#include "encoding.h"

#include <stdio.h>
#include <string.h>

#include "abilities.h"
#include "code-pages.h"

#define ENCODING_IS_SURROGATE(c) ((c) >= 0xD800 && (c) <= 0xDFFF)
#define ENCODING_IS_UTF16(encoding) ((encoding) == COMMON_UTF16LE || (encoding) == COMMON_UTF16BE)

typedef unsigned char Octet;

/* Case, hyphens and underscores do not count. Any UTF-16 gives COMMON_UTF16LE, and an unknown name -1. */
static CommonEncoding encodingNamed(const char* name) {
  char plain[16];
  size_t count = 0;
  int page;
  for (; *name && count < sizeof plain - 1; name++)
    if (*name != '-' && *name != '_') plain[count++] = (char)(*name >= 'A' && *name <= 'Z' ? *name - 'A' + 'a' : *name);
  plain[count] = '\0';
  if (strcmp(plain, "utf8") == 0) return COMMON_UTF8;
  if (strcmp(plain, "utf16") == 0 || strcmp(plain, "utf16le") == 0 || strcmp(plain, "utf16be") == 0)
    return COMMON_UTF16LE;
  page = common_code_page(plain);
  return page < 0 ? -1 : COMMON_ASCII + page;
}

COMMON_API size_t common_detect_encoding(const char* bytes, size_t size, CommonEncoding* encoding) {
  const Octet* first = (const Octet*)bytes;
  int hasMark = size >= 2 && first[0] + first[1] == 0xFF + 0xFE;
  *encoding = COMMON_UTF8;
  if (hasMark || (size >= 2 && (!first[0] || !first[1])))
    *encoding = first[0] == 0xFE || !first[0] ? COMMON_UTF16BE : COMMON_UTF16LE;
  return hasMark ? 2 : size >= 3 && memcmp(bytes, COMMON_UTF8_MARK, 3) == 0 ? 3 : 0;
}

COMMON_API int common_declare_encoding(const char* name, int hasMark, CommonEncoding* encoding, char* fault) {
  CommonEncoding declared = encodingNamed(name);
  if (declared < 0) {
    sprintf(fault, "the encoding %.60s is not one of UTF-8, UTF-16, US-ASCII, ISO-8859-%s", name,
            COMMON_HAS(CODE_PAGES) ? "x, windows-1250 to 1257, KOI8-R" : "1; more need OW_WITH_CODE_PAGES");
    return 0;
  }
  if (declared == *encoding || (ENCODING_IS_UTF16(declared) && ENCODING_IS_UTF16(*encoding))) return 1;
  if (ENCODING_IS_UTF16(declared) || *encoding != COMMON_UTF8 || hasMark) {
    sprintf(fault, "the declaration says %.60s, but the first bytes are those of %s", name,
            ENCODING_IS_UTF16(*encoding) ? "UTF-16" : "UTF-8");
    return 0;
  }
  *encoding = declared;
  return 1;
}

COMMON_API long common_utf8_next(const char** text, const char* end) {
  static const long smallest[] = {0, 0x80, 0x800, 0x10000};
  long c = (Octet)*(*text)++;
  int more = c >= 0xF0 ? 3 : c >= 0xE0 ? 2 : 1, i;
  if (c < 0x80) return c;
  if (c < 0xC0 || c > 0xF4) return -1;
  c &= 0x3F >> more;
  for (i = 0; i < more; i++) {
    if (*text == end || ((Octet)**text & 0xC0) != 0x80) return -1;
    c = c << 6 | ((Octet)*(*text)++ & 0x3F);
  }
  return c < smallest[more] || c > 0x10FFFF || ENCODING_IS_SURROGATE(c) ? -1 : c;
}

/* Writes a character, or for -1 a byte that is never UTF-8, and gives the end. */
static Octet* putUtf8(Octet* out, long c) {
  int more = c >= 0x10000 ? 3 : c >= 0x800 ? 2 : c >= 0x80;
  *out++ = (Octet)(more ? (0xFF80 >> more & 0xFF) | c >> 6 * more : c);
  while (more-- > 0) *out++ = (Octet)(0x80 | (c >> 6 * more & 0x3F));
  return out;
}

COMMON_API int common_encoding_holds(CommonEncoding encoding, long character) {
  return encoding < COMMON_ASCII || character < 0x80 || common_page_byte(encoding - COMMON_ASCII, character) >= 0;
}

static long unitAt(CommonEncoding encoding, const Octet* in) {
  return encoding == COMMON_UTF16LE ? (long)in[1] << 8 | in[0] : (long)in[0] << 8 | in[1];
}

static Octet* putUnit(CommonEncoding encoding, Octet* out, long unit) {
  out[encoding == COMMON_UTF16LE] = (Octet)(unit >> 8);
  out[encoding != COMMON_UTF16LE] = (Octet)unit;
  return out + 2;
}

static Octet* decodeUtf16(CommonEncoding encoding, const Octet** in, const Octet* end, Octet* out) {
  for (; end - *in >= 2; *in += 2) {
    long c = unitAt(encoding, *in);
    if (c >= 0xD800 && c < 0xDC00) {
      long low;
      if (end - *in < 4) break;
      low = unitAt(encoding, *in + 2);
      if (low >= 0xDC00 && low <= 0xDFFF) {
        c = 0x10000 + ((c - 0xD800) << 10) + (low - 0xDC00);
        *in += 2;
      }
    }
    out = putUtf8(out, ENCODING_IS_SURROGATE(c) ? -1 : c);
  }
  return out;
}

COMMON_API size_t common_decode(CommonEncoding encoding, const char** bytes, const char* end, char* out) {
  const Octet *in = (const Octet*)*bytes, *last = (const Octet*)end;
  Octet* place = (Octet*)out;
  if (encoding < COMMON_ASCII) place = decodeUtf16(encoding, &in, last, place);
  else
    for (; in < last; in++) place = putUtf8(place, common_page_character(encoding - COMMON_ASCII, *in));
  *bytes = (const char*)in;
  return (size_t)(place - (Octet*)out);
}

COMMON_API size_t common_encode(CommonEncoding encoding, const char* text, size_t length, char* out) {
  const char* end = text + length;
  Octet* place = (Octet*)out;
  while (text < end) {
    long c = common_utf8_next(&text, end);
    if (encoding >= COMMON_ASCII) *place++ = (Octet)common_page_byte(encoding - COMMON_ASCII, c);
    else if (c < 0x10000) place = putUnit(encoding, place, c);
    else place = putUnit(encoding, putUnit(encoding, place, 0xD800 + ((c - 0x10000) >> 10)), 0xDC00 + (c & 0x3FF));
  }
  return (size_t)(place - (Octet*)out);
}
