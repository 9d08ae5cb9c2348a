#include "value-pattern.h"

static unsigned classOfCharacter(const CommonPattern* pattern, unsigned long code) {
  unsigned low = 0, high = pattern->stretchCount;
  if (code < 128) return pattern->ascii[code];
  while (high - low > 1) {
    unsigned middle = (low + high) / 2;
    if (pattern->starts[middle] <= code) low = middle;
    else high = middle;
  }
  return pattern->classes[low];
}

COMMON_API int common_matches(const CommonPattern* pattern, CommonText text) {
  const size_t width = pattern->classCount + 2;
  size_t state = 1, run = 0, length = 0;
  for (; text.at < text.end && state != 0; length++) {
    const unsigned short* row = pattern->states + state * width;
    unsigned long code = (unsigned char)*text.at;
    size_t next;
    if (code > ' ' && code < 128) text.at++;
    else code = common_next_character(&text);
    next = row[classOfCharacter(pattern, code)];
    if (next == state && ++run != row[width - 1]) continue;
    state = next == state ? state + 1 : next;
    run = 0;
  }
  if (length < (size_t)pattern->minLength || length > (size_t)pattern->maxLength) return 0;
  return pattern->states[state * width + pattern->classCount];
}
