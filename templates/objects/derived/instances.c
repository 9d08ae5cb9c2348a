/* ---- Instances ---- */

static Boolean setDefaults(const OgenType* type, void* data) {
  if (type->parent != NULL && !setDefaults(type->parent, data)) return False;
  return type->setDefaults == NULL ? True : type->setDefaults(data);
}

static void freeData(const OgenType* type, void* data) {
  int i;
  for (i = 0; i < type->fieldCount; i++) freeField(fieldAt(type, i), data);
  release(data);
}

/* Makes the data of a new instance, which is NULL for a type that has none. */
static Boolean newData(const OgenType* type, void** data) {
  *data = type->dataSize == 0 ? NULL : allocate(1, type->dataSize);
  if (*data == NULL) return type->dataSize == 0 ? True : False;
  if (setDefaults(type, *data)) return True;
  freeData(type, *data);
  return False;
}

/* An instance counts for its parents too, since their del will see it. */
static void countInstance(const OgenType* type, int change) {
  for (; type != NULL; type = type->parent) *type->instances += change;
}

void* ogen_new(const OgenType* type) {
  void* inst = allocate(1, type->size);
  void* data;
  if (inst == NULL || !newData(type, &data)) {
    release(inst);
    return NULL;
  }
  MemOp.basecpy(inst, type->op, 0, (int)type->size, data);
  countInstance(type, 1);
  return inst;
}

void ogen_discard(const OgenType* type, void* inst) {
  freeData(type, ((obj)inst)->data);
  release(inst);
  countInstance(type, -1);
}

/* The type of an instance, if it is among these and derives `function`; else NULL. */
static const OgenType* typeAmong(const OgenType* const* types, obj inst, int function) {
  for (; types != NULL && *types != NULL; types++) {
    if (((obj)(*types)->op)->name == inst->name) return (*types)->derives & function ? *types : NULL;
  }
  return NULL;
}

/* ShapeOp.base.clone(circle) clones the whole circle, unless a hand-written clone stands between the two. */
static const OgenType* actualType(const OgenType* type, obj inst, int function) {
  const OgenType* actual = typeAmong(type->heirs, inst, function);
  const OgenType* step = actual;
  while (step != NULL && step != type && (step->derives & function)) step = step->parent;
  return step == type ? actual : type;
}

static void beingDeleted(void* inst) {
  (void)inst;
}

void ogen_del(const OgenType* type, void* inst) {
  obj self = (obj)inst;
  int i;
  if (self == NULL) return;
  if (self->del != beingDeleted) type = actualType(type, self, OGEN_DEL);
  self->del = beingDeleted; /* ends a cycle of owners */
  for (i = inheritedCount(type); i < type->fieldCount; i++) freeField(fieldAt(type, i), self->data);
  --*type->instances;
  if (type->parent == NULL || type->parent->dataSize == 0) {
    release(self->data);
    self->data = NULL;
  }
  if (type->parent == NULL) release(self);
  else ((obj)type->parent->op)->del(self);
}

/* The way down from owner to owned. It marks the instance at each depth that is a power of 2, which finds any cycle. */
typedef struct Descent {
  obj mark;
  unsigned long depth;
} Descent;

static const Descent TOP = {NULL, 0};

static Boolean descend(Descent* descent, obj inst) {
  if (descent->mark == inst) return False;
  descent->depth++;
  if ((descent->depth & (descent->depth - 1)) == 0) descent->mark = inst;
  return True;
}

/* ---- clone ---- */

static obj cloneInstance(const OgenType* type, obj inst, Descent descent);

static Boolean copyValue(const OgenField* field, void* to, const void* from, Descent descent) {
  const OgenType* type;
  obj original, copy;
  if (field->kind == OGEN_STRING) return ogen_setString((char**)to, stringAt(from));
  original = field->kind == OGEN_OBJECT || field->kind == OGEN_NODE ? objectAt(from) : NULL;
  if (original == NULL) {
    memcpy(to, from, field->valueSize);
    return True;
  }
  type = typeAmong(field->types, original, OGEN_CLONE);
  copy = type == NULL ? original->clone(original) : cloneInstance(type, original, descent);
  memcpy(to, &copy, sizeof copy);
  return copy != NULL ? True : False;
}

static Boolean copyField(const OgenField* field, void* to, void* from, Descent descent) {
  OgenItems items = itemsOf(field, from);
  size_t size = field->valueSize;
  int i;
  for (i = 0; i < items.count; i++) {
    void* place = isCollection(field)
                      ? insert((OgenItems*)placeOf(field, to), i, items.keys == NULL ? NULL : items.keys[i], size)
                      : (char*)placeOf(field, to) + (size_t)i * size;
    if (place == NULL || !copyValue(field, place, itemAt(&items, i, size), descent)) return False;
  }
  return True;
}

static obj cloneInstance(const OgenType* type, obj inst, Descent descent) {
  obj copy = descend(&descent, inst) ? (obj)ogen_new(type) : NULL;
  int i;
  for (i = 0; copy != NULL && i < type->fieldCount; i++) {
    const OgenField* field = fieldAt(type, i);
    if (field->use == OGEN_TRANSIENT || copyField(field, copy->data, inst->data, descent)) continue;
    ogen_discard(type, copy);
    return NULL;
  }
  return copy;
}

obj ogen_clone(const OgenType* type, void* inst) {
  return inst == NULL ? NULL : cloneInstance(actualType(type, (obj)inst, OGEN_CLONE), (obj)inst, TOP);
}

/* ---- equals ---- */

static double realAt(const void* value, size_t size) {
  return size == sizeof(float) ? *(const float*)value : *(const double*)value;
}

static Boolean isNotANumber(double real) {
  return real != real ? True : False;
}

static Boolean equalInstances(const OgenType* type, obj a, obj b, Descent descent);

static int equalValues(const OgenField* field, const void* a, const void* b, Descent descent) {
  size_t size = field->valueSize;
  const OgenType* type;
  if (memcmp(a, b, size) == 0) return 1;
  switch (field->kind) {
    case OGEN_BOOLEAN:
      return *(const Boolean*)a && *(const Boolean*)b;
    case OGEN_REAL:
      return isNotANumber(realAt(a, size)) && isNotANumber(realAt(b, size));
    case OGEN_STRING:
    case OGEN_BORROWED_STRING:
      return stringAt(a) != NULL && stringAt(b) != NULL && strcmp(stringAt(a), stringAt(b)) == 0;
    case OGEN_OBJECT:
    case OGEN_NODE:
      if (objectAt(a) == NULL || objectAt(b) == NULL || objectAt(a)->name != objectAt(b)->name) return 0;
      type = typeAmong(field->types, objectAt(a), OGEN_EQUALS);
      if (type == NULL) return objectAt(a)->equals(objectAt(a), objectAt(b)) != False;
      return equalInstances(type, objectAt(a), objectAt(b), descent) != False;
    default:
      return 0;
  }
}

static Boolean equalFields(const OgenField* field, void* a, void* b, Descent descent) {
  OgenItems left = itemsOf(field, a), right = itemsOf(field, b);
  size_t size = field->valueSize;
  int i;
  if (left.count != right.count) return False;
  for (i = 0; i < left.count; i++) {
    if (left.keys != NULL && strcmp(left.keys[i], right.keys[i]) != 0) return False;
    if (!equalValues(field, itemAt(&left, i, size), itemAt(&right, i, size), descent)) return False;
  }
  return True;
}

static Boolean equalInstances(const OgenType* type, obj a, obj b, Descent descent) {
  OgenUse compared = OGEN_PLAIN;
  int i;
  if (!descend(&descent, a)) return False;
  for (i = 0; i < type->fieldCount; i++) {
    if (fieldAt(type, i)->use == OGEN_KEY) compared = OGEN_KEY;
  }
  for (i = 0; i < type->fieldCount; i++) {
    const OgenField* field = fieldAt(type, i);
    if (field->use == compared && !equalFields(field, a->data, b->data, descent)) return False;
  }
  return True;
}

Boolean ogen_equals(const OgenType* type, void* inst, void* other) {
  obj a = (obj)inst, b = (obj)other;
  if (a == NULL || b == NULL || a->name != b->name) return False;
  return a == b ? True : equalInstances(actualType(type, a, OGEN_EQUALS), a, b, TOP);
}
