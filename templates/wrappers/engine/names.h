/* ---- Names in namespaces. Rocs and the first runtime know none, so there a name matches only as typed. ---- */
#ifndef WRAPPER_NAMES_H
#define WRAPPER_NAMES_H

#include <string.h>

#include "linkage.h"
#include "tables.h"

#if defined(OWGEN_RUNTIME) && OWGEN_RUNTIME >= 2
#define WRAPPER_KNOWS_NAMESPACES

/* The parts of a name that WRAPPER_IN has made. */
#define uriOf(name) ((name) + strlen(name) + 1)
#define localOf(name) (strchr(name, ':') != NULL ? strchr(name, ':') + 1 : (name))

/* Whether an element has the namespace and the local name of such a name. */
COMMON_API int hasName(iONode node, const char* name);

/* first:second, for freeMem; or NULL. Where one is empty there is no colon. */
COMMON_API char* joinName(const char* first, const char* second);

/* Declares a prefix for a node: on the outermost element around it that a program has made, if nothing is hidden so. */
COMMON_API void declarePrefix(iONode node, const char* prefix, const char* uri);

/* A name as it must be written at a node, for freeMem. A namespace that is not in scope is declared. */
COMMON_API char* nameInScope(iONode node, const char* name, int flags, Boolean forAttribute);
#endif

/* Renames an element, which is in its place, with the prefix in scope. */
COMMON_API void giveName(iONode node, const char* name, int flags);

#endif
