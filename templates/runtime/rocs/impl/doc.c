/* DocOp, and all use of expat: a program that reads no XML leaves this one file out. */
#include "rocs/impl/doc_impl.h"

#include <errno.h>
#include <expat.h>
#include <string.h>

#include "rocs/impl/memory.h"
#include "rocs/impl/object.h"
#include "rocs/impl/platform.h"
#include "rocs/impl/reader.h"
#include "rocs/impl/save.h"
#include "rocs/public/trace.h"

#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION < 204
#error "The owgen runtime needs expat 2.4 or later, which bounds the expansion of entities."
#endif

typedef struct {
  struct ODoc op;
  rocs_document content;
} Doc;

#define CONTENT(inst) (&((Doc*)(inst))->content)

typedef struct {
  XML_Parser parser;
  rocs_reader* reader;
  unsigned long origin; /* the offset in the document of the parser's first byte */
  Boolean stopped;      /* expat may send further events after it has been told to stop */
} Session;

static long instances;

/* The source has decoded the input already, so the parser is told to disregard a declared encoding. */
static XML_Parser newParser(void) {
  static const XML_Memory_Handling_Suite memory = {rocs_alloc, rocs_realloc, rocs_free};
  XML_Parser parser = XML_ParserCreate_MM("UTF-8", &memory, NULL);
  /* For internal parameter entities. With no handler for external ones, none is ever loaded. */
  if (parser) XML_SetParamEntityParsing(parser, XML_PARAM_ENTITY_PARSING_ALWAYS);
  return parser;
}

static size_t eventStart(const Session* session) {
  return session->origin + (unsigned long)XML_GetCurrentByteIndex(session->parser) - session->reader->source.dropped;
}

static size_t eventSize(const Session* session) { return (size_t)XML_GetCurrentByteCount(session->parser); }

static void stop(Session* session) {
  DocError* error = &session->reader->error;
  if (error->status != DOC_OK && error->status != DOC_MEMORY && error->line == 0)
    rocs_source_locate(&session->reader->source, eventStart(session), error);
  session->stopped = True;
  XML_StopParser(session->parser, XML_FALSE);
}

static void XMLCALL onDeclaration(void* data, const char* version, const char* encoding, int standalone) {
  Session* session = data;
  (void)version;
  (void)standalone;
  if (!rocs_read_declaration(session->reader, encoding)) stop(session);
}

static void XMLCALL onDoctype(void* data) { ((Session*)data)->reader->hasDoctype = True; }

static void XMLCALL onStart(void* data, const char* tagName, const char** attributes) {
  Session* session = data;
  rocs_start_tag tag;
  tag.name = tagName;
  tag.attributes = attributes;
  tag.attributeCount = (size_t)XML_GetSpecifiedAttributeCount(session->parser) / 2; /* not those of an ATTLIST */
  if (!session->stopped && !rocs_read_start(session->reader, eventStart(session), eventSize(session), &tag))
    stop(session);
}

static void XMLCALL onEnd(void* data, const char* tagName) {
  Session* session = data;
  (void)tagName;
  if (!session->stopped && !rocs_read_end(session->reader, eventStart(session), eventSize(session))) stop(session);
}

static void XMLCALL onText(void* data, const char* text, int length) {
  Session* session = data;
  if (!session->stopped && !rocs_read_text(session->reader, eventStart(session), text, (size_t)length)) stop(session);
}

static void XMLCALL onInstruction(void* data, const char* target, const char* text) {
  Session* session = data;
  if (!session->stopped && !rocs_read_other(session->reader, eventStart(session), eventSize(session), target, text))
    stop(session);
}

static void XMLCALL onComment(void* data, const char* text) { onInstruction(data, NULL, text); }

static Boolean failSyntax(Session* session) {
  rocs_reader* reader = session->reader;
  enum XML_Error code = XML_GetErrorCode(session->parser);
  if (code == XML_ERROR_NO_MEMORY) return rocs_fail_memory(&reader->error);
  return rocs_reader_reject(reader, XML_GetCurrentByteIndex(session->parser) < 0 ? 0 : eventStart(session),
                            code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH ? DOC_LIMIT : DOC_SYNTAX,
                            XML_ErrorString(code), code == XML_ERROR_TAG_MISMATCH || code == XML_ERROR_NO_ELEMENTS);
}

/* Feeds one parser from the mark on, until the end, an error, or the reader wants another. */
static Boolean feed(Session* session) {
  rocs_reader* reader = session->reader;
  rocs_source* source = &reader->source;
  size_t fed = source->mark;
  session->origin = source->dropped + (unsigned long)fed - (unsigned long)reader->opening.length;
  session->stopped = reader->wantsFreshParser = False;
  if (reader->opening.length > 0 && !XML_Parse(session->parser, reader->opening.bytes, (int)reader->opening.length, 0))
    return rocs_fail_memory(&reader->error); /* it has passed a parser before */
  XML_SetUserData(session->parser, session);
  XML_SetXmlDeclHandler(session->parser, onDeclaration);
  XML_SetEndDoctypeDeclHandler(session->parser, onDoctype);
  XML_SetElementHandler(session->parser, onStart, onEnd);
  XML_SetCharacterDataHandler(session->parser, onText);
  XML_SetProcessingInstructionHandler(session->parser, onInstruction);
  XML_SetCommentHandler(session->parser, onComment);
  for (;;) {
    Boolean parsed = XML_Parse(session->parser, source->window.bytes + fed, (int)(source->window.length - fed),
                               source->ended) == XML_STATUS_OK;
    if (session->stopped) return reader->error.status == DOC_OK;
    if (!parsed) return failSyntax(session);
    if (source->ended) return True;
    fed = source->window.length - source->mark;
    if (!rocs_source_fill(source, &reader->error)) return False;
  }
}

static Boolean run(rocs_reader* reader) {
  Session session;
  Boolean ok = rocs_source_fill(&reader->source, &reader->error);
  session.reader = reader;
  while (ok) {
    session.parser = newParser();
    if (!session.parser) return rocs_fail_memory(&reader->error);
    ok = feed(&session);
    XML_ParserFree(session.parser);
    if (!reader->wantsFreshParser) break;
  }
  return ok;
}

/* Beyond ASCII, expat allows fewer names than today's XML does, and what is saved must load again. */
static Boolean checkNames(const rocs_buffer* text, DocError* error) {
  XML_Parser parser = newParser();
  enum XML_Error code = parser ? XML_ERROR_NONE : XML_ERROR_NO_MEMORY;
  size_t done, count;
  for (done = 0; done < text->length && code == XML_ERROR_NONE; done += count) {
    count = text->length - done < ROCS_MAX_PIECE ? text->length - done : ROCS_MAX_PIECE;
    if (!XML_Parse(parser, text->bytes + done, (int)count, done + count == text->length))
      code = XML_GetErrorCode(parser);
  }
  if (code == XML_ERROR_NO_MEMORY) rocs_fail_memory(error);
  else if (code != XML_ERROR_NONE)
    rocs_fail(error, DOC_SYNTAX,
              "cannot write a name with a character that expat does not read (line %lu of the output)",
              (unsigned long)XML_GetCurrentLineNumber(parser));
  XML_ParserFree(parser);
  return code == XML_ERROR_NONE;
}

/* Gives the caller's error, or else `own`, set to DOC_OK. */
static DocError* cleared(DocError* error, DocError* own) { return memset(error ? error : own, 0, sizeof *own); }

static iODoc _inst(iONode root) {
  iODoc doc = rocs_object_new(&DocOp, sizeof DocOp, sizeof(Doc), &instances);
  if (doc) CONTENT(doc)->root = ROCS_NODE(root);
  return doc;
}

static iONode _getRootNode(iODoc inst) { return inst ? (iONode)CONTENT(inst)->root : NULL; }

static void __del(void* inst) {
  if (!inst) return;
  rocs_free(CONTENT(inst)->prolog);
  rocs_free(CONTENT(inst)->epilog);
  rocs_object_free(inst, &instances);
}

static void closeAll(iODoc doc) {
  rocs_node_delete(ROCS_NODE(_getRootNode(doc)));
  __del(doc);
}

/* Reports how a reader fared, and deletes it. It is NULL if there was no memory for it. */
static Boolean conclude(rocs_reader* reader, DocError* error) {
  DocError own;
  error = cleared(error, &own);
  if (!reader) return rocs_fail_memory(error);
  *error = reader->error;
  rocs_reader_delete(reader);
  return error->status == DOC_OK;
}

static iODoc readDocument(rocs_reader* reader, DocError* error) {
  iODoc doc = NULL;
  if (reader && reader->error.status == DOC_OK && run(reader)) {
    doc = _inst(NULL);
    if (doc) rocs_reader_finish(reader, CONTENT(doc));
    else rocs_fail_memory(&reader->error);
  }
  if (conclude(reader, error)) return doc;
  __del(doc);
  return NULL;
}

static iODoc readBytes(const void* bytes, size_t size, DocError* error) {
  rocs_reader* reader = rocs_reader_new();
  if (reader && bytes) {
    reader->source.bytes = bytes;
    reader->source.left = size;
  }
  return readDocument(reader, error);
}

static iODoc _parse(const char* xml) {
  DocError error;
  iODoc doc = readBytes(xml, xml ? strlen(xml) : 0, &error);
  if (!doc) TraceOp.trc(name, TRCLEVEL_WARNING, __LINE__, 0, "%ld:%ld: %s", error.line, error.column, error.message);
  return doc;
}

static iODoc _load(const char* path, DocError* error) {
  rocs_reader* reader = rocs_reader_new();
  if (reader) rocs_source_open(&reader->source, path, &reader->error);
  return readDocument(reader, error);
}

static Boolean _stream(const char* path, const char* wanted, DocVisit visit, void* context, DocError* error) {
  rocs_reader* reader = rocs_reader_new();
  if (reader && !(wanted && visit)) {
    rocs_fail_system(&reader->error, EINVAL, "stream", "without a name and a function to visit");
  } else if (reader && rocs_source_open(&reader->source, path, &reader->error)) {
    reader->wanted = wanted;
    reader->visit = visit;
    reader->context = context;
    run(reader);
  }
  return conclude(reader, error);
}

/* Gives all of a document's bytes, which the caller frees either way. */
static Boolean render(iODoc doc, rocs_buffer* bytes, DocError* error) {
  Boolean hasWideName = False;
  return rocs_document_write(CONTENT(doc), bytes, &hasWideName, error) && (!hasWideName || checkNames(bytes, error)) &&
         rocs_document_encode(CONTENT(doc), bytes, error);
}

static void replaceFile(const char* path, const rocs_buffer* bytes, DocError* error) {
  CommonSave save;
  rocs_save_begin(&save, path);
  rocs_save_write(&save, bytes->bytes, bytes->length);
  if (!rocs_save_commit(&save)) rocs_fail_because(error, save.error, save.cause, "write", path);
}

static Boolean _save(iODoc doc, const char* path, DocError* error) {
  rocs_buffer out = ROCS_EMPTY_BUFFER;
  DocError own;
  error = cleared(error, &own);
  if (!doc || !path) return rocs_fail_system(error, EINVAL, "save", "without a document and a path");
  if (render(doc, &out, error)) replaceFile(path, &out, error);
  rocs_free(out.bytes);
  return error->status == DOC_OK;
}

static Boolean writeToSink(iODoc doc, DocSink sink, void* context, DocError* error) {
  rocs_buffer out = ROCS_EMPTY_BUFFER;
  DocError own;
  error = cleared(error, &own);
  if (!doc || !sink) return rocs_fail_system(error, EINVAL, "write", "without a document and a sink");
  if (render(doc, &out, error)) {
    errno = 0;
    if (!sink(out.bytes, out.length, context)) rocs_fail_system(error, errno ? errno : EIO, "write", "to the sink");
  }
  rocs_free(out.bytes);
  return error->status == DOC_OK;
}

static char* _node2String(iONode node, Boolean escaped) {
  (void)escaped;
  return NodeOp.toEscString(node);
}

static iONode rootOrChild(iODoc inst, const char* nodename) {
  iONode root = _getRootNode(inst);
  return StrOp.equalsi(NodeOp.getName(root), nodename) ? root : NodeOp.findNode(root, nodename);
}

static const char* _getStr(iODoc inst, const char* nodename, const char* attrname, const char* defval) {
  return NodeOp.getStr(rootOrChild(inst, nodename), attrname, defval);
}

static int _getInt(iODoc inst, const char* nodename, const char* attrname, int defval) {
  return NodeOp.getInt(rootOrChild(inst, nodename), attrname, defval);
}

static Boolean _getBool(iODoc inst, const char* nodename, const char* attrname, Boolean defval) {
  return NodeOp.getBool(rootOrChild(inst, nodename), attrname, defval);
}

static obj __clone(void* inst) {
  iODoc copy = inst ? _inst(NULL) : NULL;
  if (!copy || rocs_document_copy(CONTENT(inst), CONTENT(copy))) return (obj)copy;
  closeAll(copy);
  return NULL;
}

static Boolean __equals(void* inst, void* other) { return NodeOp.base.equals(_getRootNode(inst), _getRootNode(other)); }
static char* __toString(void* inst) { return NodeOp.toEscString(_getRootNode(inst)); }
static const char* __name(void) { return name; }
static int __count(void) { return (int)rocs_atomic_add(&instances, 0); }

#define __id rocs_object_id

#include "rocs/impl/doc.fm"
