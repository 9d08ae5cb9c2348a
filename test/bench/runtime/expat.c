/* The floors under our loading: the parser alone, or also with the copy of NodeOp that each node starts with. */
#include <expat.h>

#include "measure.h"
#include "rocs/public/node.h"

static int copies;
static void* volatile latest;

static void start(void* data, const char* name, const char** attributes) {
  (void)data, (void)name, (void)attributes;
  if (copies) latest = memcpy(malloc(sizeof NodeOp), &NodeOp, sizeof NodeOp);
}

static void text(void* data, const char* bytes, int length) { (void)data, (void)bytes, (void)length; }

static int parse(const char* path) {
  XML_Parser parser = XML_ParserCreate(NULL);
  FILE* file = fopen(path, "rb");
  XML_SetStartElementHandler(parser, start);
  XML_SetCharacterDataHandler(parser, text);
  while (file) {
    int size = (int)fread(XML_GetBuffer(parser, 32768), 1, 32768, file);
    if (!XML_ParseBuffer(parser, size, size == 0)) break;
    if (size == 0) return 1;
  }
  return 0;
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  copies = strcmp(argv[1], "copy") == 0;
  MEASURE_LOAD(parse(argv[2]));
  return 0;
}
