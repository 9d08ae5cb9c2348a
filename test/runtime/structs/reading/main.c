/* Reads documents of depot.xsd. Each group of checks runs by its name. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "depot/structs/depot.h"

#define XSI " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
#define DEPOT(attributes, content) "<depot xmlns='urn:depot'" attributes "><name>n</name>" content "</depot>"
#define SAME(a, b) ((a) != NULL && strcmp(a, b) == 0)

static OwError error;

static depot_Depot* parse(const char* text, const OwOptions* options) {
  return depot_Depot_parse(text, strlen(text), options, &error);
}

static bool failsSo(const void* root, OwStatus status, long line, long column, const char* path, const char* words) {
  const bool isSo = !root && error.status == status && (line == 0 || (error.line == line && error.column == column)) &&
                    (!path || SAME(error.path, path)) && strstr(error.message, words);
  if (!isSo) fprintf(stderr, "%s %ld:%ld %s: %s\n", ow_status_name(error.status), error.line, error.column, error.path, error.message);
  return isSo;
}

#define REFUSED(text, ...) CHECK(failsSo(parse(text, NULL), __VA_ARGS__))

static void values(void) {
  depot_Depot* depot = parse(
      "<d:depot xmlns:d='urn:depot' xmlns:o='urn:o' code=' 0088' stock='-9223372036854775808' share='0.1' key='00fF'"
      " opened='2024-02-29T23:59:58.25-02:30' kind='o:big' sizes=' 7\n-8 9' o:more='x&amp;y'>"
      "<d:name> a <![CDATA[<b>]]>\n c </d:name><d:floor/><d:crate id='1' colour=' sky  blue'><d:tag>x</d:tag><d:tag/></d:crate>"
      "<d:note>one <d:b>two</d:b> three</d:note></d:depot>", NULL);
  CHECK(depot && error.status == OW_OK && SAME(ow_root_name(depot).uri, "urn:depot") && SAME(ow_root_name(depot).local, "depot"));
  CHECK(SAME(depot->code, " 0088") && SAME(depot->name, "a <b> c") && depot->stock == INT64_MIN && depot->share == (double)0.1);
  CHECK(depot->key.size == 2 && depot->key.data[1] == 255 && SAME(depot->kind.uri, "urn:o") && SAME(depot->kind.local, "big"));
  CHECK(depot->opened.day == 29 && depot->opened.nanosecond == 250000000 && depot->opened.zone_minutes == -150);
  CHECK(depot->has_sizes && depot->sizes_count == 3 && depot->sizes[1] == -8 && depot->has_floor && depot->floor == 3);
  CHECK(depot->ow_attributes_count == 1 && SAME(depot->ow_attributes[0].name.uri, "urn:o") && SAME(depot->ow_attributes[0].value, "x&y"));
  CHECK(depot->crate[0]->colour == depot_Colour_sky_blue && depot->crate[0]->tag_count == 2 && SAME(depot->crate[0]->tag[1], ""));
  CHECK(depot->note->items_count == 3 && SAME(depot->note->items[1].b, "two") && SAME(depot->note->items[2].ow_text, " three"));
  ow_free(depot);

  depot = parse(DEPOT(XSI, "<floor xsi:nil='1'/><crate id='1' xsi:type='coldCrate' degrees='-18.5'/><crate id='2'/>"), NULL);
  CHECK(depot && !depot->code && !depot->has_share && depot->share == 0.5 && !depot->has_floor && depot->nil_floor);
  CHECK(!depot->has_sizes && depot->sizes_count == 2 && ++depot->sizes[1] == 3);
  CHECK(depot_ColdCrate_cast(depot->crate[0])->degrees == -18.5 && depot->crate[0]->id == 1 && !depot_ColdCrate_cast(depot->crate[1]));
  ow_free(depot);
}

static void openContent(void) {
  depot_Depot* depot = parse(DEPOT(" xmlns:a='urn:a' xmlns:b='urn:b' xmlns:unused='urn:u'",
                                   "<a:x k='b:v&#9;&quot;'><a:y></a:y>&lt;&#13;</a:x><a:z><label>hi</label></a:z>"), NULL);
  CHECK(depot && depot->ow_any_count == 2 && SAME(depot->ow_any[0].name.uri, "urn:a") && SAME(depot->ow_any[0].name.local, "x"));
  CHECK(SAME(depot->ow_any[0].xml, "<a:x xmlns:a=\"urn:a\" xmlns:b=\"urn:b\" k=\"b:v&#9;&quot;\"><a:y/>&lt;&#13;</a:x>"));
  CHECK(SAME(depot->ow_any[1].xml, "<a:z xmlns=\"urn:depot\" xmlns:a=\"urn:a\"><label>hi</label></a:z>"));
  CHECK(depot->ow_any[1].size == strlen(depot->ow_any[1].xml));
  ow_free(depot);
  REFUSED(DEPOT("", "<z xmlns='urn:a'><label xmlns='urn:depot'><i/></label></z>"), OW_INVALID, 0, 0, "/depot/z/label/i", "<b>");
}

static void faults(void) {
  REFUSED(DEPOT("", "\n<crate id='1'/>\n  <crate id='x'/>"), OW_INVALID, 3, 3, "/depot/crate[2]/@id", "\"x\" is not");
  REFUSED(DEPOT("", "\n<crate/>"), OW_INVALID, 2, 1, "/depot/crate/@id", "required attribute");
  REFUSED(DEPOT("", "\n <floor>\n256\n</floor>"), OW_INVALID, 2, 2, "/depot/floor", "255");
  REFUSED(DEPOT("", "<note/>\n<floor/>"), OW_INVALID, 2, 1, "/depot/floor", "<floor> cannot follow <note>");
  REFUSED("<depot xmlns='urn:depot'>\n</depot>", OW_INVALID, 1, 1, "/depot", "expected <name>");
  REFUSED(DEPOT(" stock='9223372036854775808'", ""), OW_INVALID, 1, 1, "/depot/@stock", "does not fit int64_t");
  REFUSED(DEPOT(" xmlns:a='urn:a' xmlns:b='urn:a' a:k='1' b:k='2'", ""), OW_INVALID, 1, 1, "/depot/@b:k", "repeated");
  REFUSED("<label xmlns='urn:depot'/>", OW_INVALID, 1, 1, "/label", "is a depot_Note, not a depot_Depot");
  REFUSED("<depot/>", OW_INVALID, 1, 1, "/depot", "urn:depot");
  REFUSED(DEPOT("", "\n<note></floor>"), OW_SYNTAX, 2, 9, "/depot/note", "mismatched tag");
  REFUSED("<depot xmlns='urn:depot'><name>", OW_SYNTAX, 1, 32, "/depot/name", "ends early");
  REFUSED(DEPOT(" code='\xE9'", ""), OW_SYNTAX, 1, 32, "", "not UTF-8");
  REFUSED("", OW_SYNTAX, 1, 1, "", "no element");
  CHECK(failsSo(depot_Depot_load("absent.xml", NULL, &error), OW_IO, 0, 0, "", "cannot read absent.xml") && error.code == ENOENT);
  CHECK(failsSo(depot_Depot_load(".", NULL, &error), OW_IO, 0, 0, "", "cannot read ."));
  CHECK(!depot_Depot_parse(NULL, 0, NULL, NULL) && !depot_Depot_load(NULL, NULL, NULL));
}

static void list(const OwError* fault, void* paths) { strcat(strcat(paths, fault->path), " "); }

static void lenient(void) {
  char paths[512] = "";
  const OwOptions options = {.lenient = true, .report = list, .context = paths};
  depot_Depot* depot = parse("<depot xmlns='urn:depot' share='much' odd='1' code='c'><strange><name>no</name></strange>"
                             "<crate id='1'/><floor>900</floor><name>first</name><crate id='2' colour='green'/><name>second</name>"
                             "<x xmlns='urn:a'/></depot>", &options);
  CHECK(depot && error.status == OW_OK && !depot->has_share && depot->share == 0.5 && !depot->has_floor && SAME(depot->code, "c"));
  CHECK(SAME(depot->name, "first") && depot->crate_count == 2 && !depot->crate[1]->has_colour);
  CHECK(depot->ow_any_count == 1 && depot->ow_attributes_count == 0);
  CHECK(SAME(paths, "/depot/@share /depot/@odd /depot/strange /depot/crate /depot/floor /depot/crate[2]/@colour /depot/name[2] "));
  ow_free(depot);
  CHECK(failsSo(parse("<other/>", &options), OW_INVALID, 1, 1, "/other", ""));
  CHECK(failsSo(parse(DEPOT("", "<a>"), &options), OW_SYNTAX, 0, 0, NULL, "mismatched"));
}

/* Gives its bytes one at a time, and fails at a 1 that follows them. */
static ptrdiff_t trickle(void* context, void* buffer, size_t size) {
  OwBytes* rest = context;
  (void)size;
  if (rest->size == 0) return *rest->data == 1 ? (errno = EPIPE, -1) : 0;
  *(unsigned char*)buffer = *rest->data++;
  rest->size--;
  return 1;
}

static depot_Depot* readSlowly(const char* bytes, size_t size) {
  return depot_Depot_read((OwSource){trickle, &(OwBytes){(const unsigned char*)bytes, size}}, NULL, &error);
}

static void checkCode(const char* bytes, size_t size, const char* code) {
  depot_Depot *whole = depot_Depot_parse(bytes, size, NULL, &error), *slow = readSlowly(bytes, size);
  CHECK(whole && slow && SAME(whole->code, code) && SAME(slow->code, code));
  ow_free(whole);
  ow_free(slow);
}

#define CODE(text, code) checkCode(text, sizeof text - 1, code)

static void input(void) {
  static const char latin[] = "<?xml version='1.0' encoding='UTF-16'?>" DEPOT(" code='\xE9'", "");
  char wide[2][2 * sizeof latin + 2] = {{'\xFF', '\xFE'}, {'\xFE', '\xFF'}};
  for (size_t i = 0; latin[i]; i++) wide[0][2 + 2 * i] = wide[1][3 + 2 * i] = latin[i];
  checkCode(wide[0], 2 * sizeof latin, "\xC3\xA9");
  checkCode(wide[1], 2 * sizeof latin, "\xC3\xA9");
  CHECK(failsSo(readSlowly(wide[0], 2 * sizeof latin + 1), OW_SYNTAX, 0, 0, NULL, ""));
  CODE("\xEF\xBB\xBF" DEPOT(" code='\xC3\xA9'", ""), "\xC3\xA9");
  CODE("<?xml version='1.0' encoding='windows-1252'?>" DEPOT(" code='\x80'", ""), "\xE2\x82\xAC");
  CODE("<?xml version='1.0'\r\n  encoding='KOI8-R'?>\r\n" DEPOT(" code='\xC1'", ""), "\xD0\xB0");
  CODE("<!DOCTYPE depot [<!ENTITY e 'v'><!ATTLIST depot odd CDATA 'x'>]>" DEPOT(" code='&e;&e;'", ""), "vv");
  REFUSED("<?xml version='1.0' encoding='EBCDIC'?>" DEPOT("", ""), OW_SYNTAX, 1, 1, "", "EBCDIC");
  REFUSED("<!DOCTYPE depot SYSTEM 'd.dtd'>" DEPOT(" code='&e;'", ""), OW_SYNTAX, 0, 0, NULL, "undefined entity &e;");
  REFUSED("<!DOCTYPE depot SYSTEM 'd.dtd'>" DEPOT("", "<note>&e;</note>"), OW_SYNTAX, 0, 0, NULL, "undefined entity &e;");
  CHECK(failsSo(readSlowly("<depot xmlns='urn:depot'>\1", 25), OW_IO, 0, 0, NULL, "cannot read") && error.code == EPIPE);
}

/* `head`, then `piece` so many times, then `tail`. */
static char* repeat(const char* head, const char* piece, size_t count, const char* tail) {
  static char text[4 << 20];
  char* at = text + strlen(strcpy(text, head));
  while (count-- > 0) at += strlen(strcpy(at, piece));
  strcpy(at, tail);
  return text;
}

#define OPEN "<depot xmlns='urn:depot'><name>n</name>"
#define TEN(x) x x x x x x x x x x
#define ENTITY(name, part) "<!ENTITY " name " '" TEN(part) "'>"
#define BOMB(first) \
  "<!DOCTYPE depot [" ENTITY("a", first) ENTITY("b", "&a;") ENTITY("c", "&b;") ENTITY("d", "&c;") ENTITY("e", "&d;") \
  ENTITY("f", "&e;") ENTITY("g", "&f;") ENTITY("h", "&g;") ENTITY("i", "&h;") "]>"

static void limits(void) {
  const OwOptions small = {.max_memory = 200000};
  REFUSED(repeat(OPEN, "<crate id='1'>", 256, ""), OW_LIMIT, 0, 0, NULL, "max_depth");
  CHECK(strncmp(error.path, ".../crate/", 10) == 0);
  REFUSED(repeat(OPEN, "<x xmlns='urn:a'>", 256, ""), OW_LIMIT, 0, 0, NULL, "max_depth");
  CHECK(failsSo(parse(repeat(OPEN, "<crate id='1'>", 9000, ""), &(OwOptions){.max_depth = 9001}), OW_SYNTAX, 0, 0, NULL, "ends early"));
  CHECK(failsSo(parse(repeat(OPEN, "<crate id='1'/>", 9000, "</depot>"), &small), OW_LIMIT, 0, 0, NULL, "max_memory"));
  CHECK(failsSo(parse(repeat(OPEN "<note>", "words ", 90000, "</note></depot>"), &small), OW_LIMIT, 0, 0, NULL, "max_memory"));
  CHECK(failsSo(parse(repeat(OPEN "<!--", "words ", 90000, "--></depot>"), &small), OW_LIMIT, 0, 0, NULL, "max_memory"));
  REFUSED(BOMB("ha") DEPOT("", "<note>&i;</note>"), OW_LIMIT, 0, 0, NULL, "entities expand");
  REFUSED(BOMB("<b/>") DEPOT("", "<note>&i;</note>"), OW_LIMIT, 0, 0, NULL, "entities expand");
  depot_Depot* depot = parse(repeat("<depot xmlns='urn:depot' code='", "0123456789", 300000, "'><name/></depot>"), NULL);
  CHECK(depot && strlen(depot->code) == 3000000);
  ow_free(depot);
}

static bool addUp(const depot_Crate* crate, void* sum) {
  *(long*)sum += crate->id + 100 * (long)crate->crate_count;
  return crate->id != 13;
}

static ptrdiff_t readText(void* context, void* buffer, size_t size) {
  const char** rest = context;
  const char* end = memchr(*rest, '\0', size < 4096 ? size : 4096);
  size = end ? (size_t)(end - *rest) : size < 4096 ? size : 4096;
  memcpy(buffer, *rest, size);
  *rest += size;
  return (ptrdiff_t)size;
}

/* -1 for a fault. */
static long sumOf(const char* text, const char* element) {
  long sum = 0;
  return depot_Crate_stream((OwSource){readText, &text}, element, addUp, &sum, &(OwOptions){.max_memory = 50000}, &error) ? sum : -1;
}

static void streams(void) {
  static const char nested[] = DEPOT(XSI, "<crate id='1'><crate id='50'/></crate><crate id='2' xsi:type='coldCrate'/><note>x</note>");
  CHECK(sumOf(nested, "crate") == 103 && sumOf(nested, "{urn:depot}crate") == 103 && sumOf(nested, NULL) == 103);
  CHECK(sumOf(repeat(OPEN, "<crate id='1'><tag>some words</tag></crate>", 50000, "</depot>"), "crate") == 50000);
  CHECK(sumOf(DEPOT("", "<crate id='13'/><crate id='1'/><broken"), "crate") == 13 && error.status == OW_OK);
  CHECK(sumOf(DEPOT("", "<crate id='1'/><floor/>"), "crate") == -1 && failsSo(NULL, OW_INVALID, 0, 0, "/depot/floor", "cannot follow"));
  CHECK(sumOf(nested, "note") == -1 && failsSo(NULL, OW_INVALID, 0, 0, "", "no element <note> is a depot_Crate"));
}

int main(int argc, char** argv) {
  static const struct {
    const char* name;
    void (*run)(void);
  } groups[] = {{"values", values}, {"open content", openContent}, {"faults", faults}, {"lenient", lenient},
                {"input", input},   {"limits", limits},            {"streams", streams}};
  for (size_t i = 0; argc == 2 && i < sizeof groups / sizeof *groups; i++) {
    if (strcmp(argv[1], groups[i].name) == 0) return groups[i].run(), 0;
  }
  return 2;
}
