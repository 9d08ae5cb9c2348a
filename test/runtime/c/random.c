/* Seeded documents in every spelling, random edits to them, and random damage. */
#include "check.h"

#define ANY(choices) choices[pick(sizeof choices / sizeof *choices)]

static const char* const names[] = {"a", "A", "item", "n:b", "käse"};
static const char* const spaces[] = {" ", " ", "  ", "\n  ", "\r\n\t", "\r"};
static const char* const gaps[] = {"", "", "", " ", "\n    ", "\r\n"};
static const char* const values[] = {"", "1", "x y", "&amp;", "&#10;", "\n", ">", "€", "&t;", "&#x20AC;", "/", "="};
static const char* const contents[] = {
    "]]", " >",    "]<!---->]<!---->>", "<![CDATA[<&]]>", "<![CDATA[]]>", "<!-- c\r\n -->", "<?p q?>", "&#32;",
    "\r", "&none;"};
static const char* const texts[] = {"", " ", "\n", "\r\n", "plain", "<&>\"'", "]]>", "\t€"};

static char xml[1 << 18];
static size_t length;

static void put(const char* text) {
  CHECK(length + strlen(text) < sizeof xml);
  length += (size_t)sprintf(xml + length, "%s", text);
}

static void putElement(int depth, Boolean markupEntities) {
  const char* name = ANY(names);
  Boolean mixed = pick(3) == 0;
  put("<");
  put(name);
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    const char* quote = pick(3) ? "\"" : "'";
    if (pick(3)) continue;
    put(ANY(spaces));
    put(names[i]);
    put(pick(5) ? "=" : " = ");
    put(quote);
    put(ANY(values));
    put(ANY(values));
    put(quote);
  }
  put(ANY(gaps));
  if (depth > 3 || (depth > 0 && pick(4) == 0)) {
    put("/>");
    return;
  }
  put(">");
  for (unsigned count = pick(6); count > 0; count--) {
    put(ANY(gaps));
    if (mixed && pick(3)) put(pick(2) ? ANY(contents) : "x"), put(pick(2) ? "&t;" : "<!---->");
    else if (markupEntities && pick(6) == 0) put(pick(2) ? "&m;" : "&only;");
    else putElement(depth + 1, markupEntities);
    if (mixed && pick(4) == 0) put("."), put(ANY(values));
  }
  put(ANY(gaps));
  put("</");
  put(name);
  put(ANY(gaps));
  put(">");
}

static iODoc randomDocument(Boolean markupEntities) {
  length = 0;
  put("<!DOCTYPE a [<!ENTITY t 'text'><!ENTITY none ''><!ENTITY only '<a/>'><!ENTITY m '&t;<a a=\"1\">&only; "
      "</a>&t;'>]>");
  /* Moves the end of the reader's first chunk to anywhere in the document. */
  for (unsigned count = pick(4) ? 0 : 32600 - pick(800); count > 0; count--) put(" ");
  putElement(0, markupEntities);
  put(ANY(gaps));
  iODoc doc = DocOp.parse(xml);
  checkTrue(doc != NULL, xml, __FILE__, __LINE__);
  return doc;
}

static void checkReadsBack(iONode node, char* text) {
  CHECK(text);
  iONode back = parsed(text);
  checkTrue(node->base.equals(node, back), text, __FILE__, __LINE__);
  DELETE(back);
  StrOp.free(text);
}

static iONode randomElement(iONode node) {
  while (pick(4) && NodeOp.getChildCnt(node) > 0) {
    iONode child = NodeOp.getChild(node, (int)pick((unsigned)NodeOp.getChildCnt(node)));
    if (NodeOp.getType(child) == ELEMENT_NODE) node = child;
  }
  return node;
}

static void edit(iONode root) {
  iONode node = randomElement(root), other = randomElement(root);
  iONode child = NodeOp.getChild(node, (int)pick(3));
  switch (pick(11)) {
    case 0: NodeOp.setStr(node, ANY(names), pick(4) ? ANY(texts) : NULL); break;
    case 1: NodeOp.setText(node, ANY(texts)); break;
    case 2: NodeOp.addChild(node, element(ANY(names))); break;
    case 3: NodeOp.addChild(node, other); break;
    case 4: NodeOp.base.del(child); break;
    case 5: NodeOp.base.del(NodeOp.replaceChild(node, child, other)); break;
    case 6: NodeOp.addChild(node, (iONode)other->base.clone(other)); break;
    case 7: AttrOp.setName(NodeOp.getAttr(node, 0), ANY(names)); break;
    case 8: NodeOp.insertChild(node, element(ANY(names)), child); break;
    case 9: NodeOp.insertChild(node, other, child); break;
    default: NodeOp.setName(node, ANY(names));
  }
}

TEST(random_documents_are_saved_byte_for_byte) {
  for (int round = 0; round < 300; round++) {
    iODoc doc = randomDocument(False);
    GIVES(saved(doc), xml);
    DocOp.close(doc);
  }
}

TEST(random_edits_read_back_as_an_equal_tree) {
  for (int round = 0; round < 500; round++) {
    iODoc doc = randomDocument(True);
    iONode root = DocOp.getRootNode(doc);
    for (unsigned count = pick(12); count > 0; count--) edit(root);
    iONode part = randomElement(root);
    checkReadsBack(part, NodeOp.toEscString(part));
    checkReadsBack(root, saved(doc));
    DocOp.close(doc);
  }
}

TEST(damaged_documents_give_an_error_or_a_sound_tree) {
  int accepted = 0, rejected = 0;
  for (int round = 0; round < 1500; round++) {
    DocError error;
    DocOp.close(randomDocument(True));
    xml[length - 1 - pick(length < 600 ? (unsigned)length : 600)] = "<>&\"' /x;]\0\xFF"[pick(12)];
    iODoc doc = DocOp.read(xml, pick(8) ? length : pick((unsigned)length), &error);
    CHECK(doc ? error.status == DOC_OK : error.status == DOC_SYNTAX && error.line > 0 && error.column > 0);
    if (doc) checkReadsBack(DocOp.getRootNode(doc), doc->base.toString(doc));
    ++*(doc ? &accepted : &rejected);
    DocOp.close(doc);
  }
  CHECK(accepted > 50 && rejected > 50);
}
