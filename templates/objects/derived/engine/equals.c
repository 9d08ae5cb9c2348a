#include <string.h>

#include "instances.h"
#include "rocs/public/node.h"
#include "rocs/public/str.h"
#ifdef OGEN_WIDE
#include "wide.h"
#endif

static Boolean equalAttributes(iONode a, iONode b) {
  int i, count = a->getAttrCnt(a);
  if (count != b->getAttrCnt(b)) return False;
  for (i = 0; i < count; i++) {
    iOAttr left = a->getAttr(a, i), right = left == NULL ? NULL : b->findAttr(b, left->getName(left));
    if (right == NULL || !StrOp.equals(left->getName(left), right->getName(right))) return False;
    if (!StrOp.equals(left->getVal(left), right->getVal(right))) return False;
  }
  return True;
}

static Boolean equalAsText(obj a, obj b) {
  char *left = a->toString(a), *right = b->toString(b);
  Boolean isEqual = StrOp.equals(left, right);
  ogen_freeString(left);
  ogen_freeString(right);
  return isEqual;
}

/* By all that a node of Rocs has: its name, its attributes in any order, and its children. */
static Boolean equalTrees(iONode a, iONode b) {
  int i, count = a->getChildCnt(a);
  if (a->getType(a) != b->getType(b)) return False;
  if (a->getType(a) != ELEMENT_NODE) return equalAsText(&a->base, &b->base);
  if (count != b->getChildCnt(b) || !StrOp.equals(a->getName(a), b->getName(b)) || !equalAttributes(a, b)) return False;
  for (i = 0; i < count; i++) {
    if (!equalTrees(a->getChild(a, i), b->getChild(b, i))) return False;
  }
  return True;
}

/* The equals of a node of Rocs is always False, which shows in a node that differs from itself. */
static Boolean equalObjects(obj a, obj b) {
  if (a->equals(a, b)) return True;
  return StrOp.equals(a->name(), "ONode") && !a->equals(a, a) ? equalTrees((iONode)a, (iONode)b) : False;
}

static Boolean isNotANumber(double real) {
  return real != real ? True : False;
}

static Boolean equalInstances(const OgenType* type, obj a, obj b, OgenDescent descent);

static int equalValues(const OgenField* field, const void* a, const void* b, OgenDescent descent) {
  size_t size = field->valueSize;
  const OgenType* type;
#ifdef OGEN_WIDE
  if (OGEN_IS_WIDE(field)) return ogen_equalWide(field, a, b);
#endif
  if (memcmp(a, b, size) == 0) return 1;
  switch (field->kind) {
    case OGEN_BOOLEAN:
      return *(const Boolean*)a && *(const Boolean*)b;
    case OGEN_REAL:
      return isNotANumber(ogen_realAt(a, size)) && isNotANumber(ogen_realAt(b, size));
    case OGEN_STRING:
    case OGEN_BORROWED_STRING:
      return ogen_stringAt(a) != NULL && ogen_stringAt(b) != NULL && strcmp(ogen_stringAt(a), ogen_stringAt(b)) == 0;
    case OGEN_OBJECT:
    case OGEN_NODE:
      if (ogen_objectAt(a) == NULL || ogen_objectAt(b) == NULL || ogen_objectAt(a)->name != ogen_objectAt(b)->name) return 0;
      type = ogen_typeAmong(field->types, ogen_objectAt(a), OGEN_EQUALS);
      if (type == NULL) return equalObjects(ogen_objectAt(a), ogen_objectAt(b)) != False;
      return equalInstances(type, ogen_objectAt(a), ogen_objectAt(b), descent) != False;
    default:
      return 0;
  }
}

static Boolean equalFields(const OgenField* field, void* a, void* b, OgenDescent descent) {
  int i, count = ogen_valueCount(field, a);
  if (count != ogen_valueCount(field, b)) return False;
  for (i = 0; i < count; i++) {
    const char *leftKey, *rightKey;
    void *left = ogen_valueAt(field, a, i, &leftKey), *right = ogen_valueAt(field, b, i, &rightKey);
    if (field->shape == OGEN_MAP && strcmp(leftKey, rightKey) != 0) return False;
    if (!equalValues(field, left, right, descent)) return False;
  }
  return True;
}

static Boolean equalInstances(const OgenType* type, obj a, obj b, OgenDescent descent) {
  OgenUse compared = OGEN_PLAIN;
  int i;
  if (!ogen_descend(&descent, a)) return False;
  for (i = 0; i < type->fieldCount; i++) {
    if (ogen_fieldAt(type, i)->use == OGEN_KEY) compared = OGEN_KEY;
  }
  for (i = 0; i < type->fieldCount; i++) {
    const OgenField* field = ogen_fieldAt(type, i);
    if (field->use == compared && !equalFields(field, a->data, b->data, descent)) return False;
  }
  return True;
}

Boolean ogen_equals(const OgenType* type, void* inst, void* other) {
  OgenDescent top = {NULL, 0};
  obj a = (obj)inst, b = (obj)other;
  if (a == NULL || b == NULL || a->name != b->name) return False;
  return a == b ? True : equalInstances(ogen_actualType(type, a, OGEN_EQUALS), a, b, top);
}
