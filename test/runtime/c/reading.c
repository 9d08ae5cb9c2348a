#include <errno.h>

#include "check.h"

static DocError rejection(const char* xml, size_t size) {
  DocError error;
  CHECK(!DocOp.read(xml, size, &error) && !DocOp.read(xml, size, NULL));
  return error;
}

static void checkRejected(const char* xml, DocStatus status, const char* wanted) {
  DocError error = rejection(xml, strlen(xml));
  GIVES(StrOp.fmt("%ld:%ld: %s", error.line, error.column, error.message), wanted);
  CHECK(error.status == status);
}

static void checkLimit(char* xml) {
  DocError error;
  CHECK(!DocOp.read(xml, strlen(xml), &error) && error.status == DOC_LIMIT && error.line > 0);
  StrOp.free(xml);
}

TEST(errors_name_the_place_and_the_cause) {
  checkRejected("<a>\r\n<Car>\r  ä</Ola></a>", DOC_SYNTAX, "3:6: mismatched tag: <Car> from line 2 is still open");
  checkRejected("<a>\n<b>", DOC_SYNTAX, "2:4: the document ends early: <b> from line 2 is still open");
  checkRejected("", DOC_SYNTAX, "1:1: no element found");
  checkRejected("<a/><b/>", DOC_SYNTAX, "1:5: junk after document element");
  checkRejected("<a x='1' x='2'/>", DOC_SYNTAX, "1:10: duplicate attribute");
  checkRejected("<a x='1'y='2'/>", DOC_SYNTAX, "1:9: not well-formed (invalid token)");
  checkRejected("<a>&auml;</a>", DOC_SYNTAX, "1:4: undefined entity");
  checkRejected("<a>K\xE4se</a>", DOC_SYNTAX, "1:5: these bytes are not UTF-8, and no other encoding is declared");
  checkRejected("<?xml version='1.0' encoding='US-ASCII'?><a>ä</a>", DOC_SYNTAX,
                "1:45: these bytes are not valid in the document's encoding");
  checkRejected("<?xml version='1.0' encoding='UTF-16'?><a/>", DOC_SYNTAX,
                "1:1: the declaration says UTF-16, but the first bytes are those of UTF-8");
  CHECK(strstr(rejection("<?xml version='1.0' encoding='EUC-JP'?><a/>", 43).message, "encoding EUC-JP is not one of"));
  CHECK(rejection("<\0\0\0a\0\0\0/\0\0\0>\0\0\0", 16).status == DOC_SYNTAX);
  CHECK(rejection("<\0a\0/\0>\0\n", 9).status == DOC_SYNTAX && rejection("<a>\0</a>", 8).status == DOC_SYNTAX);
  CHECK(!DocOp.parse(NULL) && !DocOp.parse("<a>") && strstr(traced, "1:4: the document ends early"));
}

TEST(places_are_right_far_into_a_document) {
  char *lines = repeated("<a>", "<b\r\nx='1'/>\n", 20000, "<last/></a>"),
       *line = repeated("<a>", "<b>ä</b>", 20000, "<");
  iONode root = parsed(lines);
  CHECK(NodeOp.getLine(root) == 1 && NodeOp.getLine(NodeOp.findNode(root, "last")) == 40001);
  checkRejected(line, DOC_SYNTAX, "1:160004: unclosed token");
  DELETE(root);
  StrOp.free(lines);
  StrOp.free(line);
}

TEST(a_missing_file_or_a_folder_is_an_io_error) {
  DocError error;
  CHECK(!DocOp.load("none.xml", &error) && error.status == DOC_IO && error.systemError == ENOENT);
  SAME(error.message, "cannot read none.xml: No such file or directory");
  CHECK(!DocOp.load(".", &error) && error.systemError == EISDIR && !DocOp.load(NULL, NULL));
  writeFile("a.xml", "<a n='1'><b on='true' s='x'/></a>");
  iODoc doc = DocOp.load("a.xml", &error);
  CHECK(error.status == DOC_OK && !*error.message);
  CHECK(DocOp.getInt(doc, "a", "n", 0) == 1 && DocOp.getBool(doc, "b", "on", False));
  SAME(DocOp.getStr(doc, "c", "s", "default"), "default");
  DocOp.close(doc);
}

static char* nested(int depth) {
  char *closing = repeated("", "</a>", depth, ""), *xml = repeated("", "<a>", depth, closing);
  StrOp.free(closing);
  return xml;
}

TEST(nesting_stops_at_256_levels) {
  char* xml = nested(256);
  iONode root = parsed(xml);
  GIVES(DocOp.node2String(root, False), xml);
  DELETE(root);
  StrOp.free(xml);
  checkLimit(nested(257));
  checkLimit(nested(100000));
}

static char* bomb(const char* payload, const char* root) {
  char* xml = StrOp.fmt("<!DOCTYPE a [<!ENTITY e0 '%s'>", payload);
  for (int level = 1; level < 10; level++) {
    char reference[8], opening[24];
    char* entity =
        repeated(StrOp.fmtb(opening, "<!ENTITY e%d '", level), StrOp.fmtb(reference, "&e%d;", level - 1), 10, "'>");
    xml = StrOp.cat(xml, entity);
    StrOp.free(entity);
  }
  return StrOp.cat(StrOp.cat(xml, "]>"), root);
}

TEST(entity_bombs_hit_a_limit) {
  const char* words = "lots and lots and lots and lots and lots and lots and lots and lots of laughs";
  checkLimit(bomb(words, "<a>&e9;</a>"));
  checkLimit(bomb(words, "<a x='&e9;'/>"));
  checkLimit(bomb("<b/>", "<a>&e5;</a>"));
  checkLimit(bomb("<!---->", "<a>&e5;</a>"));
}

TEST(external_entities_are_kept_but_never_loaded) {
  const char* xml = "<!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY e SYSTEM 'e.txt'>]><a x='[&d;]'>[&e;&d;]</a>";
  writeFile("e.txt", "content");
  writeFile("a.dtd", "<!ENTITY d 'declared'>");
  iODoc doc = DocOp.parse(xml);
  SAME(NodeOp.getText(DocOp.getRootNode(doc)), "[]");
  SAME(DocOp.getStr(doc, "a", "x", NULL), "[]");
  GIVES(saved(doc), xml);
  DocOp.close(doc);
}

TEST(defaults_of_a_dtd_are_not_stored) {
  iONode root = parsed("<!DOCTYPE a [<!ATTLIST a x CDATA 'default' t NMTOKENS #IMPLIED>]><a t=' p  q '/>");
  CHECK(NodeOp.getAttrCnt(root) == 1);
  GIVES(NodeOp.toEscString(root), "<a t='p q'/>");
  DELETE(root);
}
