/* The names of the values of enums. */
#include <string.h>

#include "owgen/structs/ow_tables.h"

const char* ow_enum_name(const OwEnumeration* enumeration, int value) {
  if (!enumeration->numbers) return value >= 0 && value < enumeration->count ? enumeration->names[value] : NULL;
  for (int i = 0; i < enumeration->count; i++) {
    if (enumeration->numbers[i] == value) return enumeration->names[i];
  }
  return NULL;
}

bool ow_enum_value(const OwEnumeration* enumeration, const char* name, int* value) {
  for (int i = 0; name && i < enumeration->count; i++) {
    if (strcmp(enumeration->names[i], name) != 0) continue;
    if (value) *value = enumeration->numbers ? enumeration->numbers[i] : i;
    return true;
  }
  return false;
}
