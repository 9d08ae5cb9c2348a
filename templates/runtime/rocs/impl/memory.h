/* The blocks behind MemOp, without the zeroing. Any of them may be freed with freeMem or StrOp.free. */
#ifndef ROCS_MEMORY_H
#define ROCS_MEMORY_H

#include <stddef.h>

void* rocs_alloc(size_t size);
void* rocs_realloc(void* block, size_t size);
void rocs_free(void* block);

/* The size of a header and `count` items, or a size that no allocation has if that overflows. */
size_t rocs_array_size(size_t header, size_t count, size_t itemSize);

/* Copies bytes and a NUL into spare room within a block, moves that on, and gives the copy. */
char* rocs_keep(char** spare, const char* text, size_t length);

/* A new string of the first `length` bytes. */
char* rocs_substring(const char* text, size_t length);

/* StrOp.dup. */
char* rocs_str_dup(const char* text);

#endif
