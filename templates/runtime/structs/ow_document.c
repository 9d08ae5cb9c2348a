#include "owgen/structs/ow_document.h"

#include <stdlib.h>
#include <string.h>

#include "owgen/structs/ow_pages.h"

/*
 * Blocks double from the first size up to the last, which fits a processor's cache and, with malloc's head, whole pages.
 * A large request gets a block of its own.
 */
enum { FIRST_BLOCK = 2048, LAST_BLOCK = (1 << 18) - 64 };

/* For a checker of memory: each request gets a block of its own, and a buffer has no room to spare. */
#ifndef OW_EXACT_BLOCKS
#define OW_EXACT_BLOCKS 0
#endif

typedef struct OwBlock {
  struct OwBlock* next;
  size_t size; /* with this head */
} OwBlock;

OwHeap ow_heap_of(const OwOptions* options) {
  OwHeap heap = {{malloc, realloc, free}, OW_DEFAULT_MAX_MEMORY, OW_OK};
  if (!options) return heap;
  const OwAllocator* given = &options->allocator;
  if (given->allocate && given->resize && given->release) heap.allocator = *given;
  if (options->max_memory) heap.left = options->max_memory;
  return heap;
}

bool ow_heap_fail(const OwHeap* heap, OwError* error) {
  if (heap->fault != OW_LIMIT) return ow_error_set(error, OW_MEMORY, 0, "out of memory");
  return ow_error_set(error, OW_LIMIT, 0, "the document needs more memory than options.max_memory allows");
}

static void* refuse(OwHeap* heap, OwStatus fault) {
  if (heap->fault == OW_OK) heap->fault = fault;
  return NULL;
}

static void* enlarge(OwHeap* heap, void* block, size_t size, size_t more) {
  if (more > heap->left || more > PTRDIFF_MAX - size) return refuse(heap, OW_LIMIT);
  block = block ? heap->allocator.resize(block, size + more) : heap->allocator.allocate(more);
  if (!block) return refuse(heap, OW_MEMORY);
  heap->left -= more;
  return block;
}

static void release(OwHeap* heap, void* block, size_t size) {
  heap->left += size;
  if (block) heap->allocator.release(block);
}

bool ow_buffer_grow(OwHeap* heap, OwBuffer* buffer, size_t more) {
  size_t spare = OW_EXACT_BLOCKS ? 1 : buffer->capacity / 2 + 256;
  if (spare > heap->left / 4) spare = heap->left / 4 + 1;
  more = more > SIZE_MAX - spare ? SIZE_MAX : more + spare;
  char* bytes = enlarge(heap, buffer->bytes, buffer->capacity, more);
  if (!bytes) return false;
  buffer->bytes = bytes;
  buffer->capacity += more;
  return true;
}

void ow_buffer_free(OwHeap* heap, OwBuffer* buffer) {
  release(heap, buffer->bytes, buffer->capacity);
  *buffer = (OwBuffer){NULL, 0, 0};
}

bool ow_buffer_add(OwHeap* heap, OwBuffer* buffer, const void* bytes, size_t size) {
  void* place = ow_buffer_extend(heap, buffer, size);
  if (place && size > 0) memcpy(place, bytes, size);
  return place != NULL;
}

OwDocument* ow_document_new(const OwOptions* options) {
  OwHeap heap = ow_heap_of(options);
  OwDocument* document = heap.allocator.allocate(sizeof *document);
  if (!document) return NULL;
  *document = (OwDocument){.heap = heap};
  document->low = document->high = (char*)document;
  return document;
}

static void releaseBlocks(OwDocument* document, OwBlock* block) {
  for (OwBlock* next; block; block = next) {
    next = block->next;
    release(&document->heap, block, block->size);
  }
}

void ow_document_delete(OwDocument* document) {
  if (!document) return;
  releaseBlocks(document, document->blocks);
  document->heap.allocator.release(document);
}

static void startBlock(OwDocument* document, OwBlock* block) {
  document->low = (char*)(block + 1);
  document->high = (char*)block + block->size;
}

void ow_document_clear(OwDocument* document) {
  document->notes = NULL;
  document->noteCount = document->noteRoom = 0;
  if (!document->blocks) return;
  releaseBlocks(document, document->blocks->next);
  document->blocks->next = NULL;
  startBlock(document, document->blocks);
}

OwDocument* ow_document_of(const void* root) { return root ? *(OwDocument* const*)root : NULL; }

void* ow_take_slowly(OwDocument* document, size_t size, bool isText) {
  OwBlock* first = document->blocks;
  size_t usual = !first ? FIRST_BLOCK : first->size < LAST_BLOCK / 2 ? first->size * 2 : LAST_BLOCK;
  if (size > PTRDIFF_MAX) return refuse(&document->heap, OW_LIMIT);
  if (usual > document->heap.left / 2) usual = document->heap.left / 2;
  bool isAlone = OW_EXACT_BLOCKS || size + sizeof *first + OW_ALIGNMENT > usual / 4;
  size_t total = isAlone ? sizeof *first + size : usual;
  OwBlock* block = enlarge(&document->heap, NULL, 0, total);
  if (!block) return NULL;
  OwBlock** link = isAlone && first ? &first->next : &document->blocks;
  *block = (OwBlock){*link, total};
  *link = block;
  if (isAlone) return block + 1;
#ifdef OW_PREPARES_PAGES
  if (total == LAST_BLOCK && document->heap.allocator.allocate == malloc) ow_prepare_pages(block, total);
#endif
  startBlock(document, block);
  return isText ? ow_take_text(document, size) : ow_take(document, size);
}

const char* ow_copy_text(OwDocument* document, const char* text, size_t length) {
  char* copy = ow_take_text(document, length + 1);
  if (!copy) return NULL;
  memcpy(copy, text, length);
  copy[length] = '\0';
  return copy;
}

/* The entry that has the note, or else the empty one where it belongs. */
static OwNote** entryFor(OwNote** notes, size_t room, const void* address, size_t index) {
  uint32_t hash = ((uint32_t)((uintptr_t)address >> 2) + (uint32_t)index * 40503u) * 2654435761u;
  size_t at = (hash ^ hash >> 16) & (room - 1);
  while (notes[at] && (notes[at]->address != address || notes[at]->index != index)) at = (at + 1) & (room - 1);
  return &notes[at];
}

const OwNote* ow_find_note(const OwDocument* document, const void* address, size_t index) {
  return document && document->noteCount > 0 ? *entryFor(document->notes, document->noteRoom, address, index) : NULL;
}

static bool growNotes(OwDocument* document) {
  size_t room = document->noteRoom > 0 ? document->noteRoom * 2 : 8;
  OwNote** notes = ow_take(document, room * sizeof *notes);
  if (!notes) return false;
  for (size_t i = 0; i < room; i++) notes[i] = NULL;
  for (size_t i = 0; i < document->noteRoom; i++) {
    OwNote* note = document->notes[i];
    if (note) *entryFor(notes, room, note->address, note->index) = note;
  }
  document->notes = notes;
  document->noteRoom = room;
  return true;
}

OwNote* ow_make_note(OwDocument* document, const void* address, size_t index) {
  if (document->noteCount * 2 >= document->noteRoom && !growNotes(document)) return NULL;
  OwNote** entry = entryFor(document->notes, document->noteRoom, address, index);
  if (!*entry && (*entry = ow_take(document, sizeof **entry)) != NULL) {
    **entry = (OwNote){.address = address, .index = index};
    document->noteCount++;
  }
  return *entry;
}

OwName ow_root_name(const void* root) {
  const OwDocument* document = ow_document_of(root);
  if (!document || document->root != root) return (OwName){NULL, NULL};
  const CommonSchema* rules = &document->type->schema->rules;
  const CommonMember* element = &rules->roots[document->rootNumber];
  return (OwName){element->space != 0 ? rules->namespaces[element->space].uri : NULL, element->name + element->skip};
}

const char* ow_string(void* root, const char* text) {
  OwDocument* document = ow_document_of(root);
  return document && text ? ow_copy_text(document, text, strlen(text)) : NULL;
}

void* ow_alloc(void* root, size_t size) {
  OwDocument* document = ow_document_of(root);
  void* block = document ? ow_take(document, size) : NULL;
  return block ? memset(block, 0, size) : NULL;
}

bool ow_failed(const void* root) {
  const OwDocument* document = ow_document_of(root);
  return !root || (document && document->heap.fault != OW_OK);
}

void ow_free(void* root) {
  OwDocument* document = ow_document_of(root);
  if (document && document->root == root) ow_document_delete(document);
}
