#include <libxml/parser.h>

#include "measure.h"

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  xmlInitParser();
  MEASURE_LOAD(xmlReadFile(argv[2], NULL, XML_PARSE_NONET));
  return 0;
}
