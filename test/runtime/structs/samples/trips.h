/* Takes documents of any module through the engine and back. */
#ifndef TRIPS_H
#define TRIPS_H

#include "check.h"
#include "owgen/structs/ow_members.h"

/* It starts as all zero. `bytes` has a NUL after it. */
typedef struct Text {
  char* bytes;
  size_t size;
} Text;

bool addBytes(void* text, const void* bytes, size_t size);
void addLine(Text* text, const char* format, ...) OW_PRINTF(2, 3);
bool areSameTexts(Text a, Text b);
Text readText(const char* path);

static inline OwSink sinkTo(Text* text) { return (OwSink){addBytes, text}; }

/* Gives at most `piece` bytes at a time. */
typedef struct Pieces {
  Text rest;
  size_t piece;
} Pieces;

OwSource sourceOf(Pieces* pieces);

/* Says what went wrong with which text, and aborts. */
void failTrip(const char* what, const OwError* error, Text text);

/* What was written must be valid. */
void* readBack(const OwSchema* schema, Text written);

/* What a document is written as must be read as an equal one, which is written alike. So must a copy of it. */
void checkReadBack(const OwSchema* schema, const void* root, Text written, const OwOptions* options);

/* Both have as many elements and attributes, as expat alone counts them. Declarations and xsi do not count. */
void checkNothingLost(Text read, Text written);

#endif
