/* What generated code and the engine agree on: the tables that describe structs, and the functions that walk them. */
#ifndef OW_TABLES_H
#define OW_TABLES_H

#include "owgen/structs/rules.h"
#include "owgen/structs/structs.h"

/* Changes with the layout of these tables or those of rules.h. Generated code checks it. */
#define OW_TABLES_VERSION 2

/* The offset or the size of a member. */
#if COMMON_HAS(LARGE_TABLES)
typedef unsigned OwOffset;
#else
typedef unsigned short OwOffset;
#endif

/* The offset of a member that is not there. */
#define OW_NOWHERE ((OwOffset)-1)

/* What a member holds. Up to OW_HOLDS_NAME it is a value. */
enum {
  OW_HOLDS_STRING, OW_HOLDS_BOOL, OW_HOLDS_SIGNED, OW_HOLDS_UNSIGNED, OW_HOLDS_DOUBLE, OW_HOLDS_ENUM, OW_HOLDS_TIME,
  OW_HOLDS_BYTES, OW_HOLDS_NAME, OW_HOLDS_STRUCT, OW_HOLDS_ANY, OW_HOLDS_ATTRIBUTE, OW_HOLDS_ITEM
};

/* A member is one thing; an array with an entry for each occurrence; or an array that one text fills. */
enum { OW_SINGLE, OW_REPEATED, OW_LIST };

typedef struct OwStruct OwStruct;

typedef struct OwEnumeration {
  int count;
  const char* const* names; /* in the order of the schema, after its rule for white space */
  const int* numbers;       /* of an enumeration of integers; NULL where the values count from 0 */
} OwEnumeration;

/* A member of a struct, with those that go with it; or a member of an item's union. */
typedef struct OwField {
  unsigned char holds, shape;
  unsigned short size; /* of one thing; a struct is held by a pointer */
  OwOffset offset, count, has, nil;
  const void* detail; /* the OwEnumeration, the declared OwStruct or the OwItems; else NULL */
} OwField;

/* A tagged union. Its tag comes first, and counts the choices from 0. The offsets of those are within the item. */
typedef struct OwItems {
  int tagSize, count;
  const OwField* choices;
} OwItems;

/* Where a part of an element is kept. */
typedef struct OwSlot {
  const OwField* field; /* NULL for nowhere; it may be one of a base */
  int choice;           /* where the field holds items; else COMMON_NONE */
} OwSlot;

/* What a step writes, beside the elements of its type, which go by their numbers. */
enum { OW_OTHER_ELEMENT = -1, OW_MIXED_TEXT = -2, OW_NOT_HERE = -3 };

/* A stretch of the children of an element. Several steps may each take their own kinds from one array of items. */
typedef struct OwStep {
  const OwField* field;
  union {
    int part;         /* unless it holds items */
    const int* parts; /* else the part for each choice */
  } of;
} OwStep;

/* The structs that derive from one. Each has a number in its `ow_type`, and 0 stands for whichever is declared. */
typedef struct OwFamily {
  unsigned offset, size;          /* of `ow_type` */
  const OwStruct* const* members; /* by that number */
} OwFamily;

struct OwStruct {
  const OwSchema* schema;
  const char* name;    /* in C */
  const void* initial; /* a new one, with its defaults and without its tag; NULL for all zero */
  OwOffset size;
  OwOffset nil;      /* the offset of `ow_nil` */
  CommonNumber type; /* its number in the rules, for xsi:type; COMMON_NONE if it only holds the value of a var */
  bool hasDocument;  /* it starts with `ow_document`, maybe in its base */

  CommonNumber tag, lastTag; /* those that derive from it have the tags after its own, up to the last */
  CommonNumber fieldCount, stepCount;
  const OwStruct* base;
  const OwFamily* family; /* NULL if it has no base and is none */

  const OwField* fields; /* without those of its base */
  const OwStep* steps;   /* the order in which children are written */

  /* By their numbers in its type. The other types that have this struct number them alike. */
  const OwSlot* attributes;
  const OwSlot* elements;
  OwSlot text, otherElements;
  const OwField* otherAttributes;
  const OwField* whole; /* for a root of xs:anyType: the OwAny that is all of the element */
};

struct OwSchema {
  CommonSchema rules;
  const OwStruct* const* structs; /* for each type of the rules; NULL for one that has none */
  const OwStruct* const* roots;   /* for each root of the rules; NULL for one that cannot be held */
  void (*guard)(void);            /* ow_recompile_all */
};

/* Does nothing. A fitted abilities.h renames it, so objects that were compiled for other abilities do not link. */
void ow_recompile_all(void);

/* ---- Each generated function calls one of these. A `type` is that which the function is named for. ---- */

#ifndef OW_NO_FILES
void* ow_struct_load(const OwStruct* type, const char* path, const OwOptions* options, OwError* error);
bool ow_struct_save(const OwStruct* type, const void* value, const char* path, const OwOptions* options, OwError* error);
#endif

void* ow_struct_parse(const OwStruct* type, const void* bytes, size_t size, const OwOptions* options, OwError* error);
void* ow_struct_read(const OwStruct* type, OwSource source, const OwOptions* options, OwError* error);
bool ow_struct_write(const OwStruct* type, const void* value, OwSink sink, const OwOptions* options, OwError* error);

/* `element` is a name as in OwOptions.root, or NULL for all of the type. A `visit` that gives false ends it well. */
bool ow_struct_stream(const OwStruct* type, OwSource source, const char* element,
                      bool (*visit)(const void* item, void* context), void* context, const OwOptions* options,
                      OwError* error);

void* ow_struct_new(const OwStruct* type, const OwOptions* options);

/* Give the pointer if it is of the type or of one derived from it, and else NULL. */
void* ow_struct_root(const OwStruct* type, void* root);
void* ow_struct_cast(const OwStruct* type, const void* value);

bool ow_struct_equals(const OwStruct* type, const void* a, const void* b);

/* With a NULL root, a type that can be a root is copied into a new document. */
void* ow_struct_copy(const OwStruct* type, void* root, const void* value);

/*
 * Gives a new struct at the end of an array. For a single one it gives the struct that is there, or else a new one.
 * `tag` is that of the type to make, or 0 for the declared one. NULL without memory, or for a tag that does not fit.
 */
void* ow_struct_add(void* root, void* parent, const OwField* field, int choice, int tag);

/* Adds a deep copy of a value, an OwAny, an OwAttribute or, with no choice, an item. A list gets its `has_` set. */
bool ow_struct_add_value(void* root, void* parent, const OwField* field, int choice, const void* value);

/* NULL, and false, where the enumeration has no such value. */
const char* ow_enum_name(const OwEnumeration* enumeration, int value);
bool ow_enum_value(const OwEnumeration* enumeration, const char* name, int* value);

#endif
