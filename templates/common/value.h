/*
 * Checks a text against the rule of a simple type, and reads its value in the same pass. Nothing is allocated: a value
 * points into its text.
 *
 *   CommonValue value;
 *   CommonFault fault;
 *   if (common_read_value(&RULE_degrees, text, length, &scope, &value, &fault)) use(value.real);
 *   else common_describe_fault(words, sizeof words, &fault);
 */
#ifndef COMMON_VALUE_H
#define COMMON_VALUE_H

#include "number.h"
#include "value-rule.h"
#include "value-text.h"
#include "value-time.h"

/*
 * The namespaces in scope. `find` gives the one that a prefix stands for, or NULL if it is not declared; the empty
 * prefix asks for the default. Where the scope itself is NULL, names are {namespace}local.
 */
typedef struct CommonScope {
  const char* (*find)(void* context, const char* prefix, size_t length);
  void* context;
} CommonScope;

/* The first four members are always set, and the others only for their forms. */
typedef struct CommonValue {
  const CommonRule* rule; /* for a union, that of the innermost member that took the text */
  CommonText text;        /* common_copy_text gives it as a string, and common_decode_bytes as bytes */
  int member;             /* which of a union's parts took it, or -1 */
  int index;              /* its place in the enumeration, or -1 */
  size_t count;           /* the items of a list; the bytes of a binary form */
  int truth;              /* a boolean */
  int isTooLarge;         /* a number is valid, but its `whole`, or else its `real`, only comes near it */
  int isHex;              /* an integer is spelt 0x1F */
  CommonWhole whole;      /* an integer */
  double real;            /* any number */
  CommonTime time;        /* a date or a time */
  CommonText uri, local;  /* a QName; the URI is empty for no namespace */
} CommonValue;

/* The first two say that a text is not of its type, and the others that it breaks a facet. */
enum {
  COMMON_BAD_FORM = 1, COMMON_BAD_PREFIX, COMMON_NOT_LISTED, COMMON_NO_MATCH, COMMON_TOO_LOW, COMMON_TOO_HIGH,
  COMMON_TOO_SHORT, COMMON_TOO_LONG, COMMON_TOO_MANY_DIGITS, COMMON_TOO_MANY_PLACES
};

typedef struct CommonFault {
  int cause;
  const CommonRule* rule; /* the one that is broken: for an item of a list, the item's */
  size_t item;            /* which item of a list, counted from 1; or 0 */
  size_t count;           /* the length or the digits that were found; or the index of the pattern */
} CommonFault;

/* Gives 1 and the value, or 0 and the first fault. The text is as the document has it, and needs no NUL after it. */
COMMON_API int common_read_value(const CommonRule* rule, const char* text, size_t length, const CommonScope* scope,
                                 CommonValue* value, CommonFault* fault);

/*
 * Takes the next item off the text of a list, or gives 0 at its end.
 *
 *   CommonText rest = list.text, item;
 *   while (common_next_item(&rest, &item)) common_read_value(list.rule->parts[0], item.at, item.end - item.at, ...);
 */
COMMON_API int common_next_item(CommonText* rest, CommonText* item);

/* Whether a value of a rule may be a QName, or have one as an item. */
COMMON_API int common_holds_names(const CommonRule* rule);

/* Whether a value that was read by a rule, in a scope, equals one of a definition, whose names are {namespace}local. */
COMMON_API int common_is_fixed(const CommonRule* rule, const CommonValue* value, const CommonScope* scope,
                               const char* fixed);

#endif
