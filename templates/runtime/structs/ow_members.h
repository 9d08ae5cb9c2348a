/* Gets at the members of a struct by its tables. */
#ifndef OW_MEMBERS_H
#define OW_MEMBERS_H

#include <string.h>

#include "owgen/structs/ow_document.h"

#define OW_AT(object, offset) ((char*)(object) + (offset))
#define OW_FLAG(object, offset) (*(bool*)OW_AT(object, offset))
#define OW_COUNT(object, field) (*(size_t*)OW_AT(object, (field)->count))

/* Pointers of any type are copied as bytes, which no rule on aliasing forbids. */
static inline void* ow_pointer_at(const void* place) {
  void* pointer;
  memcpy(&pointer, place, sizeof pointer);
  return pointer;
}

static inline void ow_set_pointer(void* place, const void* pointer) { memcpy(place, &pointer, sizeof pointer); }

/* An integer or an enum of 1, 2, 4 or 8 bytes. A signed one comes back with its sign extended. */
uint64_t ow_integer_at(const void* place, size_t size, bool isSigned);
void ow_set_integer(void* place, size_t size, uint64_t value);

/* Whether a struct is another, or derives from it. */
bool ow_is_a(const OwStruct* type, const OwStruct* other);

/* What a value of a declared struct is by its tag; NULL if that is of no struct that may stand for it. */
const OwStruct* ow_struct_of(const OwStruct* declared, const void* value);

/* A struct with its defaults, its tag and its `ow_document`; or NULL. */
void* ow_make_struct(OwDocument* document, const OwStruct* type);

/* Whether a root or an element has a name as OwOptions.root gives it. */
bool ow_is_named(const CommonSchema* rules, const CommonMember* element, const char* name);

#endif
