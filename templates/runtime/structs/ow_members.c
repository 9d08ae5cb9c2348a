#include "owgen/structs/ow_members.h"

#include "owgen/structs/rule-names.h"

typedef union Integer {
  uint8_t u8;
  uint16_t u16;
  uint32_t u32;
  uint64_t u64;
} Integer;

uint64_t ow_integer_at(const void* place, size_t size, bool isSigned) {
  Integer bits;
  uint64_t value, sign = (uint64_t)isSigned << (size * 8 - 1);
  if (size == 4) memcpy(&bits, place, 4), value = bits.u32;
  else if (size == 8) memcpy(&bits, place, 8), value = bits.u64;
  else if (size == 2) memcpy(&bits, place, 2), value = bits.u16;
  else memcpy(&bits, place, 1), value = bits.u8;
  return (value ^ sign) - sign;
}

void ow_set_integer(void* place, size_t size, uint64_t value) {
  Integer bits;
  if (size == 4) bits.u32 = (uint32_t)value, memcpy(place, &bits, 4);
  else if (size == 8) bits.u64 = value, memcpy(place, &bits, 8);
  else if (size == 2) bits.u16 = (uint16_t)value, memcpy(place, &bits, 2);
  else bits.u8 = (uint8_t)value, memcpy(place, &bits, 1);
}

bool ow_same_string(const char* a, const char* b) { return a && b ? strcmp(a, b) == 0 : a == b; }

bool ow_same_name(OwName a, OwName b) { return ow_same_string(a.local, b.local) && strcmp(a.uri ? a.uri : "", b.uri ? b.uri : "") == 0; }

const char* ow_reference_for(char c, bool inAttribute) {
  static const char marks[] = "&<>\r\"\t\n", references[][7] = {"&amp;", "&lt;", "&gt;", "&#13;", "&quot;", "&#9;", "&#10;"};
  const char* mark = memchr(marks, c, inAttribute ? 7 : 4);
  return mark ? references[mark - marks] : NULL;
}

bool ow_is_a(const OwStruct* type, const OwStruct* other) {
  return type == other ||
         (OW_FAMILY(type) && type->family == other->family && type->tag > other->tag && type->tag <= other->lastTag);
}

const OwStruct* ow_struct_of(const OwStruct* declared, const void* value) {
  const OwFamily* family = OW_FAMILY(declared);
  uint64_t tag = family ? ow_integer_at(OW_AT(value, family->offset), family->size, false) : 0;
  if (tag == 0) return declared;
  return tag >= (uint64_t)declared->tag && tag <= (uint64_t)declared->lastTag ? family->members[tag] : NULL;
}

/* The default of a list is constant, and a program may change its own. */
static bool ownLists(OwDocument* document, const OwStruct* type, void* value) {
  for (; COMMON_HAS(LIST) && type; type = OW_BASE(type)) {
    for (int i = 0; i < type->fieldCount; i++) {
      const OwField* field = &type->fields[i];
      size_t size = field->shape == OW_LIST ? OW_COUNT(value, field) * field->size : 0;
      if (size == 0) continue;
      void* copy = ow_take(document, size);
      if (!copy) return false;
      ow_set_pointer(OW_AT(value, field->offset), memcpy(copy, ow_pointer_at(OW_AT(value, field->offset)), size));
    }
  }
  return true;
}

void ow_mark_struct(OwDocument* document, const OwStruct* type, void* value) {
  if (type->hasDocument) *(OwDocument**)value = document;
  if (OW_FAMILY(type)) ow_set_integer(OW_AT(value, type->family->offset), type->family->size, (uint64_t)type->tag);
}

void* ow_make_struct(OwDocument* document, const OwStruct* type) {
  void* value = ow_take(document, type->size);
  if (!value) return NULL;
  if (!type->initial) memset(value, 0, type->size);
  else if (!ownLists(document, type, memcpy(value, type->initial, type->size))) return NULL;
  ow_mark_struct(document, type, value);
  return value;
}

bool ow_is_named(const CommonSchema* rules, const CommonMember* element, const char* name) {
  const char* brace = *name == '{' ? strrchr(name, '}') : NULL;
  const char* local = element->name + element->skip;
  if (!brace) return strcmp(name, local) == 0 || strcmp(name, element->name) == 0;
  return strcmp(brace + 1, local) == 0 &&
         ows_spells(name + 1, (size_t)(brace - name - 1), rules->namespaces[element->space].uri);
}

int ow_find_root(const OwStruct* type, const char* name) {
  for (; type; type = OW_BASE(type)) {
    const CommonSchema* rules = &type->schema->rules;
    for (int i = 0; i < rules->rootCount; i++) {
      if (type->schema->roots[i] == type && (!name || ow_is_named(rules, &rules->roots[i], name))) return i;
    }
  }
  return COMMON_NONE;
}

void ow_recompile_all(void) {}
