/* Gets at the members of a struct by its tables. */
#ifndef OW_MEMBERS_H
#define OW_MEMBERS_H

#include <string.h>

#include "owgen/structs/ow_document.h"

#define OW_AT(object, offset) ((char*)(object) + (offset))
#define OW_FLAG(object, offset) (*(bool*)OW_AT(object, offset))
#define OW_COUNT(object, field) (*(size_t*)OW_AT(object, (field)->count))

/* What the tables say, where the build has the ability for it. */
#define OW_HOLDS(field, what, ability) (COMMON_HAS(ability) && (field)->holds == OW_HOLDS_##what)
#define OW_IS_LIST(field) (COMMON_HAS(LIST) && (field)->shape == OW_LIST)
#define OW_IS_CHOICE(slot) (COMMON_HAS(ITEMS) && (slot).choice >= 0)
#define OW_IS_NIL(object, offset) (COMMON_HAS(NIL) && (offset) != OW_NOWHERE && OW_FLAG(object, offset))
#define OW_FAMILY(type) (COMMON_HAS(XSI_TYPE) ? (type)->family : NULL)
#define OW_BASE(type) (COMMON_HAS(XSI_TYPE) ? (type)->base : NULL)
#define OW_WHOLE(type) (COMMON_HAS(NAMED_XML) ? (type)->whole : NULL)
#define OW_TEXT(type) (COMMON_HAS(STRUCT_TEXT) ? (type)->text.field : NULL)
#define OW_OTHER_ATTRIBUTES(type) (COMMON_HAS(OPEN_ATTRIBUTES) ? (type)->otherAttributes : NULL)

/* A text may hold names, so that the declarations of their prefixes are kept with it. */
#define OW_KEEPS_PREFIXES (COMMON_HAS(QNAME) || COMMON_HAS(OPEN_ATTRIBUTES))

/* The rules may let a text pass for which a struct has no member. */
#define OW_KEEPS_STRAY_TEXT (COMMON_HAS(LOOSE_RULES) || COMMON_HAS(XSI_TYPE))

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

/* The member that one occurrence goes to: the slot's field, or that of its choice. */
static inline const OwField* ow_held(OwSlot slot) {
  return !OW_IS_CHOICE(slot) ? slot.field : &((const OwItems*)slot.field->detail)->choices[slot.choice];
}

/* Puts one thing in a member, or in an entry of an array. Where that is an item, it gets its kind. */
static inline void ow_fill_slot(char* place, OwSlot slot, const void* thing) {
  const OwField* field = slot.field;
  if (OW_IS_CHOICE(slot)) {
    memset(place, 0, field->size);
    ow_set_integer(place, (size_t)((const OwItems*)field->detail)->tagSize, (uint64_t)slot.choice);
    field = ow_held(slot);
    place += field->offset;
  }
  if (field->size == sizeof(void*)) memmove(place, thing, sizeof(void*));
  else memmove(place, thing, field->size);
}

static inline size_t ow_size_of_any(const OwAny* any) { return !any->xml ? 0 : any->size > 0 ? any->size : strlen(any->xml); }

/* A string may be NULL. An empty URI is none. */
bool ow_same_string(const char* a, const char* b);
bool ow_same_name(OwName a, OwName b);

/* The reference that stands for a character in written XML, or NULL where it may stand itself. */
const char* ow_reference_for(char c, bool inAttribute);

/* Whether a struct is another, or derives from it. */
bool ow_is_a(const OwStruct* type, const OwStruct* other);

/* What a value of a declared struct is by its tag; NULL if that is of no struct that may stand for it. */
const OwStruct* ow_struct_of(const OwStruct* declared, const void* value);

/* Sets the tag and the `ow_document` of a struct, where it has them. */
void ow_mark_struct(OwDocument* document, const OwStruct* type, void* value);

/* A struct with its defaults, its tag and its `ow_document`; or NULL. */
void* ow_make_struct(OwDocument* document, const OwStruct* type);

/* Whether a root or an element has a name as OwOptions.root gives it. */
bool ow_is_named(const CommonSchema* rules, const CommonMember* element, const char* name);

/* The first root that a struct can be, of its own type before that of a base; or COMMON_NONE. `name` may be NULL. */
int ow_find_root(const OwStruct* type, const char* name);

#endif
