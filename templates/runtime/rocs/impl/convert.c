#include "rocs/impl/convert.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/buffer.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/platform.h"

static void addHex(rocs_buffer* out, byte value) {
  static const char digits[] = "0123456789ABCDEF";
  rocs_buffer_add(out, &digits[value >> 4], 1);
  rocs_buffer_add(out, &digits[value & 15], 1);
}

static int hexDigit(char c) {
  int lower = ROCS_LOWER(c);
  return ROCS_IS_DIGIT(c) ? c - '0' : lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

/* The byte that two hexadecimal digits stand for, or -1. */
static int hexPair(const char* text) {
  return hexDigit(text[0]) < 0 || hexDigit(text[1]) < 0 ? -1 : hexDigit(text[0]) * 16 + hexDigit(text[1]);
}

char* rocs_str_byteToStr(unsigned char* bin, int len) {
  rocs_buffer out = ROCS_EMPTY_BUFFER;
  int i;
  if (!bin) return NULL;
  for (i = 0; i < len; i++) addHex(&out, bin[i]);
  return rocs_buffer_finish(&out);
}

unsigned char* rocs_str_strToByte(const char* str) {
  byte* bytes = str ? rocs_alloc(strlen(str) / 2 + 1) : NULL;
  size_t count = 0;
  if (!bytes) return NULL;
  for (; hexPair(str) >= 0; str += 2) bytes[count++] = (byte)hexPair(str);
  bytes[count] = 0;
  if (!*str) return bytes;
  rocs_free(bytes);
  return NULL;
}

char* rocs_str_encode4URL(const char* url) {
  rocs_buffer out = ROCS_EMPTY_BUFFER;
  if (!url) return NULL;
  for (; *url; url++) {
    int lower = ROCS_LOWER(*url);
    if ((lower >= 'a' && lower <= 'z') || strchr("0123456789-._~/", *url)) {
      rocs_buffer_add(&out, url, 1);
    } else {
      rocs_buffer_add(&out, "%", 1);
      addHex(&out, (byte)*url);
    }
  }
  return rocs_buffer_finish(&out);
}

char* rocs_str_decode4URL(const char* url) {
  char* decoded = rocs_str_dup(url);
  char* end = decoded;
  if (!decoded) return NULL;
  while (*url) {
    int value = *url == '%' ? hexPair(url + 1) : -1;
    *end++ = value > 0 ? (char)value : *url;
    url += value > 0 ? 3 : 1;
  }
  *end = '\0';
  return decoded;
}

char* rocs_str_createStamp(void) {
  char buffer[ROCS_STAMP_SIZE];
  return rocs_str_dup(rocs_stamp(buffer, "."));
}

char* rocs_str_createStampNoDots(void) {
  char buffer[ROCS_STAMP_SIZE];
  return rocs_str_dup(rocs_stamp(buffer, ""));
}

char* rocs_str_isoDate(long tt) {
  char buffer[ROCS_STAMP_SIZE];
  struct tm t;
  return rocs_local_time(tt, &t) && strftime(buffer, sizeof buffer, "%Y-%m-%d", &t) ? rocs_str_dup(buffer) : NULL;
}

char* rocs_str_isoTime(long tt) {
  char buffer[ROCS_STAMP_SIZE];
  struct tm t;
  return rocs_local_time(tt, &t) && strftime(buffer, sizeof buffer, "%H:%M:%S", &t) ? rocs_str_dup(buffer) : NULL;
}
