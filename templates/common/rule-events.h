/* What the caller of the checks keeps, and what it is told. */
#ifndef COMMON_RULE_EVENTS_H
#define COMMON_RULE_EVENTS_H

#include "rules.h"
#include "value.h"

#define COMMON_XSI "http://www.w3.org/2001/XMLSchema-instance"

/* A name in a document. No part needs a NUL after it. */
typedef struct CommonName {
  const char* uri; /* "" for no namespace; NULL where the prefix is not declared */
  const char* local;
  const char* prefix; /* without its colon; only messages and rules that are not strict look at it */
  size_t uriLength, localLength, prefixLength;
} CommonName;

/* The values of an element's xsi:type and xsi:nil. Each may be NULL. */
typedef struct CommonXsi {
  const char* type;
  const char* nil;
  size_t typeLength, nilLength;
  const CommonType* chosen; /* a writer may give the type itself; `type` is then only for messages */
} CommonXsi;

enum { COMMON_SEEN_NOTHING, COMMON_SEEN_SPACE, COMMON_SEEN_WORDS };

/* An element that is open. It may be moved between events, with its room. */
typedef struct CommonFrame {
  unsigned* room; /* set by the caller */
  /* What common_open has found: */
  int number;                     /* of its name among the elements of its parent, or the roots; or COMMON_NONE */
  const CommonWildcard* wildcard; /* the one that took it, or NULL */
  const CommonMember* element;    /* its declaration, which under a wildcard is one of the roots; or NULL */
  const CommonType* type;         /* after xsi:type; NULL where it is not looked into */
  unsigned char isNil;
  unsigned char needsText; /* without its whole text, common_close would miss a fault */
  /* How far it has got: */
  unsigned char seen, hasChildren;
  int state;    /* COMMON_NONE for children in any order, and after a fault in the order */
  int previous; /* the number of the last attribute, and then of the last child */
  unsigned counters[COMMON_COUNTERS];
} CommonFrame;

#define COMMON_IS_NIL(frame) (COMMON_HAS(NIL) && (frame)->isNil)
#define COMMON_WILDCARD_OF(frame) (COMMON_HAS(WILDCARDS) ? (frame)->wildcard : NULL)

/* What has become of a value. */
enum {
  COMMON_ABSENT,  /* there is none, or no rule for it */
  COMMON_READ,    /* it is valid, and the CommonValue has it */
  COMMON_PRESET,  /* the element is empty, and so has its default or fixed value */
  COMMON_REFUSED  /* a fault has been reported; that may be COMMON_TOO_WIDE, which is only a warning */
};

/* The causes of a breach. */
enum {
  /* Of the element that is being opened; `frame` is its parent: */
  COMMON_UNKNOWN_ROOT = 1, COMMON_UNKNOWN_CHILD, COMMON_MISPLACED_CHILD, COMMON_SURPLUS_CHILD, COMMON_CHILD_OF_NIL,
  COMMON_ABSTRACT_CHILD, COMMON_UNDECLARED_CHILD, COMMON_CHILD_PREFIX,
  /* Of its xsi:type, and from COMMON_NOT_NILLABLE on of its xsi:nil: */
  COMMON_NO_SUCH_TYPE, COMMON_TYPE_NOT_DERIVED, COMMON_TYPE_BLOCKED, COMMON_TYPE_ABSTRACT,
  COMMON_NOT_NILLABLE, COMMON_BAD_NIL, COMMON_FIXED_NIL,
  /* Of an attribute: */
  COMMON_UNKNOWN_ATTRIBUTE, COMMON_ATTRIBUTE_PREFIX, COMMON_REPEATED_ATTRIBUTE, COMMON_TWO_NAMES, COMMON_MISSING_ATTRIBUTE,
  /* Of what an element holds: */
  COMMON_MISSING_CHILD, COMMON_TOO_FEW_CHILDREN, COMMON_CHILD_OF_FIXED, COMMON_STRAY_TEXT, COMMON_MISSING_TEXT,
  /* Of the value of an attribute or an element: */
  COMMON_BAD_VALUE, COMMON_NOT_FIXED, COMMON_WRONG_TYPE, COMMON_OUT_OF_RANGE, COMMON_OTHER_CASE, COMMON_TOO_WIDE
};

/* A rule that a document breaks. What it points to lasts only as long as the call that hands it over. */
typedef struct CommonBreach {
  int cause;
  int isError;                /* 0 for a warning */
  const CommonFrame* frame;   /* NULL for COMMON_UNKNOWN_ROOT */
  const CommonName* name;     /* of the child or the attribute, if the caller gave one */
  const CommonMember* member; /* the rule for that name, or for the one attribute or child that is missing; or NULL */
  const char* text;
  size_t length;
  const CommonVariable* variable;
  const CommonFault* fault; /* for COMMON_BAD_VALUE */
  int slot;
  unsigned count; /* the children that the slot has had so far */
} CommonBreach;

typedef struct CommonCheck {
  const CommonSchema* schema;
  const CommonScope* scope; /* always that of the innermost open element; with NULL, values say {namespace}local */
  void (*report)(void* context, const CommonBreach* breach); /* may be NULL */
  void* context;
  unsigned long errors;
} CommonCheck;

/* A breach that has no details yet. */
COMMON_API CommonBreach common_breach(int cause, const CommonFrame* frame, const CommonName* name,
                                      const CommonMember* member);

/* Whether a breach is only the absence of a required value that has a default. */
COMMON_API int common_has_default(const CommonBreach* breach);

/* Counts an error, and hands any breach to the caller. */
COMMON_API void common_report(CommonCheck* check, CommonBreach* breach);

/* Reports a breach that needs no details, and gives 0. */
COMMON_API int common_refuse(CommonCheck* check, int cause, const CommonFrame* frame, const CommonName* name,
                             const CommonMember* member);

/* The same for one that is about a text. */
COMMON_API int common_refuse_text(CommonCheck* check, int cause, const CommonFrame* frame, CommonText text);

#endif
