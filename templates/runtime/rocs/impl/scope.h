/*
 * The namespace declarations in scope at a node. They are the `xmlns` attributes of the node and its
 * ancestors, and then those that the top node remembers from where it was taken.
 */
#ifndef ROCS_SCOPE_H
#define ROCS_SCOPE_H

#include "rocs/impl/tree.h"

/* Remembered declarations. A scope never changes, and is shared; NULL is the empty one. */
typedef struct rocs_scope rocs_scope;

/* What is in scope around a node, its own attributes aside. Without memory: False, and the empty scope. */
Boolean rocs_scope_around(const rocs_node* node, rocs_scope** scope);

/* `outer` with the declarations among `count` pairs of a name and a value. It fails in the same way. */
Boolean rocs_scope_extend(rocs_scope* outer, const char** attributes, size_t count, rocs_scope** scope);

rocs_scope* rocs_scope_share(rocs_scope* scope);
void rocs_scope_release(rocs_scope* scope);

/* A walk over the declarations in scope, nearest first. It meets those that nearer ones hide too. */
typedef struct {
  const char *name, *prefix, *uri; /* of the present one: `xmlns:p`, `p` and its value */
  const rocs_node* node;
  unsigned position;
  const rocs_scope* scope;
  const char* rest;
} rocs_declarations;

void rocs_declarations_start(rocs_declarations* walk, const rocs_node* node);
Boolean rocs_declarations_next(rocs_declarations* walk);

/* The namespace of a name, as an element at `node` would have it; or NULL. */
const char* rocs_name_namespace(const rocs_node* node, const char* name);

/* True if that is `uri`. A name whose prefix is not declared is not even in no namespace. */
Boolean rocs_name_is_in(const rocs_node* node, const char* name, const char* uri);

#endif
