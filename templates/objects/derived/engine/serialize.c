#include <string.h>

#include "instances.h"
#include "plain.h"
#include "stored.h"
#ifdef OGEN_WIDE
#include "wide.h"
#endif
#include "xml.h"

/* Leaves only ASCII that no XML reader changes. */
static void writeEscaped(OgenText* text, const char* string) {
  if (string == NULL) ogen_write(text, OGEN_NULL_STRING);
  for (; string != NULL && *string != '\0'; string++) {
    unsigned char code = (unsigned char)*string;
    if (code < ' ' || code > '~' || strchr("%&<>\"'", code) != NULL) ogen_writeHex(text, "%", code);
    else ogen_writeBytes(text, string, 1);
  }
}

static void writeAttribute(OgenText* text, const char* name, const OgenField* field, const void* value) {
  ogen_write(text, " ");
  ogen_write(text, name);
  ogen_write(text, "=\"");
  if (field->kind == OGEN_STRING) {
    writeEscaped(text, ogen_stringAt(value));
  } else if (field->kind == OGEN_NODE) {
    obj node = ogen_objectAt(value);
    char* xml = node == NULL ? NULL : node->toString(node);
    if (node != NULL && xml == NULL) text->hasFailed = True;
    writeEscaped(text, xml);
    ogen_freeString(xml);
#ifdef OGEN_WIDE
  } else if (OGEN_IS_WIDE(field)) {
    if (!ogen_writeWide(text, field, value)) text->hasFailed = True;
#endif
  } else {
    ogen_writePlain(text, field, value);
  }
  ogen_write(text, "\"");
}

static void startTag(OgenText* text, const char* opening, const char* name, int depth) {
  if (depth >= OGEN_MAX_DEPTH) text->hasFailed = True;
  for (; depth > 0; depth--) ogen_write(text, "  ");
  ogen_write(text, opening);
  ogen_write(text, name);
}

static void endElement(OgenText* text, const char* name, int depth, int hasChildren) {
  if (hasChildren) startTag(text, "</", name, depth);
  ogen_write(text, hasChildren ? ">\n" : "/>\n");
}

static void writeInstance(OgenText* text, const OgenType* type, obj inst, int depth);

/* Writes one value as an element: an object goes inside it, anything else into its attribute `value`. */
static void writeHolder(OgenText* text, const char* name, const char* key, const OgenField* field, void* value, int depth) {
  obj inst = field->kind == OGEN_OBJECT ? ogen_objectAt(value) : NULL;
  startTag(text, "<", name, depth);
  if (key != NULL) {
    ogen_write(text, " key=\"");
    writeEscaped(text, key);
    ogen_write(text, "\"");
  }
  if (field->kind != OGEN_OBJECT) writeAttribute(text, "value", field, value);
  if (inst != NULL) {
    const OgenType* type = ogen_typeAmong(field->types, inst, OGEN_SERIALIZE);
    ogen_write(text, ">\n");
    if (type == NULL) text->hasFailed = True;
    else writeInstance(text, type, inst, depth + 1);
  }
  endElement(text, name, depth, inst != NULL);
}

static void writeField(OgenText* text, const OgenField* field, void* data, int depth) {
  int i, count = ogen_valueCount(field, data);
  if (field->shape == OGEN_SINGLE) {
    writeHolder(text, field->name, NULL, field, ogen_placeOf(field, data), depth);
    return;
  }
  startTag(text, "<", field->name, depth);
  if (count > 0) ogen_write(text, ">\n");
  for (i = 0; i < count && !text->hasFailed; i++) {
    const char* key;
    void* value = ogen_valueAt(field, data, i, &key);
    writeHolder(text, "item", key, field, value, depth + 1);
  }
  endElement(text, field->name, depth, count > 0);
}

static void writeInstance(OgenText* text, const OgenType* type, obj inst, int depth) {
  int i, children = 0;
  startTag(text, "<", type->name, depth);
  for (i = 0; i < type->fieldCount; i++) {
    const OgenField* field = ogen_fieldAt(type, i);
    if (ogen_isStored(field) && OGEN_IS_ATTRIBUTE(field)) writeAttribute(text, field->name, field, ogen_placeOf(field, inst->data));
  }
  for (i = 0; i < type->fieldCount && !text->hasFailed; i++) {
    const OgenField* field = ogen_fieldAt(type, i);
    if (!ogen_isStored(field) || OGEN_IS_ATTRIBUTE(field)) continue;
    if (children++ == 0) ogen_write(text, ">\n");
    writeField(text, field, inst->data, depth + 1);
  }
  endElement(text, type->name, depth, children > 0);
}

unsigned char* ogen_serialize(const OgenType* type, void* inst, long* size) {
  OgenText text = {NULL, 0, 0, False};
  if (inst != NULL) writeInstance(&text, ogen_actualType(type, (obj)inst, OGEN_SERIALIZE), (obj)inst, 0);
  if (text.hasFailed) {
    ogen_release(text.bytes);
    text.bytes = NULL;
    text.length = 0;
  }
  if (size != NULL) *size = (long)text.length;
  return (unsigned char*)text.bytes;
}

void* ogen_properties(const OgenType* type, void* inst, OgenParse parse) {
  unsigned char* bytes = ogen_serialize(type, inst, NULL);
  iONode node = ogen_readStored(parse, (const char*)bytes);
  ogen_release(bytes);
  return node;
}
