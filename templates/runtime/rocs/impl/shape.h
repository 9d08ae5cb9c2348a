/*
 * The names of a node's attributes, in document order, with a chained hash index.
 *
 * Nodes that were loaded with the same names share one shape, which never changes. That keeps them
 * small, and keeps the index in the processor's cache while a program goes from node to node. A node
 * that gains, loses or renames an attribute gets a private one. NULL is the shape with no names.
 */
#ifndef ROCS_SHAPE_H
#define ROCS_SHAPE_H

#include <stddef.h>

#include "rocs/public/rocs.h"

typedef struct {
  char* name;
  unsigned hash;
  unsigned nextInBucket : 27; /* a position + 1, or 0 */
  unsigned ownsName : 1;
  unsigned loaded : 1; /* it was read from a document */
  unsigned spelt : 1;  /* its opening was not ` name="` there, and follows the name's NUL */
} rocs_key;

/* In its block follow `capacity` keys, `mask` + 1 buckets, and if it is shared the names. */
typedef struct rocs_shape {
  struct rocs_shape* base; /* the shared shape whose names a private one still points to */
  long users;
  unsigned count, capacity, mask;
  Boolean isPrivate;
} rocs_shape;

#define ROCS_KEYS(shape) ((rocs_key*)((shape) + 1))
#define ROCS_KEY_COUNT(shape) ((shape) ? (shape)->count : 0)

/* The position of no attribute. */
#define ROCS_NOWHERE ((unsigned)-1)

/* A shape to be shared, with `spareSize` bytes at `*spare` for its names. */
rocs_shape* rocs_shape_new(size_t capacity, size_t spareSize, char** spare);

/* The shape for one more node: the same, or a shareable copy of a private one. NULL without memory. */
rocs_shape* rocs_shape_share(rocs_shape* shape);
void rocs_shape_release(rocs_shape* shape);

/* The position of that name if possible, else of the first in another case. */
unsigned rocs_shape_find(const rocs_shape* shape, const char* name, unsigned hash);
unsigned rocs_shape_find_exact(const rocs_shape* shape, const char* name);

/* All that was written before the value, up to and with the quote; NULL for ` name="`. */
const char* rocs_key_opening(const rocs_key* key);

/* Makes a shape private, with room for `more` keys. No name moves. False if memory has run out. */
Boolean rocs_shape_open(rocs_shape** shape, unsigned more);

/* Adds a key for which there is room. The name is not copied, and all flags are off. */
rocs_key* rocs_shape_append(rocs_shape* shape, char* name);

/* For a private shape, which takes over the new name. */
void rocs_shape_remove(rocs_shape* shape, unsigned position);
void rocs_shape_rename(rocs_shape* shape, unsigned position, char* name);

#endif
