#include "plain.h"

#include <float.h>
#include <stdio.h>
#include <string.h>

#include "number.h"

/* Where the lowest `size` bytes of a number are. */
static void* lowBytes(CommonUnsigned* number, size_t size) {
  const int one = 1;
  return (char*)number + (*(const char*)&one ? 0 : sizeof *number - size);
}

static CommonWhole wholeAt(const OgenField* field, const void* value) {
  CommonUnsigned sign = (CommonUnsigned)1 << (field->valueSize * 8 - 1);
  CommonWhole whole = {0, 0, 0};
  memcpy(lowBytes(&whole.magnitude, field->valueSize), value, field->valueSize);
  whole.isNegative = field->kind == OGEN_SIGNED && whole.magnitude >= sign;
  if (whole.isNegative) whole.magnitude = sign * 2 - whole.magnitude;
  return whole;
}

static Boolean readWhole(const char* text, const OgenField* field, void* value) {
  const OgenName* entry = field->names;
  CommonWhole whole;
  while (entry != NULL && entry->name != NULL && strcmp(text, entry->name) != 0) entry++;
  if (entry != NULL && entry->name != NULL) whole = common_whole_of(entry->value);
  else whole = common_read_whole(text, strlen(text), 0);
  whole = common_fit_whole(whole, field->valueSize, field->kind == OGEN_SIGNED);
  if (whole.isNegative) whole.magnitude = 0 - whole.magnitude;
  memcpy(value, lowBytes(&whole.magnitude, field->valueSize), field->valueSize);
  return whole.faults == 0 ? True : False;
}

static const char* formatWhole(char* buffer, const OgenField* field, const void* value) {
  CommonWhole whole = wholeAt(field, value);
  const OgenName* entry;
  for (entry = field->names; entry != NULL && entry->name != NULL; entry++) {
    if (entry->value == common_signed_of(whole)) return entry->name;
  }
  if (whole.isNegative) common_write_signed(buffer, common_signed_of(whole));
  else common_write_unsigned(buffer, whole.magnitude);
  return buffer;
}

static Boolean readReal(const char* text, void* value, size_t size) {
  int faults;
  double real = common_read_double(text, strlen(text), &faults);
  if (faults == 0 && size == sizeof(float) && (real > FLT_MAX || real < -FLT_MAX)) return False;
  if (size == sizeof(float)) *(float*)value = (float)real;
  else *(double*)value = real;
  return faults == 0 || faults == COMMON_NOT_FINITE ? True : False;
}

/* The stored format is that of %g, with digits added until it reads back. The shortest form would differ at times. */
static const char* formatReal(char* buffer, const void* value, size_t size) {
  double real = ogen_realAt(value, size), wide = 0;
  float narrow = 0;
  void* back = size == sizeof(float) ? (void*)&narrow : (void*)&wide;
  int digits;
  if (real != real) return "nan";
  if (real > DBL_MAX || real < -DBL_MAX) return real > 0 ? "inf" : "-inf";
  for (digits = size == sizeof(float) ? FLT_DIG : DBL_DIG; digits <= 17; digits++) {
    size_t whole, point;
    sprintf(buffer, "%.*g", digits, real);
    whole = strspn(buffer, "-0123456789");
    point = strcspn(buffer + whole, "0123456789e"); /* the locale's, which may have several bytes */
    if (point > 0) {
      buffer[whole] = '.';
      memmove(buffer + whole + 1, buffer + whole + point, strlen(buffer + whole + point) + 1);
    }
    if (readReal(buffer, back, size) && memcmp(back, value, size) == 0) break;
  }
  return buffer;
}

COMMON_API void ogen_writePlain(OgenText* text, const OgenField* field, const void* value) {
  char buffer[2 * COMMON_NUMBER_SIZE];
  if (field->kind == OGEN_BOOLEAN) ogen_write(text, *(const Boolean*)value ? "true" : "false");
  else if (field->kind == OGEN_REAL) ogen_write(text, formatReal(buffer, value, field->valueSize));
  else ogen_write(text, formatWhole(buffer, field, value));
}

COMMON_API Boolean ogen_readPlain(const char* text, const OgenField* field, void* value) {
  int faults;
  if (field->kind == OGEN_REAL) return readReal(text, value, field->valueSize);
  if (field->kind != OGEN_BOOLEAN) return readWhole(text, field, value);
  *(Boolean*)value = common_read_bool(text, strlen(text), 0, &faults) ? True : False;
  return faults == 0 ? True : False;
}
