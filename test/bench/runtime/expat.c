/* The parser with no tree: the floor under our loading. */
#include <expat.h>

#include "measure.h"

static void start(void* data, const char* name, const char** attributes) { (void)data, (void)name, (void)attributes; }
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
  MEASURE_LOAD(parse(argv[2]));
  return 0;
}
