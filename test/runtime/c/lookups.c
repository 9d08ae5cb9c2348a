/* Namespaces, places, pieces of text and normalized values. */
#include "check.h"

#define SAMPLE                                                                                 \
  "<r xmlns='urn:d' xmlns:p='urn:p' xmlns:q='urn:p'>"                                          \
  "<q:in xmlns:p='urn:other' x='1' p:x='2' q:x='3' xml:lang='en'><p:leaf/><none xmlns=''/></q:in>" \
  "<u:unbound/><!--c--></r>"

TEST(names_are_resolved_by_the_declarations_in_scope) {
  iONode root = parsed(SAMPLE), in = NodeOp.getChild(root, 0), leaf = NodeOp.getChild(in, 0);
  iONode none = NodeOp.getChild(in, 1);
  SAME(root->getNamespace(root), "urn:d");
  SAME(NodeOp.getNamespace(in), "urn:p");
  SAME(NodeOp.getNamespace(leaf), "urn:other");
  SAME(NodeOp.getLocalName(leaf), "leaf");
  CHECK(!NodeOp.getNamespace(none) && !NodeOp.getNamespace(NULL) && !NodeOp.getLocalName(NULL));
  CHECK(!NodeOp.getNamespace(NodeOp.getChild(root, 1)) && !NodeOp.getNamespace(NodeOp.getChild(root, 2)));
  CHECK(rocs_node_first_ns(in, NULL, "none") == none && !rocs_node_first_ns(root, NULL, "unbound"));
  CHECK(rocs_node_first_ns(root, "urn:p", "in") == in && !rocs_node_first_ns(root, "urn:p", "IN"));
  SAME(rocs_node_namespace_of(leaf, "q:Type", 1), "urn:p");
  CHECK(!rocs_node_namespace_of(leaf, "Q", 1));

  SAME(rocs_node_prefix_for(root, "urn:p", False), "p");
  SAME(rocs_node_prefix_for(leaf, "urn:p", False), "q");
  SAME(rocs_node_prefix_for(leaf, "urn:d", False), "");
  SAME(rocs_node_prefix_for(none, NULL, False), "");
  SAME(rocs_node_prefix_for(root, "http://www.w3.org/XML/1998/namespace", True), "xml");
  CHECK(!rocs_node_prefix_for(leaf, "urn:d", True) && !rocs_node_prefix_for(none, "urn:d", False));
  CHECK(!rocs_node_prefix_for(root, NULL, False) && !rocs_node_prefix_for(root, "urn:absent", False));
  NodeOp.setName(root, "q:r");
  SAME(rocs_node_prefix_for(root, "urn:p", False), "q");

  char* declaration = repeated("xmlns:", "long", 30, "");
  NodeOp.setStr(root, declaration, "urn:long");
  SAME(rocs_node_namespace_of(leaf, declaration + 6, 120), "urn:long");
  StrOp.free(declaration);
  DELETE(root);
}

TEST(attributes_are_found_and_removed_by_namespace) {
  iONode root = parsed(SAMPLE), in = NodeOp.getChild(root, 0);
  SAME(rocs_node_attribute_ns(in, NULL, "x"), "1");
  SAME(rocs_node_attribute_ns(in, "urn:other", "x"), "2");
  SAME(rocs_node_attribute_ns(in, "http://www.w3.org/XML/1998/namespace", "lang"), "en");
  SAME(rocs_node_attribute_name(in, rocs_node_find_attribute_ns(in, "urn:p", "x")), "q:x");
  CHECK(!rocs_node_attribute_ns(in, "urn:d", "x") && !rocs_node_attribute_ns(in, "", "X"));
  rocs_node_remove_attribute_ns(in, "urn:p", "x");
  rocs_node_remove_attribute_ns(in, "urn:p", "x");
  CHECK(NodeOp.getAttrCnt(in) == 4 && !NodeOp.getStr(in, "q:x", NULL) && !rocs_node_attribute_value(in, 4));
  DELETE(root);
}

static Boolean noteNamespace(iONode node, void* seen) {
  *(char**)seen = StrOp.cat(*(char**)seen, NodeOp.getNamespace(NodeOp.getChild(node, 0)));
  return True;
}

TEST(a_node_that_is_taken_out_remembers_its_namespaces) {
  iONode root = parsed(SAMPLE), in = NodeOp.getChild(root, 0), copy = (iONode)in->base.clone(in);
  iONode leaf = NodeOp.removeChild(copy, NodeOp.getChild(copy, 0)), home = parsed("<h xmlns:q='urn:p'/>");
  CHECK(NodeOp.replaceChild(root, in, element("new")) == in);
  DELETE(root);
  SAME(NodeOp.getNamespace(in), "urn:p");
  SAME(NodeOp.getNamespace(copy), "urn:p");
  DELETE(copy);
  SAME(rocs_node_namespace_of(leaf, "", 0), "urn:d");
  CHECK(rocs_node_carry_namespaces(leaf, home));
  NodeOp.addChild(home, leaf);
  GIVES(NodeOp.toEscString(leaf), "<p:leaf xmlns:p=\"urn:other\" xmlns=\"urn:d\"/>");
  NodeOp.addChild(home, in);
  CHECK(!rocs_node_namespace_of(in, "", 0));
  DELETE(home);

  char* seen = StrOp.dup("");
  writeFile("a.xml", "<r xmlns:p='1'><s xmlns:p='2'><t><i><p:x/></i></t></s><s><i><p:x/></i></s><i><p:x/></i></r>");
  CHECK(DocOp.stream("a.xml", "i", noteNamespace, &seen, NULL));
  GIVES(seen, "211");
}

static char* placesOf(iONode node) {
  char* places = StrOp.fmt("%ld:%ld", NodeOp.getLine(node), rocs_node_column(node));
  for (int i = 0; i < NodeOp.getAttrCnt(node); i++) {
    char place[48];
    long line, column;
    rocs_node_attribute_place(node, i, &line, &column);
    places = StrOp.cat(places, StrOp.fmtb(place, " %ld:%ld", line, column));
  }
  return places;
}

TEST(elements_and_attributes_know_their_places) {
  iONode root = parsed("\xEF\xBB\xBF<a\r\n  x=\"🚂ä\"\tn = '&#65;\r\n' z=\"\">€<b y=\"1\" z=\"2\"/>\r <c/></a>");
  iONode b = NodeOp.getChild(root, 0), copy = (iONode)b->base.clone(b);
  GIVES(placesOf(root), "1:1 2:3 2:11 3:3");
  NodeOp.setStr(copy, "new", "");
  GIVES(placesOf(copy), "3:9 3:12 3:18 3:9");
  GIVES(placesOf(NodeOp.getChild(root, 1)), "4:2");
  GIVES(placesOf(NodeOp.getNode(root, "made")), "0:0");
  DELETE(root);
  DELETE(copy);
  char* line = repeated("<a>", "<b>ä🚂</b>", 20000, "<last/></a>");
  root = parsed(line);
  GIVES(placesOf(rocs_node_last_child(root)), "1:200004");
  DELETE(root);
  StrOp.free(line);
}

static char* piecesOf(iONode node) {
  char *all = StrOp.dup(""), piece[32];
  for (iONode child = NodeOp.getChild(node, 0);; child = rocs_node_next_sibling(child)) {
    size_t length;
    const char* text = rocs_node_text_before(node, child, &length);
    all = StrOp.cat(all, StrOp.fmtb(piece, "[%.*s]", (int)length, text));
    if (!child) return all;
  }
}

TEST(mixed_text_comes_in_pieces) {
  iONode root = parsed("<p>a&amp;<?pi?>b<i/><![CDATA[c]]><!--x--><j/>d</p>");
  GIVES(piecesOf(root), "[a&b][c][][d]");
  NodeOp.insertChild(root, element("n"), NodeOp.getChild(root, 1));
  NodeOp.addChild(root, element("m"));
  GIVES(piecesOf(root), "[a&b][c][][][d][]");
  NodeOp.setText(root, "new");
  GIVES(piecesOf(root), "[new][][][][][]");
  DELETE(root);
  root = parsed("<p>\n <i/>\n</p>");
  GIVES(piecesOf(root), "[][]");
  DELETE(root);
}

TEST(a_normalized_value_lasts_until_the_value_changes) {
  iONode node = parsed("<a x=' p&#9; q ' y='p q' z='  z'>\n one\n two\n</a>");
#define NORMAL(name, collapse) rocs_node_normalized(node, NodeOp.getStr(node, name, NULL), collapse)
  const char *collapsed = NORMAL("x", True), *text = rocs_node_normalized(node, NodeOp.getText(node), True);
  SAME(NORMAL("x", False), " p  q ");
  CHECK(NORMAL("x", True) == collapsed && NORMAL("y", True) == NodeOp.getStr(node, "y", NULL) && !NORMAL("no", True));
  SAME(NORMAL("z", True), "z");
  NodeOp.setStr(node, "z", " w");
  SAME(NORMAL("z", True), "w");
  NodeOp.setStr(node, "z", " longer  than before");
  NodeOp.setStr(node, "z", NORMAL("z", True));
  SAME(NodeOp.getStr(node, "z", NULL), "longer than before");
  NodeOp.setStr(node, "z", " ");
  SAME(NORMAL("z", True), "");
  NodeOp.removeAttrByName(node, "y");
  SAME(collapsed, "p q");
  SAME(text, "one two");
  NodeOp.setText(node, text);
  NodeOp.setText(node, " three ");
  SAME(rocs_node_normalized(node, NodeOp.getText(node), True), "three");
  DELETE(node);
}
