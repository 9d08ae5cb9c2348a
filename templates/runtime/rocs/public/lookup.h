/*
 * What generated wrappers need of a node beyond NodeOp. Programs may call these too. All but
 * rocs_node_lookup came with OWGEN_RUNTIME 2, and accept a NULL node.
 *
 * Those that only read are safe for several threads. A namespace is its URI; NULL or "" means none.
 * Local names and prefixes are compared exactly.
 */
#ifndef ROCS_LOOKUP_H
#define ROCS_LOOKUP_H

#include <stddef.h>

#include "rocs/public/rocs.h"

#ifdef __cplusplus
extern "C" {
#endif

struct ONode;

/* ---- Children. The searches take constant time on average, however many other children there are. ---- */

/** The first child element of that name in document order, in any ASCII case unless `exact`; or NULL. */
struct ONode* rocs_node_first(struct ONode* node, const char* name, Boolean exact);

/** The first child element with that namespace and local name, under any prefix; or NULL. */
struct ONode* rocs_node_first_ns(struct ONode* node, const char* uri, const char* local);

/** The last such child element, or NULL. */
struct ONode* rocs_node_last_ns(struct ONode* node, const char* uri, const char* local);

/** The next such element after `child`, which must be a child of `node`; or NULL. */
struct ONode* rocs_node_next_ns(struct ONode* node, struct ONode* child, const char* uri, const char* local);

/** The last child element or comment, or NULL. The first is NodeOp.getChild(node, 0). */
struct ONode* rocs_node_last_child(struct ONode* node);

/** The element or comment after this node in its parent, or NULL. */
struct ONode* rocs_node_next_sibling(struct ONode* node);

/** The element or comment before this node in its parent, or NULL. */
struct ONode* rocs_node_previous_sibling(struct ONode* node);

/* ---- Attributes. A string is borrowed until that attribute is changed or removed. ---- */

/**
 * NodeOp.getStr for generated getters, which know the name's hash beforehand.
 *
 * @param node Not NULL.
 * @param name Not NULL.
 * @param hash 32-bit FNV-1a over the bytes of `name`, with A to Z lowered.
 * @return The value, or NULL.
 */
const char* rocs_node_lookup(struct ONode* node, const char* name, unsigned long hash);

/**
 * The position, as NodeOp.getAttr counts it, of the attribute with that namespace and local name; or -1.
 * An attribute without a prefix has no namespace.
 */
int rocs_node_find_attribute_ns(struct ONode* node, const char* uri, const char* local);

/** The value of that attribute, or NULL. */
const char* rocs_node_attribute_ns(struct ONode* node, const char* uri, const char* local);

/** Removes that attribute, if it is there. The declaration of its prefix stays. */
void rocs_node_remove_attribute_ns(struct ONode* node, const char* uri, const char* local);

/** The name of the attribute at a position, as written; or NULL. Unlike NodeOp.getAttr, it needs no memory. */
const char* rocs_node_attribute_name(struct ONode* node, int position);

/** The value of the attribute at a position, or NULL. */
const char* rocs_node_attribute_value(struct ONode* node, int position);

/*
 * ---- Namespaces. A string is borrowed until its declaration changes or goes, or the node is moved. ----
 *
 * In scope are the `xmlns` attributes of a node and of its ancestors. A clone, a removed child and an
 * element of a stream remember those that were in scope around them, until they are added to a parent.
 */

/**
 * The namespace of a prefix at a node, or NULL if it has none. `xml` is always declared.
 *
 * @param prefix It needs no NUL, so it may be the start of a name such as the value of an xsi:type.
 * @param length Its length in bytes; 0 asks for the default namespace.
 */
const char* rocs_node_namespace_of(struct ONode* node, const char* prefix, size_t length);

/**
 * A prefix that stands for a namespace at a node: the node's own if that does, else the nearest.
 *
 * @param forAttribute An attribute cannot use the default namespace.
 * @return The prefix without its colon, "" if the name needs none, or NULL if a declaration is needed.
 */
const char* rocs_node_prefix_for(struct ONode* node, const char* uri, Boolean forAttribute);

/**
 * Call this before a node is added to `parent`, or with NULL before it becomes a document's root. It
 * declares on the node each namespace that is in scope around it now, and would differ there.
 *
 * @return False if memory has run out.
 */
Boolean rocs_node_carry_namespaces(struct ONode* node, struct ONode* parent);

/* ---- Text ---- */

/**
 * A piece of mixed text: that between `child` and the element or comment before it, or with a NULL
 * `child` that after the last one. In order, the pieces are NodeOp.getText(node).
 *
 * @param length Not NULL. Gets the piece's length in bytes, since it does not end with a NUL.
 * @return The start of the piece, borrowed until the text changes. Never NULL.
 */
const char* rocs_node_text_before(struct ONode* node, struct ONode* child, size_t* length);

/**
 * A value with each tab and line end replaced by a space, as XSD does for a normalizedString.
 *
 * @param value NULL, or this node's own text or attribute value, just as a getter gave it.
 * @param collapse Also trims the value and makes each run of spaces one, as for a token.
 * @return `value` itself if nothing changes; else a copy that the node owns until that value is changed or
 *   removed, or NULL if there is no memory for it.
 */
const char* rocs_node_normalized(struct ONode* node, const char* value, Boolean collapse);

/*
 * ---- Places in the source. They count from 1, as `owgen validate` does, and are 0 where unknown. ----
 *
 * A tab is one column, and a character beyond U+FFFF is two.
 */

/** The column of a node's `<`. Its line is NodeOp.getLine(node). */
long rocs_node_column(struct ONode* node);

/**
 * The place of the name of the attribute at a position; that of the element for one that was not loaded.
 * It is worked out from the start tag, so a change to what stands before it in that tag moves it.
 *
 * @param line, column Not NULL.
 */
void rocs_node_attribute_place(struct ONode* node, int position, long* line, long* column);

#ifdef __cplusplus
}
#endif

#endif
