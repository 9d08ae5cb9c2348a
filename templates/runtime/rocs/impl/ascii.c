#include "rocs/impl/ascii.h"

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
