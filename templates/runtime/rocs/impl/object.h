/* What the runtime's objects share. Each is one block that starts with a copy of its Op struct. */
#ifndef ROCS_OBJECT_H
#define ROCS_OBJECT_H

#include "rocs/public/objbase.h"

/* A zeroed instance of `size` bytes, counted in `instances`, or NULL. */
void* rocs_object_new(const void* op, size_t opSize, size_t size, long* instances);
void rocs_object_free(void* inst, long* instances);

/* Gives what toString gives. */
unsigned char* rocs_object_serialize(void* inst, long* size);

/* The parts of OBase that none of the runtime's objects has a use for. */
void rocs_object_deserialize(void* inst, unsigned char* bytes);
void* rocs_object_properties(void* inst);
const char* rocs_object_id(void* inst);
void* rocs_object_event(void* inst, const void* event);

/* The names under which function maps look for them. */
#define __serialize rocs_object_serialize
#define __deserialize rocs_object_deserialize
#define __properties rocs_object_properties
#define __event rocs_object_event

#endif
