/* ---- What the rules of a schema change. A module has the binding.c of this folder, or that of ../schema. ---- */
#ifndef WRAPPER_BINDING_H
#define WRAPPER_BINDING_H

#include "linkage.h"
#include "number.h"
#include "tables.h"

/* Gives a node a child, in place of `old` if that is not NULL. */
COMMON_API void putChild(iONode node, const WrapperChild* rule, iONode child, iONode old);

/* Gives a node a new, empty child for a var; or NULL. */
COMMON_API iONode addSimpleChild(iONode node, const WrapperVar* var);

/* Sets the text of an element. */
COMMON_API void putText(iONode node, const char* text);

/* Fills a buffer of COMMON_DECIMAL_SIZE. */
COMMON_API void spellDouble(char* buffer, const WrapperVar* var, double value);

/* Sets a var to the number or truth value in a buffer of COMMON_DECIMAL_SIZE, which may be spelt anew for that. */
COMMON_API void putSpelt(iONode node, const WrapperVar* var, char* buffer);

/* As judge, and where that finds anything, as explain. */
COMMON_API int examine(char* message, iONode node, const WrapperVar* var, const char* text);

#endif
