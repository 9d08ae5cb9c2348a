/* Making and deleting instances, and telling their types. */
#ifndef OGEN_INSTANCES_H
#define OGEN_INSTANCES_H

#include "fields.h"

/** Makes the data of a new instance, with its defaults. It is NULL for a type that has none. */
COMMON_API Boolean ogen_newData(const OgenType* type, void** data);
COMMON_API void ogen_freeData(const OgenType* type, void* data);

/** The type of an instance, if it is among these and derives `function`; else NULL. */
COMMON_API const OgenType* ogen_typeAmong(const OgenType* const* types, obj inst, int function);
/** ShapeOp.base.clone(circle) clones the whole circle, unless a hand-written clone stands between the two. */
COMMON_API const OgenType* ogen_actualType(const OgenType* type, obj inst, int function);

/** The way down from owner to owned, passed by value. At the top all of it is zero. */
typedef struct OgenDescent {
  obj mark;
  unsigned long depth;
} OgenDescent;

/** Goes down into an instance. False once the owners turn out to form a cycle. */
COMMON_API Boolean ogen_descend(OgenDescent* descent, obj inst);

#endif
