/* ---- The tree, on the bundled runtime and on Rocs ---- */
#ifndef WRAPPER_TREE_H
#define WRAPPER_TREE_H

#include "linkage.h"
#include "names.h"

#ifdef OWGEN_RUNTIME
#define attributeOf(node, var) rocs_node_lookup(node, (var)->name, (var)->hash)
#define textOf(node) NodeOp.getText(node)
#define setTextOf(node, text) NodeOp.setText(node, text)
#define lineOf(node) NodeOp.getLine(node)
#else
#define attributeOf(node, var) NodeOp.getStr(node, (var)->name, NULL)
#define textOf(node) ((void)(node), (const char*)NULL)
#define setTextOf(node, text) ((void)(node), (void)(text))
#define lineOf(node) ((void)(node), 0L)
#endif

COMMON_API int isBlank(const char* text);

/* As strcmp, with A to Z lowered. */
COMMON_API int compareInAnyCase(const char* a, const char* b);

/* Names match in any case, unless the flags have WRAPPER_EXACT_CASE. */
COMMON_API int isSameName(const char* a, const char* b, int flags);
COMMON_API int isElement(iONode node, const char* name, int flags);
COMMON_API iONode firstElement(iONode node, const char* name, int flags);
COMMON_API iONode nextElement(iONode node, iONode child, const char* name, int flags);

/* The node owns a child that it is given, and frees one that it loses. */
COMMON_API void appendChild(iONode node, iONode child);
COMMON_API void replaceChild(iONode node, iONode old, iONode child);
COMMON_API void deleteChild(iONode node, iONode child);

/* The name that an attribute has in a node, which may have another prefix; or NULL. */
COMMON_API const char* givenName(iONode node, const char* name, int flags);

#ifdef WRAPPER_SCHEMA
COMMON_API int isNil(iONode node);
#endif

/* NULL where the child is nil; or empty, and may be. */
COMMON_API const char* textOfSimpleChild(iONode child, const WrapperVar* var);

enum { UNUSUAL_PLACE = WRAPPER_EXACT_CASE | WRAPPER_FROM_TEXT | WRAPPER_FROM_ELEMENT | WRAPPER_QUALIFIED | WRAPPER_TYPED | WRAPPER_RENAMED };

/* The row of the newest name under which a node has a var; else the var's own. */
COMMON_API const WrapperVar* spellingOf(iONode node, const WrapperVar* var);

COMMON_API const char* unusualValueOf(iONode node, const WrapperVar* var);

/* The text of a var, or NULL where it is absent. It is a macro because getters are the hot path. */
#define valueOf(node, var) \
  ((node) == NULL ? NULL : (var)->flags & UNUSUAL_PLACE ? unusualValueOf(node, var) : attributeOf(node, var))

/* A NULL value removes. */
COMMON_API void setAttribute(iONode node, const char* name, int flags, const char* value);

#endif
