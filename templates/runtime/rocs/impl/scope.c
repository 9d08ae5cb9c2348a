#include "rocs/impl/scope.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/attributes.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/platform.h"

/* In its block follow names and values in turn, nearest first, and then an empty string. */
struct rocs_scope {
  long users;
  rocs_scope* outer;
};

#define PAIRS(scope) ((const char*)((scope) + 1))

/* The prefix that an attribute declares: "" for the default namespace, or NULL if it declares none. */
static const char* declaredBy(const char* name) {
  if (name[0] != 'x' || strncmp(name, "xmlns", 5) != 0) return NULL;
  return !name[5] ? name + 5 : name[5] == ':' && name[6] ? name + 6 : NULL;
}

static void walkScope(rocs_declarations* walk, const rocs_scope* scope) {
  walk->node = NULL;
  walk->scope = scope;
  walk->rest = scope ? PAIRS(scope) : NULL;
}

void rocs_declarations_start(rocs_declarations* walk, const rocs_node* node) {
  walkScope(walk, NULL);
  walk->node = node;
  walk->position = 0;
}

/* Stops when it has passed the top node, with `scope` at what that remembers. */
static Boolean nextInTree(rocs_declarations* walk) {
  const rocs_node* node;
  while ((node = walk->node) != NULL) {
    while (walk->position < ROCS_KEY_COUNT(node->shape)) {
      walk->name = rocs_attribute_name(node, walk->position++);
      if ((walk->prefix = declaredBy(walk->name)) == NULL) continue;
      walk->uri = rocs_attribute_value(node, walk->position - 1);
      return True;
    }
    if (node->isChild) rocs_declarations_start(walk, node->parent);
    else walkScope(walk, node->link.scope);
  }
  return False;
}

Boolean rocs_declarations_next(rocs_declarations* walk) {
  if (nextInTree(walk)) return True;
  if (walk->scope && !*walk->rest) walkScope(walk, walk->scope->outer);
  if (!walk->scope) return False;
  walk->name = walk->rest;
  walk->prefix = declaredBy(walk->name);
  walk->uri = walk->name + strlen(walk->name) + 1;
  walk->rest = walk->uri + strlen(walk->uri) + 1;
  return True;
}

rocs_scope* rocs_scope_share(rocs_scope* scope) {
  if (scope) rocs_atomic_add(&scope->users, 1);
  return scope;
}

void rocs_scope_release(rocs_scope* scope) {
  while (scope && rocs_atomic_add(&scope->users, -1) == 0) {
    rocs_scope* outer = scope->outer;
    rocs_free(scope);
    scope = outer;
  }
}

static size_t sizeOfPair(const char* name, const char* uri) { return strlen(name) + strlen(uri) + 2; }

static void keepPair(char** spare, const char* name, const char* uri) {
  rocs_keep(spare, name, strlen(name));
  rocs_keep(spare, uri, strlen(uri));
}

/* Gives the room for `size` bytes of pairs; or NULL, if none is needed or memory has run out. */
static char* openScope(rocs_scope* outer, size_t size, rocs_scope** scope) {
  char* room;
  *scope = size > 0 ? rocs_alloc(sizeof **scope + size + 1) : rocs_scope_share(outer);
  if (size == 0 || !*scope) return NULL;
  (*scope)->users = 1;
  (*scope)->outer = rocs_scope_share(outer);
  room = (char*)(*scope + 1);
  room[size] = '\0';
  return room;
}

Boolean rocs_scope_around(const rocs_node* node, rocs_scope** scope) {
  rocs_declarations walk;
  size_t size = 0;
  char* room;
  if (!node->isChild) {
    *scope = rocs_scope_share(node->link.scope);
    return True;
  }
  for (rocs_declarations_start(&walk, node->parent); nextInTree(&walk);) size += sizeOfPair(walk.name, walk.uri);
  room = openScope((rocs_scope*)walk.scope, size, scope);
  for (rocs_declarations_start(&walk, node->parent); room && nextInTree(&walk);) keepPair(&room, walk.name, walk.uri);
  return room || size == 0;
}

Boolean rocs_scope_extend(rocs_scope* outer, const char** attributes, size_t count, rocs_scope** scope) {
  const char **pair, **end = attributes + count * 2;
  size_t size = 0;
  char* room;
  for (pair = attributes; pair < end; pair += 2)
    if (declaredBy(pair[0])) size += sizeOfPair(pair[0], pair[1]);
  room = openScope(outer, size, scope);
  for (pair = attributes; room && pair < end; pair += 2)
    if (declaredBy(pair[0])) keepPair(&room, pair[0], pair[1]);
  return room || size == 0;
}

static Boolean isPrefix(const char* whole, const char* prefix, size_t length) {
  return strncmp(whole, prefix, length) == 0 && !whole[length];
}

/* The value of the nearest declaration of a prefix, or NULL. It asks each node's index where the name fits in `name`. */
static const char* declarationOf(const rocs_node* node, const char* prefix, size_t length) {
  char name[64] = "xmlns:";
  rocs_declarations walk;
  rocs_declarations_start(&walk, node);
  if (length < sizeof name - 6) {
    unsigned hash, position;
    if (length > 0) memcpy(name + 6, prefix, length);
    else name[5] = '\0';
    for (hash = rocs_hash_name(name);; node = node->parent) {
      position = rocs_shape_find(node->shape, name, hash);
      if (position != ROCS_NOWHERE && strcmp(rocs_attribute_name(node, position), name) == 0)
        return rocs_attribute_value(node, position);
      if (!node->isChild) break;
    }
    walkScope(&walk, node->link.scope);
  }
  while (rocs_declarations_next(&walk))
    if (isPrefix(walk.prefix, prefix, length)) return walk.uri;
  return NULL;
}

const char* rocs_node_namespace_of(iONode inst, const char* prefix, size_t length) {
  const char* uri;
  if (!prefix) length = 0;
  if (length == 0) prefix = "";
  if (isPrefix("xml", prefix, length)) return "http://www.w3.org/XML/1998/namespace";
  uri = inst ? declarationOf(ROCS_NODE(inst), prefix, length) : NULL;
  return uri && *uri ? uri : NULL;
}

const char* rocs_name_namespace(const rocs_node* node, const char* name) {
  const char* local = rocs_local_name(name);
  return rocs_node_namespace_of((iONode)node, name, local == name ? 0 : (size_t)(local - name) - 1);
}

Boolean rocs_name_is_in(const rocs_node* node, const char* name, const char* uri) {
  const char* actual = rocs_name_namespace(node, name);
  if (!uri || !*uri) return !actual && rocs_local_name(name) == name;
  return actual && strcmp(actual, uri) == 0;
}
