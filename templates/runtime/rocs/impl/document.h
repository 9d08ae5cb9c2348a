/* A document apart from the parser: what it holds, how it is written, and its errors. */
#ifndef ROCS_DOCUMENT_H
#define ROCS_DOCUMENT_H

#include "rocs/impl/buffer.h"
#include "rocs/impl/encoding.h"
#include "rocs/impl/tree.h"
#include "rocs/public/doc.h"

typedef struct {
  rocs_node* root;
  char *prolog, *epilog; /* all before and after the root, as written; NULL in a new document */
  CommonEncoding encoding;
  Boolean hasByteOrderMark, hasCrLf;
  unsigned doctype; /* as in rocs_node */
} rocs_document;

/*
 * Gives the whole file in `out`, in UTF-8, or False and an error. `*hasWideName` says whether a name
 * goes beyond ASCII. The caller frees `out` either way.
 */
Boolean rocs_document_write(const rocs_document* document, rocs_buffer* out, Boolean* hasWideName, DocError* error);

/* Turns that text into the document's encoding. */
Boolean rocs_document_encode(const rocs_document* document, rocs_buffer* text, DocError* error);

/* False if memory has run out; `to` then holds what could be copied. */
Boolean rocs_document_copy(const rocs_document* from, rocs_document* to);

/* These fill in an error unless it already holds one, and give False. */
Boolean rocs_fail(DocError* error, DocStatus status, const char* format, ...);
Boolean rocs_fail_memory(DocError* error);
Boolean rocs_fail_system(DocError* error, int number, const char* action, const char* path);

/* As that, with `cause` in place of the system's words for `number` unless it is empty. */
Boolean rocs_fail_because(DocError* error, int number, const char* cause, const char* action, const char* path);

#endif
