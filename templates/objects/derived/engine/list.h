/* A list is an array that can shrink at both ends. */
#ifndef OGEN_LIST_H
#define OGEN_LIST_H

#include "values.h"

/** Appends a value of zero bytes, and gives its place. NULL if memory has run out. */
COMMON_API void* ogen_extendList(OgenItems* list, size_t size);
/** Frees a list, with what its values own. */
COMMON_API void ogen_freeList(OgenItems* list, OgenKind kind, size_t size);

#endif
