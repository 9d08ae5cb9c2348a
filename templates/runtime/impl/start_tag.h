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

/* The node has `roomSize` bytes to spare at `*room`. `scratch` is reused from call to call. NULL without memory. */
rocs_node* rocs_start_tag_node(const rocs_start_tag* tag, size_t roomSize, char** room, rocs_buffer* scratch);

#endif
