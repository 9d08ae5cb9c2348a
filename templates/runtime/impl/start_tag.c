#include "rocs/impl/start_tag.h"

#include <string.h>

#include "rocs/impl/memory.h"

/* `source` spans the attribute and the white space before it. */
typedef struct {
  size_t name, value, source;
  Boolean spelt;
} Lengths;

/* The parser has accepted the tag, so both quotes are there. */
static void measureSource(const char* source, const char* value, Lengths* lengths) {
  const char *open = source + lengths->name + 2, *close;
  Boolean plain = source[0] == ' ' && open[-1] == '=' && open[0] == '"';
  if (!plain) open = strpbrk(source, "\"'");
  for (close = open + 1; *close == *value && *close != *open; close++) value++;
  lengths->spelt = !plain || *close != *open || *value;
  if (*close != *open) close = strchr(close, *open);
  lengths->source = (size_t)(close + 1 - source);
}

rocs_node* rocs_start_tag_node(const rocs_start_tag* tag, size_t roomSize, char** room, rocs_buffer* scratch) {
  const char *first = tag->source ? tag->source + 1 + strlen(tag->name) : NULL, *source = first;
  Lengths* lengths = (void*)rocs_buffer_reserve(scratch, rocs_array_size(0, tag->attributeCount, sizeof *lengths));
  size_t size = roomSize, spaceLength = 0, i;
  rocs_node* node;
  if (!lengths) return NULL;
  for (i = 0; i < tag->attributeCount; i++) {
    Lengths* own = &lengths[i];
    own->name = strlen(tag->attributes[i * 2]);
    own->value = strlen(tag->attributes[i * 2 + 1]);
    own->spelt = False;
    if (source) {
      measureSource(source, tag->attributes[i * 2 + 1], own);
      source += own->source;
    }
    size += own->name + own->value + 2 + (own->spelt ? own->source + 1 : 0);
  }
  if (source) spaceLength = (size_t)(tag->sourceEnd - source) - (tag->sourceEnd[-2] == '/' ? 2 : 1);

  node = rocs_node_new(tag->name, ELEMENT_NODE, tag->attributeCount, size + spaceLength + 1, room);
  if (!node) return NULL;
  if (spaceLength > 0) node->tagSpace = rocs_node_keep(room, source, spaceLength);
  for (i = 0, source = first; i < tag->attributeCount; i++) {
    const Lengths* own = &lengths[i];
    char* name = rocs_node_keep(room, tag->attributes[i * 2], own->name);
    rocs_attribute* attribute;
    if (own->spelt) rocs_node_keep(room, source, own->source);
    attribute = rocs_attributes_append(node, name, rocs_node_keep(room, tag->attributes[i * 2 + 1], own->value));
    attribute->loaded = True;
    attribute->spelt = own->spelt;
    if (source) source += own->source;
  }
  return node;
}
