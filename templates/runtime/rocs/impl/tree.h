/*
 * How nodes are stored.
 *
 * A loaded node is one block: the struct and its strings. What changes later moves to blocks of its
 * own. Nothing belongs to the document, so any node can outlive it.
 */
#ifndef ROCS_TREE_H
#define ROCS_TREE_H

#include <limits.h>

#include "rocs/impl/entities.h"
#include "rocs/impl/shape.h"
#include "rocs/public/node.h"

/* An offset that stands for the end of a text. */
#define ROCS_AT_END UINT_MAX

/*
 * An element keeps all its character data in one string, and each child knows its offset in that.
 * - With text, `text` is what it means and `source` is how it was written (NULL if it was not).
 * - Without, `source` is the white space between the children (or NULL), of which each child has
 *   the `lead` bytes before its `sourceAt`, and the end tag has all from `tailAt`.
 */
typedef struct rocs_node {
  struct ONode op;

  char* name;

  struct rocs_node *parent, *first, *next;
  struct rocs_node* previous; /* that of a first child is the last */
  void *index, *names;        /* for getChild and findNode, once they have been used on many children */
  union {
    struct rocs_name_entry* entry; /* of a child element, while its parent has `names` */
    struct rocs_scope* scope;      /* of a node that is no child: the namespaces where it came from */
  } link;
  void* normalized; /* see normalized.h */

  const char *text, *source;
  char* content;        /* the block of those two, if they have their own */
  const char* tagSpace; /* the white space before the end of the start tag, or NULL */
  char* endSpace;       /* the same for the end tag, in a block of its own */
  long searched; /* how many children findNode has passed for want of `names` */
  long line;
  unsigned hash;  /* of the name's family */
  int childCount; /* without processing instructions */
  unsigned textAt, sourceAt, lead, tailAt;
  unsigned doctype; /* a hash of the DOCTYPE whose entities the sources may use, or 0 */

  unsigned type : 3;
  unsigned ownsName : 1;
  unsigned hasSpeltValues : 1;
  unsigned isChild : 1; /* the parent owns it, and is not merely recorded */
  unsigned hasLead : 1; /* it has a place in the layout of the parent's source */
  unsigned adopted : 1; /* it was not loaded at this place */
  unsigned paired : 1;  /* it was written with an end tag */

  /* See attributes.h. These come last, to share a cache line with the offsets that follow them. */
  void* extras;
  rocs_shape* shape;
  unsigned offsetCount;
  unsigned column;
} rocs_node;

#define ROCS_NODE(inst) ((rocs_node*)(inst))

/* tree.c */

/* A node that starts with `op`, with room for the offsets of attributes and for `spareSize` bytes at `*spare`. */
rocs_node* rocs_node_new(const struct ONode* op, const char* name, nodetype type, size_t attributeCount,
                         size_t spareSize, char** spare);
void rocs_node_delete(rocs_node* node);
int rocs_node_count(void);

/* node_attributes.c */

const char* rocs_node_getStr(iONode inst, const char* attrname, const char* defval);
void rocs_node_setStr(iONode inst, const char* attrname, const char* val);
iOAttr rocs_node_getAttr(iONode inst, int idx);
iOAttr rocs_node_findAttr(iONode inst, const char* attrname);
void rocs_node_addAttr(iONode inst, iOAttr attr);
void rocs_node_removeAttr(iONode inst, iOAttr attr);
void rocs_node_removeAttrByName(iONode inst, const char* name);

/* node_children.c */

/* Puts in a node that has no parent or scope, before `next` or else last, and leaves the layout to the caller. */
void rocs_children_insert(rocs_node* parent, rocs_node* child, rocs_node* next);

/* Takes a node out of any parent, and has it forget the namespaces around it. */
void rocs_node_isolate(rocs_node* node);

iONode rocs_node_getChild(iONode inst, int idx);
void rocs_node_addChild(iONode inst, iONode child);
void rocs_node_insertChild(iONode inst, iONode child, iONode before);
iONode rocs_node_removeChild(iONode inst, iONode child);
iONode rocs_node_replaceChild(iONode inst, iONode old, iONode child);
void rocs_node_setName(iONode inst, const char* name);
void rocs_node_setType(iONode inst, nodetype type);

/* node_search.c */

iONode rocs_node_findNode(iONode inst, const char* nodename);
iONode rocs_node_findNextNode(iONode inst, iONode node);

/* node_namespaces.c */

const char* rocs_node_getNamespace(iONode inst);
const char* rocs_node_getLocalName(iONode inst);

/* node_text.c */

const char* rocs_node_getText(iONode inst);
void rocs_node_setText(iONode inst, const char* text);

/* Keep text and layout right when a child has been put in, or taken out. */
void rocs_text_after_add(rocs_node* parent, rocs_node* child);
void rocs_text_after_remove(rocs_node* parent, const rocs_node* child);

/* node_copy.c */

rocs_node* rocs_node_clone(rocs_node* node);
Boolean rocs_node_equals(rocs_node* a, rocs_node* b);

/* node_merge.c */

iONode rocs_node_merge(iONode nodeA, iONode nodeB, Boolean overwrite, Boolean recursive, Boolean keepid);

#endif
