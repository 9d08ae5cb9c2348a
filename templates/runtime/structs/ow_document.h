/* The memory of a document: its arena, and the notes on what no member holds. */
#ifndef OW_DOCUMENT_H
#define OW_DOCUMENT_H

#include "owgen/structs/ow_tables.h"

/* Where memory comes from, and how much more of it may be taken. */
typedef struct OwHeap {
  OwAllocator allocator;
  size_t left;
  OwStatus fault; /* OW_MEMORY or OW_LIMIT, from the first request that failed */
} OwHeap;

OwHeap ow_heap_of(const OwOptions* options);

/* Fills in an error for the heap's fault, and gives false. */
bool ow_heap_fail(const OwHeap* heap, OwError* error);

/* Bytes that grow. It starts as all zero. */
typedef struct OwBuffer {
  char* bytes;
  size_t length, capacity;
} OwBuffer;

bool ow_buffer_grow(OwHeap* heap, OwBuffer* buffer, size_t more);
void ow_buffer_free(OwHeap* heap, OwBuffer* buffer);

/* Makes a buffer longer, and gives the place of the new bytes; or NULL. */
static inline void* ow_buffer_extend(OwHeap* heap, OwBuffer* buffer, size_t more) {
  if (buffer->capacity - buffer->length <= more && !ow_buffer_grow(heap, buffer, more)) return NULL;
  buffer->length += more;
  return buffer->bytes + buffer->length - more;
}

bool ow_buffer_add(OwHeap* heap, OwBuffer* buffer, const void* bytes, size_t size);

#define OW_XML "http://www.w3.org/XML/1998/namespace"

/* An OwAttribute in this namespace declares the prefix that is its local name. */
#define OW_XMLNS "http://www.w3.org/2000/xmlns/"

/* One in this, which no XML can name, has what a lenient reading passed over. Its local name is that of the rules. */
#define OW_PASSED_OVER "\1"

/* Beside the positions in an array, a note's `index` may be one of these. */
#define OW_OF_STRUCT ((size_t)-1)
#define OW_OF_CAPACITY ((size_t)-2)

/*
 * What an element had that no member holds. The element of a struct goes by the struct's address and OW_OF_STRUCT, and
 * that of a value by the address of its member and its position, which is 0 in a single one.
 */
typedef struct OwNote {
  const void* address;
  size_t index;
  const CommonType* type;        /* what its xsi:type named, if the tag of a struct does not say so */
  const OwAttribute* attributes; /* such as xsi:schemaLocation; never an xsi:type or xsi:nil that has had its effect */
  size_t count;
  const char* text; /* where rules that are not strict let stray text pass */
  /* With OW_OF_CAPACITY, the array at the address has room for `count` entries as long as it is this one: */
  const void* array;
} OwNote;

struct OwDocument {
  OwHeap heap;
  void* root;
  const OwStruct* type; /* of the root */
  int rootNumber;       /* of its name, among the roots of the rules */
  bool isMade;          /* it has not been read, so options.root may change that */

  struct OwBlock* blocks;
  char *low, *high; /* what is free in the first block: aligned things come from below, and text from above */
  OwNote** notes;   /* a hash table */
  size_t noteCount, noteRoom;
};

enum { OW_ALIGNMENT = 8 };

/* A document without a root, or NULL. */
OwDocument* ow_document_new(const OwOptions* options);
void ow_document_delete(OwDocument* document);

/* Frees all that it holds, and keeps some memory for what comes next. */
void ow_document_clear(OwDocument* document);

/* That of any struct that has `ow_document`. NULL for NULL. */
OwDocument* ow_document_of(const void* root);

void* ow_take_slowly(OwDocument* document, size_t size, bool isText);

/* These give memory that is not zeroed; or NULL, and the document then remembers the fault. */
static inline void* ow_take(OwDocument* document, size_t size) {
  size_t rounded = (size + (OW_ALIGNMENT - 1)) & ~(size_t)(OW_ALIGNMENT - 1);
  if (rounded < size || rounded >= (size_t)(document->high - document->low)) return ow_take_slowly(document, size, false);
  document->low += rounded;
  return document->low - rounded;
}

static inline char* ow_take_text(OwDocument* document, size_t size) {
  if (size >= (size_t)(document->high - document->low)) return ow_take_slowly(document, size, true);
  return document->high -= size;
}

/* A copy with a NUL after it. */
const char* ow_copy_text(OwDocument* document, const char* text, size_t length);

/* NULL if there is none, also for a NULL document. */
const OwNote* ow_find_note(const OwDocument* document, const void* address, size_t index);

/* The note that is there, or a new one; NULL without memory. */
OwNote* ow_make_note(OwDocument* document, const void* address, size_t index);

#endif
