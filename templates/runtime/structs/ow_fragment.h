/* Checks the XML of an OwAny that is about to be written. */
#ifndef OW_FRAGMENT_H
#define OW_FRAGMENT_H

#include "owgen/structs/ow_document.h"
#include "owgen/structs/rule-events.h"

/* One of these serves a whole document. */
typedef struct OwReader OwReader;

/* Where the element lies in the XML, without the white space around it. */
typedef struct OwFragment {
  size_t start, nameEnd, end;
  bool needsNoDefault; /* under a default namespace, xmlns="" must follow its name */
} OwFragment;

/*
 * Takes an element into `parent`, as ows_open and ows_close do for all in it. `parent` is NULL for a root, and `depth`
 * is how many elements are open. `part` is its number in the parent or among the roots, or OW_OTHER_ELEMENT for any
 * name. `*reader` starts as NULL. A fault comes with its path from the element on, and with no line.
 */
bool ow_check_fragment(OwReader** reader, const OwSchema* schema, const OwOptions* options, CommonFrame* parent,
                       unsigned depth, int part, const char* xml, size_t size, OwFragment* fragment, OwError* error);

/* Takes NULL too. */
void ow_reader_delete(OwReader* reader);

#endif
