/* The constant tables that say what a simple type of XML Schema asks of a value. */
#ifndef COMMON_VALUE_RULE_H
#define COMMON_VALUE_RULE_H

#include "abilities.h"

/* How a value is spelt. The engine relies on the groups in this order. */
enum {
  COMMON_STRING, COMMON_LANGUAGE, COMMON_NMTOKEN, COMMON_NAME, COMMON_NC_NAME, COMMON_ANY_URI,
  COMMON_HEX_BINARY, COMMON_BASE64_BINARY, COMMON_QNAME, COMMON_BOOLEAN, COMMON_LIST, COMMON_UNION,
  COMMON_INTEGER, COMMON_DECIMAL, COMMON_FLOAT, COMMON_DOUBLE,
  COMMON_DURATION, COMMON_DATE_TIME, COMMON_DATE, COMMON_TIME,
  COMMON_G_YEAR_MONTH, COMMON_G_YEAR, COMMON_G_MONTH_DAY, COMMON_G_MONTH, COMMON_G_DAY
};

/* Whether a form is one that the build has, by its name or by that of its group. */
#define COMMON_IS(form, name) (COMMON_HAS(name) && (form) == COMMON_##name)
#define COMMON_IS_BINARY(form) (COMMON_HAS(BYTES) && (form) >= COMMON_HEX_BINARY && (form) <= COMMON_BASE64_BINARY)
#define COMMON_IS_FLOATING(form) (COMMON_HAS(FLOAT) && (form) >= COMMON_FLOAT && (form) <= COMMON_DOUBLE)

/* White space stays; each tab and line end is a space; or each run is one, with none at the ends. */
enum { COMMON_PRESERVE, COMMON_REPLACE, COMMON_COLLAPSE };

/* Stands for a limit that is not set. */
enum { COMMON_ANY = -1 };

/* A length is in characters, in bytes for a binary type, and in items for a list. */
typedef struct CommonLimits {
  long minLength, maxLength, totalDigits, fractionDigits;
} CommonLimits;

enum { COMMON_INCLUSIVE, COMMON_EXCLUSIVE };

typedef struct CommonBounds {
  const char* min; /* NULL for none */
  int minKind;
  const char* max;
  int maxKind;
  double above, below; /* a number between these two needs no exact comparison */
} CommonBounds;

/* An automaton over classes of characters. State 0 is the dead end, and state 1 the start. */
typedef struct CommonPattern {
  const char* source;            /* for messages; only the start of a long one */
  const unsigned char* ascii;    /* the class of each character below 128 */
  const unsigned* starts;        /* the first code point of each further stretch that has one class */
  const unsigned char* classes;  /* the class of each stretch */
  unsigned stretchCount, classCount;
  /*
   * A row for each state: the next state for each class; whether a text may end here; and a count. If that is not 0,
   * the state's step to itself goes to the state after it when it is taken for that many times in a row.
   */
  const unsigned short* states;
  long minLength, maxLength;
} CommonPattern;

/* Each pointer but the noun may be NULL, and each array ends with NULL. */
typedef struct CommonRule {
  unsigned char form, space;
  unsigned char allowsHex;                  /* an integer may be 0x1F too */
  const CommonLimits* limits;
  const CommonBounds* bounds;
  const char* const* enumeration;           /* names are {namespace}local */
  const CommonPattern* const* patterns;     /* a value must match each */
  const struct CommonRule* const* parts;    /* the item of a list, or the members of a union */
  const char* noun;                         /* what follows "is not" */
} CommonRule;

/* Whether a rule has such facets. */
#define COMMON_IS_LIMITED(rule) (COMMON_HAS(LIMITS) && (rule)->limits != NULL)
#define COMMON_IS_BOUNDED(rule) (COMMON_HAS(BOUNDS) && (rule)->bounds != NULL)
#define COMMON_IS_PATTERNED(rule) (COMMON_HAS(PATTERNS) && (rule)->patterns != NULL)

#endif
