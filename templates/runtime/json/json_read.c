/* From Jansson's tree to values. Whatever is read is in its place at once, so a failure frees it with its owner. */
#include <stdlib.h>
#include <string.h>

#include "instances.h"
#include "json_document.h"
#include "json_scalar.h"
#include "number.h"
#include "rocs/public/list.h"

typedef struct Reader {
  OwjDocument document;
  OwError error;
} Reader;

static bool readValue(Reader* reader, const OwjMember* member, const json_t* json, void* value);

static bool hasNul(const char* text, size_t length) { return memchr(text, '\0', length) != NULL; }

static bool missing(OwError* error, const char* key) {
  owj_invalid(error, "a value is required");
  return key && owj_under_key(error, key);
}

static bool readWhole(Reader* reader, const OwjMember* member, const json_t* json, void* value) {
  /* Below this, a double tells each whole number from the next. */
  const double exact = 0x1p53, real = json_real_value(json);
  const OwjLarge* large = owj_large(&reader->document, json);
  char digits[COMMON_NUMBER_SIZE] = "";
  if (json_is_integer(json)) owj_write_signed(digits, json_integer_value(json));
  else if (large && large->whole) owj_write_unsigned(digits, large->whole);
  else if (real > -exact && real < exact && real == (double)(int64_t)real) owj_write_signed(digits, (int64_t)real);
  return owj_read_scalar(digits, member, value, &reader->error);
}

static bool readNumber(Reader* reader, const OwjMember* member, const json_t* json, void* value) {
  OgenKind kind = member->field.kind;
  bool isWhole = kind == OGEN_SIGNED || kind == OGEN_UNSIGNED;
  if (isWhole && !member->field.names) return readWhole(reader, member, json, value);
  const OwjLarge* large = owj_large(&reader->document, json);
  if (kind != OGEN_REAL || (large && !large->isFinite)) return owj_expected(member, &reader->error);
  return owj_set_real(json_number_value(json), member, value, &reader->error);
}

static bool readString(Reader* reader, const OwjMember* member, const json_t* json, void* value) {
  const char* text = json_string_value(json);
  if (hasNul(text, json_string_length(json))) return owj_invalid(&reader->error, "a string cannot hold U+0000");
  if (owj_read_scalar(text, member, value, &reader->error)) return true;
  /* The JSON around bad XML is well-formed, and a line of that XML is none of the text. */
  if (reader->error.status == OW_SYNTAX) reader->error.status = OW_INVALID;
  reader->error.line = reader->error.column = 0;
  return false;
}

/* A fixed array, from the dimension `bounds` on, in `size` bytes. Elements that it lacks keep their defaults. */
static bool readRow(Reader* reader, const OwjMember* member, const json_t* json, const size_t* bounds, char* row,
                    size_t size) {
  if (*bounds == 0) return readValue(reader, member, json, row);
  if (!json_is_array(json) || json_array_size(json) > *bounds) {
    return ow_error_set(&reader->error, OW_INVALID, 0, "expected an array with a length of at most %lu",
                        (unsigned long)*bounds);
  }
  size /= *bounds;
  for (size_t i = 0; i < json_array_size(json); i++) {
    if (!readRow(reader, member, json_array_get(json, i), bounds + 1, row + i * size, size)) {
      return owj_under_index(&reader->error, i);
    }
  }
  return true;
}

static bool readNext(Reader* reader, const OwjMember* member, const json_t* json, void* data, const char* key) {
  void* value = owj_nextValue(&member->field, data, 0, key);
  return value ? readValue(reader, member, json, value) : owj_no_memory(&reader->error);
}

static bool readMember(Reader* reader, const OwjMember* member, json_t* json, void* data) {
  const OgenField* field = &member->field;
  if (field->shape == OGEN_LIST) {
    if (!json_is_array(json)) return owj_invalid(&reader->error, "expected an array");
    for (size_t i = 0; i < json_array_size(json); i++) {
      if (!readNext(reader, member, json_array_get(json, i), data, NULL)) return owj_under_index(&reader->error, i);
    }
    return true;
  }
  if (field->shape == OGEN_MAP) {
    if (!json_is_object(json)) return owj_invalid(&reader->error, "expected an object");
    for (void* at = json_object_iter(json); at; at = json_object_iter_next(json, at)) {
      const char* key = json_object_iter_key(at);
      if (!readNext(reader, member, json_object_iter_value(at), data, key)) return owj_under_key(&reader->error, key);
    }
    return true;
  }
  void* place = owj_placeOf(field, data);
  if (field->shape == OGEN_SINGLE) return readValue(reader, member, json, place);
  return readRow(reader, member, json, member->key.bounds, place, field->size);
}

static bool readKeys(Reader* reader, const OwJsonObject* object, const json_t* json, void* data) {
  if (object->parent && !readKeys(reader, object->parent, json, data)) return false;
  for (int i = 0; i < object->keyCount; i++) {
    const OwJsonKey* key = &object->keys[i];
    json_t* given = json_object_get(json, key->key);
    if (given && !json_is_null(given)) {
      OwjMember member = owj_member_at(object, i);
      if (!readMember(reader, &member, given, data)) return owj_under_key(&reader->error, key->key);
    } else if (key->flags & OW_JSON_REQUIRED) {
      return missing(&reader->error, key->key);
    }
  }
  return true;
}

/* Which of a family an object is. Where there is no choice, it need not say so. */
static const OwJsonObject* discriminate(const OwJsonObject* const* family, const json_t* json, OwError* error) {
  const char* key = family[0]->discriminator;
  const json_t* given = key ? json_object_get(json, key) : NULL;
  if (!key || (!family[1] && (!given || json_is_null(given)))) return family[0];
  const char* name = json_string_value(given);
  for (const OwJsonObject* const* one = family; name && *one; one++) {
    if (strcmp((*one)->name, name) == 0 && strlen(name) == json_string_length(given)) return *one;
  }
  owj_invalid(error, "expected one of");
  for (const OwJsonObject* const* one = family; *one; one++) {
    ow_error_set(error, OW_INVALID, 0, "%s%s %s", error->message, one == family ? "" : ",", (*one)->name);
  }
  owj_under_key(error, key);
  return NULL;
}

static bool readObject(Reader* reader, const OwJsonObject* const* family, const json_t* json, void* value) {
  const OwJsonObject* object = discriminate(family, json, &reader->error);
  if (!object) return false;
  obj inst = owj_new(object->type);
  if (!inst) return owj_no_memory(&reader->error);
  if (!readKeys(reader, object, json, inst->data)) {
    owj_discard(object->type, inst);
    return false;
  }
  owj_setObject(value, inst);
  return true;
}

static void empty(const OgenField* field, void* value) {
  owj_freeValue(field->kind, value);
  memset(value, 0, field->valueSize);
}

static bool readValue(Reader* reader, const OwjMember* member, const json_t* json, void* value) {
  OgenKind kind = member->field.kind;
  if (member->key.converter) {
    empty(&member->field, value);
    ow_error_clear(&reader->error);
    return member->key.converter->read(json, value, &reader->error) || owj_converter_failed(&reader->error);
  }
  if (json_is_null(json) && owj_has_null(kind)) {
    empty(&member->field, value);
    return true;
  }
  if (json_is_boolean(json) && kind == OGEN_BOOLEAN) {
    *(Boolean*)value = json_is_true(json) ? True : False;
    return true;
  }
  if (json_is_number(json)) return readNumber(reader, member, json, value);
  if (json_is_object(json) && kind == OGEN_OBJECT) return readObject(reader, member->key.objects, json, value);
  bool takesString = kind != OGEN_OBJECT && kind != OGEN_BOOLEAN && kind != OGEN_REAL;
  if (json_is_string(json) && takesString) return readString(reader, member, json, value);
  return owj_expected(member, &reader->error);
}

/* The list of a service, which has no NULL in it. */
static bool readList(Reader* reader, const OwjMember* member, const json_t* json, void* value) {
  if (!json_is_array(json)) return owj_invalid(&reader->error, "expected an array");
  iOList list = ListOp.inst();
  if (!list) return owj_no_memory(&reader->error);
  owj_setObject(value, list);
  for (size_t i = 0; i < json_array_size(json); i++) {
    obj item = NULL;
    if (!readValue(reader, member, json_array_get(json, i), &item) || !(item || owj_expected(member, &reader->error))) {
      return owj_under_index(&reader->error, i);
    }
    list->add(list, item);
    if ((size_t)list->size(list) > i) continue;
    item->del(item);
    return owj_no_memory(&reader->error);
  }
  return true;
}

static bool readRoot(Reader* reader, const OwJsonType* type, void* value) {
  const json_t* root = reader->document.root;
  OwjMember member = owj_member_of(type);
  if (json_is_null(root)) return !(type->flags & OW_JSON_REQUIRED) || missing(&reader->error, NULL);
  return (type->flags & OW_JSON_LIST ? readList : readValue)(reader, &member, root, value);
}

static bool finishReading(bool isRead, const OwJsonType* type, void* value, const OwError* fault, OwError* error) {
  if (isRead) return true;
  ow_json_free(type, value);
  if (error) *error = *fault;
  return false;
}

bool ow_json_read(const OwJsonType* type, const char* text, size_t length, int max_depth, void* value, OwError* error) {
  Reader reader;
  ow_json_init(type, value);
  bool isRead = owj_open(&reader.document, text, length, max_depth, &reader.error);
  if (isRead) {
    isRead = readRoot(&reader, type, value);
    owj_close(&reader.document);
  }
  return finishReading(isRead, type, value, &reader.error, error);
}

void* ow_json_read_object(const OwJsonObject* const* family, const char* text, OwError* error) {
  const OwJsonType type = {OGEN_OBJECT, sizeof(obj), OW_JSON_REQUIRED, NULL, family};
  obj inst;
  if (ow_json_read(&type, text, text ? strlen(text) : 0, 0, &inst, error)) ow_error_clear(error);
  return inst;
}

static bool readPlain(const OwJsonType* type, const char* text, size_t length, void* value, OwError* error) {
  OwjMember member = owj_member_of(type);
  if (type->kind == OGEN_OBJECT) return owj_invalid(error, "an object has no plain text");
  if (type->kind == OGEN_NODE) return owj_read_node(text, length, value, error);
  if (length == 0) text = "";
  if (hasNul(text, length)) return owj_invalid(error, "the text holds a NUL");
  if (type->kind == OGEN_STRING && !owj_is_utf8(text, length)) return owj_invalid(error, "the text is not UTF-8");
  OgenText copy = {NULL, 0, 0, False};
  owj_writeBytes(&copy, length > 0 ? text : "", length);
  bool isRead = copy.hasFailed ? owj_no_memory(error) : owj_read_scalar(copy.bytes, &member, value, error);
  owj_release(copy.bytes);
  return isRead;
}

bool ow_json_read_plain(const OwJsonType* type, const char* text, size_t length, void* value, OwError* error) {
  OwError fault;
  ow_json_init(type, value);
  return finishReading(readPlain(type, text, length, value, &fault), type, value, &fault, error);
}
