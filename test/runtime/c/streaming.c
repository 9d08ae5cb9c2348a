#include "check.h"

typedef struct {
  long count, stopAt, lastLine, mostBytes;
  char* seen;
} Visits;

static Boolean collect(iONode node, void* context) {
  Visits* visits = context;
  char* xml = NodeOp.toEscString(node);
  CHECK(!NodeOp.getParent(node));
  visits->seen = StrOp.cat(visits->seen, xml);
  StrOp.free(xml);
  return ++visits->count != visits->stopAt;
}

TEST(a_stream_hands_over_the_outermost_elements_of_a_name) {
  Visits all = {0}, first = {.stopAt = 1}, root = {0};
  DocError error;
  writeFile("s.xml", "<!DOCTYPE r [<!ENTITY e 'x<p>y</p>z'>]><r>no<p n='1'>a<p/></p><!--c--><q><P/>&e;</q></r>");
  CHECK(DocOp.stream("s.xml", "p", collect, &all, &error) && error.status == DOC_OK);
  GIVES(all.seen, "<p n='1'>a<p/></p><P/><p>y</p>");
  CHECK(DocOp.stream("s.xml", "p", collect, &first, &error) && error.status == DOC_OK);
  GIVES(first.seen, "<p n='1'>a<p/></p>");
  CHECK(DocOp.stream("s.xml", "r", collect, &root, NULL) && root.count == 1);
  StrOp.free(root.seen);
  CHECK(!DocOp.stream("s.xml", NULL, collect, NULL, NULL) && !DocOp.stream("none.xml", "p", collect, NULL, NULL));
}

static Boolean measure(iONode node, void* context) {
  Visits* visits = context;
  CHECK(NodeOp.getLong(node, "n", -1) == visits->count++);
  SAME(NodeOp.getText(node), "€ entity");
  visits->lastLine = NodeOp.getLine(node);
  if (MemOp.getAllocSize() > visits->mostBytes) visits->mostBytes = MemOp.getAllocSize();
  return True;
}

/* Each line has names of its own, and the file breaks off after the last. */
static long streamLines(long lines) {
  FILE* file = fopen("long.xml", "wb");
  Visits visits = {0};
  DocError error;
  fputs("<?xml version='1.0' encoding='ISO-8859-15'?><!DOCTYPE r [<!ENTITY e 'entity'>]><r><list>\n", file);
  for (long i = 0; i < lines; i++) {
    fprintf(file, "<e%ld a%ld=''>text<p n='%ld' b%ld=''>\xA4 &e;</p><f%ld/></e%ld>", i, i, i, i, i, i);
    for (long k = 0; i == lines / 2 && k < lines; k++) fputs("a long run of text<!-- and of comments -->", file);
    fputs("\r\n", file);
  }
  fputs("  </r>", file);
  fclose(file);
  CHECK(!DocOp.stream("long.xml", "p", measure, &visits, &error) && error.status == DOC_SYNTAX);
  CHECK(visits.count == lines && visits.lastLine == lines + 1 && error.line == lines + 2 && error.column == 5);
  return visits.mostBytes;
}

TEST(a_stream_runs_in_constant_memory) {
  long small = streamLines(5000), large = streamLines(50000);
  CHECK(large < small + small / 4 && large < 2000000);
}
