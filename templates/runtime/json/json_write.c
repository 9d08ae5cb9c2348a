/* From values to text. `depth` counts the arrays and objects around a value, and its limit also ends any cycle. */
#include <string.h>

#include "fields.h"
#include "json_document.h"
#include "json_scalar.h"
#include "json_text.h"
#include "number.h"
#include "rocs/public/list.h"
#include "rocs/public/str.h"
#include "rocs/public/trace.h"

typedef struct Writer {
  OgenText text;
  OwError error;
} Writer;

static bool writeValue(Writer* writer, const OwjMember* member, const void* value, int depth);

static bool put(Writer* writer, const char* text) {
  owj_write(&writer->text, text);
  return !writer->text.hasFailed || owj_no_memory(&writer->error);
}

static bool begin(Writer* writer, const char* bracket, int depth) {
  return depth < OW_JSON_MAX_DEPTH ? put(writer, bracket) : owj_too_deep(&writer->error, OW_JSON_MAX_DEPTH);
}

/* Writes a comma, unless an array or an object has just begun. */
static bool separate(Writer* writer) {
  char last = writer->text.bytes[writer->text.length - 1];
  return put(writer, last == '[' || last == '{' ? "" : ",");
}

static bool writeString(Writer* writer, const char* bytes, size_t length) {
  return owj_write_string(&writer->text, bytes, length) || owj_invalid(&writer->error, "the text is not UTF-8");
}

static bool writeKey(Writer* writer, const char* key) {
  if (!separate(writer)) return false;
  if (!owj_write_string(&writer->text, key, strlen(key))) return owj_invalid(&writer->error, "a key is not UTF-8");
  return put(writer, ":");
}

/* What a converter has made. */
static bool writeTree(Writer* writer, json_t* json, int depth) {
  char digits[COMMON_NUMBER_SIZE];
  switch (json_typeof(json)) {
    case JSON_OBJECT:
      if (!begin(writer, "{", depth)) return false;
      for (void* at = json_object_iter(json); at; at = json_object_iter_next(json, at)) {
        const char* key = json_object_iter_key(at);
        if (!writeKey(writer, key)) return false;
        if (!writeTree(writer, json_object_iter_value(at), depth + 1)) return owj_under_key(&writer->error, key);
      }
      return put(writer, "}");
    case JSON_ARRAY:
      if (!begin(writer, "[", depth)) return false;
      for (size_t i = 0; i < json_array_size(json); i++) {
        if (!separate(writer)) return false;
        if (!writeTree(writer, json_array_get(json, i), depth + 1)) return owj_under_index(&writer->error, i);
      }
      return put(writer, "]");
    case JSON_STRING:
      return writeString(writer, json_string_value(json), json_string_length(json));
    case JSON_INTEGER:
      owj_write_signed(digits, json_integer_value(json));
      return put(writer, digits);
    case JSON_REAL:
      /* It must come back as a real. */
      owj_write_double(digits, json_real_value(json));
      return put(writer, digits) && put(writer, strpbrk(digits, ".e") ? "" : ".0");
    default:
      return put(writer, json_is_null(json) ? "null" : json_is_true(json) ? "true" : "false");
  }
}

static bool writeConverted(Writer* writer, const OwJsonConverter* converter, const void* value, int depth) {
  ow_error_clear(&writer->error);
  json_t* json = converter->write(value, &writer->error);
  bool isWritten = json ? writeTree(writer, json, depth) : owj_converter_failed(&writer->error);
  json_decref(json);
  return isWritten;
}

/* A fixed array, from the dimension `bounds` on, in `size` bytes. */
static bool writeRow(Writer* writer, const OwjMember* member, const size_t* bounds, const char* row, size_t size,
                     int depth) {
  if (*bounds == 0) return writeValue(writer, member, row, depth);
  if (!begin(writer, "[", depth)) return false;
  size /= *bounds;
  for (size_t i = 0; i < *bounds; i++) {
    if (!separate(writer) || !writeRow(writer, member, bounds + 1, row + i * size, size, depth + 1)) {
      return owj_under_index(&writer->error, i);
    }
  }
  return put(writer, "]");
}

static bool writeMember(Writer* writer, const OwjMember* member, void* data, int depth) {
  const OgenField* field = &member->field;
  void* place = owj_placeOf(field, data);
  if (field->shape == OGEN_SINGLE) return writeValue(writer, member, place, depth);
  if (field->shape == OGEN_ARRAY) return writeRow(writer, member, member->key.bounds, place, field->size, depth);
  if (!begin(writer, field->shape == OGEN_MAP ? "{" : "[", depth)) return false;
  for (int i = 0, count = owj_valueCount(field, data); i < count; i++) {
    const char* key;
    const void* value = owj_valueAt(field, data, i, &key);
    if (!(key ? writeKey(writer, key) : separate(writer))) return false;
    if (writeValue(writer, member, value, depth + 1)) continue;
    return key ? owj_under_key(&writer->error, key) : owj_under_index(&writer->error, (size_t)i);
  }
  return put(writer, field->shape == OGEN_MAP ? "}" : "]");
}

static bool writeKeys(Writer* writer, const OwJsonObject* object, void* data, int depth) {
  if (object->parent && !writeKeys(writer, object->parent, data, depth)) return false;
  for (int i = 0; i < object->keyCount; i++) {
    OwjMember member = owj_member_at(object, i);
    if (!writeKey(writer, member.key.key)) return false;
    if (!writeMember(writer, &member, data, depth)) return owj_under_key(&writer->error, member.key.key);
  }
  return true;
}

static bool writeObject(Writer* writer, const OwJsonObject* object, obj inst, int depth) {
  if (!begin(writer, "{", depth)) return false;
  const char *key = object->discriminator, *name = object->name;
  if (key && !(writeKey(writer, key) && writeString(writer, name, strlen(name)))) return false;
  return writeKeys(writer, object, inst->data, depth + 1) && put(writer, "}");
}

/* Which of a family an instance is, or NULL. */
static const OwJsonObject* objectAmong(const OwJsonObject* const* family, obj inst) {
  while (*family && ((obj)(*family)->type->op)->name != inst->name) family++;
  return *family;
}

static bool writeNode(Writer* writer, const OwjMember* member, const void* value) {
  OgenText xml = {NULL, 0, 0, False};
  owj_write_scalar(&xml, member, value, &writer->error);
  bool isWritten = xml.hasFailed ? owj_no_memory(&writer->error) : writeString(writer, xml.bytes, xml.length);
  owj_release(xml.bytes);
  return isWritten;
}

static bool writeValue(Writer* writer, const OwjMember* member, const void* value, int depth) {
  OgenKind kind = member->field.kind;
  if (member->key.converter) return writeConverted(writer, member->key.converter, value, depth);
  if (owj_is_null(kind, value)) return put(writer, "null");
  if (kind == OGEN_NODE) return writeNode(writer, member, value);
  if (kind == OGEN_OBJECT) {
    obj inst = owj_objectAt(value);
    const OwJsonObject* object = objectAmong(member->key.objects, inst);
    if (object) return writeObject(writer, object, inst, depth);
    return ow_error_set(&writer->error, OW_INVALID, 0, "an %s has no JSON here", inst->name());
  }
  if (kind == OGEN_STRING || kind == OGEN_BORROWED_STRING) {
    const char* string = owj_stringAt(value);
    return owj_check_string(string, member, &writer->error) && writeString(writer, string, strlen(string));
  }
  /* No name of an enum, time or base64 needs an escape. */
  const char* quote = member->field.names || kind >= OGEN_TIME || (member->key.flags & OW_JSON_QUOTED) ? "\"" : "";
  return put(writer, quote) && owj_write_scalar(&writer->text, member, value, &writer->error) && put(writer, quote);
}

static bool writeList(Writer* writer, const OwjMember* member, iOList list) {
  if (!begin(writer, "[", 0)) return false;
  for (int i = 0, count = list->size(list); i < count; i++) {
    obj item = list->get(list, i);
    if (!separate(writer) || !(item ? writeValue(writer, member, &item, 1) : owj_expected(member, &writer->error))) {
      return owj_under_index(&writer->error, (size_t)i);
    }
  }
  return put(writer, "]");
}

static char* finishWriting(Writer* writer, bool isWritten, size_t* length, OwError* error) {
  if (!isWritten) writer->text.hasFailed = True;
  char* text = owj_take_text(&writer->text, length);
  if (!text && isWritten) owj_no_memory(&writer->error);
  if (!text && error) *error = writer->error;
  return text;
}

char* ow_json_write(const OwJsonType* type, const void* value, size_t* length, OwError* error) {
  Writer writer = {.text = {NULL, 0, 0, False}};
  OwjMember member = owj_member_of(type);
  iOList list = type->flags & OW_JSON_LIST ? (iOList)owj_objectAt(value) : NULL;
  bool isWritten = list ? writeList(&writer, &member, list) : writeValue(&writer, &member, value, 0);
  return finishWriting(&writer, isWritten, length, error);
}

char* ow_json_write_plain(const OwJsonType* type, const void* value, size_t* length, OwError* error) {
  Writer writer = {.text = {NULL, 0, 0, False}};
  OwjMember member = owj_member_of(type);
  bool isWritten = type->kind == OGEN_OBJECT        ? owj_invalid(&writer.error, "an object has no plain text")
                   : owj_is_null(type->kind, value) ? owj_invalid(&writer.error, "a value is required")
                                                    : owj_write_scalar(&writer.text, &member, value, &writer.error);
  return finishWriting(&writer, isWritten, length, error);
}

char* ow_json_write_object(const OwJsonObject* const* family, void* inst) {
  if (!inst) return NULL;
  Writer writer = {.text = {NULL, 0, 0, False}};
  /* A subclass without JSON is asked only for what it has from this parent. */
  const OwJsonObject* object = objectAmong(family, inst);
  bool isWritten = writeObject(&writer, object ? object : family[0], inst, 0);
  char* text = isWritten ? StrOp.dup(writer.text.bytes) : NULL;
  owj_release(writer.text.bytes);
  if (!isWritten && writer.error.status != OW_MEMORY) {
    TraceOp.trc(((obj)inst)->name(), TRCLEVEL_WARNING, __LINE__, 9999, "toJson failed at %s: %s", writer.error.path,
                writer.error.message);
  }
  return text;
}
