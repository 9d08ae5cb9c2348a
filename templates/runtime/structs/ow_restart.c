#include "owgen/structs/ow_reader.h"

#ifdef OW_SHORTCUTS

#include <limits.h>

/* A compiler makes vector code of the inner loop. */
static inline size_t countBytes(const char* at, const char* end, unsigned char mask, unsigned char wanted) {
  enum { STRIDE = 128 };
  size_t count = 0;
  for (; end - at >= STRIDE; at += STRIDE) {
    unsigned char some = 0;
    for (int i = 0; i < STRIDE; i++) some += ((unsigned char)at[i] & mask) == wanted;
    count += some;
  }
  for (; at < end; at++) count += ((unsigned char)*at & mask) == wanted;
  return count;
}

/* A line ends with CR, LF or both. */
static size_t countLineEnds(const char* at, const char* end) {
  size_t count = countBytes(at, end, 0xFF, '\n');
  while ((at = memchr(at, '\r', (size_t)(end - at))) != NULL) count += ++at == end || *at != '\n';
  return count;
}

static void advance(OwPlace* place, const char* at, const char* end) {
  if (at == end) return;
  const size_t lines = countLineEnds(at, end);
  const char* line = at;
  if (lines > 0) {
    for (line = end; line[-1] != '\n' && line[-1] != '\r';) line--;
    place->line += (long)lines - (place->isAfterReturn && *at == '\n');
    place->column = 0;
    place->lineBytes = 0;
  }
  const size_t size = (size_t)(end - line);
  place->column = (long)((unsigned long)place->column + size - countBytes(line, end, 0xC0, 0x80));
  place->lineBytes = size < OW_KEPT_CONTEXT - place->lineBytes ? place->lineBytes + size : OW_KEPT_CONTEXT;
  place->isAfterReturn = end[-1] == '\r';
}

void ow_begin_chunk(OwReader* reader, size_t size) {
  OwRestart* restart = &reader->restart;
  /* A newer expat limits its memory by the bytes since its start, and would count the buffer of a long tag against few. */
  if (size / 8 > OW_CHUNK_SIZE || reader->fragment) restart->isOff = true;
  restart->window = !restart->isOff && size >= OW_CHUNK_SIZE / 4 ? OW_CHUNK_SIZE / 16 : 0;
}

bool ow_stop_for_restart(OwReader* reader, unsigned long at) {
  const OwLevel* level = reader->level;
  if (!level || reader->hasDoctype || reader->isStopped || reader->leaf || reader->skipDepth || reader->captureDepth) return false;
  /* White space must not count here, and no error may look back past this tag. */
  if (level->frame.type->text != COMMON_SPACE_ONLY || level->frame.isNil || at - level->at < OW_KEPT_CONTEXT) return false;
  reader->restart.left = reader->fed - at;
  XML_SetEndElementHandler(reader->parser, NULL);
  XML_StopParser(reader->parser, XML_FALSE);
  return true;
}

static bool add(OwReader* reader, const char* bytes, size_t size) {
  return ow_buffer_add(reader->heap, &reader->restart.bytes, bytes, size);
}

/* The open start tags, and a second line as long as the one that is cut. */
static bool addOpening(OwReader* reader) {
  for (const OwLevel* level = reader->first; level != reader->level->down; level = level->down) {
    const CommonMember* member = level->frame.element;
    const bool isAdded = add(reader, "<", 1) && (level->typed.length > 0 ? add(reader, level->typed.bytes, level->typed.length)
                                                                         : add(reader, member->name + member->skip, member->length));
    if (!isAdded || !add(reader, ">", 1)) return false;
  }
  const size_t width = reader->restart.chunk.lineBytes;
  char* line = ow_buffer_extend(reader->heap, &reader->restart.bytes, 1 + width);
  if (line) *(char*)memset(line, ' ', 1 + width) = '\n';
  return line != NULL;
}

static void startAnew(OwReader* reader, const char* rest, size_t left) {
  OwRestart* restart = &reader->restart;
  restart->bytes.length = 0;
  if (!add(reader, rest, left) || !addOpening(reader)) {
    ow_abort_memory(reader);
    return;
  }
  const size_t opening = restart->bytes.length - left;
  reader->fed -= (unsigned long)left;
  restart->offset = reader->fed - (unsigned long)opening;
  restart->lines = restart->chunk.line - 1;
  restart->columns = restart->chunk.column - (long)restart->chunk.lineBytes;
  XML_ParserReset(reader->parser, NULL);
  if (opening > INT_MAX || XML_Parse(reader->parser, restart->bytes.bytes + left, (int)opening, false) != XML_STATUS_OK) {
    ow_abort(reader, OW_MEMORY, "out of memory");
    return;
  }
  ow_listen(reader);
  ow_feed(reader, restart->bytes.bytes, left);
}

void ow_end_chunk(OwReader* reader, const char* chunk, size_t size) {
  OwRestart* restart = &reader->restart;
  const size_t left = restart->left;
  restart->left = 0;
  if (reader->hasDoctype) restart->isOff = true;
  if (restart->isOff || reader->isStopped) return;
  advance(&restart->chunk, chunk, chunk + size - left);
  if (left > 0) startAnew(reader, chunk + size - left, left);
}

void ow_correct_place(const OwRestart* restart, OwError* error) {
  if (error->line == 2) error->column += restart->columns;
  error->line += restart->lines;
}

#endif
