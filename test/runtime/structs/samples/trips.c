#include "trips.h"

#include <expat.h>

bool addBytes(void* context, const void* bytes, size_t size) {
  Text* text = context;
  CHECK((text->bytes = realloc(text->bytes, text->size + size + 1)) != NULL);
  if (size > 0) memcpy(text->bytes + text->size, bytes, size);
  text->bytes[text->size += size] = '\0';
  return true;
}

void addLine(Text* text, const char* format, ...) {
  char line[1024];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(line, sizeof line - 1, format, arguments);
  va_end(arguments);
  addBytes(text, line, strlen(strcat(line, "\n")));
}

bool areSameTexts(Text a, Text b) { return a.size == b.size && (a.size == 0 || memcmp(a.bytes, b.bytes, a.size) == 0); }

Text readText(const char* path) {
  FILE* file = fopen(path, "rb");
  Text text = {NULL, 0};
  char bytes[4096];
  CHECK(file);
  while (!feof(file)) addBytes(&text, bytes, fread(bytes, 1, sizeof bytes, file));
  fclose(file);
  return text;
}

static ptrdiff_t readPiece(void* context, void* buffer, size_t size) {
  Pieces* pieces = context;
  if (size > pieces->piece) size = pieces->piece;
  if (size > pieces->rest.size) size = pieces->rest.size;
  memcpy(buffer, pieces->rest.bytes, size);
  pieces->rest = (Text){pieces->rest.bytes + size, pieces->rest.size - size};
  return (ptrdiff_t)size;
}

OwSource sourceOf(Pieces* pieces) { return (OwSource){readPiece, pieces}; }

void failTrip(const char* what, const OwError* error, Text text) {
  fprintf(stderr, "%.*s\nFAULT: %s. %s %s\n", (int)text.size, text.size ? text.bytes : "", what, error ? error->path : "",
          error ? error->message : "");
  abort();
}

/* Frees `other`. */
static void checkTwin(const char* what, const void* root, void* other, Text written, const OwOptions* options) {
  OwError error = {.message = "It is not equal."};
  Text again = {NULL, 0};
  if (!ow_struct_equals(ow_document_of(root)->type, root, other)) failTrip(what, &error, written);
  if (!ow_write(other, sinkTo(&again), options, &error)) failTrip(what, &error, written);
  if (!areSameTexts(written, again)) {
    addLine(&again, "\nwas at first\n%.900s", written.bytes);
    failTrip(what, &(OwError){.message = "It is written in another way."}, again);
  }
  free(again.bytes);
  ow_free(other);
}

void* readBack(const OwSchema* schema, Text written) {
  OwError error;
  void* back = ow_parse(schema, written.bytes, written.size, NULL, &error);
  if (!back) failTrip("What was written is refused", &error, written);
  return back;
}

void checkReadBack(const OwSchema* schema, const void* root, Text written, const OwOptions* options) {
  checkTwin("What was read back differs", root, readBack(schema, written), written, options);
  checkTwin("A copy differs", root, ow_struct_copy(ow_document_of(root)->type, NULL, root), written, options);
}

typedef struct Census {
  XML_Parser parser;
  long elements, attributes;
} Census;

static bool isTypeOrNil(const char* name) {
  const char* colon = strchr(name, ':');
  return colon && (strcmp(colon, ":type") == 0 || strcmp(colon, ":nil") == 0);
}

static void XMLCALL countStart(void* context, const char* name, const char** attributes) {
  Census* census = context;
  (void)name;
  census->elements++;
  for (int i = 0; i < XML_GetSpecifiedAttributeCount(census->parser); i += 2) {
    census->attributes += strncmp(attributes[i], "xmlns", 5) != 0 && !isTypeOrNil(attributes[i]);
  }
}

/* No elements, if expat alone cannot read it. */
static Census censusOf(Text text) {
  Census census = {XML_ParserCreate(NULL), 0, 0};
  XML_SetUserData(census.parser, &census);
  XML_SetParamEntityParsing(census.parser, XML_PARAM_ENTITY_PARSING_ALWAYS);
  XML_SetStartElementHandler(census.parser, countStart);
  if (XML_Parse(census.parser, text.bytes, (int)text.size, true) != XML_STATUS_OK) census.elements = 0;
  XML_ParserFree(census.parser);
  return census;
}

void checkNothingLost(Text read, Text written) {
  const Census before = censusOf(read), after = censusOf(written);
  if (before.elements > 0 && (before.elements != after.elements || before.attributes != after.attributes)) {
    failTrip("An element or an attribute was lost or added", NULL, written);
  }
}
