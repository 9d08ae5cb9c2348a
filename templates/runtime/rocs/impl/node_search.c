/* Finding child elements by name. */
#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/name_index.h"
#include "rocs/impl/scope.h"
#include "rocs/impl/siblings.h"

/* So far along the list, walking it is about as quick as an index. */
enum { MAX_WALK = 32 };

typedef struct {
  enum { EXACT, ANY_CASE, NAMESPACED } match;
  const char *name, *uri;
  unsigned hash; /* of the name's family */
  Boolean backward;
} Query;

static Boolean matches(const rocs_node* node, const Query* query) {
  if (node->type != ELEMENT_NODE) return False;
  if (query->match == EXACT) return strcmp(node->name, query->name) == 0;
  if (query->match == ANY_CASE) return rocs_alike(node->name, query->name);
  return strcmp(rocs_local_name(node->name), query->name) == 0 && rocs_name_is_in(node, node->name, query->uri);
}

/* `from` is NULL, or an element of the query's family. */
static rocs_node* searchIndex(rocs_node* parent, rocs_node* from, const Query* query) {
  rocs_kinship kinship = query->match == EXACT ? ROCS_SAME_NAME : ROCS_SAME_FAMILY;
  do from = rocs_names_step(parent, kinship, query->name, from, query->backward);
  while (from && !matches(from, query));
  return from;
}

static Boolean isOfFamily(const rocs_node* node, const Query* query) {
  return node->type == ELEMENT_NODE && rocs_alike(rocs_local_name(node->name), rocs_local_name(query->name));
}

/* The first match after `from`, or with NULL the first of all. */
static iONode search(rocs_node* parent, rocs_node* from, const Query* query) {
  /* From a given child, the very next one usually matches. */
  long asksIndexAt = parent->childCount <= MAX_WALK ? -1 : from ? MAX_WALK : 0, passed;
  rocs_node* node = from;
  for (passed = 0;; passed++) {
    if (passed == asksIndexAt && rocs_names_ready(parent) && (!from || isOfFamily(from, query)))
      return (iONode)searchIndex(parent, from, query);
    node = query->backward ? rocs_child_before(parent, node) : node ? node->next : parent->first;
    if (!node || (node->hash == query->hash && matches(node, query))) break;
  }
  if (passed > MAX_WALK) rocs_names_missed(parent, passed);
  return (iONode)node;
}

static Query named(const char* name, unsigned hash, Boolean exact) {
  Query query;
  query.match = exact ? EXACT : ANY_CASE;
  query.name = name;
  query.uri = NULL;
  query.hash = hash;
  query.backward = False;
  return query;
}

iONode rocs_node_first(iONode inst, const char* name, Boolean exact) {
  Query query;
  if (!inst || !name) return NULL;
  query = named(name, rocs_hash_family(name), exact);
  return search(ROCS_NODE(inst), NULL, &query);
}

iONode rocs_node_findNode(iONode inst, const char* nodename) {
  rocs_node *parent = ROCS_NODE(inst), *node, *alike = NULL;
  Query query;
  if (!parent || !nodename) return NULL;
  query = named(nodename, rocs_hash_family(nodename), False);
  if (parent->childCount > MAX_WALK) {
    iONode exact = rocs_node_first(inst, nodename, True);
    return exact ? exact : search(parent, NULL, &query);
  }
  /* The usual short list takes one pass for both. */
  for (node = parent->first; node; node = node->next) {
    if (node->hash != query.hash || node->type != ELEMENT_NODE) continue;
    if (strcmp(node->name, nodename) == 0) return &node->op;
    if (!alike && rocs_alike(node->name, nodename)) alike = node;
  }
  return (iONode)alike;
}

iONode rocs_node_findNextNode(iONode inst, iONode child) {
  Query query;
  if (!rocs_is_child_of(child, inst)) return NULL;
  query = named(ROCS_NODE(child)->name, ROCS_NODE(child)->hash, False);
  return search(ROCS_NODE(inst), ROCS_NODE(child), &query);
}

static iONode searchNamespace(iONode inst, iONode from, const char* uri, const char* local, Boolean backward) {
  Query query;
  if (!inst || !local) return NULL;
  query = named(local, rocs_hash_family(local), True);
  query.match = NAMESPACED;
  query.uri = uri;
  query.backward = backward;
  return search(ROCS_NODE(inst), ROCS_NODE(from), &query);
}

iONode rocs_node_first_ns(iONode inst, const char* uri, const char* local) {
  return searchNamespace(inst, NULL, uri, local, False);
}

iONode rocs_node_last_ns(iONode inst, const char* uri, const char* local) {
  return searchNamespace(inst, NULL, uri, local, True);
}

iONode rocs_node_next_ns(iONode inst, iONode child, const char* uri, const char* local) {
  return rocs_is_child_of(child, inst) ? searchNamespace(inst, child, uri, local, False) : NULL;
}
