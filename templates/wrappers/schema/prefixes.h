/* ---- The declarations of a subtree that was built apart ---- */
#ifndef WRAPPER_PREFIXES_H
#define WRAPPER_PREFIXES_H

#include "schema.h"

/* Takes off a new child the declarations that its place makes needless. What was loaded keeps its own prefixes. */
COMMON_API void shareDeclarations(iONode parent, iONode child);

#endif
