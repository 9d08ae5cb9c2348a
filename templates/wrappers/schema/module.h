/* In a module's wrapper.c, its tables stand in place of this file. */
#ifndef WRAPPER_MODULE_H
#define WRAPPER_MODULE_H

#include "rules.h"

extern const CommonSchema SCHEMA;

/* For each node: the name that inst gives it, as WRAPPER_IN makes one; and the same for its xsi:type, or NULL. */
extern const char* const NODE_NAMES[];
extern const char* const NODE_TYPES[];

/*
 * For each node whose children are in order just if their ranks never fall: that of the children that it does not
 * name, and then that of each element. NULL for any other.
 */
extern const int* const NODE_RANKS[];

#endif
