/* The wrappers of fixtures/shapes/values.xml. With LIKE_ROCS, only what works on the real Rocs library too. */
#include <float.h>
#include <limits.h>
#include <locale.h>

#include "check.h"
#include "values/wrapper/public/Box.h"
#include "values/wrapper/public/Item.h"
#ifndef LIKE_ROCS
#include "values/wrapper/public/Point.h"
#endif

static char faults[4096];

static void collect(const WrapperFault* fault, void* context) {
  CHECK(context == faults);
  sprintf(faults + strlen(faults), "%c %s\n", fault->isError ? 'E' : 'W', fault->path);
}

static int traced;

static void listen(int level, char* message) {
  (void)level;
  (void)message;
  traced++;
}

static iONode item(int n) {
  iONode node = wItem.inst();
  wItem.setn(node, n);
  return node;
}

static iONode goodBox(void) {
  iONode box = wBox.inst();
  wBox.setid(box, "b");
  wBox.setlevel(box, -2);
  return box;
}

static void defaults(void) {
  CHECK_TEXT(wBox.name(), "box");
  CHECK_TEXT(wBox.remark(), "Holds things.");
  CHECK_TEXT(wBox.cardinality(), "2");
  CHECK_TEXT(wBox.nameserial_no(), "serial-no");
  CHECK(wBox.required() && !wItem.required() && &wCrate == &wBox);
  CHECK(wBox.LEAST == INT_MIN && wBox.MASK == 240 && wBox.QUOTE == '\'');
  CHECK_TEXT(wBox.getid(NULL), "");
  CHECK(wBox.getLabel(NULL) == NULL && wBox.getcount(NULL) == 10 && wBox.getsize(NULL) == -7);
  CHECK(wBox.getratio(NULL) == 0.5 && wBox.isopen(NULL) && wBox.gettiny(NULL) == 200 && wBox.getlimit(NULL) == 3);
  CHECK(wBox.gethuge(NULL) == (uint64_t)-1 && (uint64_t)wBox.getwide(NULL) == (uint64_t)1 << 63);
  CHECK(wBox.getitem(NULL) == NULL && wBox.nextitem(NULL, NULL) == NULL);
  wBox.setid(NULL, "x");
  wBox.setitem(NULL, NULL);
}

#define READS(attribute, text, test) NodeOp.setStr(box, attribute, text); CHECK(test)

static void numbers(void) {
  static const double doubles[] = { 0.1, 1.0 / 3, -2.5e-300, DBL_MAX, DBL_MIN, 5e-324, 123456789012345680.0 };
  iONode box = NodeOp.inst("any name", NULL, ELEMENT_NODE);
  size_t i;
  READS("count", " 12abc", wBox.getcount(box) == 12);
  READS("count", "", wBox.getcount(box) == 0);
  READS("count", "2147483647", wBox.getcount(box) == INT_MAX);
  READS("count", "2147483648", wBox.getcount(box) == INT_MAX);
  READS("count", "-99999999999999999999999", wBox.getcount(box) == INT_MIN);
  READS("small", "40000", wBox.getsmall(box) == SHRT_MAX);
  READS("open", " True\n", wBox.isopen(box) && NodeOp.getBool(box, "open", False));
  READS("weight", "-Infinity", wBox.getweight(box) < -DBL_MAX && NodeOp.getFloat(box, "weight", 0) < -DBL_MAX);
  READS("tiny", "-1", wBox.gettiny(box) == 0);
  READS("tiny", "256", wBox.gettiny(box) == 255);
  READS("weight", "3,5", wBox.getweight(box) == 3);
  READS("weight", "-.5e1x", wBox.getweight(box) == -5);
  READS("weight", "1e999", wBox.getweight(box) == DBL_MAX);
  READS("open", "TRUE", wBox.isopen(box));
  READS("open", "yes", !wBox.isopen(box));
  wBox.sethuge(box, (uint64_t)-1);
  wBox.setwide(box, wBox.getwide(NULL));
  wBox.setratio(box, 1.25);
  CHECK_TEXT(NodeOp.getStr(box, "huge", NULL), "18446744073709551615");
  CHECK_TEXT(NodeOp.getStr(box, "wide", NULL), "-9223372036854775808");
  CHECK_TEXT(NodeOp.getStr(box, "ratio", NULL), "1.25");
  for (i = 0; i < sizeof doubles / sizeof *doubles; i++) {
    wBox.setweight(box, doubles[i]);
    CHECK(wBox.getweight(box) == doubles[i]);
  }
  box->base.del(box);
}

static void strings(void) {
  iONode box = wBox.inst();
  wBox.setLabel(box, "x");
  CHECK_TEXT(NodeOp.getStr(box, "label", NULL), "x");
  wBox.setLabel(box, NULL);
  CHECK(NodeOp.getAttrCnt(box) == 0);
  NodeOp.setStr(box, "COLOUR", "green");
  CHECK_TEXT(wBox.getcolour(box), "green");
  wBox.setKEY(box, 5);
  CHECK_TEXT(wBox.getkey(box), "");
  wBox.setkey(box, "k");
  CHECK(wBox.getKEY(box) == 5 && strcmp(wBox.getkey(box), "k") == 0);
  box->base.del(box);
}

static void children(void) {
  iONode box = wBox.inst(), second = item(2), inner = wBox.inst(), innermost = wBox.inst();
  wBox.setitem(box, item(1));
  wBox.addbox(box, inner);
  wBox.additem(box, second);
  NodeOp.addChild(box, NodeOp.inst("remark", box, REMARK_NODE));
  CHECK(wBox.getremark(box) == NULL && wBox.nextitem(box, wBox.getitem(box)) == second && !wBox.nextitem(box, second));

  wBox.setitem(box, item(3));
  wBox.setitem(box, wBox.getitem(box));
  CHECK(wItem.getn(NodeOp.getChild(box, 0)) == 3 && NodeOp.getChild(box, 1) == inner && NodeOp.getChildCnt(box) == 4);
  CHECK(NodeOp.getParent(wBox.getitem(box)) == box);
  wBox.setitem(box, second);
  CHECK(NodeOp.getChild(box, 0) == second && NodeOp.getChildCnt(box) == 3);
  wBox.addbox(inner, innermost);
  wBox.setbox(box, innermost);
  wBox.setitem(box, NULL);
  CHECK(wBox.getitem(box) == NULL && wBox.getbox(box) == innermost && NodeOp.getChildCnt(box) == 2);
  box->base.del(box);
}

#define DUMPS(node, verdict, traces) traced = 0; CHECK(wBox.dump(node) == verdict); CHECK(traced == traces)

static void dump(void) {
  iONode box = goodBox();
  DUMPS(box, True, 0);
  DUMPS(NULL, False, 1);
  CHECK(wItem.dump(NULL));
  wBox.additem(box, item(99));
  wBox.setcolour(box, "Light-Blue");
  DUMPS(box, True, 0);

  wBox.setcount(box, 4);
  wBox.setcolour(box, "%s%n");
  wBox.setlimit(box, 9);
  NodeOp.setStr(box, "small", "40000");
  DUMPS(box, True, 4);
  CHECK(NodeOp.getInt(box, "count", 0) == 10 && NodeOp.getInt(box, "limit", 0) == 3 && wBox.getsmall(box) == 0);
  CHECK_TEXT(NodeOp.getStr(box, "colour", NULL), "red");

  NodeOp.setStr(box, "stray", "1");
  NodeOp.addChild(box, NodeOp.inst("stray", box, ELEMENT_NODE));
  DUMPS(box, True, 2);
  wBox.setlevel(box, 0);
  DUMPS(box, False, 3);
  CHECK(wBox.getlevel(box) == 0);
  wBox.setlevel(box, -5);
  wBox.setid(box, NULL);
  DUMPS(box, False, 3);
  box->base.del(box);
}

static void validate(void) {
  iONode box = goodBox(), inner = wBox.inst(), tag = NodeOp.inst("tag", box, ELEMENT_NODE);
  NodeOp.setStr(tag, "anything", "goes");
  NodeOp.addChild(box, tag);
  NodeOp.setStr(box, "xmlns:x", "urn:x");
  CHECK(wBox.validate(box, collect, faults) == 0 && faults[0] == '\0');

  wBox.setcolour(box, "RED");
  NodeOp.setStr(box, "count", "4");
  NodeOp.setStr(box, "open", "yes");
  NodeOp.setStr(box, "stray", "");
  wBox.additem(box, item(1));
  wBox.additem(box, item(10));
  wBox.additem(box, item(3));
  wBox.setlevel(inner, -1);
  wBox.addbox(box, inner);
  CHECK(wBox.validate(box, collect, faults) == 5 && wBox.validate(box, NULL, NULL) == 5 && wBox.getcount(box) == 4);
  CHECK_TEXT(faults, "W /box/@colour\nE /box/@count\nE /box/@open\nW /box/@stray\nE /box/item[2]/@n\nE /box/item[3]\n"
                     "E /box/box/@id\n");
  box->base.del(box);
}

#ifndef LIKE_ROCS
static void text(void) {
  iONode point = NodeOp.inst("point", NULL, ELEMENT_NODE);
  CHECK(wPoint.inst == 7 && wPoint.getele(point) == 1 && wPoint.getvalue(point) == -1 && !wPoint.dump(point));
  wPoint.setele(point, 211.15);
  wPoint.setname(point, "");
  NodeOp.setText(point, "\n 42\t");
  CHECK_TEXT(NodeOp.getText(NodeOp.findNode(point, "ele")), "211.15");
  CHECK(wPoint.getele(point) == 211.15 && wPoint.getvalue(point) == 42 && wPoint.validate(point, NULL, NULL) == 0);
  wPoint.setele(point, 9001);
  wPoint.setname(point, NULL);
  faults[0] = '\0';
  CHECK(NodeOp.getChildCnt(point) == 1 && wPoint.validate(point, collect, faults) == 2);
  CHECK_TEXT(faults, "E /point/ele\nE /point/name\n");
  point->base.del(point);
}
#endif

int main(int argc, char** argv) {
  if (argc > 1) CHECK(setlocale(LC_ALL, argv[1]) != NULL && *localeconv()->decimal_point == ',');
  TraceOp.setExceptionListener(TraceOp.inst(TRCLEVEL_WARNING, NULL, False), listen, False, True);
  defaults();
  numbers();
  strings();
  children();
  dump();
  validate();
#ifndef LIKE_ROCS
  text();
#endif
  CHECK(NodeOp.base.count() == 0);
  puts("ok");
  return 0;
}
