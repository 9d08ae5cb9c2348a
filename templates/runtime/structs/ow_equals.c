/* Compares the members of two structs. What an absent or nil member holds does not count. */
#include "owgen/structs/ow_members.h"

static bool areSameStructs(const OwStruct* declared, const void* a, const void* b, unsigned depth);

static bool areSameBytes(const void* a, size_t size, const void* b, size_t otherSize) {
  return size == otherSize && (size == 0 || a == b || (a && b && memcmp(a, b, size) == 0));
}

static bool areSameTimes(const OwTime* a, const OwTime* b) {
  return memcmp(a, b, offsetof(OwTime, nanosecond)) == 0 && a->nanosecond == b->nanosecond && a->has_zone == b->has_zone &&
         (!a->has_zone || a->zone_minutes == b->zone_minutes);
}

static bool areSameReals(double a, double b) { return a == b || (a != a && b != b); }

static bool areSameThings(const OwField* field, const void* a, const void* b, unsigned depth) {
  const OwBytes *bytes = a, *otherBytes = b;
  const OwAny *any = a, *otherAny = b;
  const OwAttribute *attribute = a, *otherAttribute = b;
  const OwItems* items = field->detail;
  if (field->holds == OW_HOLDS_STRING) return ow_same_string(ow_pointer_at(a), ow_pointer_at(b));
  if (field->holds == OW_HOLDS_STRUCT) return areSameStructs(field->detail, ow_pointer_at(a), ow_pointer_at(b), depth);
  if (OW_HOLDS(field, DOUBLE, DECIMAL)) return areSameReals(*(const double*)a, *(const double*)b);
  if (OW_HOLDS(field, TIME, TIME)) return areSameTimes(a, b);
  if (OW_HOLDS(field, BYTES, BYTES)) return areSameBytes(bytes->data, bytes->size, otherBytes->data, otherBytes->size);
  if (OW_HOLDS(field, NAME, QNAME)) return ow_same_name(*(const OwName*)a, *(const OwName*)b);
  if (OW_HOLDS(field, ANY, OPEN_ELEMENTS)) return areSameBytes(any->xml, ow_size_of_any(any), otherAny->xml, ow_size_of_any(otherAny));
  if (OW_HOLDS(field, ATTRIBUTE, OPEN_ATTRIBUTES)) {
    return ow_same_name(attribute->name, otherAttribute->name) && ow_same_string(attribute->value, otherAttribute->value);
  }
  if (!OW_HOLDS(field, ITEM, ITEMS)) return memcmp(a, b, field->size) == 0;
  const uint64_t kind = ow_integer_at(a, (size_t)items->tagSize, false);
  if (kind >= (uint64_t)items->count || memcmp(a, b, (size_t)items->tagSize) != 0) return false;
  field = &items->choices[kind];
  return areSameThings(field, OW_AT(a, field->offset), OW_AT(b, field->offset), depth);
}

static bool areSameFields(const OwField* field, const void* a, const void* b, unsigned depth) {
  const char *x = OW_AT(a, field->offset), *y = OW_AT(b, field->offset);
  if (OW_IS_NIL(a, field->nil) || OW_IS_NIL(b, field->nil)) return OW_IS_NIL(a, field->nil) == OW_IS_NIL(b, field->nil);
  if (field->has != OW_NOWHERE && !(OW_FLAG(a, field->has) && OW_FLAG(b, field->has))) return OW_FLAG(a, field->has) == OW_FLAG(b, field->has);
  if (field->shape == OW_SINGLE) return areSameThings(field, x, y, depth);
  size_t count = OW_COUNT(a, field);
  if (count != OW_COUNT(b, field)) return false;
  for (x = ow_pointer_at(x), y = ow_pointer_at(y); count > 0 && x != y; count--, x += field->size, y += field->size) {
    if (!x || !y || !areSameThings(field, x, y, depth)) return false;
  }
  return true;
}

/* The text of an element is empty whether it is NULL or "". */
static bool hasNoText(const void* value, const OwField* field) {
  if (field->holds != OW_HOLDS_STRING || field->shape != OW_SINGLE) return false;
  const char* text = ow_pointer_at(OW_AT(value, field->offset));
  return !text || !*text;
}

static bool areSameStructs(const OwStruct* declared, const void* a, const void* b, unsigned depth) {
  if (a == b || !a || !b) return a == b;
  const OwStruct* type = ow_struct_of(declared, a);
  if (!type || type != ow_struct_of(declared, b) || ++depth > OW_MAX_NESTING || OW_IS_NIL(a, type->nil) != OW_IS_NIL(b, type->nil)) return false;
  for (const OwStruct* owner = type; owner; owner = OW_BASE(owner)) {
    for (int i = 0; i < owner->fieldCount; i++) {
      const OwField* field = &owner->fields[i];
      if (field == OW_TEXT(type) && (OW_IS_NIL(a, type->nil) || (hasNoText(a, field) && hasNoText(b, field)))) continue;
      if (!areSameFields(field, a, b, depth)) return false;
    }
  }
  return true;
}

bool ow_struct_equals(const OwStruct* type, const void* a, const void* b) { return areSameStructs(type, a, b, 0); }
