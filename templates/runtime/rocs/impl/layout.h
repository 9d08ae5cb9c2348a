/*
 * The white space between the children of an element that has no text. There are three rules.
 *
 * 1. A loaded child keeps the white space that stood before it, its lead.
 * 2. A new child starts a line like the last sibling that did; if it comes before all loaded siblings,
 *    like the first of those; and if there are none, one level in from its parent.
 * 3. In a subtree that has moved, each loaded line gives up the old margin for the new one.
 *
 *     <a>
 *        <new/>       2: like <b>
 *        <b>          1
 *           <new/>    2: <b> is three spaces in from <a>, so that is one level
 *        </b>
 *     </a>
 */
#ifndef ROCS_LAYOUT_H
#define ROCS_LAYOUT_H

#include "rocs/impl/buffer.h"
#include "rocs/impl/tree.h"

/* A stretch of the output so far. Indentation is never stored: it is copied from an earlier line. */
typedef struct {
  size_t at, length;
} rocs_span;

/* Where a node stands. Each starts as a copy of its parent's. All zero suits a node in running text. */
typedef struct {
  Boolean startsLine;
  rocs_span indent; /* of that line */
  rocs_span level;  /* one level of indentation; two spaces while its length is 0 */
  /* Rule 3: the first `oldMargin` bytes of each loaded indentation give way to `newMargin`. */
  size_t oldMargin;
  rocs_span newMargin;
} rocs_position;

/* The children of one element, as they are being written. */
typedef struct {
  rocs_buffer* out;
  const char* newline;
  const rocs_node* element;
  const rocs_position* position; /* of the element */
  Boolean preserve;              /* under xml:space, no white space is added or changed */
  const rocs_node* firstLoaded;  /* the first child with a lead, or NULL */
  Boolean isPastFirstLoaded;
  rocs_position lastLine; /* of the last child that started a line */
} rocs_layout;

void rocs_layout_init(rocs_layout* layout, rocs_buffer* out, const char* newline, const rocs_node* element,
                      const rocs_position* position, Boolean preserve);

/* Writes what comes before a child, and gives the child's position. */
rocs_position rocs_layout_child(rocs_layout* layout, const rocs_node* child);

/* Writes what comes before the end tag. */
void rocs_layout_end(rocs_layout* layout);

/* Rule 3: has the loaded lines within a node follow it to this position. */
void rocs_layout_move(rocs_position* position, const rocs_node* node);

#endif
