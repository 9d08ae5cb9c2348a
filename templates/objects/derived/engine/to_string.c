#include <string.h>

#include "instances.h"
#include "plain.h"
#include "rocs/public/str.h"
#ifdef OGEN_WIDE
#include "wide.h"
#endif

static void showInstance(OgenText* text, const OgenType* type, obj inst, OgenDescent descent);

static void showString(OgenText* text, const char* string) {
  ogen_write(text, "\"");
  for (; *string != '\0'; string++) {
    unsigned char code = (unsigned char)*string;
    if (code == '"' || code == '\\') ogen_write(text, "\\");
    if (code < ' ' || code == 127) ogen_writeHex(text, "\\x", code);
    else ogen_writeBytes(text, string, 1);
  }
  ogen_write(text, "\"");
}

static void showObject(OgenText* text, const OgenField* field, obj inst, OgenDescent descent) {
  const OgenType* type = ogen_typeAmong(field->types, inst, OGEN_TOSTRING);
  char *own, *at;
  if (type != NULL) {
    showInstance(text, type, inst, descent);
    return;
  }
  own = inst->toString(inst);
  if (own == NULL && field->kind == OGEN_NODE) text->hasFailed = True;
  for (at = own; at != NULL && (at = strpbrk(at, "\r\n")) != NULL;) *at = ' ';
  ogen_write(text, own == NULL ? inst->name() : own);
  ogen_freeString(own);
}

static void showValue(OgenText* text, const OgenField* field, const void* value, OgenDescent descent) {
#ifdef OGEN_WIDE
  if (OGEN_IS_WIDE(field)) {
    ogen_showWide(text, field, value);
    return;
  }
#endif
  switch (field->kind) {
    case OGEN_STRING:
    case OGEN_BORROWED_STRING:
      if (ogen_stringAt(value) == NULL) ogen_write(text, "NULL");
      else showString(text, ogen_stringAt(value));
      break;
    case OGEN_OBJECT:
    case OGEN_NODE:
      if (ogen_objectAt(value) == NULL) ogen_write(text, "NULL");
      else showObject(text, field, ogen_objectAt(value), descent);
      break;
    case OGEN_BORROWED_OBJECT:
      ogen_write(text, ogen_objectAt(value) == NULL ? "NULL" : "borrowed");
      break;
    default:
      ogen_writePlain(text, field, value);
  }
}

static void showField(OgenText* text, const OgenField* field, void* data, OgenDescent descent) {
  int i, count = ogen_valueCount(field, data);
  ogen_write(text, field->name);
  ogen_write(text, field->shape == OGEN_SINGLE ? "=" : field->shape == OGEN_MAP ? "={" : "=[");
  for (i = 0; i < count && !text->hasFailed; i++) {
    const char* key;
    void* value = ogen_valueAt(field, data, i, &key);
    if (i > 0) ogen_write(text, ", ");
    if (key != NULL) {
      showString(text, key);
      ogen_write(text, ": ");
    }
    showValue(text, field, value, descent);
  }
  ogen_write(text, field->shape == OGEN_SINGLE ? "" : field->shape == OGEN_MAP ? "}" : "]");
}

static void showInstance(OgenText* text, const OgenType* type, obj inst, OgenDescent descent) {
  const char* separator = "";
  int i;
  if (!ogen_descend(&descent, inst)) text->hasFailed = True;
  ogen_write(text, type->name);
  ogen_write(text, "(");
  for (i = 0; i < type->fieldCount && !text->hasFailed; i++) {
    if (ogen_fieldAt(type, i)->use == OGEN_TRANSIENT) continue;
    ogen_write(text, separator);
    showField(text, ogen_fieldAt(type, i), inst->data, descent);
    separator = ", ";
  }
  ogen_write(text, ")");
}

char* ogen_toString(const OgenType* type, void* inst) {
  OgenText text = {NULL, 0, 0, False};
  OgenDescent top = {NULL, 0};
  char* string;
  if (inst == NULL) return NULL;
  showInstance(&text, ogen_actualType(type, (obj)inst, OGEN_TOSTRING), (obj)inst, top);
  string = text.hasFailed ? NULL : StrOp.dup(text.bytes);
  ogen_release(text.bytes);
  return string;
}
