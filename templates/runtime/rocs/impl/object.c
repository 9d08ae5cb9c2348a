#include "rocs/impl/object.h"

#include <string.h>

#include "rocs/impl/memory.h"
#include "rocs/impl/messages.h"
#include "rocs/impl/platform.h"

void* rocs_object_new(const void* op, size_t opSize, size_t size, long* instances) {
  char* inst = rocs_alloc(size);
  if (!inst) return NULL;
  memcpy(inst, op, opSize);
  memset(inst + opSize, 0, size - opSize);
  ((obj)(void*)inst)->data = inst + opSize;
  rocs_atomic_add(instances, 1);
  return inst;
}

void rocs_object_free(void* inst, long* instances) {
  rocs_atomic_add(instances, -1);
  rocs_free(inst);
}

unsigned char* rocs_object_serialize(void* inst, long* size) {
  char* text = inst ? ((obj)inst)->toString(inst) : NULL;
  if (size) *size = text ? (long)strlen(text) : 0;
  return (unsigned char*)text;
}

void rocs_object_deserialize(void* inst, unsigned char* bytes) {
  (void)bytes;
  if (inst) rocs_report(((obj)inst)->name(), TRCLEVEL_WARNING, __LINE__, "cannot deserialize: use DocOp.parse");
}

void* rocs_object_properties(void* inst) {
  (void)inst;
  return NULL;
}

const char* rocs_object_id(void* inst) {
  (void)inst;
  return NULL;
}

void* rocs_object_event(void* inst, const void* event) {
  (void)inst;
  (void)event;
  return NULL;
}
