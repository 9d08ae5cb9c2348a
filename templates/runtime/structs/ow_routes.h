/* What the short cut has worked out for a child, so that the next of that name in that place needs no search. */
#ifndef OW_ROUTES_H
#define OW_ROUTES_H

#include "owgen/structs/ow_members.h"
#include "owgen/structs/rule-events.h"

enum { OW_ROUTE_BITS = 8 };

typedef struct OwRoute {
  /* It is for this name, in this state of this type. `uri` is one of the rules. */
  const CommonType* parent;
  const char *local, *uri;
  int state;

  int target; /* the parent's next state; COMMON_NONE where that depends on counts */
  OwSlot slot;
  const OwStruct* own; /* NULL for a leaf */
  int requiredCount;   /* of its attributes */
  bool keepsText;
  CommonFrame frame; /* as the child starts, without its room */
} OwRoute;

#endif
