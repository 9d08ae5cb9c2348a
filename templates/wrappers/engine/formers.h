/* ---- Vars with former names. The rows of those follow that of the var. ---- */
#ifndef WRAPPER_FORMERS_H
#define WRAPPER_FORMERS_H

#include "tree.h"

/* The row that a setter writes to. That is the name which the node has, so that the value keeps its place. */
COMMON_API const WrapperVar* rowToSet(iONode node, const WrapperVar* var);

/* Afterwards, gives what was set the present name, and removes all that has a former one. */
COMMON_API void respell(iONode node, const WrapperVar* var, const WrapperVar* set);

/* How many former names a var has. */
COMMON_API int formerCount(const WrapperVar* var);

#endif
