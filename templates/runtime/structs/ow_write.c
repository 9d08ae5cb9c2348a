/* The functions that write a document. */
#include <errno.h>

#include "owgen/structs/ow_writer.h"
#include "owgen/structs/save.h"

/* The output waits in a buffer of the larger size, where options.max_memory leaves room for that. */
enum { SMALL_OUTPUT = 512, LARGE_OUTPUT = COMMON_HAS(ALL) ? 32768 : 512 };

/* A document that has been read keeps its name. */
static int rootFor(const OwStruct* type, const void* value, const char* name) {
  const OwDocument* document = type->hasDocument ? ow_document_of(value) : NULL;
  const OwStruct* actual = ow_struct_of(type, value);
  if (document && document->root == value && !(name && document->isMade)) return document->rootNumber;
  return ow_find_root(actual ? actual : type, name);
}

static bool start(OwWriter* writer) {
  const size_t size = writer->heap.left / 8 < LARGE_OUTPUT ? SMALL_OUTPUT : LARGE_OUTPUT;
  if (!ow_buffer_grow(&writer->heap, &writer->output, size) || !ow_buffer_grow(&writer->heap, &writer->text, 1) ||
      !ow_start_prefixes(writer)) {
    return ow_refuse_memory(writer);
  }
  writer->at = writer->output.bytes;
  writer->limit = writer->at + writer->output.capacity - OW_SLACK;
  return true;
}

static void release(OwWriter* writer) {
  OwHeap* heap = &writer->heap;
  for (OwElement* element = writer->first; element;) {
    OwBuffer memory = element->memory;
    if (COMMON_HAS(ITEMS)) ow_buffer_free(heap, &element->counts);
    element = element->down;
    ow_buffer_free(heap, &memory);
  }
  ow_buffer_free(heap, &writer->output);
  ow_buffer_free(heap, &writer->text);
  ow_buffer_free(heap, &writer->prefixes);
  if (COMMON_HAS(OPEN_ELEMENTS)) ow_reader_delete(writer->reader);
}

bool ow_struct_write(const OwStruct* type, const void* value, OwSink sink, const OwOptions* options, OwError* error) {
  if (!type || !value) return ow_error_set(error, OW_INVALID, 0, "there is no document to write");
  OwWriter state = {.schema = type->schema, .sink = sink, .heap = ow_heap_of(options)}, *writer = &state;
  if (options) writer->options = *options;
  if (writer->options.max_depth == 0) writer->options.max_depth = OW_DEFAULT_MAX_DEPTH;
  writer->scope = (CommonScope){ow_uri_of_prefix, writer};
  writer->check = (CommonCheck){.schema = &type->schema->rules, .scope = &writer->scope, .report = ow_refuse_breach, .context = writer};
  const char* name = writer->options.root;
  const int root = rootFor(type, value, name);
  if (root < 0) {
    ow_refuse(writer, "no root <%.100s> is a %.100s", name ? name : "", type->name);
  } else if (start(writer)) {
    const size_t lineEnd = !writer->options.compact;
    ow_emit(writer, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", 38 + lineEnd);
    ow_walk(writer, root, type, value);
    if (writer->options.feed.next && !writer->isFeedFound) ow_refuse(writer, "options.feed names no array of the value");
    ow_emit(writer, "\n", lineEnd);
    ow_flush(writer);
  }
  release(writer);
  if (error) *error = writer->error;
  return !writer->isStopped;
}

/* NULL for what is not the root of a document. */
static const OwStruct* typeOf(const void* root) {
  const OwDocument* document = ow_document_of(root);
  return document && document->root == root ? document->type : NULL;
}

bool ow_write(const void* root, OwSink sink, const OwOptions* options, OwError* error) {
  return ow_struct_write(typeOf(root), root, sink, options, error);
}

#ifndef OW_NO_FILES

static bool writeDraft(void* save, const void* bytes, size_t size) { return ows_save_write(save, bytes, size) != 0; }

bool ow_struct_save(const OwStruct* type, const void* value, const char* path, const OwOptions* options, OwError* error) {
  CommonSave save;
  char fault[COMMON_FILE_FAULT_SIZE];
  if (!path) return ow_error_set(error, OW_IO, EINVAL, "cannot write a file without a name");
  const bool isWritten = ows_save_begin(&save, path) && ow_struct_write(type, value, (OwSink){writeDraft, &save}, options, error);
  if (!isWritten && !save.error) {
    ows_save_abandon(&save);
    return false;
  }
  if (ows_save_commit(&save)) return true;
  ows_file_fault(fault, "write", path, *save.cause ? save.cause : strerror(save.error));
  return ow_error_set(error, save.error == ENOMEM ? OW_MEMORY : OW_IO, save.error, "%s", fault);
}

bool ow_save(const void* root, const char* path, const OwOptions* options, OwError* error) {
  return ow_struct_save(typeOf(root), root, path, options, error);
}

#endif
