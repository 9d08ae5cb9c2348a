#include "xml.h"

#include <string.h>

#include "rocs/public/str.h"
#include "rocs_xml.h"

static iONode parseRoot(OgenParse parse, const char* xml) {
  iODoc doc = xml == NULL ? NULL : parse(xml);
  iONode root = doc == NULL ? NULL : doc->getRootNode(doc);
  if (doc != NULL) doc->base.del(doc);
  return root;
}

#ifdef OWGEN_RUNTIME

COMMON_API iONode ogen_readStored(OgenParse parse, const char* xml) {
  return parseRoot(parse, xml);
}

COMMON_API iONode ogen_readNode(OgenParse parse, const char* xml) {
  return parseRoot(parse, xml);
}

#else

/* The parser of Rocs misreads anything longer. */
#define ROCS_MAX_INPUT 102400

COMMON_API iONode ogen_readStored(OgenParse parse, const char* xml) {
  (void)parse;
  return xml == NULL ? NULL : ogen_scanXml(xml, True);
}

/* Only Rocs can read back its comments and its own ways of escaping. It is believed if it then writes the same text. */
COMMON_API iONode ogen_readNode(OgenParse parse, const char* xml) {
  iONode node = xml == NULL ? NULL : ogen_scanXml(xml, False);
  char* again;
  if (node != NULL || xml == NULL || strlen(xml) >= ROCS_MAX_INPUT || strstr(xml, "&#") != NULL) return node;
  node = parseRoot(parse, xml);
  again = node == NULL ? NULL : node->base.toString(node);
  if (node != NULL && !StrOp.equals(again, xml)) {
    node->base.del(node);
    node = NULL;
  }
  ogen_freeString(again);
  return node;
}

#endif
