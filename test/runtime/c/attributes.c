#include "check.h"

TEST(attributes_are_found_in_any_case_but_exactly_if_possible) {
  iONode node = parsed("<a Id='1' ID='2' id='3' other='4'/>");
  SAME(NodeOp.getStr(node, "ID", NULL), "2");
  SAME(NodeOp.getStr(node, "id", NULL), "3");
  SAME(NodeOp.getStr(node, "iD", NULL), "1");
  SAME(NodeOp.getStr(node, "none", "default"), "default");
  SAME(rocs_node_lookup(node, "ID", 0x37386AE0ul), "2");
  SAME(rocs_node_lookup(node, "iD", 0x37386AE0ul), "1");
  SAME(rocs_node_lookup(node, "a", 0xE40C292Cul), NULL);
  SAME(node->base.id(node), "3");
  NodeOp.setStr(node, "OTHER", "5");
  NodeOp.setStr(node, "ID", NULL);
  GIVES(NodeOp.toEscString(node), "<a Id='1' id='3' other='5'/>");
  DELETE(node);
}

TEST(names_with_one_hash_stay_apart) {
  iONode node = parsed("<a costarring='1'><costarring/></a>");
  CHECK(!NodeOp.getStr(node, "liquid", NULL) && !NodeOp.findNode(node, "liquid"));
  NodeOp.setInt(node, "liquid", 2);
  CHECK(NodeOp.getInt(node, "costarring", 0) == 1 && NodeOp.getInt(node, "liquid", 0) == 2);
  DELETE(node);
}

TEST(a_value_stays_where_it_is_while_others_change) {
  iONode node = parsed("<a gone='x' loaded='first'/>");
  char name[16];
  NodeOp.setStr(node, "added", "second");
  const char *loaded = NodeOp.getStr(node, "loaded", NULL), *added = NodeOp.getStr(node, "added", NULL);
  iOAttr attr = NodeOp.findAttr(node, "added");
  for (int i = 0; i < 500; i++) NodeOp.setStr(node, StrOp.fmtb(name, "n%d", i), loaded);
  NodeOp.removeAttrByName(node, "gone");
  CHECK(NodeOp.getStr(node, "loaded", NULL) == loaded && AttrOp.getVal(attr) == added &&
        NodeOp.getAttr(node, 1) == attr);
  NodeOp.setStr(node, "loaded", loaded);
  NodeOp.setStr(node, "added", added + 2);
  SAME(NodeOp.getStr(node, "loaded", NULL), "first");
  SAME(NodeOp.getStr(node, "added", NULL), "cond");
  SAME(NodeOp.getStr(node, "N499", NULL), "first");
  DELETE(node);
}

TEST(attribute_objects_are_views_made_on_demand) {
  iONode node = parsed("<a x=\"1\" y=\"2\"/>"), other = element("b");
  CHECK(AttrOp.base.count() == 0 && !NodeOp.getAttr(node, 2) && !NodeOp.getAttr(node, -1));
  iOAttr x = NodeOp.getAttr(node, 0);
  SAME(AttrOp.getEscVal(x), "1");
  NodeOp.setStr(node, "x", "<\"&\n");
  GIVES(x->base.toString(x), "x=\"&lt;&quot;&amp;&#10;\"");
  AttrOp.setFloat(x, 0.5);
  AttrOp.setName(x, "y");
  AttrOp.setName(x, "z");
  CHECK(NodeOp.getFloat(node, "z", 0) == 0.5 && NodeOp.findAttr(node, "Z") == x && !NodeOp.findAttr(node, "x"));

  iOAttr y = AttrOp.instInt("y", -7), upper = AttrOp.inst("Y", NULL);
  NodeOp.addAttr(node, y);
  NodeOp.addAttr(node, upper);
  AttrOp.setBoolean(upper, True);
  NodeOp.addAttr(other, y);
  NodeOp.removeAttr(other, y);
  CHECK(AttrOp.getInt(y) == -7 && AttrOp.getBoolean(upper) && y->base.equals(y, NodeOp.getAttr(other, 0)));
  GIVES(NodeOp.toEscString(node), "<a z=\"0.5\" y=\"-7\" Y=\"true\"/>");
  obj copy = y->base.clone(y);
  NodeOp.removeAttr(node, x);
  DELETE(y);
  GIVES(NodeOp.toEscString(node), "<a Y=\"true\"/>");
  CHECK(AttrOp.getLong((iOAttr)copy) == -7);
  DELETE(copy);
  DELETE(node);
  DELETE(other);
}

TEST(nodes_loaded_with_the_same_names_change_apart) {
  iONode root = parsed("<a><b x='1' y='2'/><b x='3' y='4'/><b x='5' y='6'/></a>");
  iONode first = NodeOp.getChild(root, 0), last = NodeOp.removeChild(root, NodeOp.getChild(root, 2));
  const char* name = AttrOp.getName(NodeOp.getAttr(first, 1));
  AttrOp.setName(NodeOp.getAttr(first, 0), "w");
  NodeOp.setInt(first, "z", 7);
  NodeOp.removeAttrByName(NodeOp.getChild(root, 1), "x");
  iONode copy = (iONode)root->base.clone(root);
  NodeOp.setInt(first, "more", 8);
  CHECK(AttrOp.getName(NodeOp.getAttr(first, 1)) == name);
  DELETE(root);
  GIVES(NodeOp.toEscString(copy), "<a><b w=\"1\" y='2' z='7'/><b y='4'/></a>");
  GIVES(NodeOp.toEscString(last), "<b x='5' y='6'/>");
  DELETE(copy);
  DELETE(last);
}

TEST(a_tag_of_over_64_kilobytes_is_like_any_other) {
  char* xml = repeated("<a first='1' big='", "0123456789", 7000, "' y='&#65;>' z=''>text</a>");
  iONode node = parsed(xml), copy = (iONode)node->base.clone(node);
  GIVES(NodeOp.toEscString(copy), xml);
  SAME(NodeOp.getStr(copy, "y", NULL), "A>");
  NodeOp.setStr(node, "big", NULL);
  NodeOp.setStr(node, "y", "B");
  GIVES(NodeOp.toEscString(node), "<a first='1' y='B' z=''>text</a>");
  DELETE(node);
  DELETE(copy);
  StrOp.free(xml);
}

TEST(attributes_follow_a_table_through_random_changes) {
  const char* values[] = {NULL, "", "1", "22", "<333", "a longer value"};
  for (int round = 0; round < 200; round++) {
    iONode node = parsed(round % 2 ? "<a a='1' b='&lt;333' c='' d='22'/>" : "<a a='1' c='' d='22'/>");
    const char* model[8] = {"1", round % 2 ? "<333" : NULL, "", "22"};
    for (int step = 0; step < 30; step++) {
      char name[] = {(char)('a' + pick(8)), '\0'};
      const char* value = model[*name - 'a'] = values[pick(6)];
      iOAttr attr = pick(2) ? NodeOp.findAttr(node, name) : NULL;
      if (attr && value) AttrOp.setVal(attr, value);
      else if (attr) DELETE(attr);
      else if (value && pick(3) == 0) NodeOp.addAttr(node, AttrOp.inst(name, value));
      else NodeOp.setStr(node, name, value);
      if (pick(10) == 0) {
        iONode copy = (iONode)node->base.clone(node);
        DELETE(node);
        node = copy;
      }
      for (*name = 'a'; *name < 'i'; ++*name) SAME(NodeOp.getStr(node, name, NULL), model[*name - 'a']);
    }
    for (int i = 0; i < NodeOp.getAttrCnt(node); i++)
      SAME(AttrOp.getVal(NodeOp.getAttr(node, i)), model[*AttrOp.getName(NodeOp.getAttr(node, i)) - 'a']);
    DELETE(node);
  }
}

TEST(an_attribute_without_a_node_has_its_own_name_and_value) {
  iOAttr attr = AttrOp.inst("a", "<");
  iONode node = element("n");
  SAME(AttrOp.getEscVal(attr), "&lt;");
  AttrOp.setName(attr, "b");
  AttrOp.setInt(attr, 12);
  AttrOp.setVal(attr, AttrOp.getVal(attr) + 1);
  GIVES(attr->base.toString(attr), "b=\"2\"");
  NodeOp.addAttr(node, attr);
  NodeOp.setBool(node, "on", False);
  GIVES(NodeOp.toEscString(node), "<n b=\"2\" on=\"false\"/>");
  DELETE(node);
}

TEST(tags_that_differ_only_in_spacing_or_within_a_name_keep_their_own) {
  const char* xml = "<a><b abc ='1'/><b abc= '1'/><b abc= \"1\"/><b axc= \"1\"/></a>";
  iONode node = parsed(xml);
  GIVES(NodeOp.toEscString(node), xml);
  DELETE(node);
}
