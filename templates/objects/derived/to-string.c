/* ---- toString ---- */

static void showInstance(Text* text, const OgenType* type, obj inst, Descent descent);

static void showString(Text* text, const char* string) {
  put(text, "\"");
  for (; *string != '\0'; string++) {
    unsigned char code = (unsigned char)*string;
    if (code == '"' || code == '\\') put(text, "\\");
    if (code < ' ' || code == 127) putHex(text, "\\x", code);
    else putBytes(text, string, 1);
  }
  put(text, "\"");
}

static void showObject(Text* text, const OgenField* field, obj inst, Descent descent) {
  const OgenType* type = typeAmong(field->types, inst, OGEN_TOSTRING);
  char *own, *at;
  if (type != NULL) {
    showInstance(text, type, inst, descent);
    return;
  }
  own = inst->toString(inst);
  if (own == NULL && field->kind == OGEN_NODE) text->hasFailed = True;
  for (at = own; at != NULL && (at = strpbrk(at, "\r\n")) != NULL;) *at = ' ';
  put(text, own == NULL ? inst->name() : own);
  freeString(own);
}

static void showValue(Text* text, const OgenField* field, const void* value, Descent descent) {
  switch (field->kind) {
    case OGEN_STRING:
    case OGEN_BORROWED_STRING:
      if (stringAt(value) == NULL) put(text, "NULL");
      else showString(text, stringAt(value));
      break;
    case OGEN_OBJECT:
    case OGEN_NODE:
      if (objectAt(value) == NULL) put(text, "NULL");
      else showObject(text, field, objectAt(value), descent);
      break;
    case OGEN_BORROWED_OBJECT:
      put(text, objectAt(value) == NULL ? "NULL" : "borrowed");
      break;
    default:
      putPlain(text, field, value);
  }
}

static void showField(Text* text, const OgenField* field, void* data, Descent descent) {
  OgenItems items = itemsOf(field, data);
  int i;
  put(text, field->name);
  put(text, field->shape == OGEN_SINGLE ? "=" : field->shape == OGEN_MAP ? "={" : "=[");
  for (i = 0; i < items.count && !text->hasFailed; i++) {
    if (i > 0) put(text, ", ");
    if (items.keys != NULL) {
      showString(text, items.keys[i]);
      put(text, ": ");
    }
    showValue(text, field, itemAt(&items, i, field->valueSize), descent);
  }
  put(text, field->shape == OGEN_SINGLE ? "" : field->shape == OGEN_MAP ? "}" : "]");
}

static void showInstance(Text* text, const OgenType* type, obj inst, Descent descent) {
  const char* separator = "";
  int i;
  if (!descend(&descent, inst)) text->hasFailed = True;
  put(text, type->name);
  put(text, "(");
  for (i = 0; i < type->fieldCount && !text->hasFailed; i++) {
    if (fieldAt(type, i)->use == OGEN_TRANSIENT) continue;
    put(text, separator);
    showField(text, fieldAt(type, i), inst->data, descent);
    separator = ", ";
  }
  put(text, ")");
}

char* ogen_toString(const OgenType* type, void* inst) {
  Text text = NO_TEXT;
  char* string;
  if (inst == NULL) return NULL;
  showInstance(&text, actualType(type, (obj)inst, OGEN_TOSTRING), (obj)inst, TOP);
  string = text.hasFailed ? NULL : StrOp.dup(text.bytes); /* Rocs counts strings apart from other memory */
  release(text.bytes);
  return string;
}
