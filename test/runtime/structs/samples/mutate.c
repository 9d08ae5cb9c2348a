/* Changes for libFuzzer that mostly leave XML well-formed, so that inputs reach the rules. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t* bytes, size_t size, size_t most);

typedef struct Span {
  const uint8_t *at, *end;
} Span;

typedef enum Kind { VALUE, ATTRIBUTE, ELEMENT, KINDS } Kind;

static const uint8_t* seek(const uint8_t* at, const uint8_t* end, const char* marks) {
  while (at < end && !(*at && strchr(marks, *at))) at++;
  return at;
}

static const uint8_t* endOfElement(const uint8_t* at, const uint8_t* end) {
  for (int depth = 0; (at = seek(at, end, "<")) < end;) {
    const uint8_t* close = seek(at, end, ">");
    if (close == end) break;
    depth += at[1] == '/' ? -1 : close[-1] != '/';
    at = close + 1;
    if (depth <= 0) return at;
  }
  return end;
}

/* A part of some kind after a random place. It may be empty. */
static Span pick(const uint8_t* bytes, size_t size, Kind kind) {
  const uint8_t *end = bytes + size, *at = seek(bytes + (size_t)rand() % (size + 1), end, kind == ELEMENT ? "<" : kind == VALUE ? "=>" : "=");
  if (end - at < 3) return (Span){end, end};
  if (kind == ELEMENT) return (Span){at, at[1] == '/' ? at : endOfElement(at, end)};
  if (*at == '>') return (Span){at + 1, seek(at, end, "<")};
  const uint8_t* quote = seek(at + 2, end, "\"'");
  if (kind == VALUE) return (Span){at + 2, quote};
  while (at > bytes && *at != ' ') at--;
  return (Span){at, quote + (quote < end)};
}

static size_t replace(uint8_t* bytes, size_t size, size_t most, Span old, Span new) {
  const size_t at = (size_t)(old.at - bytes), rest = size - (size_t)(old.end - bytes), length = (size_t)(new.end - new.at);
  if (at + length + rest > most) return size;
  memmove(bytes + at + length, old.end, rest);
  memcpy(bytes + at, new.at, length);
  return at + length + rest;
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t* first, size_t size, const uint8_t* second, size_t otherSize, uint8_t* out, size_t most,
                                 unsigned seed) {
  srand(seed);
  const Kind kind = (Kind)(rand() % KINDS);
  if (size > most) size = most;
  Span old = pick(memcpy(out, first, size), size, kind);
  if (kind != VALUE && rand() % 3) old.end = old.at;
  return replace(out, size, most, old, pick(second, otherSize, kind));
}

size_t LLVMFuzzerCustomMutator(uint8_t* bytes, size_t size, size_t most, unsigned seed) {
  uint8_t value[256];
  srand(seed);
  const int choice = rand() % 8;
  const Span old = pick(bytes, size, choice == 1 ? (Kind)(rand() % KINDS) : VALUE);
  size_t length = choice == 1 ? 0 : (size_t)(old.end - old.at);
  if (choice == 0 || length > sizeof value - 24) return LLVMFuzzerMutate(bytes, size, most);
  memcpy(value, old.at, length);
  if (choice == 2 && length > 0) value[(size_t)rand() % length] = (uint8_t)"0123456789+-.: "[rand() % 15];
  else if (choice != 1) length = LLVMFuzzerMutate(value, length, length + 24);
  for (size_t i = 0; choice > 3 && i < length; i++) {
    if (value[i] < ' ' || value[i] > '~' || strchr("<&\"", value[i])) value[i] = (uint8_t)('0' + value[i] % 10);
  }
  return replace(bytes, size, most, old, (Span){value, value + length});
}
