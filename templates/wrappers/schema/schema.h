/* ---- The rules of the module, and what they say of a node ---- */
#ifndef WRAPPER_SCHEMA_H
#define WRAPPER_SCHEMA_H

#include "module.h"
#include "names.h"
#include "rule-check.h"

#define XSI_NAME(local) WRAPPER_IN(COMMON_XSI, "xsi:" local)

/* A name that stands in the start tag of a node. */
COMMON_API CommonName nameAt(iONode node, const char* typed, Boolean isAttribute);

/* A name of the tables, by its flags. */
COMMON_API CommonName nameOfRule(const char* name, int flags);

/* Finds a prefix for a CommonScope whose context is a node. */
COMMON_API const char* namespaceAt(void* node, const char* prefix, size_t length);

/* The type that the xsi:type of a node names, if that is derived from the declared one; else the declared one. */
COMMON_API const CommonType* typeOfNode(iONode node, const CommonType* declared);

/* The attribute or the element of a type that has a name; or NULL. */
COMMON_API const CommonMember* memberOf(const CommonType* type, CommonName name, Boolean isAttribute);

#endif
