/* The seconds that each kind of work takes with a given number of children or attributes on one node. */
#include "measure.h"
#include "rocs/public/doc.h"

#define TIMED(name, statement)                    \
  do {                                            \
    double start = seconds();                     \
    for (int i = 0; i < count; i++) statement;    \
    report(name, seconds() - start);              \
  } while (0)

static void expect(int holds) {
  if (!holds) exit(1);
}

static void reload(const char* name, iONode node) {
  double start = seconds();
  char* text = NodeOp.toEscString(node);
  expect(DocOp.parse(text) != NULL);
  report(name, seconds() - start);
}

/* The first half is named a, and the rest b. */
static iONode twoNames(int count) {
  iONode list = NodeOp.inst("list", NULL, ELEMENT_NODE);
  for (int i = 0; i < count; i++) NodeOp.addChild(list, NodeOp.inst(i < count / 2 ? "a" : "b", list, ELEMENT_NODE));
  expect(NodeOp.getChild(list, count - 1) != NULL);
  return list;
}

static iONode other(void) { return NodeOp.inst("c", NULL, ELEMENT_NODE); }

static void changeByName(int count) {
  iONode list = twoNames(count);
#define FOUND NodeOp.findNode(list, i % 2 ? "a" : "b")
  TIMED("first_of_a_name", expect(rocs_node_first(list, "B", False) != NULL));
  TIMED("last_in_a_namespace", expect(rocs_node_last_ns(list, NULL, "a") != NULL));
  TIMED("findNode_and_del", NodeOp.base.del(FOUND));
  expect(NodeOp.getChildCnt(list) == 0);
  list = twoNames(count);
  TIMED("findNode_and_replaceChild", NodeOp.base.del(NodeOp.replaceChild(list, FOUND, other())));
  list = twoNames(count);
  TIMED("findNode_and_setName", NodeOp.setName(FOUND, "c"));
  expect(!NodeOp.findNode(list, "a") && !NodeOp.findNode(list, "b"));
  list = twoNames(count);
  TIMED("findNode_and_insertChild", NodeOp.insertChild(list, other(), FOUND));
}

int main(int argc, char** argv) {
  int count = argc == 2 ? atoi(argv[1]) : 0;
  char(*names)[16] = malloc((size_t)count * sizeof *names);
  iONode list = NodeOp.inst("list", NULL, ELEMENT_NODE), child = NULL;
  iONode varied = NodeOp.inst("varied", NULL, ELEMENT_NODE), wide = NodeOp.inst("wide", NULL, ELEMENT_NODE);
  for (int i = 0; i < count; i++) sprintf(names[i], "n%d", i);

  TIMED("addChild", NodeOp.addChild(list, NodeOp.inst("item", list, ELEMENT_NODE)));
  TIMED("getChild", expect(NodeOp.getChild(list, i) != NULL));
  TIMED("findNextNode", expect((child = i ? NodeOp.findNextNode(list, child) : NodeOp.findNode(list, "item")) != NULL));
  reload("write_and_parse_children", list);
  TIMED("removeChild", NodeOp.base.del(NodeOp.removeChild(list, NodeOp.getChild(list, (count - i) / 2))));
  TIMED("getNode_of_new_names", expect(NodeOp.getNode(varied, names[i]) != NULL));
  TIMED("findNode_of_each_name", expect(NodeOp.findNode(varied, names[i]) != NULL));
  TIMED("setInt_of_new_names", NodeOp.setInt(wide, names[i], i));
  TIMED("getInt", expect(NodeOp.getInt(wide, names[i], -1) == i));
  TIMED("getAttr", expect(NodeOp.getAttr(wide, i) != NULL));
  reload("write_and_parse_attributes", wide);
  changeByName(count);
  return 0;
}
