#include "rocs/impl/str_impl.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/buffer.h"
#include "rocs/impl/convert.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/platform.h"

static void release(char* str) { rocs_free(str); }

static int _len(const char* str) { return str ? (int)strlen(str) : 0; }

static char* _copy(char* dst, const char* src) { return dst && src ? memmove(dst, src, strlen(src) + 1) : dst; }

static char* _cat(char* dest, const char* src) {
  size_t length, added;
  Boolean ownTail;
  char* joined;
  if (!dest || !src) return dest ? dest : rocs_str_dup(src);
  length = strlen(dest);
  added = strlen(src);
  ownTail = src + added == dest + length; /* then src moves with dest */
  joined = rocs_realloc(dest, length + added + 1);
  if (!joined) return dest;
  memcpy(joined + length, ownTail ? joined + length - added : src, added);
  joined[length + added] = '\0';
  return joined;
}

static char* _fmt(const char* format, ...) {
  char first[256];
  char* text = NULL;
  va_list arguments;
  int length;
  if (!format) return NULL;
  va_start(arguments, format);
  length = rocs_vformat(first, sizeof first, format, arguments);
  if (length >= 0) text = rocs_alloc((size_t)length + 1);
  if (text && (size_t)length < sizeof first) memcpy(text, first, (size_t)length + 1);
  else if (text) rocs_vformat(text, (size_t)length + 1, format, arguments);
  va_end(arguments);
  return text;
}

static char* _fmtb(char* buffer, const char* format, ...) {
  va_list arguments;
  if (!buffer || !format) return buffer;
  va_start(arguments, format);
  vsprintf(buffer, format, arguments);
  va_end(arguments);
  return buffer;
}

static Boolean _equals(const char* str1, const char* str2) { return str1 && str2 && strcmp(str1, str2) == 0; }
static Boolean _equalsi(const char* str1, const char* str2) { return str1 && str2 && rocs_alike(str1, str2); }

static Boolean _equalsn(const char* str1, const char* str2, int cnt) {
  return str1 && str2 && cnt >= 0 && strncmp(str1, str2, (size_t)cnt) == 0;
}

static Boolean _equalsni(const char* str1, const char* str2, int cnt) {
  return str1 && str2 && cnt >= 0 && rocs_alike_n(str1, str2, (size_t)cnt);
}

static Boolean _startsWith(const char* str1, const char* str2) { return _equalsn(str1, str2, _len(str2)); }
static Boolean _startsWithi(const char* str1, const char* str2) { return _equalsni(str1, str2, _len(str2)); }

/* The last `length` bytes, or NULL. */
static const char* tail(const char* str, int length) {
  return str && _len(str) >= length ? str + _len(str) - length : NULL;
}

static Boolean _endsWith(const char* str1, const char* str2) { return _equals(tail(str1, _len(str2)), str2); }
static Boolean _endsWithi(const char* str1, const char* str2) { return _equalsi(tail(str1, _len(str2)), str2); }

static char* _find(const char* str, const char* substr) { return str && substr ? strstr(str, substr) : NULL; }
static char* _findc(const char* str, char c) { return str ? strchr(str, c) : NULL; }

static char* _findi(const char* str, const char* substr) {
  int length = _len(substr);
  if (!str || !substr) return NULL;
  for (; !_equalsni(str, substr, length); str++)
    if (!*str) return NULL;
  return (char*)str;
}

static char* _getExtension(const char* str) {
  char* dot = str ? strrchr(str, '.') : NULL;
  return dot && !strpbrk(dot, "/\\") ? dot + 1 : NULL;
}

static char* _trim(char* str) {
  size_t length;
  if (!str) return NULL;
  str += strspn(str, ROCS_SPACES);
  length = strlen(str);
  while (length > 0 && ROCS_IS_SPACE(str[length - 1])) length--;
  return rocs_substring(str, length);
}

static const char* changeCase(const char* str, char from, char to) {
  char* c;
  for (c = (char*)str; c && *c; c++)
    if (*c >= from && *c <= from + ('z' - 'a')) *c = (char)(*c - from + to);
  return str;
}

static const char* toUpper(const char* str) { return changeCase(str, 'a', 'A'); }
static const char* toLower(const char* str) { return changeCase(str, 'A', 'a'); }

static int _replaceAll(char* str, char charA, char charB) {
  int count = 0;
  for (; str && *str; str++) {
    if (*str != charA) continue;
    *str = charB;
    count++;
  }
  return count;
}

static char* _replaceAllSub(const char* inputString, const char* substring, const char* replacement) {
  rocs_buffer out = ROCS_EMPTY_BUFFER;
  const char* found;
  if (!inputString || !substring || !*substring) return rocs_str_dup(inputString);
  while ((found = strstr(inputString, substring)) != NULL) {
    rocs_buffer_add(&out, inputString, (size_t)(found - inputString));
    if (replacement) rocs_buffer_add_string(&out, replacement);
    inputString = found + strlen(substring);
  }
  rocs_buffer_add_string(&out, inputString);
  return rocs_buffer_finish(&out);
}

static int _getCntLinefeeds(const char* str) {
  int count = 0;
  for (; str && *str; str++) count += *str == '\n';
  return count;
}

static char* _getNextLine(const char* str, int* nr) {
  char* end = _findc(str, '\n');
  if (!end || !end[1]) return NULL;
  if (nr) ++*nr;
  return end + 1;
}

static char* _getLine(const char* str, int nr) {
  size_t length;
  for (; str && nr > 0; nr--) str = _getNextLine(str, NULL);
  if (!str || nr < 0) return NULL;
  length = strcspn(str, "\n");
  return rocs_substring(str, length - (length > 0 && str[length - 1] == '\r'));
}

#include "rocs/impl/str.fm"
