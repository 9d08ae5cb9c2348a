#include "values.h"

#include <limits.h>
#include <string.h>

#include "rocs/public/mem.h"
#include "rocs/public/str.h"

COMMON_API void* ogen_allocate(size_t count, size_t size) {
  return count > (size_t)LONG_MAX / size ? NULL : allocMem((long)(count * size));
}

COMMON_API void ogen_release(void* block) {
  if (block != NULL) freeMem(block);
}

COMMON_API void ogen_freeString(char* string) {
  if (string != NULL) StrOp.free(string);
}

COMMON_API char* ogen_stringAt(const void* value) {
  char* string;
  memcpy(&string, value, sizeof string);
  return string;
}

COMMON_API obj ogen_objectAt(const void* value) {
  obj object;
  memcpy(&object, value, sizeof object);
  return object;
}

COMMON_API double ogen_realAt(const void* value, size_t size) {
  return size == sizeof(float) ? *(const float*)value : *(const double*)value;
}

COMMON_API Boolean ogen_keep(OgenValue* kept, OgenKind kind, const void* value, size_t size) {
  kept->string = NULL;
  if (kind == OGEN_STRING) return ogen_setString(&kept->string, ogen_stringAt(value));
#ifdef OGEN_WIDE
  if (kind == OGEN_BYTES) {
    kept->bytes.data = NULL;
    return ogen_setBytes(&kept->bytes, *(const OwBytes*)value);
  }
#endif
  memcpy(kept, value, size);
  return True;
}

COMMON_API void ogen_freeValue(OgenKind kind, const void* value) {
#ifdef OGEN_WIDE
  if (kind == OGEN_BYTES) ogen_release((void*)((const OwBytes*)value)->data);
#endif
  if (kind == OGEN_STRING) {
    ogen_freeString(ogen_stringAt(value));
  } else if (kind == OGEN_OBJECT || kind == OGEN_NODE) {
    obj object = ogen_objectAt(value);
    if (object != NULL) object->del(object);
  }
}

Boolean ogen_setString(char** field, const char* value) {
  char* copy = value == NULL ? NULL : StrOp.dup(value);
  if (value != NULL && copy == NULL) return False;
  ogen_freeString(*field);
  *field = copy;
  return True;
}

#ifdef OGEN_WIDE
Boolean ogen_setBytes(OwBytes* field, OwBytes value) {
  void* copy = value.size == 0 || value.data == NULL ? NULL : ogen_allocate(value.size, 1);
  if (value.size > 0 && copy == NULL) return False;
  if (copy != NULL) memcpy(copy, value.data, value.size);
  ogen_release((void*)field->data);
  field->data = (const unsigned char*)copy;
  field->size = value.size;
  return True;
}

#endif
void ogen_setObject(void* field, void* value) {
  obj old = ogen_objectAt(field), object = (obj)value;
  memcpy(field, &object, sizeof object);
  if (old != NULL && old != object) old->del(old);
}
