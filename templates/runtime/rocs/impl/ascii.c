#include "rocs/impl/ascii.h"

#include <string.h>

#define FNV_BASIS 2166136261u
#define FNV_PRIME 16777619u

Boolean rocs_alike_n(const char* a, const char* b, size_t count) {
  for (; count > 0; a++, b++, count--) {
    if (*a != *b && ROCS_LOWER(*a) != ROCS_LOWER(*b)) return False;
    if (!*a) break;
  }
  return True;
}

Boolean rocs_alike(const char* a, const char* b) { return rocs_alike_n(a, b, (size_t)-1); }

Boolean rocs_is_blank(const char* text, size_t length) {
  for (; length > 0; text++, length--)
    if (!ROCS_IS_SPACE(*text)) return False;
  return True;
}

unsigned rocs_hash(const char* text) {
  unsigned hash = FNV_BASIS;
  for (; *text; text++) hash = (hash ^ (byte)*text) * FNV_PRIME;
  return hash;
}

unsigned rocs_hash_name(const char* name) {
  unsigned hash = FNV_BASIS;
  for (; *name; name++) {
    unsigned c = (byte)*name;
    hash = (hash ^ ROCS_LOWER(c)) * FNV_PRIME;
  }
  return hash;
}

const char* rocs_local_name(const char* name) {
  const char* colon = strchr(name, ':');
  return colon && colon > name && colon[1] ? colon + 1 : name;
}

unsigned rocs_hash_family(const char* name) { return rocs_hash_name(rocs_local_name(name)); }

size_t rocs_columns(const char* text, size_t length) {
  const size_t highBits = (size_t)-1 / 0xFF * 0x80;
  size_t count = length, word;
  while (length > 0) {
    /* Loading counts every byte of a long line, so ASCII is passed a word at a time. */
    if (length >= sizeof word && (memcpy(&word, text, sizeof word), !(word & highBits))) {
      text += sizeof word;
      length -= sizeof word;
    } else {
      if ((byte)*text >= 0x80) count = count + ((byte)*text >= 0xF0) - ((byte)*text < 0xC0);
      text++;
      length--;
    }
  }
  return count;
}
