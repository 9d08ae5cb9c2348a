#include "json_member.h"

#include <stdio.h>
#include <string.h>

#include "fields.h"
#include "wide.h"

OwjMember owj_member_at(const OwJsonObject* object, int index) {
  OwjMember member = {.key = object->keys[index]};
  const OwJsonConverter* converter = member.key.converter;
  if (member.key.field >= 0) {
    member.field = *owj_fieldAt(object->type, member.key.field);
  } else {
    member.field = (OgenField){.kind = OGEN_UNSIGNED, /* It owns nothing. */
                               .shape = member.key.bounds ? OGEN_ARRAY : OGEN_SINGLE,
                               .offset = converter->offset,
                               .size = converter->size,
                               .valueSize = converter->valueSize};
  }
  return member;
}

OwjMember owj_member_of(const OwJsonType* type) {
  return (OwjMember){.field = {.kind = type->kind, .size = type->size, .valueSize = type->size, .names = type->names},
                     .key = {.flags = type->flags, .objects = type->objects}};
}

bool owj_has_null(OgenKind kind) {
  return kind == OGEN_STRING || kind == OGEN_BORROWED_STRING || kind == OGEN_OBJECT || kind == OGEN_NODE ||
         kind == OGEN_TIME;
}

bool owj_is_null(OgenKind kind, const void* value) {
  return kind == OGEN_TIME ? owj_isNoTime(value) : owj_has_null(kind) && !owj_objectAt(value);
}

bool owj_invalid(OwError* error, const char* message) { return ow_error_set(error, OW_INVALID, 0, "%s", message); }

bool owj_no_memory(OwError* error) { return ow_error_set(error, OW_MEMORY, 0, "out of memory"); }

/* The path is a JSON Pointer (RFC 6901). A long one loses its end, between two characters. */
bool owj_under_key(OwError* error, const char* key) {
  char path[2 * sizeof error->path + 2] = "/";
  size_t length = 1;
  for (; *key && length < sizeof error->path; key++) {
    if (*key == '~' || *key == '/') path[length++] = '~';
    path[length++] = *key == '~' ? '0' : *key == '/' ? '1' : *key;
  }
  strcpy(path + length, error->path);
  length = strlen(path);
  if (length >= sizeof error->path) {
    length = sizeof error->path - 1;
    while (((unsigned char)path[length] & 0xC0) == 0x80) length--;
  }
  memcpy(error->path, path, length);
  error->path[length] = '\0';
  return false;
}

bool owj_under_index(OwError* error, size_t index) {
  char digits[24];
  snprintf(digits, sizeof digits, "%lu", (unsigned long)index);
  return owj_under_key(error, digits);
}

bool owj_converter_failed(OwError* error) {
  return error->status == OW_OK && owj_invalid(error, "its converter refused the value");
}
