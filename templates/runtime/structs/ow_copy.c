#include "owgen/structs/ow_copy.h"

static bool ownBytes(OwDocument* document, void* pointer, size_t size) {
  const char* bytes = ow_pointer_at(pointer);
  if (!bytes) return true;
  ow_set_pointer(pointer, bytes = ow_copy_text(document, bytes, size));
  return bytes != NULL;
}

static bool ownString(OwDocument* document, const char** text) { return !*text || ownBytes(document, text, strlen(*text)); }
static bool ownName(OwDocument* document, OwName* name) { return ownString(document, &name->uri) && ownString(document, &name->local); }

bool ow_deepen(OwCopy copy, const OwField* field, void* thing) {
  OwAny* any = thing;
  OwAttribute* attribute = thing;
  OwBytes* bytes = thing;
  const OwItems* items = field->detail;
  if (field->holds == OW_HOLDS_STRING) return ownString(copy.to, thing);
  if (OW_HOLDS(field, BYTES, BYTES)) return ownBytes(copy.to, &bytes->data, bytes->size);
  if (OW_HOLDS(field, NAME, QNAME)) return ownName(copy.to, thing);
  if (field->holds == OW_HOLDS_ATTRIBUTE) return ownName(copy.to, &attribute->name) && ownString(copy.to, &attribute->value);
  if (OW_HOLDS(field, ANY, OPEN_ELEMENTS)) {
    any->size = ow_size_of_any(any);
    return ownName(copy.to, &any->name) && ownBytes(copy.to, &any->xml, any->size);
  }
  if (OW_HOLDS(field, ITEM, ITEMS)) {
    const uint64_t kind = ow_integer_at(thing, (size_t)items->tagSize, false);
    return kind < (uint64_t)items->count && ow_deepen(copy, &items->choices[kind], OW_AT(thing, items->choices[kind].offset));
  }
  const void* value = field->holds == OW_HOLDS_STRUCT ? ow_pointer_at(thing) : NULL;
  if (!value) return true;
  ow_set_pointer(thing, value = ow_copy_struct(copy, field->detail, value));
  return value != NULL;
}

/* `member` has the pointer to the array. */
static bool ownArray(OwCopy copy, const OwField* field, void* member, size_t count) {
  const char* old = ow_pointer_at(member);
  char* array = NULL;
  if (old && count > 0) {
    if (!(array = ow_take(copy.to, count <= SIZE_MAX / field->size ? count * field->size : SIZE_MAX))) return false;
    memcpy(array, old, count * field->size);
  }
  ow_set_pointer(member, array);
  for (size_t i = 0; array && i < count; i++) {
    if (!ow_deepen(copy, field, array + i * field->size)) return false;
  }
  return true;
}

static bool copyNote(OwCopy copy, const void* from, const void* to, size_t index) {
  static const OwField attributes = {.holds = OW_HOLDS_ATTRIBUTE, .size = sizeof(OwAttribute)};
  const OwNote* old = ow_find_note(copy.from, from, index);
  OwNote* note = old ? ow_make_note(copy.to, to, index) : NULL;
  if (!note) return !old;
  *note = *old;
  note->address = to;
  return ownString(copy.to, &note->text) && ownArray(copy, &attributes, &note->attributes, note->count);
}

static bool copyField(OwCopy copy, const OwField* field, const void* value, void* result) {
  char* member = OW_AT(result, field->offset);
  const size_t count = field->shape == OW_SINGLE ? 1 : OW_COUNT(value, field);
  if (!(field->shape == OW_SINGLE ? ow_deepen(copy, field, member) : ownArray(copy, field, member, count))) return false;
  for (size_t i = 0; field->holds != OW_HOLDS_STRUCT && i < (field->shape == OW_REPEATED ? count : 1); i++) {
    if (!copyNote(copy, OW_AT(value, field->offset), member, i)) return false;
  }
  return true;
}

void* ow_copy_struct(OwCopy copy, const OwStruct* declared, const void* value) {
  const OwStruct* type = ow_struct_of(declared, value);
  void* result = type && ++copy.depth <= OW_MAX_NESTING ? ow_take(copy.to, type->size) : NULL;
  if (!result) return NULL;
  memcpy(result, value, type->size);
  ow_mark_struct(copy.to, type, result);
  if (type->hasDocument && ow_document_of(value)) {
    copy.from = ow_document_of(value);
    /* What may not be whole must not be saved by way of a copy. */
    if (copy.to->heap.fault == OW_OK) copy.to->heap.fault = copy.from->heap.fault;
  }
  for (const OwStruct* owner = type; owner; owner = OW_BASE(owner)) {
    for (int i = 0; i < owner->fieldCount; i++) {
      if (!copyField(copy, &owner->fields[i], value, result)) return NULL;
    }
  }
  return copyNote(copy, value, result, OW_OF_STRUCT) ? result : NULL;
}
