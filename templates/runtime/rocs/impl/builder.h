/* Builds one tree from the parser's events, and from the source that lies between them. */
#ifndef ROCS_BUILDER_H
#define ROCS_BUILDER_H

#include "rocs/impl/source.h"
#include "rocs/impl/start_tag.h"

/* Where an event's markup is in the window. For all that comes out of an entity, it is the reference. */
typedef struct {
  size_t start, end;
  Boolean inEntity;
} rocs_place;

typedef struct {
  rocs_node* node;
  size_t textStart, sourceStart; /* of its share of the builder's buffers */
  char* room;                    /* in the node's own block, for a short text */
  size_t roomSize;
} rocs_open_element;

/* It starts as all zero, with `source` and `error` set. */
typedef struct {
  rocs_source* source;
  DocError* error;
  unsigned doctype;
  rocs_node* root;

  /* The character data of the open elements, one after another: what it means, and how it was written. */
  rocs_buffer text, written;
  /* Where the latest text began in the window and in `text`; markup from the same entity may follow it. */
  size_t runPlace, runStart;

  rocs_tag_cache cache;
  int depth;
  rocs_open_element open[COMMON_MAX_DEPTH];
} rocs_builder;

/* Each gives False on an error. The end of an empty-element tag has no place. */
Boolean rocs_build_start(rocs_builder* builder, const rocs_place* place, rocs_start_tag* tag);
Boolean rocs_build_end(rocs_builder* builder, const rocs_place* place);

/* A processing instruction, or without a target a comment. */
Boolean rocs_build_other(rocs_builder* builder, const rocs_place* place, const char* target, const char* text);

/* An error shows at the next markup. */
void rocs_build_text(rocs_builder* builder, size_t at, const char* text, size_t length);

/* Frees all, and the root unless it has been taken. */
void rocs_builder_close(rocs_builder* builder);

#endif
