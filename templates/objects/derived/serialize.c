/* ---- serialize ---- */

/* What DocOp.parse reads. It also ends a cycle of owners. */
enum { MAX_DEPTH = 256 };

/* No string holds a NUL, so its escape is free to stand for NULL. */
static const char NULL_STRING[] = "%00";

static int isStored(const OgenField* field) {
  return field->use != OGEN_TRANSIENT && field->kind != OGEN_BORROWED_OBJECT;
}

static int isAttribute(const OgenField* field) {
  return field->shape == OGEN_SINGLE && field->kind != OGEN_OBJECT;
}

/* Leaves only ASCII that no XML reader changes. */
static void putEscaped(Text* text, const char* string) {
  if (string == NULL) put(text, NULL_STRING);
  for (; string != NULL && *string != '\0'; string++) {
    unsigned char code = (unsigned char)*string;
    if (code < ' ' || code > '~' || strchr("%&<>\"'", code) != NULL) putHex(text, "%", code);
    else putBytes(text, string, 1);
  }
}

static void putAttribute(Text* text, const char* name, const OgenField* field, const void* value) {
  put(text, " ");
  put(text, name);
  put(text, "=\"");
  if (field->kind == OGEN_STRING) {
    putEscaped(text, stringAt(value));
  } else if (field->kind == OGEN_NODE) {
    obj node = objectAt(value);
    char* xml = node == NULL ? NULL : node->toString(node);
    if (node != NULL && xml == NULL) text->hasFailed = True;
    putEscaped(text, xml);
    freeString(xml);
  } else {
    putPlain(text, field, value);
  }
  put(text, "\"");
}

static void startTag(Text* text, const char* opening, const char* name, int depth) {
  if (depth >= MAX_DEPTH) text->hasFailed = True;
  for (; depth > 0; depth--) put(text, "  ");
  put(text, opening);
  put(text, name);
}

static void endElement(Text* text, const char* name, int depth, int hasChildren) {
  if (hasChildren) startTag(text, "</", name, depth);
  put(text, hasChildren ? ">\n" : "/>\n");
}

static void writeInstance(Text* text, const OgenType* type, obj inst, int depth);

/* Writes one value as an element: an object goes inside it, anything else into its attribute `value`. */
static void writeHolder(Text* text, const char* name, const char* key, const OgenField* field, void* value, int depth) {
  obj inst = field->kind == OGEN_OBJECT ? objectAt(value) : NULL;
  startTag(text, "<", name, depth);
  if (key != NULL) {
    put(text, " key=\"");
    putEscaped(text, key);
    put(text, "\"");
  }
  if (field->kind != OGEN_OBJECT) putAttribute(text, "value", field, value);
  if (inst != NULL) {
    const OgenType* type = typeAmong(field->types, inst, OGEN_SERIALIZE);
    put(text, ">\n");
    if (type == NULL) text->hasFailed = True;
    else writeInstance(text, type, inst, depth + 1);
  }
  endElement(text, name, depth, inst != NULL);
}

static void writeField(Text* text, const OgenField* field, void* data, int depth) {
  OgenItems items = itemsOf(field, data);
  int i;
  if (field->shape == OGEN_SINGLE) {
    writeHolder(text, field->name, NULL, field, items.values, depth);
    return;
  }
  startTag(text, "<", field->name, depth);
  if (items.count > 0) put(text, ">\n");
  for (i = 0; i < items.count && !text->hasFailed; i++) {
    const char* key = items.keys == NULL ? NULL : items.keys[i];
    writeHolder(text, "item", key, field, itemAt(&items, i, field->valueSize), depth + 1);
  }
  endElement(text, field->name, depth, items.count > 0);
}

static void writeInstance(Text* text, const OgenType* type, obj inst, int depth) {
  int i, children = 0;
  startTag(text, "<", type->name, depth);
  for (i = 0; i < type->fieldCount; i++) {
    const OgenField* field = fieldAt(type, i);
    if (isStored(field) && isAttribute(field)) putAttribute(text, field->name, field, placeOf(field, inst->data));
  }
  for (i = 0; i < type->fieldCount && !text->hasFailed; i++) {
    const OgenField* field = fieldAt(type, i);
    if (!isStored(field) || isAttribute(field)) continue;
    if (children++ == 0) put(text, ">\n");
    writeField(text, field, inst->data, depth + 1);
  }
  endElement(text, type->name, depth, children > 0);
}

unsigned char* ogen_serialize(const OgenType* type, void* inst, long* size) {
  Text text = NO_TEXT;
  if (inst != NULL) writeInstance(&text, actualType(type, (obj)inst, OGEN_SERIALIZE), (obj)inst, 0);
  if (text.hasFailed) {
    release(text.bytes);
    text = NO_TEXT;
  }
  if (size != NULL) *size = (long)text.length;
  return (unsigned char*)text.bytes;
}

/* The root of a document, which the caller deletes, or NULL. */
static iONode parseNode(OgenParse parse, const char* xml) {
  iODoc doc = xml == NULL ? NULL : parse(xml);
  iONode root = doc == NULL ? NULL : doc->getRootNode(doc);
  if (doc != NULL) doc->base.del(doc);
  return root;
}

void* ogen_properties(const OgenType* type, void* inst, OgenParse parse) {
  unsigned char* bytes = ogen_serialize(type, inst, NULL);
  iONode node = parseNode(parse, (const char*)bytes);
  release(bytes);
  return node;
}
