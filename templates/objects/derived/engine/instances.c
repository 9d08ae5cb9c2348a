#include "instances.h"

#include "rocs/public/mem.h"
#ifdef OGEN_WIDE

#ifdef _MSC_VER
#include <intrin.h>
#endif
#endif

static Boolean setDefaults(const OgenType* type, void* data) {
  if (type->parent != NULL && !setDefaults(type->parent, data)) return False;
  return type->setDefaults == NULL ? True : type->setDefaults(data);
}

COMMON_API void ogen_freeData(const OgenType* type, void* data) {
  int i;
  for (i = 0; i < type->fieldCount; i++) ogen_freeField(ogen_fieldAt(type, i), data);
  ogen_release(data);
}

COMMON_API Boolean ogen_newData(const OgenType* type, void** data) {
  *data = type->dataSize == 0 ? NULL : ogen_allocate(1, type->dataSize);
  if (*data == NULL) return type->dataSize == 0 ? True : False;
  if (setDefaults(type, *data)) return True;
  ogen_freeData(type, *data);
  return False;
}

#ifdef OGEN_WIDE
/* A service makes and deletes instances on several threads. */
static void addTo(int* counter, int change) {
#if defined(__GNUC__)
  __atomic_fetch_add(counter, change, __ATOMIC_RELAXED);
#elif defined(_MSC_VER)
  _InterlockedExchangeAdd((volatile long*)counter, change);
#else
  *counter += change;
#endif
}

#endif
/* An instance counts for its parents too, since their del will see it. */
static void countInstance(const OgenType* type, int change) {
#ifdef OGEN_WIDE
  for (; type != NULL; type = type->parent) addTo(type->instances, change);
#else
  for (; type != NULL; type = type->parent) *type->instances += change;
#endif
}

void* ogen_new(const OgenType* type) {
  void* inst = ogen_allocate(1, type->size);
  void* data;
  if (inst == NULL || !ogen_newData(type, &data)) {
    ogen_release(inst);
    return NULL;
  }
  MemOp.basecpy(inst, type->op, 0, (int)type->size, data);
  countInstance(type, 1);
  return inst;
}

void ogen_discard(const OgenType* type, void* inst) {
  ogen_freeData(type, ((obj)inst)->data);
  ogen_release(inst);
  countInstance(type, -1);
}

COMMON_API const OgenType* ogen_typeAmong(const OgenType* const* types, obj inst, int function) {
  for (; types != NULL && *types != NULL; types++) {
    if (((obj)(*types)->op)->name == inst->name) return (*types)->derives & function ? *types : NULL;
  }
  return NULL;
}

COMMON_API const OgenType* ogen_actualType(const OgenType* type, obj inst, int function) {
  const OgenType* actual = ogen_typeAmong(type->heirs, inst, function);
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
  if (self->del != beingDeleted) type = ogen_actualType(type, self, OGEN_DEL);
  self->del = beingDeleted; /* ends a cycle of owners */
  for (i = ogen_inheritedCount(type); i < type->fieldCount; i++) ogen_freeField(ogen_fieldAt(type, i), self->data);
#ifdef OGEN_WIDE
  addTo(type->instances, -1);
#else
  --*type->instances;
#endif
  if (type->parent == NULL || type->parent->dataSize == 0) {
    ogen_release(self->data);
    self->data = NULL;
  }
  if (type->parent == NULL) ogen_release(self);
  else ((obj)type->parent->op)->del(self);
}

/* Marking the instance at each depth that is a power of 2 finds any cycle. */
COMMON_API Boolean ogen_descend(OgenDescent* descent, obj inst) {
  if (descent->mark == inst) return False;
  descent->depth++;
  if ((descent->depth & (descent->depth - 1)) == 0) descent->mark = inst;
  return True;
}
