/* Deep copies into a document. */
#ifndef OW_COPY_H
#define OW_COPY_H

#include "owgen/structs/ow_members.h"

/* `from` may have notes on what is copied, and may be NULL. */
typedef struct OwCopy {
  OwDocument* to;
  const OwDocument* from;
  unsigned depth;
} OwCopy;

/* Both fail without memory, which the document then remembers; or for a tag or a kind that is none. */
void* ow_copy_struct(OwCopy copy, const OwStruct* declared, const void* value);

/* Replaces all that one thing of a field points to by copies. */
bool ow_deepen(OwCopy copy, const OwField* field, void* thing);

#endif
