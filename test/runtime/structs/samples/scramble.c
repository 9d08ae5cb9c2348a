#include "scramble.h"

static uint64_t state = 88172645463325252u;

static uint64_t draw(void) {
  state ^= state << 13;
  state ^= state >> 7;
  return state ^= state << 17;
}

static size_t below(size_t count) { return (size_t)(draw() % count); }

#define PICK(array) array[below(sizeof array / sizeof *array)]

/* No rule for white space changes these. */
static const char* randomString(void* root) {
  static const char* const pieces[] = {"a", "B", "0088", "1.50", "<", "&", "]]>", "\"", "'", "é", "€ \xF0\x9F\x98\x80", "x y", "&amp;", "\x01", "\xFF"};
  char text[64] = "";
  for (size_t left = 1 + below(3); left > 0; left--) strcat(text, PICK(pieces));
  return ow_string(root, text);
}

static double randomDouble(void) {
  const uint64_t bits = draw();
  double real;
  memcpy(&real, &bits, sizeof real);
  return below(2) ? real : ((double)below(20000) - 2000) / 100;
}

/* A date gets no time of day, and a time no date. */
static void changeTime(OwTime* time) {
  if (time->year != 0 && below(2)) time->year = 1 + (int)below(12000), time->month = (int)below(14), time->day = (int)below(33);
  if (time->hour != 0) time->hour = 1 + (int)below(23), time->second = (int)below(62), time->nanosecond = (int32_t)below(1000000000);
  time->has_zone = below(2);
  time->zone_minutes = time->has_zone ? (int)below(1800) - 900 : 0;
}

static void changeValue(void* root, const OwField* field, void* place) {
  static const char* const uris[] = {NULL, "urn:estate", "urn:a&b", "http://www.w3.org/XML/1998/namespace"};
  const size_t size = below(9);
  const uint64_t bits = draw();
  switch (field->holds) {
    case OW_HOLDS_STRING: ow_set_pointer(place, randomString(root)); break;
    case OW_HOLDS_BOOL: *(bool*)place = below(2); break;
    case OW_HOLDS_DOUBLE: *(double*)place = randomDouble(); break;
    case OW_HOLDS_ENUM: ow_set_integer(place, field->size, (uint64_t)below(9) - 1); break;
    case OW_HOLDS_TIME: changeTime(place); break;
    case OW_HOLDS_BYTES: *(OwBytes*)place = (OwBytes){memcpy(ow_alloc(root, 8), &bits, 8), size}; break;
    case OW_HOLDS_NAME: *(OwName*)place = (OwName){PICK(uris), randomString(root)}; break;
    case OW_HOLDS_SIGNED:
    case OW_HOLDS_UNSIGNED: ow_set_integer(place, field->size, (bits >> below(64)) * (uint64_t)(below(2) ? 1 : -1)); break;
  }
}

/* A struct as it was before its change. */
typedef struct Undo {
  void* value;
  Text bytes;
} Undo;

static void changeStruct(void* root, const OwStruct* declared, char* value, Undo* undo);

static void changeThing(void* root, const OwField* field, char* place, Undo* undo) {
  if (field->holds == OW_HOLDS_ITEM) {
    const OwItems* items = field->detail;
    field = &items->choices[ow_integer_at(place, (size_t)items->tagSize, false)];
    place += field->offset;
  }
  if (field->holds != OW_HOLDS_STRUCT) changeValue(root, field, place);
  else if (ow_pointer_at(place)) changeStruct(root, field->detail, ow_pointer_at(place), undo);
}

/* An entry is changed, doubled or taken out, in a new array. Texts that came to touch would be read as one. */
static void changeArray(void* root, const OwField* field, char* value, bool isMixed, Undo* undo) {
  size_t* count = &OW_COUNT(value, field);
  const size_t at = below(*count), size = field->size, choice = isMixed ? 2 : below(5);
  char* array = memcpy(ow_alloc(root, (*count + 1) * size), ow_pointer_at(value + field->offset), *count * size);
  ow_set_pointer(value + field->offset, array);
  if (choice == 0) memmove(array + (at + 1) * size, array + at * size, ((*count)++ - at) * size);
  else if (choice == 1) memmove(array + at * size, array + (at + 1) * size, (--*count - at) * size);
  else changeThing(root, field, array + at * size, undo);
}

static void changeStruct(void* root, const OwStruct* declared, char* value, Undo* undo) {
  const OwStruct *type = ow_struct_of(declared, value), *owner = type;
  while (owner->base && (owner->fieldCount == 0 || below(2))) owner = owner->base;
  if (owner->fieldCount == 0) return;
  const OwField* field = &owner->fields[below((size_t)owner->fieldCount)];
  undo->value = value;
  undo->bytes.size = 0;
  addBytes(&undo->bytes, value, type->size);
  if (field->nil != OW_NOWHERE && below(3) == 0) OW_FLAG(value, field->nil) ^= true;
  else if (field->has != OW_NOWHERE && below(3) == 0) OW_FLAG(value, field->has) ^= true;
  else if (field->shape == OW_SINGLE) changeThing(root, field, value + field->offset, undo);
  else if (OW_COUNT(value, field) > 0) changeArray(root, field, value, type->text.field == field && type->text.choice >= 0, undo);
}

void changeAtRandom(void* root) {
  Undo undo = {NULL, {NULL, 0}};
  changeStruct(root, ow_document_of(root)->type, root, &undo);
  free(undo.bytes.bytes);
}

static void saveBeside(const void* root, const char* path, const char* ending) {
  char name[256];
  OwError error;
  snprintf(name, sizeof name, "%s.%s", path, ending);
  if (!ow_save(root, name, &(OwOptions){.compact = true}, &error)) failTrip(name, &error, readText(path));
}

int scramble(const OwSchema* schema, const char* path, int changes) {
  OwError error;
  void* root = ow_load(schema, path, NULL, &error);
  Text last = {NULL, 0};
  int kept = -1;
  if (!root) failTrip(path, &error, readText(path));
  saveBeside(root, path, "first");
  for (int i = 0; i <= changes; i++) {
    Undo undo = {NULL, {NULL, 0}};
    Text written = {NULL, 0};
    if (i > 0) changeStruct(root, ow_document_of(root)->type, root, &undo);
    if (!ow_write(root, sinkTo(&written), NULL, &error)) {
      if (error.status != OW_INVALID || !undo.value) failTrip(path, &error, last);
      memcpy(undo.value, undo.bytes.bytes, undo.bytes.size);
    } else {
      void* back = readBack(schema, written);
      if (!ow_struct_equals(ow_document_of(root)->type, root, back)) failTrip("What was read back is not equal", NULL, written);
      ow_free(back);
      kept += !areSameTexts(last, written);
      last.size = 0;
      addBytes(&last, written.bytes, written.size);
    }
    free(written.bytes);
    free(undo.bytes.bytes);
  }
  saveBeside(root, path, "last");
  free(last.bytes);
  ow_free(root);
  return kept;
}
