#include "fields.h"

#include "list.h"
#include "map.h"

COMMON_API int ogen_inheritedCount(const OgenType* type) {
  return type->parent == NULL ? 0 : type->parent->fieldCount;
}

COMMON_API const OgenField* ogen_fieldAt(const OgenType* type, int index) {
  while (index < ogen_inheritedCount(type)) type = type->parent;
  return &type->fields[index - ogen_inheritedCount(type)];
}

COMMON_API Boolean ogen_isStored(const OgenField* field) {
  return field->use != OGEN_TRANSIENT && field->kind != OGEN_BORROWED_OBJECT ? True : False;
}

COMMON_API Boolean ogen_isCollection(const OgenField* field) {
  return field->shape == OGEN_LIST || field->shape == OGEN_MAP ? True : False;
}

/* The data of a parent stands first in that of its subclass, so one pointer serves for all fields. */
COMMON_API void* ogen_placeOf(const OgenField* field, void* data) {
  return (char*)data + field->offset;
}

COMMON_API int ogen_valueCount(const OgenField* field, void* data) {
  void* place = ogen_placeOf(field, data);
  if (field->shape == OGEN_LIST) return ((OgenItems*)place)->count;
  if (field->shape == OGEN_MAP) return ((OgenEntries*)place)->count;
  return field->shape == OGEN_SINGLE ? 1 : (int)(field->size / field->valueSize);
}

COMMON_API void* ogen_valueAt(const OgenField* field, void* data, int index, const char** key) {
  void* place = ogen_placeOf(field, data);
  if (field->shape == OGEN_MAP) {
    OgenEntry* entry = ogen_entryAt((OgenEntries*)place, index);
    *key = OGEN_KEY_OF(entry);
    return &entry->value;
  }
  *key = NULL;
  if (field->shape == OGEN_LIST) place = ((OgenItems*)place)->values;
  return (char*)place + (size_t)index * field->valueSize;
}

COMMON_API void* ogen_nextValue(const OgenField* field, void* data, int index, const char* key) {
  void* place = ogen_placeOf(field, data);
  if (field->shape == OGEN_LIST) return ogen_extendList((OgenItems*)place, field->valueSize);
  if (field->shape != OGEN_MAP) return ogen_valueAt(field, data, index, &key);
  return key == NULL || ogen_find((OgenEntries*)place, key) != NULL ? NULL : ogen_extendMap((OgenEntries*)place, key);
}

COMMON_API void ogen_freeField(const OgenField* field, void* data) {
  char* place = (char*)ogen_placeOf(field, data);
  size_t at;
  if (field->shape == OGEN_LIST) {
    ogen_freeList((OgenItems*)ogen_placeOf(field, data), field->kind, field->valueSize);
  } else if (field->shape == OGEN_MAP) {
    ogen_freeMap((OgenEntries*)ogen_placeOf(field, data), field->kind);
  } else {
    for (at = 0; at < field->size; at += field->valueSize) ogen_freeValue(field->kind, place + at);
  }
}
