/*
 * A node's attributes, by position. The names are in its shape.
 *
 * Values that it was loaded or cloned with are packed into its own block, and found through 16-bit
 * offsets that follow the struct. Any other has a block of its own, an offset of 0 if it has one at
 * all, and a pointer among the node's `extras`. So no change moves another attribute's value.
 *
 * After its NUL a value has a second string: how it was written, or "" if that was the plain way.
 * Packed values have it only in a node that `hasSpeltValues`.
 */
#ifndef ROCS_ATTRIBUTES_H
#define ROCS_ATTRIBUTES_H

#include "rocs/impl/tree.h"

#define ROCS_OFFSETS(node) ((unsigned short*)((node) + 1))

/* An iOAttr is a view of its owner's attribute at `position`, or else has a name and value of its own. */
typedef struct {
  struct OAttr op;
  rocs_node* owner;
  unsigned position;
  char *name, *value;
  void* escaped; /* what getEscVal gave */
} rocs_attr;

#define ROCS_ATTR(inst) ((rocs_attr*)(inst))

/* attributes.c; each that gives False has run out of memory, and has changed nothing */

const char* rocs_attribute_name(const rocs_node* node, unsigned position);
const char* rocs_attribute_value(const rocs_node* node, unsigned position);

/* How the value was written, or "". */
const char* rocs_attribute_source(const rocs_node* node, unsigned position);

/* A block for a value that has no source. */
char* rocs_attribute_block(const char* value);

/* Fills in a value of a new node, from spare room for both strings and two NULs (one without `hasSpeltValues`). */
Boolean rocs_attribute_pack(rocs_node* node, unsigned position, char** spare, const char* value, size_t length,
                            const char* source, size_t sourceLength);

/* `value` may be a part of the old one, or of a normalized copy of it. */
Boolean rocs_attribute_set(rocs_node* node, unsigned position, const char* value);

/* Takes over both blocks if it succeeds. */
Boolean rocs_attribute_add(rocs_node* node, char* name, char* value);
Boolean rocs_attribute_add_copy(rocs_node* node, const char* name, const char* value);
Boolean rocs_attribute_remove(rocs_node* node, unsigned position);

/* Where an attribute's object is kept, or NULL without memory. Safe for several readers. */
void** rocs_attribute_object(rocs_node* node, unsigned position);

void rocs_attributes_free(rocs_node* node);

/* attr.c */

/* The object of an attribute, made if need be; NULL for ROCS_NOWHERE. Safe for several readers. */
iOAttr rocs_attr_view(rocs_node* owner, unsigned position);

/* attr_storage.c */

rocs_attr* rocs_attr_new(const struct OAttr* op);
int rocs_attr_count(void);

/* Both accept NULL. Freeing does not touch the owner. */
void rocs_attr_changed(rocs_attr* attr);
void rocs_attr_free(rocs_attr* attr);

#endif
