#include "measure.h"
#include "rocrail/wrapper/public/Loc.h"
#include "rocs/public/doc.h"

#define GET(name) sum += wLoc.get##name(nodes[at]);

static void getters(iONode plan) {
  iONode list = NodeOp.findNode(plan, "lclist");
  int count = NodeOp.getChildCnt(list);
  iONode* nodes = malloc((size_t)count * sizeof *nodes);
  for (int i = 0; i < count; i++) nodes[i] = NodeOp.getChild(list, i);
  MEASURE_GETTERS(count);
  report("attributes", NodeOp.getAttrCnt(nodes[0]));
}

static Boolean visit(iONode node, void* context) { return (*(long*)context += NodeOp.getAttrCnt(node)) > 0; }

int main(int argc, char** argv) {
  iODoc doc;
  long seen = 0;
  if (argc != 3) return 2;
  if (strcmp(argv[1], "stream") == 0) {
    MEASURE_LOAD(DocOp.stream(argv[2], "lc", visit, &seen, NULL) && seen > 0);
    return 0;
  }
  MEASURE_LOAD(doc = DocOp.load(argv[2], NULL));
  if (strcmp(argv[1], "get") == 0) getters(DocOp.getRootNode(doc));
  return 0;
}
