/* Uses the objects of fixtures/derive/shop.xml. The first argument names the case to run. */
#include <float.h>
#include <limits.h>
#include <locale.h>
#include <math.h>

#include "check.h"
#include "rocs/public/doc.h"
#include "rocs/public/mem.h"
#include "rocs/public/str.h"
#include "shop/public/crate.h"
#include "shop/public/gift.h"

#define DEL(inst) ((obj)(inst))->del(inst)
#define EQUAL(a, b) ((obj)(a))->equals(a, b)
#define READ(inst, text) ((obj)(inst))->deserialize(inst, (unsigned char*)(text))
#define CHECK_SHOWN(inst, expected)                \
  do {                                             \
    char* shown_ = ((obj)(inst))->toString(inst);  \
    CHECK_TEXT(shown_, expected);                  \
    StrOp.free(shown_);                            \
  } while (0)

static const char* argument;

static iOCrate fullCrate(void) {
  iOCrate crate = CrateOp.inst(), inner = CrateOp.inst();
  iOItem item = ItemOp.inst("a<b & \"c\" 'd' 100% &lt;");
  iONode extra = NodeOp.inst("note", NULL, ELEMENT_NODE);
  ItemOp.addTags(item, "");
  ItemOp.addTags(item, NULL);
  ItemOp.addTags(item, " \t\r\n\001\177 K\303\244se \377%00");
  NodeOp.setStr(extra, "text", "1 < 2");
  CrateOp.setLabel(crate, NULL);
  CrateOp.setColor(crate, Color_dark_green);
  CrateOp.setIsOpen(crate, False);
  CrateOp.setWeight(crate, 0.1 + 0.2);
  CrateOp.setTare(crate, 0.1f);
  CrateOp.setSerial(crate, (uint64_t)-1);
  CrateOp.setBalance(crate, -(int64_t)((uint64_t)-1 / 2) - 1);
  CrateOp.setGrade(crate, '\351');
  CrateOp.setGrid(crate, 1, 0, SHRT_MIN);
  CrateOp.setSample(crate, &GiftOp.inst("g", "For you")->asItem);
  CrateOp.setColor(inner, (Color)0);
  CrateOp.setInner(crate, inner);
  CrateOp.addItems(crate, item);
  CrateOp.addItems(crate, NULL);
  CrateOp.addPrices(crate, "zero", -0.0);
  CrateOp.addPrices(crate, "least", DBL_MIN * DBL_EPSILON);
  CrateOp.addPrices(crate, "most", DBL_MAX);
  CrateOp.addPrices(crate, "endless", -HUGE_VAL);
  CrateOp.addPrices(crate, "", HUGE_VAL - HUGE_VAL);
  CrateOp.addRemark(crate, "a", "lower");
  CrateOp.addRemark(crate, "A", "upper");
  CrateOp.setExtra(crate, extra);
  return crate;
}

static void item(void) {
  char id[] = "id007";
  iOItem one = ItemOp.inst(id), twin;
  iONode node;
  id[0] = 'x';
  CHECK_TEXT(ItemOp.getId(one), "id007");
  CHECK(ItemOp.getCount(one) == 1 && ItemOp.base.count() == 1);
  CHECK(ItemOp.addTags(one, "new") && ItemOp.addTags(one, "say \"hi\"\n") && ItemOp.addTags(one, NULL));
  CHECK_SHOWN(one, "Item(id=\"id007\", count=1, tags=[\"new\", \"say \\\"hi\\\"\\x0A\", NULL])");
  twin = (iOItem)one->base.clone(one);
  CHECK(ItemOp.removeTags(one, 1) && !ItemOp.removeTags(one, 2) && !ItemOp.removeTags(one, -1));
  CHECK(ItemOp.countTags(one) == 2 && ItemOp.countTags(twin) == 3 && ItemOp.getTags(one, 9) == NULL);
  CHECK(EQUAL(one, twin)); /* only the key counts */
  CHECK(!EQUAL(one, NULL));
  node = (iONode)one->base.properties(one);
  CHECK(NodeOp.getInt(node, "count", 0) == 1 && !EQUAL(one, node));
  DEL(node);
  DEL(twin);
  DEL(one);
}

static void accessors(void) {
  iOCrate crate = CrateOp.inst();
  iOItem one = ItemOp.inst("1");
  CHECK(CrateOp.getColor(crate) == Color_red && CrateOp.getIsOpen(crate) && CrateOp.getGrade(crate) == 'A');
  CHECK(CrateOp.setLabel(crate, CrateOp.getLabel(crate) + 1));
  CHECK_TEXT(CrateOp.getLabel(crate), "rate");
  CHECK(CrateOp.countGrid(crate) == 4 && CrateOp.getGrid(crate, 1, 1) == -1 && CrateOp.getGrid(crate, 0, 2) == 0);
  CHECK(!CrateOp.setGrid(crate, 2, 0, 1) && !CrateOp.setGrid(crate, 0, -1, 1));
  CrateOp.setSample(crate, one);
  CrateOp.setSample(crate, one);
  CHECK(ItemOp.base.count() == 1);
  CrateOp.setSample(crate, NULL);
  CHECK(ItemOp.base.count() == 0);
  CHECK(CrateOp.addRemark(crate, "b", "1") && CrateOp.addRemark(crate, "a", NULL) && CrateOp.addRemark(crate, "b", "2"));
  CHECK(!CrateOp.addRemark(crate, NULL, "x") && CrateOp.countRemark(crate) == 2);
  CHECK(CrateOp.hasRemark(crate, "a") && !CrateOp.hasRemark(crate, "A") && !CrateOp.hasRemark(crate, NULL));
  CHECK_TEXT(CrateOp.getRemark(crate, "b"), "2");
  CHECK(CrateOp.removeRemark(crate, CrateOp.keyOfRemark(crate, 0)) && !CrateOp.removeRemark(crate, "a"));
  CHECK_TEXT(CrateOp.keyOfRemark(crate, 0), "b");
  CHECK(CrateOp.keyOfRemark(crate, 1) == NULL && CrateOp.getPrices(crate, "none") == 0);
  DEL(crate);
}

static void enums(void) {
  Color color = Color_unknown;
  CHECK(Color_red == 1 && Color_dark_green == 2 && Color_unknown == -1);
  CHECK_TEXT(Color_toName(Color_crimson), "red");
  CHECK(Color_toName((Color)0) == NULL);
  CHECK(!Color_fromName("Red", &color) && !Color_fromName(NULL, &color) && color == Color_unknown);
  CHECK(Color_fromName("dark-green", &color) && color == Color_dark_green);
}

static void borrowedAndTransient(void) {
  iOCrate crate = CrateOp.inst(), other = CrateOp.inst(), copy;
  CrateOp.setVisits(crate, 99);
  CrateOp.setCookie(crate, other);
  CHECK(EQUAL(crate, other));
  CrateOp.setNeighbor(crate, other);
  CHECK(!EQUAL(crate, other));
  copy = (iOCrate)crate->base.clone(crate);
  CHECK(CrateOp.getNeighbor(copy) == other && CrateOp.getVisits(copy) == 7 && CrateOp.getCookie(copy) == NULL);
  READ(crate, "<Crate visits='1' label='x'/>");
  CHECK(CrateOp.getNeighbor(crate) == other && CrateOp.getVisits(crate) == 99);
  DEL(copy);
  DEL(crate);
  CHECK(CrateOp.base.count() == 1);
  DEL(other);
}

static void heirs(void) {
  iOItem gift = &GiftOp.inst("g", "card")->asItem, plain = ItemOp.inst("g");
  obj copy = ItemOp.base.clone(gift);
  CHECK(GiftOp.asItem.base.count() == 2 && ItemOp.base.count() == 3);
  CHECK(!EQUAL(gift, plain) && !EQUAL(plain, gift) && ItemOp.base.equals(gift, copy));
  CHECK_SHOWN(copy, "Gift(id=\"g\", count=1, tags=[], card=\"card\")");
  ItemOp.base.del(copy);
  DEL(gift);
  DEL(plain);
}

/* Prints the sample. With an argument, under that locale. */
static void writeSample(void) {
  iOCrate crate = fullCrate();
  long size;
  unsigned char* bytes;
  CHECK(argument == NULL || (setlocale(LC_ALL, argument) != NULL && *localeconv()->decimal_point != '.'));
  bytes = crate->base.serialize(crate, &size);
  CHECK(size == (long)strlen((char*)bytes));
  fputs((char*)bytes, stdout);
  freeMem(bytes);
  DEL(crate);
}

/* Reads the sample from standard input. */
static void readSample(void) {
  static char text[4096];
  iOCrate crate = CrateOp.inst(), wanted = fullCrate();
  iOItem first;
  CHECK(argument == NULL || setlocale(LC_ALL, argument) != NULL);
  CHECK(fread(text, 1, sizeof text - 1, stdin) > 0);
  READ(crate, text);
  CHECK(EQUAL(crate, wanted));
  first = CrateOp.getItems(crate, 0);
  CHECK(ItemOp.countTags(first) == 3 && ItemOp.getTags(first, 1) == NULL);
  CHECK_TEXT(ItemOp.getTags(first, 2), ItemOp.getTags(CrateOp.getItems(wanted, 0), 2));
  CHECK_TEXT(GiftOp.getCard((iOGift)CrateOp.getSample(crate)), "For you");
  DEL(crate);
  DEL(wanted);
}

static void changedDefinition(void) {
  iOCrate crate = fullCrate(), wanted = CrateOp.inst();
  READ(crate,
       "<?xml version='1.0'?><!-- old --><Crate gone='1' WEIGHT='1e2' color='-1'><!-- c --><lost><item/></lost>"
       "<grid><item value='5'/></grid><remark><!-- c --><item key='&#228;' value='%c3%a4'/></remark></Crate>");
  CrateOp.setWeight(wanted, 100);
  CrateOp.setColor(wanted, Color_unknown);
  CrateOp.setGrid(wanted, 0, 0, 5);
  CrateOp.addRemark(wanted, "\303\244", "\303\244");
  CHECK(EQUAL(crate, wanted));
  READ(crate, "<Crate><grid><item value='1'/><item value='2'/><item value='3'/><item value='4'/><item/></grid></Crate>");
  CHECK(CrateOp.getGrid(crate, 1, 0) == 3 && CrateOp.getGrid(crate, 1, 1) == 4);
  DEL(crate);
  DEL(wanted);
}

static void badBytes(void) {
  static const char* const BAD[] = {
      NULL, "", "text", "<Crate", "<Item/>", "<Crate label='x'><grid></Crate>",
      "<Crate/><Crate/>", "<Crate/>x", "<Crate></Item>", "<Crate label='a' label='b'/>", "<Crate label=a/>",
      "<Crate label='a", "<Crate label='&#0;'/>", "<Crate label='&#xD800;'/>", "<Crate label='&#99999999999999999999;'/>",
      "<Crate><!-- open</Crate>", "<Crate>]]></Crate>", "<Crate label='%2&amp;'/>",
      "<Crate label='%'/>", "<Crate label='%4'/>", "<Crate label='a%00'/>", "<Crate label='%zz'/>",
      "<Crate color='blue'/>", "<Crate color='2147483648'/>", "<Crate isOpen='yes'/>",
      "<Crate weight=''/>", "<Crate weight='1,5'/>", "<Crate weight='1.5.'/>", "<Crate weight='1e999'/>",
      "<Crate tare='1e39'/>", "<Crate serial='-1'/>", "<Crate serial='18446744073709551616'/>", "<Crate serial=''/>",
      "<Crate balance='9223372036854775808'/>", "<Crate balance='-9223372036854775809'/>", "<Crate balance='-'/>",
      "<Crate balance='1x'/>", "<Crate grade='256'/>", "<Crate extra='%3Copen'/>",
      "<Crate><grid><item/></grid></Crate>", "<Crate><sample><Crate/></sample></Crate>",
      "<Crate><items><item><Item/></item><item><Gift count='many'/></item></items></Crate>",
      "<Crate><prices><item value='1'/></prices></Crate>", "<Crate><prices><item key='%00' value='1'/></prices></Crate>",
      "<Crate><remark><item key='a' value=''/><item key='a' value=''/></remark></Crate>"};
  iOCrate crate = fullCrate(), wanted = fullCrate();
  size_t i;
  for (i = 0; i < sizeof BAD / sizeof BAD[0]; i++) {
    READ(crate, BAD[i]);
    if (!EQUAL(crate, wanted)) CHECK_TEXT(BAD[i], "refused");
  }
  DEL(crate);
  DEL(wanted);
}

static void spellings(void) {
  static const char* const SAME[] = {
      "<Item id='A&lt;\"' count='5'/>",
      "<Item id = \"A%3C%22\"\r\n\tcount = \"5\" ></Item >",
      "<Item id=\"&#65;&#x3c;&quot;\" count=\"&#53;\"/>",
      "\357\273\277<?xml version=\"1.0\" encoding=\"utf-8\"?><?pi <a>?><Item id='A%3C%22' count=' +5 '/><!-- <b> -->\n",
      "<Item id='A%3C%22' count='5'>a &amp; b<![CDATA[<tags><item value='x'/></tags>]]></Item>"};
  iOItem one = ItemOp.inst(NULL);
  iOCrate crate = CrateOp.inst();
  size_t i;
  for (i = 0; i < sizeof SAME / sizeof SAME[0]; i++) {
    READ(one, "<Item/>");
    READ(one, SAME[i]);
    CHECK_SHOWN(one, "Item(id=\"A<\\\"\", count=5, tags=[])");
  }
  READ(one, "<Item id='&amp;lt; &#x20AC;\303\244&#x1F600;&#10;a\r\nb\tc'/>");
  CHECK_TEXT(ItemOp.getId(one), "&lt; \342\202\254\303\244\360\237\230\200\na b c");
  READ(crate, "<Crate isOpen=' False ' weight='-Infinity' tare=' .5 '/>");
  CHECK(!CrateOp.getIsOpen(crate) && CrateOp.getWeight(crate) < -DBL_MAX && CrateOp.getTare(crate) == 0.5f);
  DEL(crate);
  DEL(one);
}

static void longInput(void) {
  iOItem one = ItemOp.inst("long"), back = ItemOp.inst(NULL);
  iONode node;
  unsigned char* bytes;
  long size;
  while (ItemOp.countTags(one) < 5000) ItemOp.addTags(one, "a tag");
  bytes = one->base.serialize(one, &size);
  READ(back, bytes);
  node = (iONode)one->base.properties(one);
  CHECK(size > 102400 && ItemOp.countTags(back) == 5000 && NodeOp.getChildCnt(NodeOp.getChild(node, 0)) == 5000);
  freeMem(bytes);
  DEL(node);
  DEL(back);
  DEL(one);
}

/* A crate that owns the node with this XML. NULL if it cannot be read. */
static iOCrate withNode(const char* xml) {
  iOCrate crate = CrateOp.inst();
  char text[400] = "<Crate extra=\"";
  for (; *xml != '\0'; xml++) sprintf(text + strlen(text), "%%%02X", (unsigned char)*xml);
  READ(crate, strcat(text, "\"/>"));
  if (CrateOp.getExtra(crate) != NULL) return crate;
  DEL(crate);
  return NULL;
}

static void nodes(void) {
  static const char* const DIFFERENT[] = {
      "<a x='A' y='2'><b/><c z='1'/></a>", "<a x='A' y='2'><b/><c z='2'/></a>", "<a x='A' y='2'><c z='1'/><b/></a>",
      "<a x='A' y='2'><b/></a>",           "<a x='A'><b/><c z='1'/></a>",       "<a x='A' Y='2'><b/><c z='1'/></a>",
      "<A x='A' y='2'><b/><c z='1'/></A>"};
  iOCrate first = withNode("<a y = \"2\" x=\"&#65;\"><b/><c z=\"1\"></c></a>"), other, back = CrateOp.inst();
  unsigned char* bytes;
  size_t i;
  for (i = 0; i < sizeof DIFFERENT / sizeof DIFFERENT[0]; i++) {
    other = withNode(DIFFERENT[i]);
    CHECK(first != NULL && other != NULL && EQUAL(first, other) == (i == 0) && EQUAL(other, first) == (i == 0));
    DEL(other);
  }
  /* What Rocs cannot hold may be refused, but never changed. */
  other = withNode("<a x='&amp;lt;'><!-- c --></a>");
  if (other != NULL) CHECK_TEXT(NodeOp.getStr(CrateOp.getExtra(other), "x", NULL), "&lt;");
  if (other != NULL) DEL(other);
  other = withNode("<a x='&amp;lt;'/>");
  if (other != NULL) CHECK_TEXT(NodeOp.getStr(CrateOp.getExtra(other), "x", NULL), "&lt;");
  if (other != NULL) DEL(other);
  /* A comment comes back. */
  NodeOp.addChild(CrateOp.getExtra(first), NodeOp.inst("remark", NULL, REMARK_NODE));
  bytes = first->base.serialize(first, NULL);
  READ(back, bytes);
  CHECK(NodeOp.getChildCnt(CrateOp.getExtra(back)) == 3 && EQUAL(first, back));
  freeMem(bytes);
  DEL(back);
  DEL(first);
}

static iOCrate chain(int length, iOCrate* last) {
  iOCrate first = *last = CrateOp.inst();
  while (--length > 0) {
    iOCrate next = CrateOp.inst();
    CrateOp.setInner(*last, next);
    *last = next;
  }
  return first;
}

static void cycles(void) {
  int length;
  for (length = 1; length <= 9; length++) {
    iOCrate last, a = chain(length, &last), b;
    long size = 1;
    CrateOp.setInner(last, a);
    b = chain(length, &last);
    CrateOp.setInner(last, b);
    CHECK(a->base.clone(a) == NULL && a->base.toString(a) == NULL && EQUAL(a, a) && !EQUAL(a, b));
    CHECK(a->base.serialize(a, &size) == NULL && size == 0);
    DEL(a);
    DEL(b);
  }
}

/* What serialize gives, deserialize can read. */
static void depth(void) {
  iOCrate last, end, deep = chain(127, &last), back = CrateOp.inst();
  unsigned char* bytes = deep->base.serialize(deep, NULL);
  obj copy;
  READ(back, bytes);
  CHECK(EQUAL(deep, back));
  CrateOp.setInner(last, chain(1000, &end));
  CHECK(deep->base.serialize(deep, NULL) == NULL);
  copy = deep->base.clone(deep);
  CHECK(EQUAL(deep, copy));
  freeMem(bytes);
  DEL(copy);
  DEL(deep);
  DEL(back);
}

/* Only the allocation that brings this to 0 fails. */
static long countdown;

static void* allocate(size_t size, void* context) {
  (void)context;
  return --countdown == 0 ? NULL : malloc(size);
}

static void* reallocate(void* block, size_t size, void* context) {
  (void)context;
  return --countdown == 0 ? NULL : realloc(block, size);
}

static void release(void* block, void* context) {
  (void)context;
  free(block);
}

static void noMemory(void) {
  MemAllocator allocator = {allocate, reallocate, release, NULL};
  iOCrate full, empty;
  char *xml, *shown;
  int step;
  CHECK(MemOp.setAllocator(&allocator));
  full = fullCrate();
  empty = CrateOp.inst();
  xml = (char*)full->base.serialize(full, NULL);
  shown = full->base.toString(full);
  for (step = 0; step < 7; step++) {
    long at;
    for (at = 1;; at++) {
      iOCrate crate = CrateOp.inst();
      obj made = NULL;
      char* text = NULL;
      Boolean isDone = False, hasFailed;
      countdown = at;
      if (step == 0) made = full->base.clone(full);
      if (step == 1) text = (char*)full->base.serialize(full, NULL);
      if (step == 2) text = full->base.toString(full);
      if (step == 3) READ(crate, xml);
      if (step == 4) made = (obj)GiftOp.inst("id", "card");
      if (step == 5) made = (obj)full->base.properties(full);
      if (step == 6) isDone = CrateOp.addRemark(crate, "key", "value");
      hasFailed = countdown <= 0 ? True : False;
      countdown = 0;
      if (step == 0 && made != NULL) CHECK(EQUAL(full, made));
      if (text != NULL) CHECK_TEXT(text, step == 1 ? xml : shown);
      if (step == 3) isDone = EQUAL(crate, full);
      if (!isDone) CHECK(EQUAL(crate, empty));
      CHECK(hasFailed || isDone || made != NULL || text != NULL);
      if (made != NULL) DEL(made);
      freeMem(text);
      DEL(crate);
      if (!hasFailed) break;
    }
    CHECK(at > 2);
  }
  freeMem(xml);
  StrOp.free(shown);
  DEL(full);
  DEL(empty);
}

int main(int argc, char** argv) {
#define CASE(name) {#name, name}
  static const struct {
    const char* name;
    void (*run)(void);
  } CASES[] = {CASE(item),  CASE(accessors),   CASE(enums),      CASE(borrowedAndTransient),
               CASE(heirs), CASE(writeSample), CASE(readSample), CASE(changedDefinition),
               CASE(depth), CASE(badBytes),    CASE(cycles),     CASE(noMemory),
               CASE(nodes), CASE(spellings),   CASE(longInput)};
  size_t i = 0;
  while (strcmp(CASES[i].name, argv[1]) != 0) i++;
  argument = argc > 2 ? argv[2] : NULL;
  CASES[i].run();
  CHECK(ItemOp.base.count() == 0 && GiftOp.asItem.base.count() == 0 && CrateOp.base.count() == 0);
  CHECK(MemOp.getAllocCount() == 0);
  return 0;
}
