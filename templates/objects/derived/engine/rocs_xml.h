/*
 * For the Rocs library only, whose parser misreads single quotes, spaces around "=", character references and long
 * input without a word. This reader takes elements and their attributes, and refuses a DOCTYPE.
 */
#ifndef OGEN_ROCS_XML_H
#define OGEN_ROCS_XML_H

#include "xml.h"

#ifndef OWGEN_RUNTIME
/**
 * The root, which the caller deletes, or NULL. Where `isStored`, text and comments are skipped, and the bytes of a value
 * that Rocs might change get the escapes of the stored format. Else it gives NULL for what the nodes would lose.
 */
COMMON_API iONode ogen_scanXml(const char* xml, Boolean isStored);
#endif

#endif
