#include "show.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { FEW = 3, LINE_BYTES = 70 };

static void start(int depth, const char* name) {
  printf("%*s%s: ", 2 * depth, "", name);
}

size_t few(size_t count) {
  return count < FEW ? count : FEW;
}

void showRest(int depth, size_t count) {
  if (count > FEW) printf("%*s... and %zu more\n", 2 * depth, "", count - FEW);
}

void showElement(int depth, const char* name) {
  printf("%*s%s\n", 2 * depth, "", name);
}

void showCount(int depth, const char* name, size_t count) {
  if (count == 1) printf("%*s%s ...\n", 2 * depth, "", name);
  if (count > 1) printf("%*s%s ... (%zu times)\n", 2 * depth, "", name, count);
}

/* Only the start of the first line is shown, and it is cut between two characters of UTF-8. */
void showText(int depth, const char* name, const char* value) {
  if (value == NULL) return;
  value += strspn(value, " \t\r\n");
  size_t size = strcspn(value, "\r\n");
  if (size > LINE_BYTES) size = LINE_BYTES;
  while ((value[size] & 0xC0) == 0x80) size--;
  start(depth, name);
  printf("%.*s%s\n", (int)size, value, value[size] == '\0' ? "" : " ...");
}

void showBool(int depth, const char* name, bool value) {
  showText(depth, name, value ? "true" : "false");
}

void showInteger(int depth, const char* name, int64_t value) {
  start(depth, name);
  printf("%" PRId64 "\n", value);
}

void showUnsigned(int depth, const char* name, uint64_t value) {
  start(depth, name);
  printf("%" PRIu64 "\n", value);
}

void showNumber(int depth, const char* name, double value) {
  start(depth, name);
  printf("%.15g\n", value);
}

void showTime(int depth, const char* name, OwTime value) {
  bool hasDate = value.month != 0;
  bool hasTime = !hasDate || value.hour != 0 || value.minute != 0 || value.second != 0;
  start(depth, name);
  if (hasDate) printf("%04d-%02d-%02d%s", value.year, value.month, value.day, hasTime ? " " : "");
  if (hasTime) printf("%02d:%02d:%02d", value.hour, value.minute, value.second);
  printf("\n");
}

void showBytes(int depth, const char* name, OwBytes value) {
  start(depth, name);
  printf("%zu bytes\n", value.size);
}

void showName(int depth, const char* name, OwName value) {
  showText(depth, name, value.local);
}

void showAny(int depth, OwAny value) {
  if (value.xml != NULL) showCount(depth, value.name.local, 1);
}

void showAttribute(int depth, OwAttribute value) {
  showText(depth, value.name.local, value.value);
}
