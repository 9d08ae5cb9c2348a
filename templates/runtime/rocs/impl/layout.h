/* The white space between elements: as it was loaded, and for new nodes like their neighbours'. */
#ifndef ROCS_LAYOUT_H
#define ROCS_LAYOUT_H

#include "rocs/impl/buffer.h"
#include "rocs/impl/tree.h"

/* A stretch of what has been written. */
typedef struct {
  size_t at, length;
} rocs_span;

/* Where a node stands. Each starts as a copy of its parent's. All zero suits a node in running text. */
typedef struct {
  Boolean startsLine;
  rocs_span indent;
  rocs_span unit; /* one level of indentation; two spaces while its length is 0 */
  /* In a subtree that has moved, the first `oldMargin` bytes of each indentation give way to `margin`. */
  size_t oldMargin;
  rocs_span margin;
} rocs_position;

/* The children of one element that has no text, as they are being written. */
typedef struct {
  rocs_buffer* out;
  const char* newline;
  const rocs_node* element;
  const rocs_position* position;
  Boolean mayIndent;
  rocs_position sibling; /* of the last child that started a line */
  Boolean hasLoaded;     /* a child with a lead has been written */
  Boolean hasIndented;   /* a new child has been put on a line of its own */
} rocs_layout;

/* Under `preserve` (xml:space), no white space is added or changed. */
void rocs_layout_init(rocs_layout* layout, rocs_buffer* out, const char* newline, const rocs_node* element,
                      const rocs_position* position, Boolean preserve);

/* Writes what comes before a child, and gives the child's position. */
rocs_position rocs_layout_child(rocs_layout* layout, const rocs_node* child);

/* Writes what comes before the end tag. */
void rocs_layout_end(rocs_layout* layout);

/* Has the loaded lines within a node follow it to this position. */
void rocs_layout_move(rocs_position* position, const rocs_node* node);

#endif
