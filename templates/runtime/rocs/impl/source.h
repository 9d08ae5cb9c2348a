/*
 * A window that moves over a document's text, in UTF-8. The parser gets its input from here, and
 * the builder reads how each piece was written. Places are offsets into the window.
 */
#ifndef ROCS_SOURCE_H
#define ROCS_SOURCE_H

#include <stdio.h>

#include "rocs/impl/document.h"

/* The longest tag, comment, prolog, or text of one element. */
#define ROCS_MAX_PIECE ((size_t)1 << 29)

typedef struct {
  /* The input: a file, or else bytes. */
  FILE* file;
  const char *path, *bytes;
  size_t left;

  rocs_buffer undecoded, window;
  CommonEncoding encoding;
  Boolean started, ended, hasByteOrderMark, hasReturns, hasLineFeed, hasCrLf;

  size_t mark;           /* all before it has been dealt with, and may leave the window */
  unsigned long dropped; /* how many bytes have left; it may wrap around */
  double total;          /* how many bytes have been read */

  size_t counted; /* the place up to which `line` and `column` have been counted, from 0 */
  long line;
  size_t column; /* as rocs_columns counts */
  long firstColumn; /* how many characters of its line come before the window */
} rocs_source;

/* A source starts as all zero. */
Boolean rocs_source_open(rocs_source* source, const char* path, DocError* error);
void rocs_source_close(rocs_source* source);

/* Drops what is before the mark, and reads on. At the end of the input it sets `ended`. */
Boolean rocs_source_fill(rocs_source* source, DocError* error);

/* Follows the encoding that the declaration names. `*changed` says that the window must be parsed again. */
Boolean rocs_source_declare(rocs_source* source, const char* name, Boolean* changed, DocError* error);

/* Lines and columns are counted on the way, so the places that these are asked for never go back. */
long rocs_source_line(rocs_source* source, size_t at);
void rocs_source_locate(rocs_source* source, size_t at, DocError* error);

#endif
