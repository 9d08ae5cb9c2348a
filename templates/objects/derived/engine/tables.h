/* The tables that describe the fields of an object. They name no function of the engine, so any code may walk them. */
#ifndef OGEN_TABLES_H
#define OGEN_TABLES_H

#include <stddef.h>

#include "rocs/public/objbase.h"

/** What a value is. An enum is a whole number with names. */
typedef enum OgenKind {
  OGEN_SIGNED,
  OGEN_UNSIGNED,
  OGEN_BOOLEAN,
  OGEN_REAL,
  OGEN_STRING,
  OGEN_BORROWED_STRING,
  OGEN_OBJECT,
  OGEN_NODE,
  OGEN_BORROWED_OBJECT
} OgenKind;

#define OGEN_WHOLE(type) ((type)-1 < (type)1 ? OGEN_SIGNED : OGEN_UNSIGNED)

/** How many values a field has. An array of several dimensions counts as one long row. */
typedef enum OgenShape { OGEN_SINGLE, OGEN_ARRAY, OGEN_LIST, OGEN_MAP } OgenShape;

typedef enum OgenUse { OGEN_PLAIN, OGEN_KEY, OGEN_TRANSIENT } OgenUse;

/** The words of `derive`, as bits. */
enum { OGEN_INST = 1, OGEN_DEL = 2, OGEN_CLONE = 4, OGEN_EQUALS = 8, OGEN_TOSTRING = 16, OGEN_SERIALIZE = 32 };

/** A field of the shape OGEN_LIST. With all bytes zero it is empty. */
typedef struct OgenItems {
  void* values;
  int count;
  int before, after; /* the free places of its block, on each side of the values */
} OgenItems;

/** A field of the shape OGEN_MAP. With all bytes zero it is empty. */
typedef struct OgenEntries {
  struct OgenEntry* root;
  int count;
} OgenEntries;

typedef struct OgenName {
  const char* name;
  long value;
} OgenName;

typedef struct OgenType OgenType;

typedef struct OgenField {
  const char* name;
  OgenKind kind;
  OgenShape shape;
  OgenUse use;
  size_t offset, size;          /* of the field, in the data of an instance */
  size_t valueSize;             /* of one of its values */
  const OgenName* names;        /* of an enum; the last is NULL */
  const OgenType* const* types; /* what an owned object may be; the last is NULL */
} OgenField;

struct OgenType {
  const char* name;
  const OgenType* parent;
  const OgenType* const* heirs; /* the types below it; the last is NULL */
  int derives;
  void* op;
  size_t size, dataSize;
  int* instances;
  Boolean (*setDefaults)(void* data);
  const OgenField* fields; /* without those of its parent */
  int fieldCount;          /* with them */
};

#define OGEN_PLACE(tag, member) offsetof(struct tag, member), sizeof(((struct tag*)0)->member)

#endif
