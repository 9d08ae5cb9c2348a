#include "rocs/impl/builder.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/markup.h"
#include "rocs/impl/memory.h"

enum { MAX_ROOM = 1024 };

/*
 * An entity that holds markup is kept as what it stands for, so its text needs a source of its own.
 * That must not fuse with the source around it, into a CRLF or a "]]>".
 */
static void spellOut(rocs_builder* builder, size_t textStart) {
  rocs_buffer* written = &builder->written;
  rocs_escaping style = {COMMON_UTF8, "\n", 0};
  size_t length = builder->text.length - textStart;
  Boolean endsInBracket;
  if (length == 0) return;
  endsInBracket = builder->text.bytes[builder->text.length - 1] == ']';
  if (written->length > 0 && written->bytes[written->length - 1] == '\r') style.newline = "&#10;";
  rocs_escape(written, builder->text.bytes + textStart, length - endsInBracket, &style);
  if (endsInBracket) rocs_buffer_add_string(written, "&#93;");
}

void rocs_build_text(rocs_builder* builder, size_t at, const char* text, size_t length) {
  size_t start = builder->text.length;
  rocs_buffer_add(&builder->text, text, length);
  if (at < builder->source->mark) {
    spellOut(builder, start);
  } else if (builder->runPlace != at + builder->source->dropped) {
    builder->runPlace = at + builder->source->dropped;
    builder->runStart = start;
  }
}

/* Gives the open element the source up to some markup, and moves the mark past that. */
static Boolean reach(rocs_builder* builder, const rocs_place* place) {
  rocs_source* source = builder->source;
  if (builder->depth > 0 && place->start >= source->mark) {
    rocs_buffer_add(&builder->written, source->window.bytes + source->mark, place->start - source->mark);
    if (place->inEntity && builder->runPlace == place->start + source->dropped) spellOut(builder, builder->runStart);
  }
  source->mark = place->end;
  if (builder->text.failed || builder->written.failed) return rocs_fail_memory(builder->error);
  return (builder->text.length <= ROCS_MAX_PIECE && builder->written.length <= ROCS_MAX_PIECE) ||
         rocs_fail(builder->error, DOC_LIMIT, "a text is over 512 MiB long");
}

static void attach(rocs_builder* builder, const rocs_place* place, rocs_node* node) {
  const rocs_open_element* parent;
  node->line = rocs_source_line(builder->source, place->start);
  node->column = (unsigned)builder->source->column + 1;
  node->doctype = builder->doctype;
  if (builder->depth == 0) {
    builder->root = node;
    return;
  }
  parent = &builder->open[builder->depth - 1];
  node->textAt = (unsigned)(builder->text.length - parent->textStart);
  node->sourceAt = (unsigned)(builder->written.length - parent->sourceStart);
  node->lead = node->sourceAt - parent->node->tailAt;
  node->hasLead = True;
  parent->node->tailAt = node->sourceAt;
  rocs_children_insert(parent->node, node, NULL);
}

/* If a short text and an end tag follow, the room that the text needs; else 0. It saves a block. */
static size_t roomAfter(const rocs_source* source, size_t at) {
  const char* text = source->window.bytes + at;
  size_t left = source->window.length - at;
  const char* end = memchr(text, '<', left < MAX_ROOM ? left : MAX_ROOM);
  return end && end[1] == '/' ? (size_t)(end - text) + 1 : 0;
}

Boolean rocs_build_start(rocs_builder* builder, const rocs_place* place, rocs_start_tag* tag) {
  rocs_open_element* element = &builder->open[builder->depth];
  const char* window = builder->source->window.bytes;
  if (!reach(builder, place)) return False;
  tag->source = place->inEntity ? NULL : window + place->start;
  tag->sourceEnd = window + place->end;
  element->roomSize = place->inEntity || tag->sourceEnd[-2] == '/' ? 0 : roomAfter(builder->source, place->end);
  element->node = rocs_start_tag_node(tag, element->roomSize, &element->room, &builder->cache);
  if (!element->node) return rocs_fail_memory(builder->error);
  attach(builder, place, element->node);
  element->textStart = builder->text.length;
  element->sourceStart = builder->written.length;
  builder->depth++;
  return True;
}

static Boolean keepContent(rocs_builder* builder, rocs_open_element* element) {
  rocs_node* node = element->node;
  size_t textLength = builder->text.length - element->textStart;
  size_t sourceLength = builder->written.length - element->sourceStart, size = sourceLength + 1;
  const char *text = textLength > 0 ? builder->text.bytes + element->textStart : "", *source;
  Boolean isLayout, differs;
  char* room = element->room;
  if (sourceLength == 0) return True;
  source = builder->written.bytes + element->sourceStart;
  isLayout = node->first && rocs_is_blank(source, sourceLength);
  differs = !isLayout && (textLength != sourceLength || memcmp(text, source, textLength) != 0);
  if (differs) size += textLength + 1;
  if (size > element->roomSize && (room = node->content = rocs_alloc(size)) == NULL) return False;
  node->source = rocs_keep(&room, source, sourceLength);
  if (!isLayout) node->text = differs ? rocs_keep(&room, text, textLength) : node->source;
  return True;
}

static Boolean keepEndTag(const rocs_source* source, const rocs_place* place, rocs_node* node) {
  const char *end = source->window.bytes + place->end - 1, *space = end;
  node->paired = True;
  while (ROCS_IS_SPACE(space[-1])) space--;
  return space == end || (node->endSpace = rocs_substring(space, (size_t)(end - space))) != NULL;
}

Boolean rocs_build_end(rocs_builder* builder, const rocs_place* place) {
  rocs_open_element* element = &builder->open[builder->depth - 1];
  if (place) {
    if (!reach(builder, place)) return False;
    if (!keepContent(builder, element) || (!place->inEntity && !keepEndTag(builder->source, place, element->node)))
      return rocs_fail_memory(builder->error);
  }
  builder->text.length = element->textStart;
  builder->written.length = element->sourceStart;
  builder->depth--;
  return True;
}

Boolean rocs_build_other(rocs_builder* builder, const rocs_place* place, const char* target, const char* text) {
  const char* source = builder->source->window.bytes + place->start;
  size_t length = strlen(text), sourceLength = 0;
  Boolean spelt = False;
  rocs_node* node;
  char* room;
  if (!reach(builder, place)) return False;
  if (!place->inEntity) {
    size_t opening = target ? strlen("<?") + strlen(target) : strlen("<!--"), closing = strlen(target ? "?>" : "-->");
    source += opening;
    sourceLength = place->end - place->start - opening - closing;
    spelt = target || sourceLength != length || memcmp(source, text, length) != 0;
  }
  node = rocs_node_new(&NodeOp, target ? target : "remark", target ? PROPERTY_NODE : REMARK_NODE, 0,
                       length + 1 + (spelt ? sourceLength + 1 : 0), &room);
  if (!node) return rocs_fail_memory(builder->error);
  node->text = rocs_keep(&room, text, length);
  if (spelt) node->source = rocs_keep(&room, source, sourceLength);
  attach(builder, place, node);
  return True;
}

void rocs_builder_close(rocs_builder* builder) {
  rocs_node_delete(builder->root);
  rocs_free(builder->text.bytes);
  rocs_free(builder->written.bytes);
  rocs_tag_cache_close(&builder->cache);
}
