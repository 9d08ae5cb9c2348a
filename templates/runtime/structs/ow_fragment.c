/* One parser reads all fragments of a document, as the children of an element that never ends. */
#include "owgen/structs/ow_reader.h"

static const char NOT_ONE[] = "the XML must be one whole element";

static size_t position(const OwReader* reader) {
  return ow_offset(reader) - reader->fragmentStart;
}

static void XMLCALL onStart(void* data, const char* tag, const char** attributes) {
  OwReader* reader = data;
  OwFragment* fragment = reader->fragment;
  if (reader->depth == reader->outerDepth) {
    if (fragment->end > 0) ow_abort(reader, OW_SYNTAX, NOT_ONE);
    fragment->start = position(reader);
    fragment->nameEnd = fragment->start + 1 + strlen(tag);
  }
  reader->usedDefault = ow_has_bare_name(tag, attributes);
  ow_on_start(reader, tag, attributes);
  if (reader->usedDefault && !ow_find_binding(reader, "", 0)) fragment->needsNoDefault = true;
}

static void XMLCALL onEnd(void* data, const char* tag) {
  OwReader* reader = data;
  if (reader->depth == reader->outerDepth) ow_abort(reader, OW_SYNTAX, NOT_ONE);
  const bool hasDefault = ow_find_binding(reader, "", 0) != NULL;
  reader->usedDefault = false;
  ow_on_end(reader, tag);
  if (reader->usedDefault && !hasDefault) reader->fragment->needsNoDefault = true;
  if (reader->depth == reader->outerDepth) reader->fragment->end = position(reader) + (size_t)XML_GetCurrentByteCount(reader->parser);
}

static bool isBlank(const char* text, size_t length) {
  const CommonText trimmed = ows_text_of(text, length, COMMON_COLLAPSE);
  return trimmed.at == trimmed.end;
}

bool ow_check_fragment(OwReader** kept, const OwSchema* schema, const OwOptions* options, CommonFrame* parent,
                       unsigned depth, int part, const char* xml, size_t size, OwFragment* fragment, OwError* error) {
  OwReader* reader = *kept;
  if (!reader) {
    if (!(reader = *kept = ow_reader_new(schema, options))) return ow_error_set(error, OW_MEMORY, 0, "out of memory");
    reader->options.lenient = false;
    ow_feed(reader, "<f>", 3);
    XML_SetUserData(reader->parser, reader);
    XML_SetElementHandler(reader->parser, onStart, onEnd);
    XML_SetCharacterDataHandler(reader->parser, ow_on_text);
  }
  *fragment = (OwFragment){0, 0, 0, false};
  reader->fragment = fragment;
  reader->fragmentStart = reader->fed;
  reader->outer = parent;
  reader->depth = reader->outerDepth = depth;
  reader->part = part;
  while (size > 0 && COMMON_IS_SPACE(xml[size - 1])) size--;
  if (!reader->isStopped && ow_feed(reader, xml, size) && (size == 0 || fragment->end != size || !isBlank(xml, fragment->start))) {
    ow_abort(reader, OW_SYNTAX, NOT_ONE);
  }
  if (reader->isStopped && error) *error = reader->error;
  return !reader->isStopped;
}
