/* Trees as XML in UTF-8. What was loaded and has not changed is written as it was read. */
#ifndef ROCS_WRITER_H
#define ROCS_WRITER_H

#include "rocs/impl/buffer.h"
#include "rocs/impl/encoding.h"
#include "rocs/impl/tree.h"

typedef struct {
  rocs_buffer out;

  /* Of the document that this is for. */
  CommonEncoding encoding;
  const char* newline;
  unsigned doctype;

  Boolean hasWideName; /* a name has a character beyond ASCII */
  Boolean tooDeep;
  const rocs_node* refused;
  char refusal[200];
} rocs_writer;

/* For UTF-8, line feeds and no DOCTYPE. The caller frees `out`. */
void rocs_writer_init(rocs_writer* writer);

/*
 * Both give False, and the reason in `refusal`, for a tree that cannot be XML. Running out of
 * memory shows in `out`. A fragment is moved to the left margin.
 */
Boolean rocs_write_root(rocs_writer* writer, const rocs_node* node);
Boolean rocs_write_fragment(rocs_writer* writer, const rocs_node* node);

#endif
