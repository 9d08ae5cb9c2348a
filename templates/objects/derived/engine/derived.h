/* The functions that the generated code of an object calls. None has state of its own. */
#ifndef OGEN_DERIVED_H
#define OGEN_DERIVED_H

#include "tables.h"
#ifdef OGEN_WIDE
#include "wide_tables.h"
#endif

/** A new instance with its defaults, counted. NULL if memory has run out. */
void* ogen_new(const OgenType* type);
/** Undoes ogen_new, with no call of del. */
void ogen_discard(const OgenType* type, void* inst);

/* The base functions. DocOp.parse is handed in, so that only objects that derive serialize need it. */
struct ODoc;
typedef struct ODoc* (*OgenParse)(const char* xml);

void ogen_del(const OgenType* type, void* inst);
obj ogen_clone(const OgenType* type, void* inst);
Boolean ogen_equals(const OgenType* type, void* inst, void* other);
char* ogen_toString(const OgenType* type, void* inst);
unsigned char* ogen_serialize(const OgenType* type, void* inst, long* size);
void ogen_deserialize(const OgenType* type, void* inst, const unsigned char* bytes, OgenParse parse);
void* ogen_properties(const OgenType* type, void* inst, OgenParse parse);

/* What accessors do. A string is copied and an object taken over; after False, nothing has changed. */
Boolean ogen_setString(char** field, const char* value);
#ifdef OGEN_WIDE
Boolean ogen_setBytes(OwBytes* field, OwBytes value);
#endif
void ogen_setObject(void* field, void* value);

Boolean ogen_append(OgenItems* list, OgenKind kind, const void* value, size_t size);
Boolean ogen_remove(OgenItems* list, int index, OgenKind kind, size_t size);

Boolean ogen_put(OgenEntries* map, const char* key, OgenKind kind, const void* value, size_t size);
Boolean ogen_removeKey(OgenEntries* map, const char* key, OgenKind kind);
/** Where the value of a key is, or NULL. */
void* ogen_find(const OgenEntries* map, const char* key);
/** The key at an index, in strcmp order, or NULL. */
const char* ogen_keyAt(const OgenEntries* map, int index);

#endif
