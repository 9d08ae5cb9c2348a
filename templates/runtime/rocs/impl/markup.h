/* What XML allows in names and text, and how the rest is escaped. */
#ifndef ROCS_MARKUP_H
#define ROCS_MARKUP_H

#include "rocs/impl/buffer.h"
#include "rocs/impl/encoding.h"

typedef struct {
  CommonEncoding encoding; /* characters that it lacks become references */
  const char* newline;    /* for a line feed in text */
  char quote;             /* around an attribute's value; 0 for text */
} rocs_escaping;

/* Appends text so that a parser gives it back exactly. False if XML cannot hold it. */
Boolean rocs_escape(rocs_buffer* out, const char* text, size_t length, const rocs_escaping* style);

/* True if each character is allowed in XML and is in the encoding. */
Boolean rocs_is_literal(const char* text, CommonEncoding encoding);

/* True for a name of XML 1.0, fifth edition. */
Boolean rocs_is_name(const char* name);

#endif
