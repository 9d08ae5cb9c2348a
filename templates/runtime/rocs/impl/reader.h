/* Follows the parser through a document: chooses what becomes a tree, and enforces the limits. */
#ifndef ROCS_READER_H
#define ROCS_READER_H

#include "rocs/impl/builder.h"
#include "rocs/impl/scope.h"

typedef struct {
  rocs_source source;
  rocs_builder builder;
  DocError error;

  /* For a stream. Without `visit`, the whole document becomes one tree. */
  const char* wanted;
  DocVisit visit;
  void* context;

  /* The prolog, then the start tags, without attributes, of the open elements that a stream passes over. */
  rocs_buffer opening;
  size_t prologLength;
  rocs_scope* scopes[COMMON_MAX_DEPTH + 1]; /* by depth: the namespaces within each of those elements */
  int depth;
  Boolean hasDoctype, hasRoot, inEmptyTag;
  CommonEntities entities;

  /* Why the parser is to stop, if not for an error. A fresh one gets `opening`, and goes on at the mark. */
  Boolean finished, wantsFreshParser;
  unsigned long lastFreshStart;
} rocs_reader;

rocs_reader* rocs_reader_new(void);
void rocs_reader_delete(rocs_reader* reader);

/* The parser's events, each with the window's bytes that caused it. False stops the parser. */
Boolean rocs_read_declaration(rocs_reader* reader, const char* encoding);
Boolean rocs_read_start(rocs_reader* reader, size_t at, size_t size, rocs_start_tag* tag);
Boolean rocs_read_end(rocs_reader* reader, size_t at, size_t size);
Boolean rocs_read_text(rocs_reader* reader, size_t at, const char* text, size_t length);
Boolean rocs_read_other(rocs_reader* reader, size_t at, size_t size, const char* target, const char* text);

/* Records the parser's own error, and gives False. `isUnclosed` says that it is about the open element. */
Boolean rocs_reader_reject(rocs_reader* reader, size_t at, DocStatus status, const char* message, Boolean isUnclosed);

/* After the last event: moves what has been read into an empty document. */
Boolean rocs_reader_finish(rocs_reader* reader, rocs_document* document);

#endif
