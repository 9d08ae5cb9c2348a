/* Searches by name against a plain scan, while the children change in every way. */
#include <strings.h>

#include "check.h"

static const char* const names[] = {"a", "A", "b", "p:a", "q:a", "r:a", "p:A", "rare", "p:rare"};
#define NAMES (sizeof names / sizeof *names)

static iONode scan(iONode parent, int from, int step, const char* name, int (*compare)(const char*, const char*),
                   const char* uri) {
  iONode child;
  for (; (child = NodeOp.getChild(parent, from)) != NULL; from += step) {
    if (NodeOp.getType(child) != ELEMENT_NODE) continue;
    if (uri ? StrOp.equals(NodeOp.getNamespace(child), uri) && strcmp(NodeOp.getLocalName(child), name) == 0
            : compare(NodeOp.getName(child), name) == 0)
      return child;
  }
  return NULL;
}

static void checkSearches(iONode parent) {
  int count = NodeOp.getChildCnt(parent), at = (int)pick((unsigned)count), i = 0;
  iONode from = NodeOp.getChild(parent, at), previous = NULL;
  for (iONode child = NodeOp.getChild(parent, 0); child; previous = child, child = rocs_node_next_sibling(child))
    CHECK(child == NodeOp.getChild(parent, i++) && rocs_node_previous_sibling(child) == previous);
  CHECK(i == count && rocs_node_last_child(parent) == previous);
  for (size_t n = 0; n < NAMES; n++) {
    iONode exact = scan(parent, 0, 1, names[n], strcmp, NULL), alike = scan(parent, 0, 1, names[n], strcasecmp, NULL);
    CHECK(rocs_node_first(parent, names[n], True) == exact && rocs_node_first(parent, names[n], False) == alike);
    CHECK(NodeOp.findNode(parent, names[n]) == (exact ? exact : alike));
    CHECK(rocs_node_first_ns(parent, "urn:p", names[n]) == scan(parent, 0, 1, names[n], NULL, "urn:p"));
    CHECK(rocs_node_last_ns(parent, "urn:p", names[n]) == scan(parent, count - 1, -1, names[n], NULL, "urn:p"));
    CHECK(rocs_node_next_ns(parent, from, "urn:p", names[n]) == scan(parent, at + 1, 1, names[n], NULL, "urn:p"));
  }
  CHECK(NodeOp.findNextNode(parent, from) == scan(parent, at + 1, 1, NodeOp.getName(from), strcasecmp, NULL));
  CHECK(!NodeOp.findNode(parent, "absent"));
}

static const char* anyName(void) { return pick(3) ? "b" : names[pick(NAMES)]; }

TEST(searches_agree_with_a_scan_through_random_changes) {
  char* xml = repeated("<l xmlns:p='urn:p' xmlns:q='urn:p' xmlns:r='urn:r'>", "<b/><?pi?><b/>", 50, "</l>");
  iONode parent = parsed(xml);
  for (int round = 0; round < 2500; round++) {
    unsigned count = (unsigned)NodeOp.getChildCnt(parent);
    iONode child = NodeOp.getChild(parent, (int)pick(count)), other = NodeOp.getChild(parent, (int)pick(count + 1));
    switch (pick(8)) {
      case 0: NodeOp.insertChild(parent, element(anyName()), other); break;
      case 1: NodeOp.addChild(parent, element(anyName())); break;
      case 2: NodeOp.insertChild(parent, child, other); break;
      case 3: NodeOp.base.del(NodeOp.replaceChild(parent, child, element(anyName()))); break;
      case 4: NodeOp.setName(child, anyName()); break;
      case 5: NodeOp.setType(child, pick(3) ? ELEMENT_NODE : pick(4) ? REMARK_NODE : PROPERTY_NODE); break;
      case 6: NodeOp.base.del(NodeOp.findNode(parent, names[pick(NAMES)])); break;
      default: if (pick(2)) DELETE(child);
    }
    checkSearches(parent);
  }
  DELETE(parent);
  StrOp.free(xml);
}

/* The index is one block, so the count of blocks shows whether it is there. */
TEST(the_name_index_survives_changes) {
  char* xml = repeated("<l>", "<a/>", 500, "<b/></l>");
  iONode parent = parsed(xml);
  long without = MemOp.getAllocCount();
  for (int i = 0; i < 20; i++) CHECK(NodeOp.findNode(parent, "b"));
  CHECK(MemOp.getAllocCount() == without + 1);
  NodeOp.base.del(NodeOp.replaceChild(parent, NodeOp.findNode(parent, "a"), element("c")));
  NodeOp.base.del(NodeOp.findNode(parent, "a"));
  NodeOp.insertChild(parent, element("b"), NodeOp.findNode(parent, "a"));
  CHECK(MemOp.getAllocCount() == without + 1);
  NodeOp.setName(NodeOp.findNode(parent, "c"), "b");
  CHECK(MemOp.getAllocCount() == without + 2); /* the new name */
  CHECK(!rocs_node_first(NULL, "a", True) && !rocs_node_first(parent, NULL, False));
  DELETE(parent);
  StrOp.free(xml);
}
