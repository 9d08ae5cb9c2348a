#include "value-text.h"

#include <string.h>

#define TEXT_IS_LETTER(c) ((unsigned)(((c) | 0x20) - 'a') < 26)
#define TEXT_IS_HEX(c) (COMMON_IS_DIGIT(c) || (unsigned)(((c) | 0x20) - 'a') < 6)

COMMON_API CommonText common_text_of(const char* at, size_t length, int space) {
  CommonText text;
  text.at = at;
  text.end = at + length;
  text.space = space;
  if (space == COMMON_COLLAPSE) {
    while (text.at < text.end && COMMON_IS_SPACE(*text.at)) text.at++;
    while (text.at < text.end && COMMON_IS_SPACE(text.end[-1])) text.end--;
  }
  return text;
}

COMMON_API unsigned long common_next_character(CommonText* text) {
  unsigned long code = (unsigned char)*text->at++;
  int more;
  if (code < 0x80) {
    if (text->space == COMMON_PRESERVE || !COMMON_IS_SPACE(code)) return code;
    while (text->space == COMMON_COLLAPSE && text->at < text->end && COMMON_IS_SPACE(*text->at)) text->at++;
    return ' ';
  }
  if (code < 0xC2 || code > 0xF4) return 0xFFFF;
  more = code < 0xE0 ? 1 : code < 0xF0 ? 2 : 3;
  for (code &= 0x3Fu >> more; more > 0; more--) {
    if (text->at == text->end || (*text->at & 0xC0) != 0x80) return 0xFFFF;
    code = code << 6 | (*text->at++ & 0x3Fu);
  }
  return code;
}

COMMON_API size_t common_count_characters(CommonText text) {
  size_t count = 0;
  for (; text.at < text.end; count++) common_next_character(&text);
  return count;
}

COMMON_API int common_same_text(CommonText a, CommonText b) {
  while (a.at < a.end && b.at < b.end) {
    if (common_next_character(&a) != common_next_character(&b)) return 0;
  }
  return a.at == a.end && b.at == b.end;
}

COMMON_API size_t common_copy_text(char* buffer, CommonText text) {
  size_t length = 0;
  if (text.space == COMMON_PRESERVE) {
    length = (size_t)(text.end - text.at);
    memmove(buffer, text.at, length);
  } else {
    while (text.at < text.end) {
      buffer[length++] = COMMON_IS_SPACE(*text.at) ? (char)common_next_character(&text) : *text.at++;
    }
  }
  buffer[length] = '\0';
  return length;
}

/* Beyond ASCII: the ends of what a name may start with, and from TEXT_NAME_REST on of what else may follow. */
static const unsigned short NAME_CHARACTERS[] = {
  0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x37D, 0x37F, 0x1FFF, 0x200C, 0x200D, 0x2070, 0x218F, 0x2C00, 0x2FEF,
  0x3001, 0xD7FF, 0xF900, 0xFDCF, 0xFDF0, 0xFFFD, 0xB7, 0xB7, 0x300, 0x36F, 0x203F, 0x2040
};

enum { TEXT_NAME_REST = 22, TEXT_NAME_END = 28 };

static int isXmlName(CommonText text, int form) {
  int isInside = form == COMMON_NMTOKEN, i;
  if (text.at == text.end) return 0;
  for (; text.at < text.end; isInside = 1) {
    char c = *text.at;
    if ((c & 0x80) == 0) {
      int mayStart = TEXT_IS_LETTER(c) || c == '_' || (c == ':' && form != COMMON_NC_NAME);
      if (!mayStart && !(isInside && (COMMON_IS_DIGIT(c) || c == '-' || c == '.'))) return 0;
      text.at++;
    } else {
      unsigned long code = common_next_character(&text);
      int fits = code >= 0x10000L && code <= 0xEFFFFL;
      for (i = 0; !fits && i < (isInside ? TEXT_NAME_END : TEXT_NAME_REST); i += 2) {
        fits = code >= NAME_CHARACTERS[i] && code <= NAME_CHARACTERS[i + 1];
      }
      if (!fits) return 0;
    }
  }
  return 1;
}

static int isLanguageCode(const char* at, const char* end) {
  int run = 0, isFirst = 1;
  for (; at < end; at++) {
    if (*at == '-' && run > 0) run = isFirst = 0;
    else if (++run > 8 || !(TEXT_IS_LETTER(*at) || (!isFirst && COMMON_IS_DIGIT(*at)))) return 0;
  }
  return run > 0;
}

/* The first of some marks in a text, or else its end. */
static const char* findMark(const char* at, const char* end, const char* marks) {
  for (; at < end; at++) {
    const char* mark = marks;
    if ((unsigned char)*at > ']') continue; /* no mark is a small letter */
    while (*mark != '\0' && *mark != *at) mark++;
    if (*mark != '\0') break;
  }
  return at;
}

/* Passes user@host:port, and gives what follows; NULL if it is malformed. */
static const char* passAuthority(const char* at, const char* end) {
  const char* mark = findMark(at, end, "/?#@[]");
  if (mark < end && *mark == '@') at = mark + 1;
  if (at < end && *at == '[') {
    at = findMark(at, end, "]");
    if (at++ == end) return NULL;
  } else {
    at = findMark(at, end, "/?#@:[]");
  }
  if (at < end && *at == ':') {
    do at++;
    while (at < end && COMMON_IS_DIGIT(*at));
  }
  return at == end || *at == '/' || *at == '?' || *at == '#' ? at : NULL;
}

/* A reference of RFC 3986 in which, as in libxml2, a character that could be escaped counts as if it were. */
static int isUriReference(const char* at, const char* end) {
  const char* mark;
  for (mark = at; (mark = (const char*)memchr(mark, '%', (size_t)(end - mark))) != NULL; mark++) {
    if (end - mark < 3 || !TEXT_IS_HEX(mark[1]) || !TEXT_IS_HEX(mark[2])) return 0;
  }
  mark = findMark(at, end, ":/?#");
  if (mark < end && *mark == ':') {
    if (!TEXT_IS_LETTER(*at)) return 0;
    for (; at < mark; at++) {
      if (!TEXT_IS_LETTER(*at) && !COMMON_IS_DIGIT(*at) && *at != '+' && *at != '-' && *at != '.') return 0;
    }
    at++;
  }
  if (end - at >= 2 && at[0] == '/' && at[1] == '/' && (at = passAuthority(at + 2, end)) == NULL) return 0;
  at = findMark(at, end, "#[]");
  return at == end || (*at == '#' && findMark(at + 1, end, "#") == end);
}

COMMON_API int common_has_form(CommonText text, int form) {
  if (COMMON_IS(form, ANY_URI)) return isUriReference(text.at, text.end);
  return COMMON_IS(form, LANGUAGE) ? isLanguageCode(text.at, text.end) : isXmlName(text, form);
}
