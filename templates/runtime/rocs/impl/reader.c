#include "rocs/impl/reader.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/memory.h"

/* The parser remembers every name that it meets, so a stream changes parsers after this many bytes. */
#define PARSER_LIFE 131072ul

rocs_reader* rocs_reader_new(void) {
  rocs_reader* reader = rocs_alloc(sizeof *reader);
  if (!reader) return NULL;
  memset(reader, 0, sizeof *reader);
  reader->builder.source = &reader->source;
  reader->builder.error = &reader->error;
  return reader;
}

void rocs_reader_delete(rocs_reader* reader) {
  int depth;
  for (depth = 0; depth <= COMMON_MAX_DEPTH; depth++) rocs_scope_release(reader->scopes[depth]);
  rocs_builder_close(&reader->builder);
  rocs_source_close(&reader->source);
  rocs_free(reader->opening.bytes);
  rocs_free(reader);
}

static rocs_place placeOf(const rocs_reader* reader, size_t at, size_t size) {
  const char* start = reader->source.window.bytes + at;
  rocs_place place;
  place.inEntity = *start == '&';
  place.start = at;
  place.end = at + (place.inEntity ? strcspn(start, ";") + 1 : size);
  return place;
}

static Boolean expand(rocs_reader* reader, size_t size) {
  return rocs_entities_expand(&reader->entities, size, reader->source.total) ||
         rocs_fail(&reader->error, DOC_LIMIT, COMMON_EXPANSION_FAULT);
}

static size_t expansionOf(const rocs_start_tag* tag, Boolean inEntity) {
  size_t size = inEntity ? sizeof(rocs_node) + strlen(tag->name) + tag->attributeCount * sizeof(rocs_key) * 2 : 0, i;
  for (i = 0; i < tag->attributeCount * 2; i++) size += strlen(tag->attributes[i]);
  return size;
}

/* The window still starts where the document does, since the mark has not moved. */
static Boolean keepProlog(rocs_reader* reader, size_t length) {
  rocs_buffer_add(&reader->opening, reader->source.window.bytes, length);
  if (!rocs_buffer_reserve(&reader->opening, 0)) return rocs_fail_memory(&reader->error);
  reader->opening.bytes[length] = '\0';
  reader->prologLength = length;
  reader->hasRoot = True;
  if (reader->hasDoctype) reader->builder.doctype = rocs_hash(reader->opening.bytes) | 1;
  return True;
}

Boolean rocs_read_declaration(rocs_reader* reader, const char* encoding) {
  return !encoding || (rocs_source_declare(&reader->source, encoding, &reader->wantsFreshParser, &reader->error) &&
                       !reader->wantsFreshParser);
}

Boolean rocs_read_start(rocs_reader* reader, size_t at, size_t size, rocs_start_tag* tag) {
  rocs_place place = placeOf(reader, at, size);
  rocs_scope** scope;
  if (!reader->hasRoot && !keepProlog(reader, at)) return False;
  if (++reader->depth > COMMON_MAX_DEPTH)
    return rocs_fail(&reader->error, DOC_LIMIT, "elements nest over 256 levels deep");
  if (reader->hasDoctype && !expand(reader, expansionOf(tag, place.inEntity))) return False;
  reader->inEmptyTag = !place.inEntity && reader->source.window.bytes[place.end - 2] == '/';
  if (reader->builder.depth > 0 || !reader->visit || rocs_alike(tag->name, reader->wanted))
    return rocs_build_start(&reader->builder, &place, tag);
  reader->source.mark = place.inEntity ? place.start : place.end;
  scope = &reader->scopes[reader->depth];
  rocs_scope_release(*scope);
  if (!rocs_scope_extend(scope[-1], tag->attributes, tag->attributeCount, scope))
    return rocs_fail_memory(&reader->error);
  rocs_buffer_add_string(&reader->opening, "<");
  rocs_buffer_add_string(&reader->opening, tag->name);
  rocs_buffer_add_string(&reader->opening, ">");
  return !reader->opening.failed || rocs_fail_memory(&reader->error);
}

static Boolean handOver(rocs_reader* reader) {
  reader->builder.root->link.scope = rocs_scope_share(reader->scopes[reader->depth]);
  reader->finished = !reader->visit(&reader->builder.root->op, reader->context);
  rocs_node_delete(reader->builder.root);
  reader->builder.root = NULL;
  return !reader->finished;
}

/* Each fresh parser reads the prolog again, so a long prolog makes them last longer. */
static Boolean keepsParser(rocs_reader* reader) {
  unsigned long now = reader->source.dropped + (unsigned long)reader->source.mark;
  if (reader->depth == 0 || (now - reader->lastFreshStart) / 8 < PARSER_LIFE / 8 + reader->opening.length) return True;
  reader->lastFreshStart = now;
  reader->wantsFreshParser = True;
  return False;
}

Boolean rocs_read_end(rocs_reader* reader, size_t at, size_t size) {
  rocs_place own;
  const rocs_place* place = NULL;
  if (!reader->inEmptyTag) {
    own = placeOf(reader, at, size);
    place = &own;
  }
  reader->inEmptyTag = False;
  reader->depth--;
  if (reader->builder.depth > 0) {
    if (!rocs_build_end(&reader->builder, place)) return False;
    if (reader->builder.depth > 0 || !reader->visit) return True;
    if (!handOver(reader)) return False;
  } else {
    while (reader->opening.bytes[--reader->opening.length] != '<') continue;
    if (place) reader->source.mark = place->inEntity ? place->start : place->end;
  }
  return (place && place->inEntity) || keepsParser(reader);
}

Boolean rocs_read_text(rocs_reader* reader, size_t at, const char* text, size_t length) {
  if (reader->builder.depth > 0) rocs_build_text(&reader->builder, at, text, length);
  else reader->source.mark = at;
  return !reader->hasDoctype || expand(reader, length);
}

Boolean rocs_read_other(rocs_reader* reader, size_t at, size_t size, const char* target, const char* text) {
  rocs_place place;
  if (reader->builder.depth == 0) {
    if (reader->visit && reader->hasRoot) reader->source.mark = at;
    return True;
  }
  place = placeOf(reader, at, size);
  if (place.inEntity && !expand(reader, sizeof(rocs_node) + strlen(text) + (target ? strlen(target) : 0))) return False;
  return rocs_build_other(&reader->builder, &place, target, text);
}

static Boolean isUtf8At(const rocs_buffer* window, size_t at) {
  const char* text = window->bytes + (at < window->length ? at : window->length);
  return !*text || rocs_utf8_next(&text, window->bytes + window->length) >= 0;
}

Boolean rocs_reader_reject(rocs_reader* reader, size_t at, DocStatus status, const char* message, Boolean isUnclosed) {
  const rocs_builder* builder = &reader->builder;
  DocError* error = &reader->error;
  rocs_source_locate(&reader->source, at, error);
  if (!isUtf8At(&reader->source.window, at))
    return rocs_fail(error, status, "these bytes are not %s",
                     reader->source.encoding == COMMON_UTF8 ? "UTF-8, and no other encoding is declared"
                                                          : "valid in the document's encoding");
  if (isUnclosed && reader->depth > 0 && at >= reader->source.window.length) message = "the document ends early";
  if (isUnclosed && builder->depth > 0) {
    const rocs_node* open = builder->open[builder->depth - 1].node;
    return rocs_fail(error, status, "%s: <%.100s> from line %ld is still open", message, open->name, open->line);
  }
  return rocs_fail(error, status, "%s", message);
}

Boolean rocs_reader_finish(rocs_reader* reader, rocs_document* document) {
  const rocs_source* source = &reader->source;
  document->prolog = rocs_substring(reader->opening.bytes, reader->prologLength);
  document->epilog = rocs_substring(source->window.bytes + source->mark, source->window.length - source->mark);
  if (!document->prolog || !document->epilog) return rocs_fail_memory(&reader->error);
  document->encoding = source->encoding;
  document->hasByteOrderMark = source->hasByteOrderMark;
  document->hasCrLf = source->hasCrLf;
  document->doctype = reader->builder.doctype;
  document->root = reader->builder.root;
  reader->builder.root = NULL;
  return True;
}
