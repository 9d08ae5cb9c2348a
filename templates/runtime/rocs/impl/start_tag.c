#include "rocs/impl/start_tag.h"

#include <string.h>

#include "rocs/impl/attributes.h"
#include "rocs/impl/memory.h"

/* One attribute of the tag. A length of source is 0 where it is written in the plain way. */
typedef struct {
  const char *name, *value, *opening, *source;
  size_t nameLength, valueLength, openingLength, sourceLength;
} Piece;

/* Finds the piece in the source, and gives its end. The parser has accepted the tag, so both quotes are there. */
static const char* locate(Piece* piece, const char* at) {
  const char *quote = at + piece->nameLength + 2, *end, *value = piece->value;
  piece->opening = at;
  if (at[0] != ' ' || quote[-1] != '=' || *quote != '"') {
    quote = strpbrk(at, "\"'");
    piece->openingLength = (size_t)(quote + 1 - at);
  }
  piece->source = quote + 1;
  for (end = quote + 1; *end == *value && *end != *quote && *end != '>'; end++) value++;
  if (*end != *quote || *value) {
    end = strchr(end, *quote);
    piece->sourceLength = (size_t)(end - piece->source);
    value += strlen(value);
  }
  piece->valueLength = (size_t)(value - piece->value);
  return end + 1;
}

static Boolean fits(const rocs_shape* shape, const Piece* pieces, size_t count, Boolean loaded) {
  const rocs_key* key;
  if (!shape || shape->count != count) return False;
  for (key = ROCS_KEYS(shape); count > 0; count--, key++, pieces++) {
    if (key->loaded != loaded || key->spelt != (pieces->openingLength > 0) || strcmp(key->name, pieces->name) != 0)
      return False;
    /* An opening ends at its first quote, so neither can be the mere start of the other. */
    if (key->spelt && strncmp(rocs_key_opening(key), pieces->opening, pieces->openingLength) != 0) return False;
  }
  return True;
}

static rocs_shape* newShape(const Piece* pieces, size_t count, Boolean loaded) {
  const Piece* piece;
  rocs_shape* shape;
  size_t size = 0;
  char* spare;
  for (piece = pieces; piece < pieces + count; piece++)
    size += piece->nameLength + 1 + (piece->openingLength > 0 ? piece->openingLength + 1 : 0);
  shape = rocs_shape_new(count, size, &spare);
  for (piece = pieces; shape && piece < pieces + count; piece++) {
    rocs_key* key = rocs_shape_append(shape, rocs_keep(&spare, piece->name, piece->nameLength));
    key->loaded = loaded;
    key->spelt = piece->openingLength > 0;
    if (key->spelt) rocs_keep(&spare, piece->opening, piece->openingLength);
  }
  return shape;
}

/* The shape that a recent tag had too, or else a new one. */
static rocs_shape* shapeOf(const Piece* pieces, size_t count, Boolean loaded, rocs_tag_cache* cache) {
  const Piece* piece;
  rocs_shape** cached;
  size_t digest = 0;
  for (piece = pieces; piece < pieces + count; piece++)
    digest = digest * 131 + piece->nameLength + piece->openingLength * 7 + (byte)piece->name[0] * 31u +
             (byte)piece->name[piece->nameLength - 1] * 3u;
  cached = &cache->shapes[digest % ROCS_CACHED_SHAPES];
  if (!fits(*cached, pieces, count, loaded)) {
    rocs_shape_release(*cached);
    *cached = newShape(pieces, count, loaded);
  }
  return *cached ? rocs_shape_share(*cached) : NULL;
}

static Boolean fill(rocs_node* node, const Piece* pieces, size_t count, char** spare) {
  unsigned position;
  for (position = 0; position < count; position++, pieces++)
    if (!rocs_attribute_pack(node, position, spare, pieces->value, pieces->valueLength, pieces->source,
                             pieces->sourceLength))
      return False;
  return True;
}

rocs_node* rocs_start_tag_node(const rocs_start_tag* tag, size_t roomSize, char** room, rocs_tag_cache* cache) {
  const char* at = tag->source ? tag->source + 1 + strlen(tag->name) : NULL;
  size_t count = tag->attributeCount, valuesSize = 0, sourcesSize = 0, spaceLength = 0, i;
  Piece* pieces = (void*)rocs_buffer_reserve(&cache->scratch, rocs_array_size(0, count, sizeof *pieces));
  rocs_node* node;
  if (!pieces) return NULL;
  for (i = 0; i < count; i++) {
    Piece* piece = &pieces[i];
    piece->name = tag->attributes[i * 2];
    piece->value = piece->source = tag->attributes[i * 2 + 1];
    piece->nameLength = strlen(piece->name);
    piece->openingLength = piece->sourceLength = 0;
    if (at) at = locate(piece, at);
    else piece->valueLength = strlen(piece->value);
    valuesSize += piece->valueLength + 1;
    sourcesSize += piece->sourceLength;
  }
  if (sourcesSize > 0) valuesSize += sourcesSize + count;
  if (at) spaceLength = (size_t)(tag->sourceEnd - at) - (tag->sourceEnd[-2] == '/' ? 2 : 1);

  node = rocs_node_new(&NodeOp, tag->name, ELEMENT_NODE, count, valuesSize + spaceLength + 1 + roomSize, room);
  if (!node) return NULL;
  node->hasSpeltValues = sourcesSize > 0;
  if (count > 0) node->shape = shapeOf(pieces, count, at != NULL, cache);
  if (count > 0 && !(node->shape && fill(node, pieces, count, room))) {
    rocs_node_delete(node);
    return NULL;
  }
  if (spaceLength > 0) node->tagSpace = rocs_keep(room, at, spaceLength);
  return node;
}

void rocs_tag_cache_close(rocs_tag_cache* cache) {
  size_t i;
  for (i = 0; i < ROCS_CACHED_SHAPES; i++) rocs_shape_release(cache->shapes[i]);
  rocs_free(cache->scratch.bytes);
}
