/*
 * Walking the fields of an instance, and filling them, whatever their shape. `data` is the instance's base.data.
 *
 *   for (i = 0; i < type->fieldCount; i++) {
 *     const OgenField* field = ogen_fieldAt(type, i);
 *     for (j = 0; j < ogen_valueCount(field, data); j++) use(ogen_valueAt(field, data, j, &key), key);
 *   }
 */
#ifndef OGEN_FIELDS_H
#define OGEN_FIELDS_H

#include "values.h"

/** How many of its fields a type has from its parents. They come first. */
COMMON_API int ogen_inheritedCount(const OgenType* type);
COMMON_API const OgenField* ogen_fieldAt(const OgenType* type, int index);
/** Whether a field belongs to what is stored of an object, in any format. */
COMMON_API Boolean ogen_isStored(const OgenField* field);
COMMON_API Boolean ogen_isCollection(const OgenField* field);

/** Where a field is, and so the value of a single one. */
COMMON_API void* ogen_placeOf(const OgenField* field, void* data);
COMMON_API int ogen_valueCount(const OgenField* field, void* data);
/** Where a value is. `*key` gets its key in a map, and else NULL. */
COMMON_API void* ogen_valueAt(const OgenField* field, void* data, int index, const char** key);
/**
 * The place to fill with a field's next value, which has that index. In a collection it is new, with all bytes zero;
 * else it holds the default. NULL if memory has run out, and in a map if the key is NULL or there already.
 */
COMMON_API void* ogen_nextValue(const OgenField* field, void* data, int index, const char* key);
/** Frees all that a field owns. */
COMMON_API void ogen_freeField(const OgenField* field, void* data);

#endif
