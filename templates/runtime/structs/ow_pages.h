/* Large pages for the arena of a large document. The system takes a tenth of a reading to hand out small ones. */
#ifndef OW_PAGES_H
#define OW_PAGES_H

#include "owgen/structs/ow_shortcuts.h"

#if defined(OW_SHORTCUTS) && defined(__linux__) && !defined(OW_NO_FILES)
#define OW_LARGE_PAGES

enum { OW_LARGE_PAGE = 2 << 20 };

/* As malloc(OW_LARGE_PAGE). Where the system allows it, the block is one page. */
void* ow_allocate_page(void);

#endif
#endif
