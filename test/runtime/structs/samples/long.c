/*
 * Prints what becomes of documents that take many chunks, and last how often expat was restarted. Link it with
 * --wrap=XML_ParserReset.
 */
#include <expat.h>

#include "ground/structs/ground.h"
#include "readings.h"

static long restarts, allowed;

XML_Bool __real_XML_ParserReset(XML_Parser parser, const char* encoding);
XML_Bool __wrap_XML_ParserReset(XML_Parser parser, const char* encoding) { return restarts++, __real_XML_ParserReset(parser, encoding); }

static void* allocate(size_t size) { return allowed-- == 0 ? NULL : malloc(size); }
static void* resize(void* block, size_t size) { return allowed-- == 0 ? NULL : realloc(block, size); }

static void failEachAllocation(Text text) {
  void* whole = ow_parse(&ground_schema, text.bytes, text.size, NULL, NULL);
  CHECK(whole);
  for (long failing = 0; failing == 0 || allowed < 0; failing++) {
    OwError error;
    allowed = failing;
    void* root = ow_parse(&ground_schema, text.bytes, text.size, &(OwOptions){.allocator = {allocate, resize, free}}, &error);
    CHECK(root ? ground_Spot_equals(root, whole) : error.status == OW_MEMORY);
    ow_free(root);
  }
  ow_free(whole);
}

/* Its arena comes to blocks of the largest size. */
static void readLargeDocument(void) {
  enum { SPOTS = 100000 };
  Text text = {NULL, 0};
  char* at = text.bytes = malloc(SPOTS * 32);
  at += sprintf(at, "<spot xmlns='urn:ground' lat='0'>");
  for (int i = 0; i < SPOTS; i++) at += sprintf(at, "<spot lat='0.%05d'/>", i);
  text.size = (size_t)(at + sprintf(at, "</spot>") - text.bytes);
  ground_Spot* root = ground_Spot_parse(text.bytes, text.size, NULL, NULL);
  CHECK(root && root->spot_count == SPOTS);
  for (int i = 0; i < SPOTS; i++) CHECK(root->spot[i]->lat == i / 1e5);
  ow_free(root);
  OwError error;
  CHECK(!ground_Spot_parse(text.bytes, text.size, &(OwOptions){.max_memory = 7 << 20}, &error) && error.status == OW_LIMIT);
  free(text.bytes);
}

int main(int count, char** paths) {
  for (int i = 1; i < count; i++) {
    Text text = readText(paths[i]), told = {NULL, 0};
    for (Way way = STRICTLY; way <= AS_LENIENT_STREAM; way++) {
      addLine(&told, "==== %s, way %d", paths[i], way);
      tell((Reading){&ENGINE, &GROUND, way, {text, way % 2 ? SIZE_MAX : 1500 + (size_t)i}, {0}}, &told);
    }
    fputs(told.bytes, stdout);
    free(told.bytes);
    free(text.bytes);
  }
  const long before = restarts;
  Text first = readText(paths[1]);
  failEachAllocation(first);
  free(first.bytes);
  readLargeDocument();
  return printf("\n%ld", before) < 0;
}
