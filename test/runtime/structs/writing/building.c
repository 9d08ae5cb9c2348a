/* Making, adding to, copying and comparing structs. */
#include "expect.h"

static void newRoots(void) {
  shop_Values* values = shop_Values_new(NULL);
  CHECK_TEXT(values->unit, "kg");
  CHECK(!values->has_unit && values->version == 2);
  CHECK_TEXT(ow_root_name(values).local, "values");
  CHECK(shop_Values_root(values) == values && !shop_Shop_root(values) && !shop_Values_root(NULL));
  CHECK(shop_Values_add_numbers(values, values, 5) && values->has_numbers && values->numbers[0] == 5);
  ow_free(values);
}

static void adding(void) {
  enum { MANY = 100000 };
  /* Copying the array for each would take some ten thousand times as much. */
  shop_Shop* shop = shop_Shop_new(&(OwOptions){.max_memory = MANY * 100});
  char tag[] = "a";
  for (int i = 0; i < MANY; i++) {
    *tag = (char)('a' + i % 26);
    CHECK(shop_Shop_add_tag(shop, shop, tag));
  }
  CHECK(shop->tag_count == MANY);
  for (int i = 0; i < MANY; i++) CHECK(*shop->tag[i] == 'a' + i % 26);

  const char* own[] = {"0", "1", "2", "3", "4", "5"};
  for (size_t count = 0; count <= 6; count++) {
    shop->tag = own;
    shop->tag_count = count;
    CHECK(shop_Shop_add_tag(shop, shop, "new") && shop->tag != own && shop->tag_count == count + 1);
    CHECK(memcmp(shop->tag, own, count * sizeof *own) == 0);
    CHECK_TEXT(shop->tag[count], "new");
  }

  /* Two structs that share an array do not add over each other. */
  shop_Shop twin = *shop;
  CHECK(shop_Shop_add_tag(shop, shop, "mine") && shop_Shop_add_tag(shop, &twin, "yours"));
  CHECK_TEXT(shop->tag[7], "mine");
  CHECK_TEXT(twin.tag[7], "yours");

  CHECK(!shop_Shop_add_article(NULL, shop) && !shop_Shop_add_article(shop, NULL) && !shop_Shop_add_tag(&(shop_Shop){0}, shop, ""));
  ow_free(shop);
}

static void typesAndItems(void) {
  shop_Shop* shop = PARSED(shop_Shop, IN_SHOP(""));
  shop_Article *plain = shop_Shop_add_article(shop, shop), *book = shop_Shop_make_best_as(shop, shop, shop_Book_type);
  CHECK(!shop_Book_cast(plain) && !shop_Gift_cast(book) && !shop_Book_cast(NULL));
  shop_Book_cast(book)->pages = 3;
  CHECK(shop_Shop_make_best(shop, shop) == book && !shop_Shop_make_best_as(shop, shop, shop_Gift_type));
  CHECK(!shop_Shop_add_article_as(shop, shop, 3) && !shop_Shop_add_article_as(shop, shop, -1));

  shop_Story* story = shop_Shop_make_story(shop, shop);
  CHECK(shop_Story_add_ow_text(shop, story, "a") && shop_Story_add_about(shop, story));
  CHECK(shop_Story_add_items(shop, story, story->items[1]) && story->items[2].about != story->items[1].about);
  CHECK(!shop_Story_add_items(shop, story, (shop_Story_Item){3, .em = ""}));
  CHECK_TEXT(WRITTEN(shop_Shop, shop), IN_SHOP("<article/><best" XSI " xsi:type=\"Book\" pages=\"3\"/><story>a<about/><about/></story>"));

  shop_Article* copy = shop_Article_copy(shop, book);
  CHECK(copy != book && shop_Book_cast(copy)->pages == 3 && shop_Article_equals(copy, book));
  shop_Book_cast(copy)->pages++;
  CHECK(!shop_Article_equals(copy, book) && !shop_Article_equals(plain, book) && !shop_Article_copy(NULL, book));
  ow_free(shop);
}

/* Each document equals itself, read again or copied, and no other. */
static void comparing(void) {
#define VALUES(xml) "<values xmlns='urn:shop'>" xml "</values>"
#define DIFFER(Type, ...)                                                                       \
  do {                                                                                          \
    static const char* const texts[] = {__VA_ARGS__};                                           \
    for (size_t count = sizeof texts / sizeof *texts, i = 0; i < count * count; i++) {          \
      Type *a = PARSED(Type, texts[i / count]), *read = PARSED(Type, texts[i % count]);         \
      Type* b = Type##_copy(NULL, read);                                                        \
      ow_free(read);                                                                            \
      CHECK(a && b && Type##_equals(a, b) == (i / count == i % count));                         \
      ow_free(a), ow_free(b);                                                                   \
    }                                                                                           \
  } while (0)
  DIFFER(shop_Values, VALUES(""), VALUES("<real>0</real>"), VALUES("<real>NaN</real>"), VALUES("<unit/>"), VALUES("<unit>g</unit>"),
         VALUES("<low>1</low>"), VALUES("<low>4294967297</low>"), VALUES("<day>2024-01-01</day>"), VALUES("<day>2024-01-02</day>"),
         VALUES("<day>2024-01-01Z</day>"), VALUES("<day>2024-01-01+01:00</day>"), VALUES("<data/>"), VALUES("<data>AA==</data>"),
         VALUES("<data>AQ==</data>"), VALUES("<words>a</words>"), VALUES("<words>a a</words>"), VALUES("<words>a b</words>"));
  DIFFER(shop_Shop, IN_SHOP(""), IN_SHOP("<best/>"), IN_SHOP("<best" XSI " xsi:nil='1'/>"), IN_SHOP("<best" XSI " xsi:type='Gift'/>"),
         IN_SHOP("<best><label/></best>"), IN_SHOP("<best><price" XSI " xsi:nil='1'/></best>"), IN_SHOP("<story>a</story>"),
         IN_SHOP("<story><em>a</em></story>"), IN_SHOP("<extra>a</extra>"), IN_SHOP("<extra>b</extra>"),
         "<shop xmlns='urn:shop' code='c' a='1'><name>n</name></shop>", "<shop xmlns='urn:shop' code='c' a='2'><name>n</name></shop>",
         "<shop xmlns='urn:shop' code='c' b='1'><name>n</name></shop>");
  CHECK(shop_Values_equals(&(shop_Values){.real = 1}, &(shop_Values){.real = 2}));
  CHECK(shop_Values_equals(NULL, NULL) && !shop_Values_equals(NULL, &(shop_Values){0}));
}

static void circles(void) {
  shop_Tree a = {.tree = &a}, b = {.tree = &b};
  CHECK(!shop_Tree_copy(NULL, &a) && !shop_Tree_equals(&a, &b));
}

static void enums(void) {
  shop_Size size = shop_Size_large;
  CHECK_TEXT(shop_Size_toName(shop_Size_small), "small");
  CHECK(!shop_Size_toName(2) && !shop_Size_toName(-1));
  CHECK(shop_Size_fromName("small", &size) && size == shop_Size_small);
  CHECK(!shop_Size_fromName("Large", &size) && !shop_Size_fromName(NULL, &size) && size == shop_Size_small);
}

int main(void) {
  newRoots();
  adding();
  typesAndItems();
  comparing();
  circles();
  enums();
  return 0;
}
