#include <string.h>

#include "instances.h"

static obj cloneInstance(const OgenType* type, obj inst, OgenDescent descent);

static Boolean copyValue(const OgenField* field, void* to, const void* from, OgenDescent descent) {
  const OgenType* type;
  obj original, copy;
  if (field->kind == OGEN_STRING) return ogen_setString((char**)to, ogen_stringAt(from));
#ifdef OGEN_WIDE
  if (field->kind == OGEN_BYTES) return ogen_setBytes((OwBytes*)to, *(const OwBytes*)from);
#endif
  original = field->kind == OGEN_OBJECT || field->kind == OGEN_NODE ? ogen_objectAt(from) : NULL;
  if (original == NULL) {
    memcpy(to, from, field->valueSize);
    return True;
  }
  type = ogen_typeAmong(field->types, original, OGEN_CLONE);
  copy = type == NULL ? original->clone(original) : cloneInstance(type, original, descent);
  memcpy(to, &copy, sizeof copy);
  return copy != NULL ? True : False;
}

static Boolean copyField(const OgenField* field, void* to, void* from, OgenDescent descent) {
  int i, count = ogen_valueCount(field, from);
  for (i = 0; i < count; i++) {
    const char* key;
    void* value = ogen_valueAt(field, from, i, &key);
    void* place = ogen_nextValue(field, to, i, key);
    if (place == NULL || !copyValue(field, place, value, descent)) return False;
  }
  return True;
}

static obj cloneInstance(const OgenType* type, obj inst, OgenDescent descent) {
  obj copy = ogen_descend(&descent, inst) ? (obj)ogen_new(type) : NULL;
  int i;
  for (i = 0; copy != NULL && i < type->fieldCount; i++) {
    const OgenField* field = ogen_fieldAt(type, i);
    if (field->use == OGEN_TRANSIENT || copyField(field, copy->data, inst->data, descent)) continue;
    ogen_discard(type, copy);
    return NULL;
  }
  return copy;
}

obj ogen_clone(const OgenType* type, void* inst) {
  OgenDescent top = {NULL, 0};
  return inst == NULL ? NULL : cloneInstance(ogen_actualType(type, (obj)inst, OGEN_CLONE), (obj)inst, top);
}
