/* An element's node from its start tag, with all that is needed to write the tag again as it was. */
#ifndef ROCS_START_TAG_H
#define ROCS_START_TAG_H

#include "rocs/impl/buffer.h"
#include "rocs/impl/tree.h"

typedef struct {
  const char* name;
  const char** attributes; /* names and values in turn, as the parser read them */
  size_t attributeCount;
  const char *source, *sourceEnd; /* from < to just after >; NULL for a tag within an entity */
} rocs_start_tag;

enum { ROCS_CACHED_SHAPES = 251 };

/* What is kept from tag to tag. It starts as all zero, and does not grow with their number. */
typedef struct {
  rocs_buffer scratch;
  rocs_shape* shapes[ROCS_CACHED_SHAPES];
} rocs_tag_cache;

void rocs_tag_cache_close(rocs_tag_cache* cache);

/* The node has `roomSize` bytes to spare at `*room`. NULL without memory. */
rocs_node* rocs_start_tag_node(const rocs_start_tag* tag, size_t roomSize, char** room, rocs_tag_cache* cache);

#endif
