/* Memory, and single values of any kind. */
#ifndef OGEN_VALUES_H
#define OGEN_VALUES_H

#include "derived.h"
#include "linkage.h"

/** Room for one value of any kind. */
typedef union OgenValue {
  double real;
  long whole;
  void* pointer;
  char* string;
#ifdef OGEN_WIDE
  OwTime time;
  OwBytes bytes;
#endif
} OgenValue;

/** Zeroed memory, or NULL. */
COMMON_API void* ogen_allocate(size_t count, size_t size);
/** These two take NULL. Rocs counts strings apart from other memory. */
COMMON_API void ogen_release(void* block);
COMMON_API void ogen_freeString(char* string);

/** Pointers in fields have many types, so they are read and written as bytes. */
COMMON_API char* ogen_stringAt(const void* value);
COMMON_API obj ogen_objectAt(const void* value);
COMMON_API double ogen_realAt(const void* value, size_t size);

/** Makes what a collection keeps for a value: a copy of a string, else the value. False if memory has run out. */
COMMON_API Boolean ogen_keep(OgenValue* kept, OgenKind kind, const void* value, size_t size);
/** Frees what a value owns. */
COMMON_API void ogen_freeValue(OgenKind kind, const void* value);

#endif
