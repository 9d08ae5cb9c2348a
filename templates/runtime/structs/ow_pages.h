/* A large document spends a seventh of its reading on page faults. Linux can take those of a whole block at once. */
#ifndef OW_PAGES_H
#define OW_PAGES_H

#include "owgen/structs/ow_shortcuts.h"

#if defined(OW_SHORTCUTS) && defined(__linux__) && !defined(OW_NO_FILES)
#define OW_PREPARES_PAGES

/* For a block that will soon be filled. It changes no byte, and does nothing on an older system. */
void ow_prepare_pages(void* block, size_t size);

#endif
#endif
