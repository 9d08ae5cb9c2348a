#include "check.h"

TEST(every_function_accepts_a_null_node) {
  iONode node = element("a");
  NodeOp.setStr(NULL, "a", "b");
  NodeOp.setStr(node, NULL, "b");
  NodeOp.setFloat(NULL, "a", 1);
  NodeOp.setName(NULL, "a");
  NodeOp.setName(node, NULL);
  NodeOp.setType(NULL, REMARK_NODE);
  NodeOp.setText(NULL, "a");
  NodeOp.setParent(NULL, node);
  NodeOp.addChild(NULL, node);
  NodeOp.addChild(node, NULL);
  NodeOp.addAttr(node, NULL);
  NodeOp.removeAttr(NULL, NULL);
  NodeOp.removeAttrByName(NULL, "a");
  NodeOp.base.del(NULL);
  CHECK(NodeOp.getInt(NULL, "a", 4) == 4 &&
        NodeOp.getAttrCnt(NULL) + NodeOp.getChildCnt(NULL) + NodeOp.getLine(NULL) == 0);
  CHECK(!NodeOp.getName(NULL) && !NodeOp.getText(NULL) && !NodeOp.getParent(NULL) && !NodeOp.toEscString(NULL));
  CHECK(!NodeOp.getChild(NULL, 0) && !NodeOp.findNode(NULL, "a") && !NodeOp.findNode(node, NULL) &&
        !NodeOp.getNode(NULL, "a"));
  CHECK(!NodeOp.findNextNode(NULL, node) && !NodeOp.findNextNode(node, NULL) && !NodeOp.removeChild(NULL, node));
  CHECK(!NodeOp.replaceChild(NULL, node, node) && !NodeOp.getAttr(NULL, 0) && !NodeOp.findAttr(NULL, "a"));
  CHECK(!NodeOp.base.clone(NULL) && !NodeOp.base.equals(NULL, NULL) && !NodeOp.mergeNode(NULL, node, True, True, True));
  GIVES(node->base.toString(node), "<a/>");
  DELETE(node);
}

TEST(a_node_has_one_owner) {
  iONode a = element("a"), b = element("b"), child = NodeOp.inst("child", a, ELEMENT_NODE);
  CHECK(child->getParent(child) == a && NodeOp.getChildCnt(a) == 0 && !NodeOp.removeChild(a, child));
  NodeOp.addChild(a, child);
  NodeOp.addChild(b, child);
  NodeOp.setParent(child, a);
  CHECK(NodeOp.getChildCnt(a) == 0 && NodeOp.getParent(child) == b && !NodeOp.removeChild(a, child));
  NodeOp.addChild(a, a);
  NodeOp.addChild(NodeOp.getNode(child, "deep"), b);
  CHECK(NodeOp.getChildCnt(a) == 0 && !NodeOp.getParent(b) &&
        NodeOp.getNode(child, "deep") == NodeOp.getChild(child, 0));
  CHECK(!NodeOp.replaceChild(b, child, b) && !NodeOp.replaceChild(b, child, child));
  CHECK(NodeOp.replaceChild(b, child, NodeOp.getChild(child, 0)) == child && !NodeOp.getParent(child));
  GIVES(NodeOp.toEscString(b), "<b>\n  <deep/>\n</b>");
  DELETE(NodeOp.getChild(b, 0));
  CHECK(NodeOp.getChildCnt(b) == 0);
  DELETE(child);
  DELETE(a);
  DELETE(b);
}

static const char* walk(iONode parent, const char* name) {
  static char seen[16];
  *seen = '\0';
  for (iONode c = NodeOp.findNode(parent, name); c; c = NodeOp.findNextNode(parent, c))
    strcat(seen, NodeOp.getStr(c, "n", "?"));
  return seen;
}

TEST(children_are_elements_and_comments) {
  iONode node = parsed("<a><?Item x?><!--c--><Item n='1'/>text<item n='2'/><b/><Item n='3'/><remark n='4'/></a>");
  CHECK(NodeOp.getChildCnt(node) == 6 && NodeOp.getType(NodeOp.getChild(node, 0)) == REMARK_NODE &&
        !NodeOp.getChild(node, 6));
  SAME(NodeOp.getText(NodeOp.getChild(node, 0)), "c");
  SAME(walk(node, "Item"), "123");
  SAME(walk(node, "ITEM"), "123");
  SAME(walk(node, "item"), "23");
  SAME(walk(node, "remark"), "4");
  NodeOp.setName(NodeOp.findNode(node, "b"), "item");
  SAME(walk(node, "Item"), "12?3");
  DELETE(node);
}

TEST(children_follow_an_array_through_random_changes) {
  iONode parent = element("a"), model[200];
  int size = 0;
  for (int step = 0; step < 20000; step++) {
    int at = size ? (int)pick((unsigned)size) : 0;
    unsigned action = size == 0 ? 0 : size == 200 ? 5 : pick(9);
    if (action < 4) {
      NodeOp.addChild(parent, model[size++] = element("b"));
    } else if (action == 4) {
      iONode fresh = element("c");
      CHECK(NodeOp.replaceChild(parent, model[at], fresh) == model[at]);
      DELETE(model[at]);
      model[at] = fresh;
    } else if (action < 8) {
      if (pick(20)) DELETE(model[at]);
      else NodeOp.setType(model[at], PROPERTY_NODE);
      memmove(model + at, model + at + 1, (size_t)(--size - at) * sizeof *model);
    }
    CHECK(NodeOp.getChildCnt(parent) == size);
    for (int i = (int)pick(10); i < size; i += 10) CHECK(NodeOp.getChild(parent, i) == model[i]);
  }
  DELETE(parent);
}

static iONode searched(iONode parent, const char* name) {
  iONode alike = NULL;
  for (int i = 0; i < NodeOp.getChildCnt(parent); i++) {
    iONode child = NodeOp.getChild(parent, i);
    if (NodeOp.getType(child) != ELEMENT_NODE) continue;
    if (StrOp.equals(NodeOp.getName(child), name)) return child;
    if (!alike && StrOp.equalsi(NodeOp.getName(child), name)) alike = child;
  }
  return alike;
}

static const char* randomName(void) {
  static char name[16];
  return StrOp.fmtb(name, "%c%c%u", "aA"[pick(2)], "bB"[pick(2)], pick(40));
}

TEST(finding_among_many_children_agrees_with_a_plain_search) {
  iONode parent = element("a");
  for (int step = 0; step < 2500; step++) {
    iONode child = NodeOp.getChild(parent, (int)pick(150));
    unsigned action = child ? pick(10) : 9;
    if (action == 0) NodeOp.setName(child, randomName());
    else if (action == 1) NodeOp.setType(child, pick(2) ? ELEMENT_NODE : REMARK_NODE);
    else if (action == 2) NodeOp.base.del(NodeOp.replaceChild(parent, child, element(randomName())));
    else if (action < 9) DELETE(child);
    else NodeOp.addChild(parent, element(randomName()));
    for (int i = 0; i < 6; i++) {
      const char* name = randomName();
      CHECK(NodeOp.findNode(parent, name) == searched(parent, name));
    }
  }
  DELETE(parent);
}

TEST(children_of_new_names_are_found_as_they_are_added) {
  iONode parent = element("a");
  char name[16];
  for (int i = 0; i < 2000; i++)
    CHECK(NodeOp.getNode(parent, StrOp.fmtb(name, "n%d", i)) == NodeOp.getChild(parent, i));
  for (int i = 0; i < 2000; i++)
    CHECK(NodeOp.getNode(parent, StrOp.fmtb(name, "N%d", i)) == NodeOp.getChild(parent, i));
  CHECK(NodeOp.getChildCnt(parent) == 2000);
  DELETE(parent);
}

static void checkOwnText(const char* xml, const char* wanted) {
  iONode node = parsed(xml);
  SAME(NodeOp.getText(node), wanted);
  DELETE(node);
}

TEST(text_is_the_direct_pieces_joined) {
  checkOwnText("<a/>", NULL);
  checkOwnText("<a><![CDATA[]]></a>", NULL);
  checkOwnText("<a>\n  <b>inner</b>\n</a>", NULL);
  checkOwnText("<a> </a>", " ");
  checkOwnText("<a>x &lt; <![CDATA[<y>]]>&#x41;\r\n<b>no</b> <!--no-->z<?no?></a>", "x < <y>A\n z");
  checkOwnText("<!DOCTYPE a [<!ENTITY % p '<!ENTITY e \"one<b/>two\">'>%p;]><a>&e;&e;!</a>", "onetwoonetwo!");
}

TEST(text_is_set_and_removed) {
  iONode node = parsed("<p>one <b/> two</p>");
  NodeOp.setText(node, NodeOp.getText(node) + 5);
  GIVES(NodeOp.toEscString(node), "<p>two<b/></p>");
  NodeOp.setText(node, " ");
  GIVES(NodeOp.toEscString(node), "<p>&#32;<b/></p>");
  DELETE(NodeOp.getChild(node, 0));
  NodeOp.setText(node, "]]>&\r");
  GIVES(NodeOp.toEscString(node), "<p>]]&gt;&amp;&#13;</p>");
  NodeOp.setText(node, NULL);
  SAME(NodeOp.getText(node), NULL);
  DELETE(node);
}

static Boolean equal(const char* first, const char* second) {
  iONode a = parsed(first), b = parsed(second);
  Boolean same = a->base.equals(a, b);
  CHECK(same == b->base.equals(b, a));
  DELETE(a);
  DELETE(b);
  return same;
}

TEST(equality_is_of_meaning_not_of_layout) {
  CHECK(equal("<a x='1' y='&#65;'>\n <b></b><?p?></a>", "<a y=\"A\" x=\"1\"><b/></a>"));
  CHECK(equal("<a><![CDATA[x]]><b/></a>", "<a>x<b/></a>"));
  CHECK(!equal("<a/>", "<A/>") && !equal("<a x='1'/>", "<a X='1'/>") && !equal("<a x='1'/>", "<a x='2'/>"));
  CHECK(!equal("<a/>", "<a x=''/>") && !equal("<a/>", "<a> </a>") && !equal("<a>x<b/></a>", "<a><b/>x</a>"));
  CHECK(!equal("<a><b/><c/></a>", "<a><c/><b/></a>") && !equal("<a><b><c/></b><d/></a>", "<a><b/><d><c/></d></a>"));
  CHECK(!equal("<a><!--x--></a>", "<a><!--y--></a>") && !equal("<a><!--x--></a>", "<a><remark>x</remark></a>"));
}

TEST(a_clone_is_independent_and_keeps_the_layout) {
  const char* xml = "<a x = '1' >\n\t<b>t&#65;</b ><?p q?>\n</a>";
  iONode node = parsed(xml), copy = (iONode)node->base.clone(node);
  long size;
  CHECK(node->base.equals(node, copy) && NodeOp.getLine(NodeOp.getChild(copy, 0)) == 2);
  NodeOp.setStr(node, "x", "2");
  DELETE(node);
  GIVES((char*)copy->base.serialize(copy, &size), xml);
  CHECK(size == (long)strlen(xml));
  DELETE(copy);
}

TEST(a_tree_of_any_depth_is_cloned_compared_and_deleted) {
  iONode top = element("a"), node = top;
  for (int depth = 0; depth < 100000; depth++) node = NodeOp.getNode(node, "a");
  obj copy = top->base.clone(top);
  CHECK(top->base.equals(top, copy) && !top->base.toString(top) &&
        !NodeOp.mergeNode(top, (iONode)copy, True, True, True));
  NodeOp.setInt(node, "x", 1);
  CHECK(!top->base.equals(top, copy));
  DELETE(copy);
  DELETE(top);
}

static void checkMerge(Boolean overwrite, Boolean recursive, Boolean keepid, const char* wanted) {
  iONode a = parsed("<a id='a' x='1'><c id='1'/><c id='2'/><d/></a>");
  iONode b = parsed("<b id='b' x='2' y='3'><c id='2' z='4'/><d>t</d><d/></b>");
  CHECK(NodeOp.mergeNode(a, b, overwrite, recursive, keepid) == a);
  GIVES(NodeOp.toEscString(a), wanted);
  DELETE(a);
  DELETE(b);
}

TEST(merging_follows_its_flags) {
  checkMerge(False, False, False, "<a id='a' x='1' y='3'><c id='1'/><c id='2'/><d/></a>");
  checkMerge(True, False, False, "<a id='b' x='2' y='3'><c id='1'/><c id='2'/><d/></a>");
  checkMerge(True, True, True, "<a id='a' x='2' y='3'><c id='1'/><c id='2' z='4'/><d>t</d><d/></a>");
}
