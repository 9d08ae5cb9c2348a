#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif

#include "owgen/structs/ow_pages.h"

#ifdef OW_PREPARES_PAGES

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

void ow_prepare_pages(void* block, size_t size) {
#ifdef MADV_POPULATE_WRITE
  const uintptr_t before = (uintptr_t)block % (uintptr_t)sysconf(_SC_PAGESIZE);
  (void)madvise((void*)((uintptr_t)block - before), before + size, MADV_POPULATE_WRITE);
#else
  (void)block, (void)size;
#endif
}

#endif
