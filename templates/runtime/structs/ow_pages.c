#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif

#include "owgen/structs/ow_pages.h"

#ifdef OW_LARGE_PAGES

#include <stdlib.h>
#include <sys/mman.h>

void* ow_allocate_page(void) {
  void* block;
  if (posix_memalign(&block, OW_LARGE_PAGE, OW_LARGE_PAGE) != 0) return NULL;
#ifdef MADV_HUGEPAGE
  (void)madvise(block, OW_LARGE_PAGE, MADV_HUGEPAGE);
#endif
  return block;
}

#endif
