/* Reading XML into nodes. Each function gives a root, which the caller deletes, or NULL. */
#ifndef OGEN_XML_H
#define OGEN_XML_H

#include "rocs/public/doc.h"
#include "values.h"

/** The levels that can be read. It also ends a cycle of owners. */
enum { OGEN_MAX_DEPTH = 256 };

/** Reads a document in the stored format. Its values may come with more bytes escaped than they had. */
COMMON_API iONode ogen_readStored(OgenParse parse, const char* xml);
/** Reads the XML of an owned node. */
COMMON_API iONode ogen_readNode(OgenParse parse, const char* xml);

#endif
