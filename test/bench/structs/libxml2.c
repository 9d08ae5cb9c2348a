/* Loads FILE as a tree and checks it against SCHEMA, which is compiled outside the time. Then come COUNT and SUM. */
#include <libxml/xmlschemas.h>
#include <libxml/xpath.h>

#include "../runtime/measure.h"

int main(int argc, char** argv) {
  xmlSchemaValidCtxtPtr check = xmlSchemaNewValidCtxt(xmlSchemaParse(xmlSchemaNewParserCtxt(argv[2])));
  xmlDocPtr tree;
  MEASURE_LOAD((tree = xmlReadFile(argv[1], NULL, XML_PARSE_NONET)) && xmlSchemaValidateDoc(check, tree) == 0);
  xmlXPathOrderDocElems(tree);
  for (int i = 3; i < argc; i++) report(i == 3 ? "count" : "sum", xmlXPathEval(BAD_CAST argv[i], xmlXPathNewContext(tree))->floatval);
  return 0;
}
