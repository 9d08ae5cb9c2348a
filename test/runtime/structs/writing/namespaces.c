/* Prefixes, the name of the root, attributes without a member, and what a document notes beside its members. */
#include "bill/structs/bill.h"
#include "expect.h"
#include "names/structs/names.h"
#include "plan/structs/plan.h"

#define XMLNS "http://www.w3.org/2000/xmlns/"
#define OTHERS(...) SHOP(ARRAY(ow_attributes, OwAttribute, __VA_ARGS__))

static void qualifiedNames(void) {
  names_Names names = {.kind = {"urn:a", "k"}, .has_kind = true,
                       ARRAY(local, OwName, {NULL, "none"}, {"urn:names", "own"}, {"urn:a", "a"}, {"urn:b", "b"})};
  names_Names* back = PARSED(names_Names, WRITTEN(names_Names, &names));
  CHECK_TEXT(WRITTEN(names_Names, back),
             "<n:names xmlns:n=\"urn:names\" xmlns:ns1=\"urn:a\" n:kind=\"ns1:k\"><local>none</local><local>n:own</local><local>ns1:a</local><local xmlns:ns2=\"urn:b\">ns2:b</local></n:names>");
  CHECK(names_Names_equals(&names, back));
  ow_free(back);
  names.local[1].local = "n:own";
  CHECK_TEXT(WRITTEN(names_Names, &names), "OW_INVALID /n:names/local[2]: the local part of the name is not valid");
}

static void namesInText(void) {
  CHECK_REWRITTEN(names_Names, "<x:names xmlns:x='urn:names' xmlns:n='urn:a' xmlns='urn:b'><x:either>n:a</x:either><x:either>b</x:either></x:names>",
                  "<n:names xmlns:n=\"urn:names\"><ns1:either xmlns=\"urn:b\" xmlns:n=\"urn:a\" xmlns:ns1=\"urn:names\">n:a</ns1:either>"
                  "<n:either xmlns=\"urn:b\">b</n:either></n:names>");
  CHECK_TEXT(WRITTEN(names_Names, &(names_Names){ARRAY(either, const char*, "p:a")}),
             "OW_INVALID /n:names/n:either: \"p:a\" is not a whole number that is at least -2147483648 and at most 2147483647, nor an XML name with at most one prefix");
}

static void otherAttributes(void) {
  CHECK_TEXT(OTHERS({{"urn:o", "a"}, "p:x"}, {{XMLNS, "p"}, "urn:p"}, {{"urn:shop", "b"}, ""}, {{"http://www.w3.org/XML/1998/namespace", "lang"}, "en"}),
             "<shop xmlns:p=\"urn:p\" xmlns=\"urn:shop\" code=\"c\" xmlns:ns1=\"urn:o\" ns1:a=\"p:x\" xmlns:ns2=\"urn:shop\" ns2:b=\"\" xml:lang=\"en\"><name>n</name></shop>");
  CHECK_TEXT(OTHERS({{NULL, "a"}, "1"}, {{"", "a"}, "2"}), "OW_INVALID /shop/@a: the attribute \"a\" is repeated");
  CHECK_TEXT(OTHERS({{NULL, "code"}, "1"}), "OW_INVALID /shop/@code: the attribute \"code\" is repeated");
  CHECK_TEXT(OTHERS({{NULL, "a"}, NULL}), "OW_INVALID /shop/@a: the string is NULL");
  CHECK_TEXT(OTHERS({{NULL, "a='1' b"}, ""}), "OW_INVALID /shop: the name of an attribute is not valid");
  CHECK_TEXT(OTHERS({{NULL, "xmlns"}, "urn:o"}), "OW_INVALID /shop: the name of an attribute is not valid");
  CHECK_TEXT(OTHERS({{NULL, NULL}, ""}), "OW_INVALID /shop: the name of an attribute is not valid");
  CHECK_TEXT(OTHERS({{XMLNS, "p"}, "urn:a"}, {{XMLNS, "p"}, "urn:b"}), "OW_INVALID /shop: the prefix \"p\" cannot stand for \"urn:b\" here");
  CHECK_TEXT(OTHERS({{"http://www.w3.org/2001/XMLSchema-instance", "nil"}, "true"}),
             "OW_INVALID /shop/@nil: xsi:nil comes from the struct, not from its attributes");
}

static void declaredOnce(void) {
  CHECK_KEPT(bill_Bill, "<bill xmlns=\"urn:bill\" xmlns:p=\"urn:party\"><seller><p:name>n</p:name><p:town>t</p:town></seller></bill>");
}

static void notes(void) {
  CHECK_KEPT(shop_Shop, "<shop xmlns=\"urn:shop\" code=\"c\"" XSI " xsi:schemaLocation=\"urn:shop shop.xsd\"><name>n</name><best xsi:nil=\"false\"/></shop>");
  CHECK_REWRITTEN(shop_Shop, "<shop xmlns='urn:shop' xmlns:t='http://www.w3.org/2001/XMLSchema' code='c'" XSI "><name>n</name><tag>a</tag><tag xsi:type='t:ID'>b</tag></shop>",
                  "<shop xmlns=\"urn:shop\" code=\"c\"><name>n</name><tag>a</tag><tag xmlns:ns1=\"http://www.w3.org/2001/XMLSchema\"" XSI " xsi:type=\"ns1:ID\">b</tag></shop>");
  CHECK_REWRITTEN(shop_Shop, "<shop xmlns='urn:shop' xmlns:p='urn:p' code='c' see='p:x'><name>n</name></shop>",
                  "<shop xmlns:p=\"urn:p\" xmlns=\"urn:shop\" code=\"c\" see=\"p:x\"><name>n</name></shop>");

  shop_Tree* tree = PARSED(shop_Tree, "<tree xmlns='urn:shop'" XSI " xsi:schemaLocation='urn:shop old.xsd'/>");
  options.schema_location = "urn:shop new.xsd";
  CHECK_TEXT(WRITTEN(shop_Tree, tree), "<tree xmlns=\"urn:shop\"" XSI " xsi:schemaLocation=\"urn:shop new.xsd\"/>");
  options.schema_location = "new.xsd";
  CHECK_TEXT(WRITTEN(shop_Tree, tree), "<tree xmlns=\"urn:shop\"" XSI " xsi:noNamespaceSchemaLocation=\"new.xsd\"/>");
  options.schema_location = NULL;
  ow_free(tree);
}

/* Rules that are not strict allow them. */
static void undeclaredPrefixes(void) {
  CHECK_KEPT(plan_Plan, "<plan xmlns:p=\"urn:p\" p:a=\"1\" ns1:a=\"2\"/>");
  CHECK_KEPT(plan_Plan, "<plan xmlns:p=\"http://www.w3.org/2001/XMLSchema-instance\" xsi:a=\"2\" p:a=\"1\"/>");
  CHECK_KEPT(plan_Plan, "<plan xmlns:p=\"urn:p\" p:a=\"1\"><loco xmlns:p=\"\" id=\"1\" p:a=\"2\"><p:x xmlns:p=\"\"/></loco></plan>");
  plan_Plan plan = {ARRAY(ow_attributes, OwAttribute, {{NULL, "ns1:a"}, "2"}, {{"urn:p", "a"}, "1"})};
  CHECK_TEXT(WRITTEN(plan_Plan, &plan), "OW_INVALID /plan/@a: the attribute \"ns1:a\" is repeated, once without a namespace");
  plan.ow_attributes[0].name.local = "xsi:schemaLocation";
  options.schema_location = "urn:p p.xsd";
  CHECK_TEXT(WRITTEN(plan_Plan, &plan), "OW_INVALID /plan: the attribute \"xsi:schemaLocation\" is repeated, once without a namespace");
  options.schema_location = NULL;
}

static void rootNames(void) {
  static const char store[] = "<store xmlns=\"urn:shop\" code=\"c\"><name>n</name></store>";
  CHECK_KEPT(shop_Shop, store);
  shop_Shop *read = PARSED(shop_Shop, IN_SHOP("")), *made = shop_Shop_new(&(OwOptions){.root = "store"});
  made->code = "c";
  made->name = "n";
  CHECK_TEXT(outcome(ow_write(made, freshSink(), &options, &error)), store);
  options.root = "shop";
  CHECK_TEXT(WRITTEN(shop_Shop, made), IN_SHOP(""));
  options.root = "{urn:shop}store";
  CHECK_TEXT(SHOP(.best = NULL), store);
  CHECK_TEXT(WRITTEN(shop_Shop, read), IN_SHOP(""));
  options.root = "tree";
  CHECK_TEXT(SHOP(.best = NULL), "OW_INVALID : no root <tree> is a shop_Shop");
  CHECK(!shop_Shop_new(&options));
  options.root = NULL;
  ow_free(read);
  ow_free(made);
}

int main(void) {
  qualifiedNames();
  declaredOnce();
  namesInText();
  otherAttributes();
  notes();
  undeclaredPrefixes();
  rootNames();
  return 0;
}
