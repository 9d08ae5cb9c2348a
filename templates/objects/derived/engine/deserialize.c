#include <string.h>

#include "instances.h"
#include "plain.h"
#include "rocs/public/str.h"
#include "rocs/public/trace.h"
#include "stored.h"
#ifdef OGEN_WIDE
#include "wide.h"
#endif
#include "xml.h"

typedef struct Reader {
  OgenParse parse;
  const char* fault; /* the innermost field that could not be read */
} Reader;

static int hexDigit(char digit) {
  static const char DIGITS[] = "0123456789ABCDEF0123456789abcdef";
  const char* found = digit == '\0' ? NULL : strchr(DIGITS, digit);
  return found == NULL ? -1 : (int)(found - DIGITS) % 16;
}

/* Puts what an escaped text stands for in place of a string. */
static Boolean parseString(const char* text, char** string) {
  char* to;
  if (text == NULL || !ogen_setString(string, strcmp(text, OGEN_NULL_STRING) == 0 ? NULL : text)) return False;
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
  iONode node = isRead ? ogen_readNode(reader->parse, xml) : NULL;
  if (xml != NULL && node == NULL) isRead = False;
  ogen_freeString(xml);
  memcpy(value, &node, sizeof node);
  return isRead;
}

static Boolean parseValue(Reader* reader, const OgenField* field, const char* text, void* value) {
  if (text == NULL) return False;
  if (field->kind == OGEN_STRING) return parseString(text, (char**)value);
  if (field->kind == OGEN_NODE) return parseEmbeddedNode(reader, text, value);
#ifdef OGEN_WIDE
  if (OGEN_IS_WIDE(field)) return ogen_readWide(text, field, value) == OW_OK ? True : False;
#endif
  return ogen_readPlain(text, field, value);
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

/* The place for the value of an item. NULL for a key that is absent, bad or repeated. */
static void* placeForItem(const OgenField* field, void* data, int index, iONode item) {
  char* key = NULL;
  void* place = NULL;
  if (field->shape != OGEN_MAP || parseString(item->getStr(item, "key", NULL), &key))
    place = ogen_nextValue(field, data, index, key);
  ogen_freeString(key);
  return place;
}

static Boolean readField(Reader* reader, const OgenField* field, iONode node, void* data) {
  int index, position = 0;
  iONode element, item;
  if (OGEN_IS_ATTRIBUTE(field)) {
    const char* text = node->getStr(node, field->name, NULL);
    return text == NULL ? True : parseValue(reader, field, text, ogen_placeOf(field, data));
  }
  element = nextElement(node, &position, field->name);
  if (element == NULL) return True;
  if (field->shape == OGEN_SINGLE) return readHolder(reader, field, element, ogen_placeOf(field, data));
  for (index = position = 0; (item = nextElement(element, &position, "item")) != NULL; index++) {
    void* value;
    if (!ogen_isCollection(field) && index == ogen_valueCount(field, data)) break;
    value = placeForItem(field, data, index, item);
    if (value == NULL || !readHolder(reader, field, item, value)) return False;
  }
  return True;
}

static Boolean readFields(Reader* reader, const OgenType* type, iONode node, void* data) {
  int i;
  for (i = 0; i < type->fieldCount; i++) {
    const OgenField* field = ogen_fieldAt(type, i);
    if (!ogen_isStored(field) || readField(reader, field, node, data)) continue;
    if (reader->fault == NULL) reader->fault = field->name;
    return False;
  }
  return True;
}

static void swapStoredFields(const OgenType* type, void* a, void* b) {
  int i;
  for (i = 0; i < type->fieldCount; i++) {
    const OgenField* field = ogen_fieldAt(type, i);
    char *left = (char*)ogen_placeOf(field, a), *right = (char*)ogen_placeOf(field, b);
    size_t size = ogen_isStored(field) ? field->size : 0;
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
  type = ogen_actualType(type, (obj)inst, OGEN_SERIALIZE);
  reader.parse = parse;
  reader.fault = NULL;
  node = ogen_readStored(parse, (const char*)bytes);
  if (node != NULL && strcmp(node->getName(node), type->name) == 0 && ogen_newData(type, &data)) {
    isRead = readFields(&reader, type, node, data);
    if (isRead) swapStoredFields(type, ((obj)inst)->data, data);
    ogen_freeData(type, data);
  }
  if (node != NULL) node->base.del(node);
  if (isRead) return;
  TraceOp.trc(((obj)inst)->name(), TRCLEVEL_WARNING, __LINE__, 9999, "deserialize changed nothing: it cannot read %s",
              reader.fault == NULL ? "the document" : reader.fault);
}
