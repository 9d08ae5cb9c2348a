/* Former names in accessors and dump. With arguments, prints the faults of documents, without and with defaults. */
#include "check.h"
#include "m/wrapper/public/all-wrappers.h"
#include "rocs/public/doc.h"

#ifndef NS
#define NS ""
#endif

static iODoc doc;
static int traced;

static iONode load(const char* rest) {
  char* xml = StrOp.fmt("<car" NS "%s", rest);
  DocOp.close(doc);
  CHECK((doc = DocOp.parse(xml)) != NULL);
  StrOp.free(xml);
  return DocOp.getRootNode(doc);
}

static void checkXml(iONode car, const char* rest) {
  char *xml = NodeOp.toEscString(car), *wanted = StrOp.fmt("<car" NS "%s", rest);
  char* quote;
  while ((quote = strchr(xml, '"')) != NULL) *quote = '\'';
  if (strcmp(xml, wanted) != 0) fprintf(stderr, "wanted %s\n", wanted);
  CHECK_TEXT(xml, wanted);
  StrOp.free(xml);
  StrOp.free(wanted);
}

static void count(const TraceRecord* record, void* context) {
  (void)record, (void)context;
  traced++;
}

static void attributes(void) {
  iONode car = load(" gates='0x3' label='a&amp;b'/>");
  CHECK(wcar.getdoors(car) == 3 && wcar.hasdoors(car) && wcar.getdoors(NULL) == 2 && !wcar.hasdoors(NULL));
  wcar.setdoors(NULL, 1);
  wcar.setdoors(car, 4);
  wcar.setplate(car, wcar.getplate(car));
  CHECK(wcar.getdoors(car) == 4 && NodeOp.getAttrCnt(car) == 2 + (*NS != '\0'));
  CHECK_TEXT(NodeOp.getStr(car, "plate", NULL), "a&b");
#ifndef LIKE_ROCS
  checkXml(car, " doors='0x4' plate='a&amp;b'/>");
#endif
  car = load(" gates='3' ports='4'/>");
  CHECK(wcar.getdoors(car) == 4);
  wcar.unsetdoors(car);
  CHECK(!wcar.hasdoors(car));
  checkXml(car, "/>");
  car = load(" gates='3' doors='5' ports='4'/>");
  CHECK(wcar.getdoors(car) == 5);
  wcar.setdoors(car, 2);
  checkXml(car, " doors='2'/>");
}

#ifndef LIKE_ROCS
static void elements(void) {
  iONode car = load(" label='x'><mass>7.5</mass><note/></car>");
  CHECK(wcar.getweight(car) == 7.5 && wcar.hasweight(car) && wcar.hasmemo(car));
  CHECK_TEXT(wcar.getmemo(car), "none");
  CHECK(wcar.dump(car) && traced == 0);
  wcar.setweight(car, 8);
  wcar.unsetmemo(car);
  checkXml(car, " label='x'><weight>8</weight></car>");
  car = load("><mass>1</mass><weight>2</weight><mass>3</mass></car>");
  CHECK(wcar.getweight(car) == 2);
  wcar.setweight(car, 4);
  checkXml(car, "><weight>4</weight></car>");
}

static void dump(void) {
  iONode car = load(" label='x' ports='9'><mass>1</mass><remark text=''/><REMARK/><!-- c --><note/></car>");
  CHECK(wcar.dump(car) && traced == 1);
  CHECK(NodeOp.getInt(car, "doors", 0) == 2 && NodeOp.findAttr(car, "ports") == NULL);
  CHECK(wcar.dump(load(" label='x'><mass>1</mass><note/><remarks/></car>")) && traced == 2);
  CHECK(!wcar.dump(load("><mass>1</mass><note/></car>")) && traced == 3);
}
#endif

#ifdef NILLABLE
static void nil(void) {
  iONode car = load(" xmlns:i='http://www.w3.org/2001/XMLSchema-instance' p:old='1' xmlns:p='urn:p'><mass i:nil='true'/></car>");
  CHECK(wcar.isnilweight(car) && !wcar.hasweight(car));
  wcar.setweight(car, 1);
  CHECK_TEXT(wcar.geto_tag(car), "1");
  wcar.seto_tag(car, "2");
  CHECK_TEXT(NodeOp.getStr(car, "p:tag", NULL), "2");
  CHECK(!wcar.isnilweight(car) && NodeOp.getChildCnt(car) == 1 && NodeOp.findAttr(car, "p:old") == NULL);
  car = load("><mass>1</mass></car>");
  wcar.setnilweight(car);
  CHECK(wcar.isnilweight(car) && NodeOp.getChildCnt(car) == 1 && NodeOp.findNode(car, "weight") != NULL);
  car = load("><note>n</note></car>");
  wcar.setweight(car, 1);
  checkXml(car, "><weight>1</weight><note>n</note></car>");
}
#endif

static void print(const WrapperFault* fault, void* errors) {
  *(int*)errors += fault->isError;
  printf("%s %s: %s\n", fault->isError ? "error" : "warning", fault->path, fault->message);
}

int main(int argc, char** argv) {
  int i, reported, counted;
  TraceOp.setSink(count, NULL);
  attributes();
#ifndef LIKE_ROCS
  elements();
  dump();
#endif
#ifdef NILLABLE
  nil();
#endif
  for (i = 1; i < argc; i++) {
    iONode car = load(argv[i]);
    reported = 0;
    counted = wcar.validate(car, print, &reported);
    CHECK(counted == reported && puts("end") >= 0);
    reported = 0;
    counted = WRAPPER_VALIDATE_WITH_DEFAULTS(wcar, car, print, &reported);
    CHECK(counted == reported && puts("end") >= 0);
    CHECK(WRAPPER_VALIDATE_WITH_DEFAULTS(wcar, car, NULL, NULL) == counted);
  }
  DocOp.close(doc);
  return 0;
}
