#include "rocs/impl/mem_impl.h"

#include <string.h>

#include "rocs/impl/memory.h"
#include "rocs/impl/messages.h"
#include "rocs/impl/platform.h"

/* Stands before each block. Its 16 bytes keep the alignment that the allocator gave. */
typedef union {
  size_t size;
  char padding[16];
} Header;

#define MAX_SIZE ((size_t)-1 / 2 - sizeof(Header))

static MemAllocator custom;
static long blocks, bytes, failures, reporting;

static void* fail(size_t size) {
  rocs_atomic_add(&failures, 1);
  /* A trace sink may allocate, and fail, in its turn. */
  if (rocs_atomic_add(&reporting, 1) == 1)
    rocs_report(name, TRCLEVEL_EXCEPTION, __LINE__, "out of memory: %lu bytes wanted", (unsigned long)size);
  rocs_atomic_add(&reporting, -1);
  return NULL;
}

static size_t sizeOf(const void* block) { return block ? ((const Header*)block - 1)->size : 0; }

void* rocs_alloc(size_t size) {
  Header* header;
  if (size > MAX_SIZE) return fail(size);
  header = custom.allocate ? custom.allocate(sizeof *header + size, custom.context) : malloc(sizeof *header + size);
  if (!header) return fail(size);
  rocs_atomic_add(&blocks, 1);
  rocs_atomic_add(&bytes, (long)size);
  header->size = size;
  return header + 1;
}

void* rocs_realloc(void* block, size_t size) {
  Header* header;
  if (!block) return rocs_alloc(size);
  if (size > MAX_SIZE) return fail(size);
  header = (Header*)block - 1;
  header = custom.reallocate ? custom.reallocate(header, sizeof *header + size, custom.context)
                             : realloc(header, sizeof *header + size);
  if (!header) return fail(size);
  rocs_atomic_add(&bytes, (long)size - (long)header->size);
  header->size = size;
  return header + 1;
}

void rocs_free(void* block) {
  if (!block) return;
  rocs_atomic_add(&blocks, -1);
  rocs_atomic_add(&bytes, -(long)sizeOf(block));
  if (custom.release) custom.release((Header*)block - 1, custom.context);
  else free((Header*)block - 1);
}

size_t rocs_array_size(size_t header, size_t count, size_t itemSize) {
  if ((header | count | itemSize) < 0x4000) return header + count * itemSize; /* spares most calls the division */
  return header > MAX_SIZE || count > (MAX_SIZE - header) / itemSize ? (size_t)-1 : header + count * itemSize;
}

char* rocs_keep(char** spare, const char* text, size_t length) {
  char* copy = *spare;
  *spare += length + 1;
  copy[length] = '\0';
  return memcpy(copy, text, length);
}

char* rocs_substring(const char* text, size_t length) {
  char* block = rocs_alloc(length + 1);
  return block ? rocs_keep(&block, text, length) : NULL;
}

char* rocs_str_dup(const char* text) { return text ? rocs_substring(text, strlen(text)) : NULL; }

static void* resize(void* p, long size, const char* file, int line) {
  size_t old = sizeOf(p);
  char* block = size < 0 ? NULL : rocs_realloc(p, (size_t)size);
  (void)file;
  (void)line;
  if (block && (size_t)size > old) memset(block + old, 0, (size_t)size - old);
  return block;
}

static void* _alloc(long size, const char* file, int line) { return resize(NULL, size, file, line); }

static void release(void* p, const char* file, int line) {
  (void)file;
  (void)line;
  rocs_free(p);
}

static void* _allocTID(long size, int id, const char* file, int line) {
  (void)id;
  return _alloc(size, file, line);
}

static void _freeTID(void* p, int id, const char* file, int line) {
  (void)id;
  release(p, file, line);
}

static void _freeObj(void** p) {
  if (!p || !*p) return;
  ((obj)*p)->del(*p);
  *p = NULL;
}

static void _copy(void* dst, const void* src, int size) {
  if (dst && src && size > 0) memmove(dst, src, (size_t)size);
}

static void _basecpy(void* dst, void* src, int asize, int tsize, void* data) {
  (void)asize;
  _copy(dst, src, tsize);
  if (dst) ((obj)dst)->data = data;
}

static void _set(void* p, int val, int size) {
  if (p && size > 0) memset(p, val, (size_t)size);
}

static Boolean _cmp(const void* dst, const void* src, int size) {
  return dst && src && size >= 0 && memcmp(dst, src, (size_t)size) == 0;
}

static char* _chr(const void* buffer, char c, int size) {
  return buffer && size > 0 ? memchr(buffer, c, (size_t)size) : NULL;
}

static void _init(void) {}

static long _getAllocCount(void) { return rocs_atomic_add(&blocks, 0); }
static long _getAllocSize(void) { return rocs_atomic_add(&bytes, 0); }
static long _getFailureCount(void) { return rocs_atomic_add(&failures, 0); }

static Boolean _setAllocator(const MemAllocator* allocator) {
  static const MemAllocator none = {NULL, NULL, NULL, NULL};
  if (_getAllocCount() != 0) return False;
  if (allocator && !(allocator->allocate && allocator->reallocate && allocator->release)) return False;
  custom = allocator ? *allocator : none;
  return True;
}

#include "rocs/impl/mem.fm"
