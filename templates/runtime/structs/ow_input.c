/* Gives expat the input as UTF-8, and deals with what is not an element or text. */
#include <errno.h>

#include "owgen/structs/files.h"
#include "owgen/structs/ow_reader.h"

#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION < 204
#error "The owgen runtime needs expat 2.4 or later, which bounds the expansion of entities."
#endif

#define MOST_PENDING ((size_t)1 << 28)

typedef struct Input {
  OwSource source;
  const char* path;
  OwBuffer raw;   /* read, and not yet given to expat */
  size_t pending; /* the bytes of the tag or comment that expat is in */
  bool hasEnded;
} Input;

static void XMLCALL onDeclaration(void* data, const char* version, const char* encoding, int standalone) {
  OwReader* reader = data;
  char fault[COMMON_ENCODING_FAULT_SIZE];
  (void)version, (void)standalone;
  if (encoding && !ows_declare_encoding(encoding, reader->hasMark, &reader->encoding, fault)) {
    ow_abort(reader, OW_SYNTAX, "%s", fault);
  }
}

/* At its start, so that a refused one expands no entity. */
static void XMLCALL onDoctype(void* data, const char* name, const char* systemId, const char* publicId, int hasSubset) {
  (void)name, (void)systemId, (void)publicId, (void)hasSubset;
  if (COMMON_HAS(ENTITIES)) ((OwReader*)data)->hasDoctype = true;
  else ow_abort(data, OW_LIMIT, "a DOCTYPE needs OW_WITH_DOCTYPE");
}

static void XMLCALL onEntity(void* data, const char* name, int isParameter, const char* text, int length,
                             const char* base, const char* systemId, const char* publicId, const char* notation) {
  OwReader* reader = data;
  (void)base, (void)systemId, (void)publicId, (void)notation;
  if (!isParameter && !ows_entities_declare(&reader->entities, name, text, (size_t)length)) ow_abort_memory(reader);
}

static void XMLCALL onSkipped(void* data, const char* name, int isParameter) {
  char fault[COMMON_ENTITY_FAULT_SIZE];
  if (isParameter) return;
  ows_entity_fault(fault, name);
  ow_abort(data, OW_SYNTAX, "%s", fault);
}

void ow_listen(OwReader* reader) {
  XML_Parser parser = reader->parser;
  XML_SetUserData(parser, reader);
  XML_SetXmlDeclHandler(parser, onDeclaration);
  XML_SetStartDoctypeDeclHandler(parser, onDoctype);
  if (COMMON_HAS(ENTITIES)) {
    /* For internal parameter entities. With no handler for external ones, none is ever loaded. */
    XML_SetParamEntityParsing(parser, XML_PARAM_ENTITY_PARSING_ALWAYS);
    XML_SetEntityDeclHandler(parser, onEntity);
    XML_SetSkippedEntityHandler(parser, onSkipped);
  }
#ifdef OW_SHORTCUTS
  XML_SetElementHandler(parser, ow_quick_start, ow_quick_end);
  XML_SetCharacterDataHandler(parser, ow_quick_text);
#else
  XML_SetElementHandler(parser, ow_on_start, ow_on_end);
  XML_SetCharacterDataHandler(parser, ow_on_text);
#endif
}

bool ow_count_expansion(OwReader* reader, size_t size) {
  return ows_entities_expand(&reader->entities, size, reader->total) || ow_abort(reader, OW_LIMIT, COMMON_EXPANSION_FAULT);
}

bool ow_check_entities(OwReader* reader, const char* tag, const char** attributes, size_t count) {
  enum { USUAL_STRUCT = 256 };
  int offset = 0, size = 0;
  const char* source = XML_GetInputContext(reader->parser, &offset, &size);
  size_t expansion = 0;
  if (source) {
    const char* end = (source += offset) + XML_GetCurrentByteCount(reader->parser);
    const char* semicolon = *source == '&' ? memchr(source, ';', (size_t)(size - offset)) : NULL;
    if (semicolon) end = semicolon + 1, expansion = USUAL_STRUCT + strlen(tag);
    const char* undeclared = ows_entities_check(&reader->entities, &source, end);
    if (undeclared) onSkipped(reader, undeclared, 0);
  }
  for (size_t i = 0; i < count; i++) expansion += strlen(attributes[i]);
  return !reader->isStopped && ow_count_expansion(reader, expansion);
}

static bool failSyntax(OwReader* reader) {
  const enum XML_Error code = XML_GetErrorCode(reader->parser);
  int offset = 0, size = 0;
  const char* context = XML_GetInputContext(reader->parser, &offset, &size);
  const char* at = context && offset < size ? context + offset : NULL;
  if (code == XML_ERROR_NO_MEMORY) return ow_abort(reader, OW_MEMORY, "out of memory");
  if (COMMON_HAS(ENTITIES) && code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) return ow_abort(reader, OW_LIMIT, COMMON_EXPANSION_FAULT);
  if (code == XML_ERROR_NO_ELEMENTS && reader->depth > 0) return ow_abort(reader, OW_SYNTAX, "the document ends early");
  if (at && ows_utf8_next(&at, context + size) < 0) {
    return ow_abort(reader, OW_SYNTAX, "these bytes are not %s",
                    reader->encoding == COMMON_UTF8 ? "UTF-8, and no other encoding is declared" : "valid in the document's encoding");
  }
  return ow_abort(reader, OW_SYNTAX, "%s", XML_ErrorString(code));
}

/* `buffer` is what bufferFor gave. */
static bool parseBuffer(OwReader* reader, const char* buffer, size_t size, bool isLast) {
  reader->fed += (unsigned long)size;
#ifdef OW_SHORTCUTS
  ow_begin_chunk(reader, size);
#endif
  const bool isParsed = XML_ParseBuffer(reader->parser, (int)size, isLast) == XML_STATUS_OK;
  if (!isParsed && XML_GetErrorCode(reader->parser) != XML_ERROR_ABORTED) failSyntax(reader);
#ifdef OW_SHORTCUTS
  ow_end_chunk(reader, buffer, size);
#endif
  (void)buffer;
  return !reader->isStopped;
}

static char* bufferFor(OwReader* reader, size_t size) {
  char* buffer = size <= MOST_PENDING * COMMON_DECODED_SIZE ? XML_GetBuffer(reader->parser, (int)size + 1) : NULL;
  if (!buffer) ow_abort(reader, OW_MEMORY, "out of memory");
  return buffer;
}

bool ow_feed(OwReader* reader, const char* bytes, size_t size) {
  char* buffer = bufferFor(reader, size);
  if (buffer && size > 0) memcpy(buffer, bytes, size);
  return buffer && parseBuffer(reader, buffer, size, false);
}

/* Reads at least `least` bytes and at most `most`, unless the input ends. Gives how many. */
static size_t readSome(OwReader* reader, Input* input, char* place, size_t least, size_t most) {
  size_t size = 0;
  while (size < least && !input->hasEnded) {
    errno = 0;
    const ptrdiff_t count = input->source.read ? input->source.read(input->source.context, place + size, most - size) : -1;
    if (count < 0 || (size_t)count > most - size) {
      const int code = errno;
      char fault[COMMON_FILE_FAULT_SIZE];
      ows_file_fault(fault, "read", input->path ? input->path : "the source", code ? strerror(code) : "it has failed");
      ow_abort(reader, OW_IO, "%s", fault);
      reader->error.code = code;
      input->hasEnded = true;
    } else {
      size += (size_t)count;
      input->hasEnded = count == 0;
    }
  }
  if (COMMON_HAS(ENTITIES)) reader->total += (double)size;
  return size;
}

static bool readRaw(OwReader* reader, Input* input, size_t least, size_t most) {
  char* place = ow_buffer_extend(reader->heap, &input->raw, most);
  if (!place) return ow_abort_memory(reader);
  input->raw.length -= most - readSome(reader, input, place, least, most);
  return !reader->isStopped;
}

static void dropRaw(Input* input, size_t count) {
  memmove(input->raw.bytes, input->raw.bytes + count, input->raw.length -= count);
}

/* Decodes and parses the first `size` raw bytes, but for a part of a character at their end. */
static bool feedRaw(OwReader* reader, Input* input, size_t size) {
  const char* next = input->raw.bytes;
  char* buffer = bufferFor(reader, size * COMMON_DECODED_SIZE);
  size_t length = size;
  if (!buffer) return false;
  if (reader->encoding == COMMON_UTF8) memcpy(buffer, next, size), next += size;
  else length = ows_decode(reader->encoding, &next, next + size, buffer);
  /* Given such a start, expat would take it for UTF-16, whatever it is told. */
  if (reader->fed == 0 && length >= 2 && (!buffer[0] || !buffer[1] || (unsigned char)buffer[0] >= 0xFE)) {
    return ow_abort(reader, OW_SYNTAX, "this is not XML in UTF-8, UTF-16 or an encoding that it declares");
  }
  dropRaw(input, (size_t)(next - input->raw.bytes));
  return parseBuffer(reader, buffer, length, false);
}

/* What follows the XML declaration is decoded only when that has been read. */
static bool feedStart(OwReader* reader, Input* input) {
  const char* end = NULL;
  for (size_t seen = 0; !end && !input->hasEnded; seen = input->raw.length) {
    if (!readRaw(reader, input, 8, 512 + seen)) return false;
    end = memchr(input->raw.bytes + seen, '>', input->raw.length - seen);
    if (input->raw.length >= 8 && !memchr(input->raw.bytes, '?', 8)) break;
  }
  size_t size = end ? (size_t)(end + 1 - input->raw.bytes) : input->raw.length;
  const size_t mark = ows_detect_encoding(input->raw.bytes, input->raw.length, &reader->encoding);
  reader->hasMark = mark > 0;
  dropRaw(input, mark);
  return (size < mark + 8 || feedRaw(reader, input, size - mark)) && feedRaw(reader, input, input->raw.length);
}

/* expat scans an unfinished tag again with each chunk, so chunks grow with it. */
static bool feedMore(OwReader* reader, Input* input) {
  const size_t least = input->pending > OW_CHUNK_SIZE ? input->pending / 2 : 1, most = least + OW_CHUNK_SIZE;
  const unsigned long before = reader->fed;
  if (reader->encoding == COMMON_UTF8) {
    char* buffer = bufferFor(reader, most);
    const size_t size = buffer ? readSome(reader, input, buffer, least, most) : 0;
    if (reader->isStopped || !parseBuffer(reader, buffer, size, false)) return false;
  } else if (!readRaw(reader, input, least, most) || !feedRaw(reader, input, input->raw.length)) {
    return false;
  }
  const bool isUnknown = XML_GetCurrentByteIndex(reader->parser) == -1;
  input->pending = isUnknown ? input->pending + (reader->fed - before) : reader->fed - ow_offset(reader);
  /* expat holds it some four times over. */
  if (input->pending <= OW_CHUNK_SIZE || (input->pending <= reader->heap->left / 4 && input->pending <= MOST_PENDING)) return true;
  return ow_abort(reader, OW_LIMIT, "a tag or a comment is longer than 256 MiB, or than options.max_memory allows");
}

void ow_read_all(OwReader* reader, OwSource source, const char* path) {
  Input input = {source, path, {NULL, 0, 0}, 0, false};
  bool isGood = feedStart(reader, &input);
  while (isGood && !input.hasEnded) isGood = feedMore(reader, &input);
  if (isGood && input.raw.length > 0) isGood = ow_feed(reader, "\xFF", 1); /* half a character */
  if (isGood && bufferFor(reader, 0)) parseBuffer(reader, "", 0, true);
  ow_buffer_free(reader->heap, &input.raw);
}
