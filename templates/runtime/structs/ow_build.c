/* Makes documents, and adds to them. */
#include "owgen/structs/ow_copy.h"

/* An array of up to so many entries is just copied to add one. A longer one gets room to spare, and a note of that. */
enum { SHORT_ARRAY = 4 };

/* Gives the root, or deletes the document if there is none. */
static void* plant(OwDocument* document, const OwStruct* type, void* root, int number) {
  if (!root || number < 0) return ow_document_delete(document), NULL;
  document->type = ow_struct_of(type, root);
  document->rootNumber = number;
  document->isMade = true;
  return document->root = root;
}

void* ow_struct_new(const OwStruct* type, const OwOptions* options) {
  OwDocument* document = ow_document_new(options);
  return plant(document, type, document ? ow_make_struct(document, type) : NULL, ow_find_root(type, options ? options->root : NULL));
}

void* ow_struct_copy(const OwStruct* type, void* root, const void* value) {
  OwDocument* document = ow_document_of(root);
  if (!value) return NULL;
  if (root) return document ? ow_copy_struct((OwCopy){document, document, 0}, type, value) : NULL;
  if (!type->hasDocument) return NULL;
  const OwDocument* from = ow_document_of(value);
  const OwOptions options = {.allocator = from ? from->heap.allocator : (OwAllocator){NULL, NULL, NULL}};
  if (!(document = ow_document_new(&options))) return NULL;
  void* copy = ow_copy_struct((OwCopy){document, NULL, 0}, type, value);
  return plant(document, type, copy, from && from->root == value ? from->rootNumber : ow_find_root(type, NULL));
}

void* ow_struct_root(const OwStruct* type, void* root) {
  const OwDocument* document = ow_document_of(root);
  return document && document->root == root && ow_is_a(document->type, type) ? root : NULL;
}

void* ow_struct_cast(const OwStruct* type, const void* value) {
  const OwStruct* first = OW_FAMILY(type) ? type->family->members[0] : type;
  const OwStruct* actual = value ? ow_struct_of(first, value) : NULL;
  return actual && ow_is_a(actual, type) ? (void*)value : NULL;
}

/* Gives the place after the last entry of an array, which may be the user's own; or NULL. The count stays. */
static char* placeAtEnd(OwDocument* document, void* parent, const OwField* field) {
  char *member = OW_AT(parent, field->offset), *old = ow_pointer_at(member);
  const size_t count = OW_COUNT(parent, field);
  OwNote* note = NULL;
  if (count > 0 && !old) return NULL;
  if (count >= SHORT_ARRAY && !(note = ow_make_note(document, member, OW_OF_CAPACITY))) return NULL;
  if (note && note->array == old && count < note->count) return old + count * field->size;
  const size_t room = note ? count * 2 : count + 1;
  char* array = ow_take(document, count <= SIZE_MAX / 2 / field->size ? room * field->size : SIZE_MAX);
  if (!array) return NULL;
  if (count > 0) memcpy(array, old, count * field->size);
  if (note) note->array = array, note->count = room;
  ow_set_pointer(member, array);
  return array + count * field->size;
}

static bool append(OwDocument* document, void* parent, OwSlot slot, const void* thing, bool isDeep) {
  const OwField* field = slot.field;
  char* place = placeAtEnd(document, parent, field);
  if (!place) return false;
  ow_fill_slot(place, slot, thing);
  if (isDeep && !ow_deepen((OwCopy){document, document, 0}, field, place)) return false;
  /* A note on an entry that the user has taken off is not about this one. */
  OwNote* note = (OwNote*)ow_find_note(document, OW_AT(parent, field->offset), OW_COUNT(parent, field));
  if (note && field->shape == OW_REPEATED) *note = (OwNote){.address = note->address, .index = note->index};
  OW_COUNT(parent, field)++;
  if (field->has != OW_NOWHERE) OW_FLAG(parent, field->has) = true;
  return true;
}

void* ow_struct_add(void* root, void* parent, const OwField* field, int choice, int tag) {
  OwDocument* document = ow_document_of(root);
  const OwSlot slot = {field, choice};
  const OwStruct *declared = ow_held(slot)->detail, *type = declared;
  if (!document || !parent || (tag != 0 && (!OW_FAMILY(type) || tag < type->tag || tag > type->lastTag))) return NULL;
  if (tag != 0) type = type->family->members[tag];
  void* value = field->shape == OW_SINGLE ? ow_pointer_at(OW_AT(parent, field->offset)) : NULL;
  if (value) return type == declared ? value : ow_struct_cast(type, value);
  if (!(value = ow_make_struct(document, type))) return NULL;
  if (field->shape != OW_SINGLE) return append(document, parent, slot, &value, false) ? value : NULL;
  ow_set_pointer(OW_AT(parent, field->offset), value);
  return value;
}

bool ow_struct_add_value(void* root, void* parent, const OwField* field, int choice, const void* value) {
  OwDocument* document = ow_document_of(root);
  return document && parent && value && append(document, parent, (OwSlot){field, choice}, value, true);
}
