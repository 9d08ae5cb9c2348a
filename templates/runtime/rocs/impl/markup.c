#include "rocs/impl/markup.h"

#include <stdio.h>
#include <string.h>

#include "rocs/impl/ascii.h"

static Boolean isCharacter(long c) { return c >= ' ' ? c != 0xFFFE && c != 0xFFFF : ROCS_IS_SPACE(c); }

/* What stands for a character, or NULL if it stands for itself. */
static const char* replacementOf(long c, const rocs_escaping* style, char* reference) {
  if (c == '&') return "&amp;";
  if (c == '<') return "&lt;";
  if (c == '>') return "&gt;";
  if (c == style->quote) return c == '"' ? "&quot;" : "&apos;";
  if (!style->quote && (c == '\n' || c == '\t')) return c == '\n' ? style->newline : NULL;
  if (c >= ' ' && rocs_encoding_holds(style->encoding, c)) return NULL;
  sprintf(reference, "&#%ld;", c);
  return reference;
}

Boolean rocs_escape(rocs_buffer* out, const char* text, size_t length, const rocs_escaping* style) {
  const char *end = text + length, *pending = text;
  while (text < end) {
    char reference[32];
    const char *start = text, *replacement;
    long c = (byte)*text;
    if (c < 0x80 && (c > '>' || (c > '\'' && c < '<') || c == ' ')) {
      text++;
      continue;
    }
    c = rocs_utf8_next(&text, end);
    if (!isCharacter(c)) return False;
    replacement = replacementOf(c, style, reference);
    if (!replacement) continue;
    rocs_buffer_add(out, pending, (size_t)(start - pending));
    rocs_buffer_add_string(out, replacement);
    pending = text;
  }
  rocs_buffer_add(out, pending, (size_t)(end - pending));
  return True;
}

Boolean rocs_is_literal(const char* text, CommonEncoding encoding) {
  const char* end = text + strlen(text);
  while (text < end) {
    long c = rocs_utf8_next(&text, end);
    if (!isCharacter(c) || !rocs_encoding_holds(encoding, c)) return False;
  }
  return True;
}

static Boolean startsName(long c) {
  static const long ranges[][2] = {{'a', 'z'},       {'A', 'Z'},       {'_', '_'},       {':', ':'},
                                   {0xC0, 0xD6},     {0xD8, 0xF6},     {0xF8, 0x2FF},    {0x370, 0x37D},
                                   {0x37F, 0x1FFF},  {0x200C, 0x200D}, {0x2070, 0x218F}, {0x2C00, 0x2FEF},
                                   {0x3001, 0xD7FF}, {0xF900, 0xFDCF}, {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF}};
  size_t i;
  for (i = 0; i < sizeof ranges / sizeof ranges[0]; i++)
    if (c >= ranges[i][0] && c <= ranges[i][1]) return True;
  return False;
}

static Boolean continuesName(long c) {
  return startsName(c) || ROCS_IS_DIGIT(c) || c == '-' || c == '.' || c == 0xB7 || (c >= 0x300 && c <= 0x36F) ||
         c == 0x203F || c == 0x2040;
}

Boolean rocs_is_name(const char* name) {
  const char* end = name + strlen(name);
  if (name == end || !startsName(rocs_utf8_next(&name, end))) return False;
  while (name < end)
    if (!continuesName(rocs_utf8_next(&name, end))) return False;
  return True;
}
