/* ---- deserialize ---- */

typedef struct Reader {
  OgenParse parse;
  const char* fault; /* the innermost field that could not be read */
} Reader;

/* False unless all of the text is a whole number that fits. */
static Boolean parseWhole(const char* text, void* value, size_t size, OgenKind kind) {
  unsigned char bytes[WHOLE_SIZE] = {0};
  int isNegative = *text == '-', isZero = 1;
  text += isNegative;
  do {
    unsigned carry = (unsigned)(*text - '0');
    size_t i;
    if (carry > 9) return False;
    if (carry > 0) isZero = 0;
    for (i = 0; i < size; i++, carry /= 256) {
      carry += bytes[i] * 10u;
      bytes[i] = (unsigned char)carry;
    }
    if (carry > 0) return False;
  } while (*++text != '\0');
  if (isNegative) negate(bytes, size);
  if (!isZero && isNegative != (kind == OGEN_SIGNED && bytes[size - 1] >= 128)) return False;
  copyLowFirst(value, bytes, size);
  return True;
}

static int hexDigit(char digit) {
  static const char DIGITS[] = "0123456789ABCDEF0123456789abcdef";
  const char* found = digit == '\0' ? NULL : strchr(DIGITS, digit);
  return found == NULL ? -1 : (int)(found - DIGITS) % 16;
}

/* Puts what an escaped text stands for in place of a string. */
static Boolean parseString(const char* text, char** string) {
  char* to;
  if (text == NULL || !ogen_setString(string, strcmp(text, NULL_STRING) == 0 ? NULL : text)) return False;
  if (*string == NULL) return True;
  for (to = *string; *text != '\0'; to++) {
    *to = *text++;
    if (*to != '%') continue;
    if (hexDigit(text[0]) < 0 || hexDigit(text[1]) < 0) return False;
    *(unsigned char*)to = (unsigned char)(hexDigit(text[0]) * 16 + hexDigit(text[1]));
    if (*to == '\0') return False;
    text += 2;
  }
  *to = '\0';
  return True;
}

static Boolean parseEmbeddedNode(Reader* reader, const char* text, void* value) {
  char* xml = NULL;
  Boolean isRead = parseString(text, &xml);
  iONode node = isRead ? parseNode(reader->parse, xml) : NULL;
  if (xml != NULL && node == NULL) isRead = False;
  freeString(xml);
  memcpy(value, &node, sizeof node);
  return isRead;
}

static Boolean parseValue(Reader* reader, const OgenField* field, const char* text, void* value) {
  char number[NUMBER_SIZE];
  const OgenName* entry;
  if (text == NULL) return False;
  switch (field->kind) {
    case OGEN_STRING:
      return parseString(text, (char**)value);
    case OGEN_NODE:
      return parseEmbeddedNode(reader, text, value);
    case OGEN_REAL:
      return parseReal(text, value, field->valueSize);
    case OGEN_BOOLEAN:
      *(Boolean*)value = strcmp(text, "true") == 0 ? True : False;
      return *(Boolean*)value || strcmp(text, "false") == 0 ? True : False;
    default:
      for (entry = field->names; entry != NULL && entry->name != NULL; entry++) {
        if (strcmp(text, entry->name) != 0) continue;
        text = formatWhole(number, &entry->value, sizeof entry->value, OGEN_SIGNED);
        break;
      }
      return parseWhole(text, value, field->valueSize, field->kind);
  }
}

/* The next child element from *position on, of that name if one is given. In Rocs, comments have a name too. */
static iONode nextElement(iONode parent, int* position, const char* name) {
  while (*position < parent->getChildCnt(parent)) {
    iONode child = parent->getChild(parent, (*position)++);
    if (child->getType(child) == ELEMENT_NODE && (name == NULL || StrOp.equalsi(child->getName(child), name))) return child;
  }
  return NULL;
}

static Boolean readFields(Reader* reader, const OgenType* type, iONode node, void* data);

static Boolean readHolder(Reader* reader, const OgenField* field, iONode holder, void* value) {
  const OgenType* const* type = field->types;
  int position = 0;
  iONode node;
  obj inst;
  if (field->kind != OGEN_OBJECT) return parseValue(reader, field, holder->getStr(holder, "value", NULL), value);
  node = nextElement(holder, &position, NULL);
  if (node == NULL) return True;
  while (*type != NULL && strcmp((*type)->name, node->getName(node)) != 0) type++;
  inst = *type != NULL && ((*type)->derives & OGEN_SERIALIZE) ? (obj)ogen_new(*type) : NULL;
  if (inst == NULL) return False;
  if (!readFields(reader, *type, node, inst->data)) {
    ogen_discard(*type, inst);
    return False;
  }
  memcpy(value, &inst, sizeof inst);
  return True;
}

/* The place for an item of a list or a map. NULL for a key that is absent, bad or repeated. */
static void* addItem(const OgenField* field, OgenItems* items, iONode item) {
  char* key = NULL;
  void* place = NULL;
  if (field->shape == OGEN_LIST) return insert(items, items->count, NULL, field->valueSize);
  if (parseString(item->getStr(item, "key", NULL), &key) && key != NULL) {
    int index = ogen_find(items, key);
    if (index < 0) place = insert(items, -1 - index, key, field->valueSize);
  }
  freeString(key);
  return place;
}

static Boolean readField(Reader* reader, const OgenField* field, iONode node, void* data) {
  char* place = (char*)placeOf(field, data);
  const char* end = place + field->size;
  int position = 0;
  iONode element, item;
  if (isAttribute(field)) {
    const char* text = node->getStr(node, field->name, NULL);
    return text == NULL ? True : parseValue(reader, field, text, place);
  }
  element = nextElement(node, &position, field->name);
  if (element == NULL) return True;
  if (field->shape == OGEN_SINGLE) return readHolder(reader, field, element, place);
  for (position = 0; place < end && (item = nextElement(element, &position, "item")) != NULL;) {
    void* value = isCollection(field) ? addItem(field, (OgenItems*)placeOf(field, data), item) : place;
    if (value == NULL || !readHolder(reader, field, item, value)) return False;
    if (field->shape == OGEN_ARRAY) place += field->valueSize;
  }
  return True;
}

static Boolean readFields(Reader* reader, const OgenType* type, iONode node, void* data) {
  int i;
  for (i = 0; i < type->fieldCount; i++) {
    const OgenField* field = fieldAt(type, i);
    if (!isStored(field) || readField(reader, field, node, data)) continue;
    if (reader->fault == NULL) reader->fault = field->name;
    return False;
  }
  return True;
}

static void swapStoredFields(const OgenType* type, void* a, void* b) {
  int i;
  for (i = 0; i < type->fieldCount; i++) {
    const OgenField* field = fieldAt(type, i);
    char *left = (char*)placeOf(field, a), *right = (char*)placeOf(field, b);
    size_t size = isStored(field) ? field->size : 0;
    while (size-- > 0) {
      char kept = left[size];
      left[size] = right[size];
      right[size] = kept;
    }
  }
}

/* All is read into new data first, so that a fault changes nothing. */
void ogen_deserialize(const OgenType* type, void* inst, const unsigned char* bytes, OgenParse parse) {
  Reader reader;
  Boolean isRead = False;
  iONode node;
  void* data;
  if (inst == NULL) return;
  type = actualType(type, (obj)inst, OGEN_SERIALIZE);
  reader.parse = parse;
  reader.fault = NULL;
  node = parseNode(parse, (const char*)bytes);
  if (node != NULL && strcmp(node->getName(node), type->name) == 0 && newData(type, &data)) {
    isRead = readFields(&reader, type, node, data);
    if (isRead) swapStoredFields(type, ((obj)inst)->data, data);
    freeData(type, data);
  }
  if (node != NULL) node->base.del(node);
  if (isRead) return;
  TraceOp.trc(((obj)inst)->name(), TRCLEVEL_WARNING, __LINE__, 9999, "deserialize changed nothing: it cannot read %s",
              reader.fault == NULL ? "the document" : reader.fault);
}
