/* What reading and writing share. Here and in the other private headers, an error is never NULL. */
#ifndef OWJ_MEMBER_H
#define OWJ_MEMBER_H

#include "owgen/json/json.h"

/** All that is known of the values under one key, or of a value that stands alone. */
typedef struct OwjMember {
  OgenField field;
  OwJsonKey key;
} OwjMember;

OwjMember owj_member_at(const OwJsonObject* object, int index);
OwjMember owj_member_of(const OwJsonType* type);

/** Whether a kind has a value that is `null`, and whether this is that value. */
bool owj_has_null(OgenKind kind);
bool owj_is_null(OgenKind kind, const void* value);

/** Each of these gives false. The first two set an error, with an empty path. */
bool owj_invalid(OwError* error, const char* message);
bool owj_no_memory(OwError* error);
/** These two put a step before the path of an error, on the way up from a fault. */
bool owj_under_key(OwError* error, const char* key);
bool owj_under_index(OwError* error, size_t index);

/** Gives false for a converter, with a general error if it set none. */
bool owj_converter_failed(OwError* error);

#endif
