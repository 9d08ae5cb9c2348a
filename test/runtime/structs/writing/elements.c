/* Children, their order and their types; and the paths of faults. */
#include "expect.h"
#include "plan/structs/plan.h"

#define STORY(...) .story = &(shop_Story){ARRAY(items, shop_Story_Item, __VA_ARGS__)}
#define LOG(...) .log = &(shop_Log){.sum = 7, ARRAY(items, shop_Log_Item, __VA_ARGS__)}

static void layout(void) {
  shop_Article pen = {.label = "pen"};
  options.compact = false;
  CHECK_TEXT(SHOP(ARRAY(article, shop_Article*, &pen, &(shop_Article){0}),
                  STORY({shop_Story_Kind_about, .about = &pen}, {shop_Story_Kind_ow_text, .ow_text = " is "}, {shop_Story_Kind_em, .em = "new"})),
             "\n<shop xmlns=\"urn:shop\" code=\"c\">\n"
             "  <name>n</name>\n"
             "  <article>\n"
             "    <label>pen</label>\n"
             "  </article>\n"
             "  <article/>\n"
             "  <story><about><label>pen</label></about> is <em>new</em></story>\n"
             "</shop>\n");
  options.compact = true;
}

static void missingAndWrong(void) {
  CHECK_TEXT(WRITTEN(shop_Shop, &(shop_Shop){.name = "n"}), "OW_INVALID /shop/@code: the required attribute is missing");
  CHECK_TEXT(WRITTEN(shop_Shop, &(shop_Shop){.code = "c"}), "OW_INVALID /shop: a required child is missing; expected <name>");
  CHECK_TEXT(WRITTEN(shop_Shop, NULL), "OW_INVALID : there is no document to write");
  CHECK_TEXT(SHOP(ARRAY(tag, const char*, "a", "b c")), "OW_INVALID /shop/tag[2]: \"b c\" is not an XML name without a colon");
  CHECK_TEXT(SHOP(ARRAY(tag, const char*, "a", "b", NULL)), "OW_INVALID /shop/tag[3]: the string is NULL");
  CHECK_TEXT(SHOP(ARRAY(article, shop_Article*, &(shop_Article){0}, NULL)), "OW_INVALID /shop/article[2]: the shop_Article is NULL");
  CHECK_TEXT(SHOP(.article_count = 2), "OW_INVALID /shop: an array is NULL, but its count is not 0");
  CHECK_TEXT(SHOP(.best = &(shop_Article){.size = 2, .has_size = true}), "OW_INVALID /shop/best/@size: 2 is no value of its enum");
  CHECK(!shop_Shop_write(&(shop_Shop){0}, freshSink(), NULL, NULL));
}

static void items(void) {
  CHECK_TEXT(SHOP(LOG({shop_Log_Kind_out, .out = 2}, {shop_Log_Kind_ask, .ask = "?"}, {shop_Log_Kind_in, .in = 9})),
             IN_SHOP("<log><out>2</out><in>9</in><sum>7</sum><ask>?</ask></log>"));
  CHECK_TEXT(SHOP(LOG({shop_Log_Kind_in, .in = 1}, {shop_Log_Kind_out, .out = 1}, {shop_Log_Kind_in, .in = 0})),
             "OW_INVALID /shop/log/in[2]: \"0\" must be at least 1");
  CHECK_TEXT(SHOP(LOG({4, .in = 1})), "OW_INVALID /shop/log: a shop_Log has no item of the kind 4");
  CHECK_TEXT(SHOP(STORY({shop_Story_Kind_ow_text, .ow_text = NULL})), "OW_INVALID /shop/story: the text of an item is NULL");
}

static void derivedTypes(void) {
  CHECK_TEXT(SHOP(.best = &(shop_Book){{.ow_type = shop_Book_type}, 12}.ow_base), IN_SHOP("<best" XSI " xsi:type=\"Book\" pages=\"12\"/>"));
  CHECK_TEXT(SHOP(.best = &(shop_Article){.ow_type = 3}), "OW_INVALID /shop/best: ow_type is that of no shop_Article");
  shop_Gift gift = {{.ow_type = shop_Gift_type, .size = shop_Size_small, .has_size = true, .label = "l"}};
  CHECK_TEXT(SHOP(.best = &gift.ow_base), IN_SHOP("<best" XSI " xsi:type=\"Gift\" size=\"small\"><label>l</label></best>"));
  gift.ow_base.has_price = true;
  CHECK_TEXT(SHOP(.best = &gift.ow_base), "OW_INVALID /shop/best: a member of shop_Article has data that a shop_Gift cannot hold there");
  gift.ow_base.size = shop_Size_large;
  CHECK_TEXT(SHOP(.best = &gift.ow_base), "OW_INVALID /shop/best/@size: \"large\" is not \"small\"");
}

static void nil(void) {
  CHECK_TEXT(SHOP(.best = &(shop_Article){.nil_price = true}), IN_SHOP("<best><price" XSI " xsi:nil=\"true\"/></best>"));
  CHECK_TEXT(SHOP(.best = &(shop_Article){.ow_nil = true}), IN_SHOP("<best" XSI " xsi:nil=\"true\"/>"));
  CHECK_TEXT(SHOP(.best = &(shop_Article){.ow_nil = true, .label = "l"}),
             "OW_INVALID /shop/best/label: an element with xsi:nil=\"true\" cannot have children");
  CHECK_TEXT(SHOP(ARRAY(article, shop_Article*, &(shop_Article){.ow_nil = true})),
             "OW_INVALID /shop/article: this element cannot have xsi:nil");
}

static void fragments(void) {
  const shop_Shop open = {.code = "c", .name = "n", ARRAY(ow_any, OwAny, {.xml = "<o:a xmlns:o=\"urn:o\"><b/></o:a>"})};
  shop_Shop* back = PARSED(shop_Shop, WRITTEN(shop_Shop, &open));
  CHECK(shop_Shop_equals(&open, back));
  ow_free(back);
  CHECK_TEXT(SHOP(ARRAY(ow_any, OwAny, {.xml = " <o:a xmlns:o='urn:o'><b/></o:a>\n"})), IN_SHOP("<o:a xmlns=\"\" xmlns:o='urn:o'><b/></o:a>"));
  CHECK_TEXT(SHOP(ARRAY(ow_any, OwAny, {.xml = "<a xmlns='urn:o'><b></a>"})), "OW_INVALID /shop/a/b: mismatched tag");
  CHECK_TEXT(SHOP(ARRAY(ow_any, OwAny, {.xml = "<a/>"})),
             "OW_INVALID /shop/a: unknown child; expected one of <article>, <tag>, <best>, <story>, <log>, <extra>, an element of another namespace");
  CHECK_TEXT(SHOP(ARRAY(ow_any, OwAny, {.xml = NULL})), "OW_INVALID /shop: the XML must be one whole element");
  CHECK_TEXT(SHOP(ARRAY(extra, OwAny, {.xml = "<extra xmlns='urn:shop'/>"}, {.xml = "<extra xmlns='urn:shop'><shop/></extra>"})),
             "OW_INVALID /shop/extra[2]/shop/@code: the required attribute is missing");
  CHECK_TEXT(WRITTEN(shop_Anything, &(shop_Anything){.value.xml = "<anything xmlns='urn:shop'>x</anything>"}), "<anything xmlns='urn:shop'>x</anything>");
  CHECK_TEXT(WRITTEN(shop_Anything, &(shop_Anything){.value.xml = "<other/>"}),
             "OW_INVALID /anything: the XML must be an element <anything>");
}

static void depth(void) {
  enum { DEEP = 20000 };
  static shop_Tree trees[DEEP];
  options.max_depth = 2;
  CHECK_TEXT(WRITTEN(shop_Tree, &(shop_Tree){.tree = trees}), "<tree xmlns=\"urn:shop\"><tree/></tree>");
  trees[0].tree = trees;
  CHECK_TEXT(WRITTEN(shop_Tree, trees), "OW_LIMIT /tree/tree/tree: elements nest more deeply than options.max_depth allows");
  options.max_depth = 0;
  CHECK(strstr(WRITTEN(shop_Tree, trees), "OW_LIMIT .../tree/tree/"));
  for (int i = 1; i < DEEP; i++) trees[i - 1].tree = &trees[i];
  options.max_depth = DEEP;
  CHECK(strlen(WRITTEN(shop_Tree, trees)) > (DEEP - 1) * strlen("<tree></tree>"));
  options.max_depth = 0;
}

static void handWritten(void) {
  CHECK_KEPT(plan_Plan, "<plan title=\"0088\" x:y=\"z\">words<loco id=\"a\" speed=\"5\" mass=\"0.1\" color=\"red\"/><track/></plan>");
  CHECK_TEXT(WRITTEN(plan_Loco, &(plan_Loco){.id = "a", .speed = 101, .has_speed = true}),
             "OW_INVALID /loco/@speed: \"101\" is outside the range \"0-100\"");
}

static void wrongValues(void) {
  static const char xml[] = "<plan><loco id=\"a\" speed=\"101\" mass=\"x\"/></plan>";
  plan_Plan* plan = plan_Plan_parse(xml, strlen(xml), &(OwOptions){.lenient = true}, NULL);
  CHECK_TEXT(WRITTEN(plan_Plan, plan), "<plan><loco id=\"a\"/></plan>");
  options.lenient = true;
  CHECK_TEXT(WRITTEN(plan_Plan, plan), xml);
  OW_SET(plan->loco[0], speed, 0);
  CHECK_TEXT(WRITTEN(plan_Plan, plan), "<plan><loco id=\"a\" speed=\"0\" mass=\"x\"/></plan>");
  plan->loco[0]->speed = 102;
  CHECK(!plan_Plan_write(plan, freshSink(), &options, &error) && error.status == OW_INVALID);
  options.lenient = false;
  ow_free(plan);
}

int main(void) {
  wrongValues();
  layout();
  missingAndWrong();
  items();
  derivedTypes();
  nil();
  fragments();
  depth();
  handWritten();
  return 0;
}
