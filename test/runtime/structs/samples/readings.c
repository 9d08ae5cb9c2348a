#include "readings.h"

#include "estate/structs/estate.h"
#include "ground/structs/ground.h"
#include "yard/structs/yard.h"

const Module ESTATE = {&estate_schema, "estate_Room", "<estate xmlns='urn:estate' code=''/>"};
const Module GROUND = {&ground_schema, "ground_Spot", "<spot xmlns='urn:ground' lat='0'/>"};
const Module YARD = {&yard_schema, "yard_Track", "<yard/>"};
const Engine ENGINE = {ow_read, ow_write, ow_struct_stream};

const Module* moduleOf(const char* path) { return strstr(path, "yard/") ? &YARD : strstr(path, "ground/") ? &GROUND : &ESTATE; }

static void tellFault(const OwError* error, void* told) {
  addLine(told, "%s %ld:%ld %s: %s", ow_status_name(error->status), error->line, error->column, error->path, error->message);
}

/* Frees the root. */
static void tellRoot(const Engine* engine, void* root, Text* told) {
  OwError error;
  if (!engine->write(root, sinkTo(told), &(OwOptions){.lenient = true}, &error)) tellFault(&error, told);
  ow_free(root);
}

typedef struct Collection {
  void* root;
  const OwField* field;
} Collection;

static bool collect(const void* item, void* context) {
  const Collection* collection = context;
  CHECK(ow_struct_add_value(collection->root, collection->root, collection->field, COMMON_NONE, &item));
  return true;
}

/* Gives a document with a copy of each element that was visited, or NULL. */
static void* stream(Reading* reading, OwError* error) {
  const Module* module = reading->module;
  void* root = ow_parse(module->schema, module->empty, strlen(module->empty), NULL, NULL);
  const OwField* field = ow_document_of(root)->type->fields;
  while (field->holds != OW_HOLDS_STRUCT || strcmp(((const OwStruct*)field->detail)->name, module->streamed) != 0) field++;
  if (reading->engine->stream(field->detail, sourceOf(&reading->input), NULL, collect, &(Collection){root, field},
                              &reading->options, error)) {
    return root;
  }
  ow_free(root);
  return NULL;
}

OwStatus tell(Reading reading, Text* told) {
  OwError error;
  reading.options.lenient = reading.way == LENIENTLY || reading.way == AS_LENIENT_STREAM;
  reading.options.report = tellFault;
  reading.options.context = told;
  void* root = reading.way >= AS_STREAM ? stream(&reading, &error)
                                        : reading.engine->read(reading.module->schema, sourceOf(&reading.input), &reading.options, &error);
  CHECK((root != NULL) == (error.status == OW_OK) && !(root && ow_failed(root)));
  if (root) tellRoot(reading.engine, root, told);
  else tellFault(&error, told);
  return error.status;
}
