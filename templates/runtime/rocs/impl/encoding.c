#include "rocs/impl/encoding.h"

#include <string.h>

#include "rocs/impl/ascii.h"

#define IS_SURROGATE(c) ((c) >= 0xD800 && (c) <= 0xDFFF)

/* The characters of bytes 0x80 to 0x9F in windows-1252, and of 0xA0 to 0xBF in ISO-8859-15. */
static const unsigned short cp1252[32] = {0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                          0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008D, 0x017D, 0x008F,
                                          0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                          0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
static const unsigned short latin9[32] = {0x00A0, 0x00A1, 0x00A2, 0x00A3, 0x20AC, 0x00A5, 0x0160, 0x00A7,
                                          0x0161, 0x00A9, 0x00AA, 0x00AB, 0x00AC, 0x00AD, 0x00AE, 0x00AF,
                                          0x00B0, 0x00B1, 0x00B2, 0x00B3, 0x017D, 0x00B5, 0x00B6, 0x00B7,
                                          0x017E, 0x00B9, 0x00BA, 0x00BB, 0x0152, 0x0153, 0x0178, 0x00BF};

/* In lower case, without hyphens and underscores. */
static const struct {
  char name[12];
  rocs_encoding encoding;
} names[] = {{"utf8", ROCS_UTF8},        {"utf16", ROCS_UTF16LE},      {"utf16le", ROCS_UTF16LE},
             {"utf16be", ROCS_UTF16LE},  {"usascii", ROCS_ASCII},      {"ascii", ROCS_ASCII},
             {"iso88591", ROCS_LATIN1},  {"latin1", ROCS_LATIN1},      {"iso885915", ROCS_LATIN9},
             {"latin9", ROCS_LATIN9},    {"windows1252", ROCS_CP1252}, {"cp1252", ROCS_CP1252}};

Boolean rocs_encoding_named(const char* name, size_t length, rocs_encoding* encoding) {
  char plain[sizeof names[0].name + 1];
  size_t count = 0, i;
  for (i = 0; i < length && count < sizeof plain - 1; i++)
    if (name[i] != '-' && name[i] != '_') plain[count++] = name[i];
  plain[count] = '\0';
  for (i = 0; i < sizeof names / sizeof names[0]; i++) {
    if (!rocs_alike(plain, names[i].name)) continue;
    *encoding = names[i].encoding;
    return True;
  }
  return False;
}

long rocs_utf8_next(const char** text, const char* end) {
  static const long smallest[] = {0, 0x80, 0x800, 0x10000};
  long c = (byte)*(*text)++;
  int more = c >= 0xF0 ? 3 : c >= 0xE0 ? 2 : 1, i;
  if (c < 0x80) return c;
  if (c < 0xC0 || c > 0xF4) return -1;
  c &= 0x3F >> more;
  for (i = 0; i < more; i++) {
    if (*text == end || ((byte)**text & 0xC0) != 0x80) return -1;
    c = c << 6 | ((byte)*(*text)++ & 0x3F);
  }
  return c < smallest[more] || c > 0x10FFFF || IS_SURROGATE(c) ? -1 : c;
}

/* Writes a character, or for -1 a byte that is never UTF-8, and gives the end. */
static byte* putUtf8(byte* out, long c) {
  int more = c >= 0x10000 ? 3 : c >= 0x800 ? 2 : c >= 0x80;
  *out++ = (byte)(more ? (0xFF80 >> more & 0xFF) | c >> 6 * more : c);
  while (more-- > 0) *out++ = (byte)(0x80 | (c >> 6 * more & 0x3F));
  return out;
}

static long characterOf(rocs_encoding encoding, int value) {
  if (encoding == ROCS_ASCII && value >= 0x80) return -1;
  if (encoding == ROCS_CP1252 && value >= 0x80 && value < 0xA0) return cp1252[value - 0x80];
  if (encoding == ROCS_LATIN9 && value >= 0xA0 && value < 0xC0) return latin9[value - 0xA0];
  return value;
}

static int byteOf(rocs_encoding encoding, long character) {
  int value;
  if (character <= 0xFF && characterOf(encoding, (int)character) == character) return (int)character;
  for (value = 0x80; value < 0xC0; value++)
    if (characterOf(encoding, value) == character) return value;
  return -1;
}

Boolean rocs_encoding_holds(rocs_encoding encoding, long character) {
  return encoding < ROCS_ASCII || byteOf(encoding, character) >= 0;
}

static long unitAt(rocs_encoding encoding, const byte* in) {
  return encoding == ROCS_UTF16LE ? (long)in[1] << 8 | in[0] : (long)in[0] << 8 | in[1];
}

static byte* putUnit(rocs_encoding encoding, byte* out, long unit) {
  out[encoding == ROCS_UTF16LE] = (byte)(unit >> 8);
  out[encoding != ROCS_UTF16LE] = (byte)unit;
  return out + 2;
}

static byte* decodeUtf16(rocs_encoding encoding, const byte** in, const byte* end, byte* out) {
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
    out = putUtf8(out, IS_SURROGATE(c) ? -1 : c);
  }
  return out;
}

size_t rocs_decode(rocs_encoding encoding, const char* bytes, size_t size, rocs_buffer* out) {
  const byte *in = (const byte*)bytes, *end = in + size;
  byte *start, *place;
  if (encoding == ROCS_UTF8) {
    rocs_buffer_add(out, bytes, size);
    return size;
  }
  start = place = (byte*)rocs_buffer_reserve(out, size * 3);
  if (!start) return size;
  if (encoding < ROCS_ASCII) place = decodeUtf16(encoding, &in, end, place);
  else
    for (; in < end; in++) place = putUtf8(place, characterOf(encoding, *in));
  out->length += (size_t)(place - start);
  return (size_t)(in - (const byte*)bytes);
}

void rocs_encode(rocs_encoding encoding, const char* text, size_t length, rocs_buffer* out) {
  const char* end = text + length;
  byte *start, *place;
  start = place = (byte*)rocs_buffer_reserve(out, encoding < ROCS_ASCII ? length * 2 : length);
  if (!start) return;
  while (text < end) {
    long c = rocs_utf8_next(&text, end);
    if (encoding >= ROCS_ASCII) *place++ = (byte)byteOf(encoding, c);
    else if (c < 0x10000) place = putUnit(encoding, place, c);
    else place = putUnit(encoding, putUnit(encoding, place, 0xD800 + ((c - 0x10000) >> 10)), 0xDC00 + (c & 0x3FF));
  }
  out->length += (size_t)(place - start);
}
