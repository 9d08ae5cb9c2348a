/*
 * A text as Jansson's tree. Jansson refuses a whole document for one number beyond 64 bits with a sign, and reads
 * fractions by the locale. So it gets a 0 in place of each such number, and the tree gets the number afterwards.
 */
#ifndef OWJ_DOCUMENT_H
#define OWJ_DOCUMENT_H

#include <jansson.h>

#include "owgen/base/base.h"

/** A number that the tree holds only roughly, as a real. */
typedef struct OwjLarge {
  const json_t* json;
  uint64_t whole; /**< Its exact value, if that fits; else 0. */
  bool isFinite;  /**< Whether it is within the range of a double. */
} OwjLarge;

typedef struct OwjDocument {
  json_t* root;
  OwjLarge* large; /**< In the order of their addresses. */
  size_t largeCount;
} OwjDocument;

/** After a failure there is nothing to close. */
bool owj_open(OwjDocument* document, const char* text, size_t length, int maxDepth, OwError* error);
void owj_close(OwjDocument* document);

/** NULL unless a number is large. */
const OwjLarge* owj_large(const OwjDocument* document, const json_t* json);

/** Gives false, with the error for passing a limit on nesting. */
bool owj_too_deep(OwError* error, int maxDepth);

#endif
