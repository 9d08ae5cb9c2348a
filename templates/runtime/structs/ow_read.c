/* The functions that read a document. */
#include <errno.h>

#include "owgen/structs/files.h"
#include "owgen/structs/ow_reader.h"

static void* resizeEntity(void* block, size_t size, void* context) {
  const OwAllocator* allocator = context;
  if (size > 0) return block ? allocator->resize(block, size) : allocator->allocate(size);
  if (block) allocator->release(block);
  return NULL;
}

OwReader* ow_reader_new(const OwSchema* schema, const OwOptions* options) {
  const CommonSchema* rules = &schema->rules;
  const OwAllocator allocator = ow_heap_of(options).allocator;
  const XML_Memory_Handling_Suite suite = {allocator.allocate, allocator.resize, allocator.release};
  OwReader* reader = allocator.allocate(sizeof *reader);
  if (!reader) return NULL;
  memset(reader, 0, sizeof *reader);
  reader->schema = schema;
  reader->initials = OW_INITIAL('x');
  reader->unprefixed.uri = rules->namespaces[0].uri;
  if (options) reader->options = *options;
  if (reader->options.max_depth == 0) reader->options.max_depth = OW_DEFAULT_MAX_DEPTH;
  reader->options.allocator = allocator;
  if (COMMON_HAS(ENTITIES)) reader->entities.resize = resizeEntity, reader->entities.context = &reader->options.allocator;
  reader->scope = (CommonScope){ow_find_namespace, reader};
  reader->check = (CommonCheck){.schema = rules, .scope = &reader->scope, .report = ow_on_breach, .context = reader};
  for (int i = 0; i < rules->nodeCount; i++) {
    if ((size_t)rules->types[i].elementCount > reader->mostElements) reader->mostElements = (size_t)rules->types[i].elementCount;
  }
  /* The input is decoded already, so expat is told to disregard a declared encoding. */
  if (!(reader->document = ow_document_new(options)) || !(reader->parser = XML_ParserCreate_MM("UTF-8", &suite, NULL))) {
    ow_reader_delete(reader);
    return NULL;
  }
  reader->heap = &reader->document->heap;
  return reader;
}

void ow_reader_delete(OwReader* reader) {
  if (!reader) return;
  OwBuffer* buffers[] = {&reader->text, &reader->pile, &reader->names, &reader->bindings, &reader->scopeText, &reader->capture};
  for (size_t i = 0; reader->heap && i < sizeof buffers / sizeof *buffers; i++) ow_buffer_free(reader->heap, buffers[i]);
  for (OwLevel* level = reader->first; level;) {
    OwBuffer memory = level->memory;
#ifdef OW_SHORTCUTS
    ow_buffer_free(reader->heap, &level->typed);
#endif
    level = level->down;
    ow_buffer_free(reader->heap, &memory);
  }
#ifdef OW_SHORTCUTS
  if (reader->heap) ow_buffer_free(reader->heap, &reader->restart.bytes);
#endif
  if (COMMON_HAS(ENTITIES)) ows_entities_close(&reader->entities);
  if (reader->parser) XML_ParserFree(reader->parser);
  ow_document_delete(reader->document);
  reader->options.allocator.release(reader);
}

/* Reads all, tells how that went, and deletes the reader, which is NULL if there was no memory for it. */
static bool run(OwReader* reader, OwSource source, const char* path, void** root, OwError* error) {
  if (!reader) return ow_error_set(error, OW_MEMORY, 0, "out of memory");
  ow_listen(reader);
  ow_read_all(reader, source, path);
  const bool isGood = reader->error.status == OW_OK;
  if (error) *error = reader->error;
  if (isGood && root) {
    *root = reader->document->root;
    reader->document = NULL;
  }
  ow_reader_delete(reader);
  return isGood;
}

static void* readRoot(const OwSchema* schema, const OwStruct* type, OwSource source, const char* path,
                      const OwOptions* options, OwError* error) {
  OwReader* reader = ow_reader_new(schema, options);
  void* root = NULL;
  if (reader) reader->wanted = type;
  run(reader, source, path, &root, error);
  return root;
}

static ptrdiff_t readBytes(void* context, void* buffer, size_t size) {
  OwBytes* rest = context;
  if (size > rest->size) size = rest->size;
  if (size == 0) return 0;
  memcpy(buffer, rest->data, size);
  *rest = (OwBytes){rest->data + size, rest->size - size};
  return (ptrdiff_t)size;
}

static void* parseRoot(const OwSchema* schema, const OwStruct* type, const void* bytes, size_t size,
                       const OwOptions* options, OwError* error) {
  OwBytes rest = {bytes, bytes ? size : 0};
  return readRoot(schema, type, (OwSource){readBytes, &rest}, NULL, options, error);
}

void* ow_read(const OwSchema* schema, OwSource source, const OwOptions* options, OwError* error) {
  return readRoot(schema, NULL, source, NULL, options, error);
}

void* ow_struct_read(const OwStruct* type, OwSource source, const OwOptions* options, OwError* error) {
  return readRoot(type->schema, type, source, NULL, options, error);
}

void* ow_parse(const OwSchema* schema, const void* bytes, size_t size, const OwOptions* options, OwError* error) {
  return parseRoot(schema, NULL, bytes, size, options, error);
}

void* ow_struct_parse(const OwStruct* type, const void* bytes, size_t size, const OwOptions* options, OwError* error) {
  return parseRoot(type->schema, type, bytes, size, options, error);
}

#ifndef OW_NO_FILES

static void* loadRoot(const OwSchema* schema, const OwStruct* type, const char* path, const OwOptions* options,
                      OwError* error) {
  FILE* file = path ? ows_open_file(path, "rb") : NULL;
  if (!file) {
    const int code = path ? errno : EINVAL;
    char fault[COMMON_FILE_FAULT_SIZE];
    ows_file_fault(fault, "read", path ? path : "a file without a name", strerror(code));
    ow_error_set(error, code == ENOMEM ? OW_MEMORY : OW_IO, code, "%s", fault);
    return NULL;
  }
  setvbuf(file, NULL, _IONBF, 0);
  void* root = readRoot(schema, type, ow_file_source(file), path, options, error);
  fclose(file);
  return root;
}

void* ow_load(const OwSchema* schema, const char* path, const OwOptions* options, OwError* error) {
  return loadRoot(schema, NULL, path, options, error);
}

void* ow_struct_load(const OwStruct* type, const char* path, const OwOptions* options, OwError* error) {
  return loadRoot(type->schema, type, path, options, error);
}

#endif

static bool mayBeAmong(const OwStruct* type, const CommonMember* elements, int count, const char* name) {
  for (int i = 0; i < count; i++) {
    const OwStruct* declared = elements[i].type >= 0 ? type->schema->structs[elements[i].type] : NULL;
    const bool mayFit = declared ? ow_is_a(declared, type) || ow_is_a(type, declared) : type->type < 0 || OW_WHOLE(type);
    if (mayFit && ow_is_named(&type->schema->rules, &elements[i], name)) return true;
  }
  return false;
}

/* A misspelt name would else visit nothing, without a word. */
static bool mayHaveType(const OwStruct* type, const char* name) {
  const CommonSchema* rules = &type->schema->rules;
  for (int i = 0; i < rules->nodeCount; i++) {
    if (mayBeAmong(type, rules->types[i].elements, rules->types[i].elementCount, name)) return true;
  }
  return mayBeAmong(type, rules->roots, rules->rootCount, name);
}

bool ow_struct_stream(const OwStruct* type, OwSource source, const char* element,
                      bool (*visit)(const void* item, void* context), void* context, const OwOptions* options,
                      OwError* error) {
  if (element && !mayHaveType(type, element)) {
    return ow_error_set(error, OW_INVALID, 0, "no element <%.100s> is a %.100s", element, type->name);
  }
  OwReader* reader = ow_reader_new(type->schema, options);
  if (reader) {
    reader->wanted = type;
    reader->visit = visit;
    reader->context = context;
    reader->visited = element;
  }
  return run(reader, source, NULL, NULL, error);
}
