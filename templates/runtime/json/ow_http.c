#include "owgen/json/ow_http.h"

#include <string.h>

static int lower(unsigned char c) {
  return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

/* Whether a byte is a letter, a digit or one of `more`. */
static bool is_plain(unsigned char c, const char* more) {
  return (lower(c) >= 'a' && lower(c) <= 'z') || (c >= '0' && c <= '9') || (c && strchr(more, c));
}

static int hex_value(unsigned char c) {
  if (c >= '0' && c <= '9') return c - '0';
  return lower(c) >= 'a' && lower(c) <= 'f' ? lower(c) - 'a' + 10 : -1;
}

size_t ow_http_encode(char* out, const char* text, size_t length) {
  /* In a path these two would name another place. */
  bool is_dots = length > 0 && length <= 2 && memcmp(text, "..", length) == 0;
  size_t used = 0;
  for (size_t i = 0; i < length; i++) {
    unsigned char c = (unsigned char)text[i];
    if (!is_dots && is_plain(c, "-._~")) {
      out[used++] = text[i];
    } else {
      out[used++] = '%';
      out[used++] = "0123456789ABCDEF"[c >> 4];
      out[used++] = "0123456789ABCDEF"[c & 15];
    }
  }
  out[used] = '\0';
  return used;
}

bool ow_http_decode(char* out, const char* text, size_t* length, bool is_form) {
  size_t used = 0;
  for (size_t i = 0; i < *length; i++) {
    if (text[i] != '%') {
      out[used++] = is_form && text[i] == '+' ? ' ' : text[i];
      continue;
    }
    if (*length - i < 3) return false;
    int high = hex_value((unsigned char)text[i + 1]), low = hex_value((unsigned char)text[i + 2]);
    if (high < 0 || low < 0) return false;
    out[used++] = (char)(high * 16 + low);
    i += 2;
  }
  *length = used;
  return true;
}

bool ow_http_is_word(const char* text, size_t length, const char* word) {
  for (size_t i = 0; i < length; i++) {
    if (!word[i] || lower((unsigned char)text[i]) != lower((unsigned char)word[i])) return false;
  }
  return !word[length];
}

bool ow_http_is_media(const char* content_type, const char* media) {
  if (!content_type) return false;
  size_t length = strcspn(content_type, "; \t");
  if (ow_http_is_word(content_type, length, media)) return true;
  const char* subtype = strchr(media, '/') + 1;
  size_t suffix = strlen(subtype);
  return length > suffix && content_type[length - suffix - 1] == '+' &&
         ow_http_is_word(content_type + length - suffix, suffix, subtype);
}

bool ow_http_is_header(const char* name, const char* value) {
  if (!name || !*name || !value) return false;
  for (; *name; name++) {
    if (!is_plain((unsigned char)*name, "!#$%&'*+-.^_`|~")) return false;
  }
  for (; *value; value++) {
    if (((unsigned char)*value < ' ' && *value != '\t') || *value == 0x7F) return false;
  }
  return true;
}
