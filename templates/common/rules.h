/*
 * The constant tables that say what a definition asks of a document. rule-check.h holds documents against them.
 * Types, states, edges, counts, wildcards and namespaces are known by their numbers in the arrays of the schema.
 */
#ifndef COMMON_RULES_H
#define COMMON_RULES_H

#include "value-rule.h"

/* The number of something in a table, or a count of them. */
#if COMMON_HAS(LARGE_TABLES)
typedef int CommonNumber;
#elif COMMON_HAS(MEDIUM_TABLES)
typedef short CommonNumber;
#else
typedef signed char CommonNumber;
#endif

/* The same for a length of a name, and for a namespace. */
#if COMMON_HAS(MEDIUM_TABLES)
typedef unsigned short CommonSize;
#else
typedef unsigned char CommonSize;
#endif

/* Stands for no number. */
enum { COMMON_NONE = -1 };

/* The most of a count that has no limit. */
#define COMMON_MANY 0xFFFFFFFFu

/* Number 0 is no namespace, with an empty URI. */
typedef struct CommonNamespace {
  const char* uri;
  unsigned length;
  const char* prefix; /* the one that the definition gives it, or "" */
} CommonNamespace;

/* The kinds of type in C. */
enum { COMMON_AS_STRING, COMMON_AS_BOOL, COMMON_AS_NUMERIC_BOOL, COMMON_AS_DOUBLE, COMMON_AS_SIGNED, COMMON_AS_UNSIGNED };

/* The flags of a member or a variable. */
enum {
  COMMON_REQUIRED = 1,
  COMMON_NILLABLE = 2,
  COMMON_ANY_CASE = 4,
  COMMON_ALLOWS_HEX = 8,
  COMMON_ALLOWS_EMPTY = 16, /* an element without text has its `preset` */
  COMMON_OWN_TEXT = 32,     /* it is the text of a node, not of a simple child */
  COMMON_HAS_DEFAULT = 256  /* it is required, but a caller may let its default stand in for it */
};

/* The flags of a type. An element may have the first two as well: xsi:type cannot choose what is derived so. */
enum {
  COMMON_NO_EXTENSION = 64,
  COMMON_NO_RESTRICTION = 128,
  COMMON_EXTENDS = 1, /* its base; otherwise it restricts it */
  COMMON_ABSTRACT = 2,
  COMMON_ORDERED = 4,      /* its content has states, not slots */
  COMMON_MAY_BE_EMPTY = 8, /* without any child, its slots ask for none */
  COMMON_OTHER_CHILDREN = 16,
  COMMON_NEEDS_ATTRIBUTES = 32 /* some are required */
};

/* What a var asks of a value, beside the rule of its simple type. */
typedef struct CommonVariable {
  unsigned char kind, size; /* the size is that of an integer, in bytes */
  unsigned short flags;
  int rangeCount;
  const char* const* range; /* as value-range.h wants it */
  const char* rangeText;    /* NULL allows anything */
  const char* typeName;     /* of an integer, as C spells it */
  const char* fixed;        /* or NULL */
  const char* preset;       /* the value of an empty element, or NULL */
  const char* const* formerNames; /* with the prefix of its member, and ending with NULL; or NULL */
} CommonVariable;

/* An attribute, an element, or the name of a type. */
typedef struct CommonMember {
  const char* name;        /* with the prefix that the definition gives it */
  CommonSize skip, length; /* its local name is `length` bytes at name + skip */
  CommonSize space;
  unsigned short flags;
  CommonNumber type;              /* COMMON_NONE for an attribute, and where checks do not look inside */
  CommonNumber slot;              /* which slot of its parent counts it, or COMMON_NONE */
  const CommonVariable* variable; /* NULL for no text, or for a string of which nothing more is asked */
  const CommonRule* value;        /* for an attribute with a simple type */
} CommonMember;

enum { COMMON_STRICT, COMMON_LAX, COMMON_SKIP };

typedef struct CommonWildcard {
  unsigned char process;
  unsigned char isNegated;       /* it allows all namespaces but those listed */
  const char* const* namespaces; /* ends with NULL; "" is no namespace */
} CommonWildcard;

/* How often the children of a slot may stand, or how many turns a loop may take. */
typedef struct CommonCount {
  unsigned min, max;
  int counter; /* for a loop: which of COMMON_COUNTERS it uses */
} CommonCount;

enum { COMMON_COUNTERS = 4 };

/* The term for a wildcard's number, and the number for such a term. */
#define COMMON_WILD(number) (-2 - (number))

typedef struct CommonEdge {
  CommonNumber term; /* the number of an element in its type, or COMMON_WILD */
#if COMMON_HAS(LARGE_TABLES)
  unsigned target : 28; /* a state */
  unsigned starts : 4;  /* the counters that it sets to 1, one bit each */
#else
  CommonSize target, starts;
#endif
} CommonEdge;

/* A place between two children. The first edge that takes the next child is followed; else `otherwise` is tried. */
typedef struct CommonState {
#if COMMON_HAS(LARGE_TABLES)
  unsigned edge;
  unsigned edgeCount : 31;
  unsigned isFinal : 1;
#else
  CommonSize edge, edgeCount, isFinal;
#endif
  CommonNumber otherwise;
  CommonNumber loop; /* a count or COMMON_NONE: its edges need the counter below `max`, and `otherwise` at `min` or above */
} CommonState;

/* The text that an element may hold. */
enum { COMMON_NO_TEXT, COMMON_SPACE_ONLY, COMMON_ANY_TEXT, COMMON_VALUE_TEXT };

typedef struct CommonType {
  unsigned char flags, text;
  CommonNumber first, count; /* its states, of which the first is the start; or its slots, which are counts */
  CommonNumber attributeCount, elementCount;
  CommonNumber otherAttributes; /* a wildcard, or COMMON_NONE */
  CommonNumber identity;        /* the first type that has its name; its own number if it has none */
  CommonNumber base;            /* COMMON_NONE for xs:anyType */
  CommonNumber name;            /* among the schema's `typeNames`, or COMMON_NONE */
  const CommonMember* attributes;
  const CommonMember* elements;
  const int* members;             /* of a union, ending with COMMON_NONE; or NULL */
  const CommonRule* value;        /* or NULL */
  const CommonVariable* variable; /* for the text of a node, or NULL */
} CommonType;

typedef struct CommonSchema {
  int isStrict;  /* names match by namespace and case alone, and what is unknown is an error */
  unsigned room; /* how many numbers each open element needs; at least 1 */
  int space;     /* the namespace of the definition */
  int anyType;
  int nodeCount; /* the types of the nodes come first, in the order of the definition */
  int namespaceCount, rootCount, attributeCount, abstractCount, typeNameCount;
  const CommonNamespace* namespaces;
  const CommonMember* roots;      /* what a document may start with, and wildcards find */
  const CommonMember* attributes; /* what wildcards find */
  const CommonMember* abstracts;  /* elements that no wildcard lets pass */
  const CommonMember* typeNames;  /* one that no element can have has the type COMMON_NONE */
  const CommonType* types;
  const CommonState* states;
  const CommonEdge* edges;
  const CommonCount* counts;
  const CommonWildcard* wildcards;
} CommonSchema;

#define COMMON_IS_STRICT(schema) (!COMMON_HAS(LOOSE_RULES) || (schema)->isStrict)
#define COMMON_USES_SLOTS(type) (COMMON_HAS(SLOTS) && !((type)->flags & COMMON_ORDERED))

#endif
