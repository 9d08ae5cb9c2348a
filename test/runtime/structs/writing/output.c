/* Sinks, files and feeds. */
#include <errno.h>

#include "expect.h"

static bool refuse(void* calls, const void* bytes, size_t size) {
  (void)bytes, (void)size;
  ++*(int*)calls;
  errno = ENOSPC;
  return false;
}

static bool count(void* total, const void* bytes, size_t size) {
  (void)bytes;
  *(size_t*)total += size;
  return true;
}

/* Gives `left` things that lie `step` bytes apart. */
typedef struct Supply {
  const void* next;
  size_t step, left;
} Supply;

static const void* take(void* context) {
  Supply* supply = context;
  const char* thing = supply->next;
  CHECK(thing);
  supply->next = supply->left > 0 ? thing + supply->step : NULL;
  return supply->left-- > 0 ? thing : NULL;
}

#define FEED(member, Type, ...) \
  (options.feed = (OwFeed){&(member), take, &(Supply){(Type[]){__VA_ARGS__}, sizeof(Type), sizeof(Type[]){__VA_ARGS__} / sizeof(Type)}})

static void feeds(void) {
  shop_Log log = {0};
  shop_Shop shop = {.code = "c", .name = "n", ARRAY(tag, const char*, "a")};
  shop_Values values = {.has_numbers = true};
  FEED(shop.article, shop_Article, {.label = "1"}, {.label = "2"});
  CHECK_TEXT(WRITTEN(shop_Shop, &shop), IN_SHOP("<article><label>1</label></article><article><label>2</label></article><tag>a</tag>"));
  FEED(shop.tag, const char*, "b");
  CHECK_TEXT(WRITTEN(shop_Shop, &shop), IN_SHOP("<tag>a</tag><tag>b</tag>"));
  FEED(shop.tag, const char*, "b", NULL);
  CHECK_TEXT(WRITTEN(shop_Shop, &shop), "OW_INVALID /shop/tag[3]: the string is NULL");
  FEED(values.numbers, int64_t, 1, 2);
  CHECK_TEXT(WRITTEN(shop_Values, &values), "<values xmlns=\"urn:shop\"><numbers>1 2</numbers></values>");
  FEED(log.items, shop_Log_Item, {shop_Log_Kind_in, .in = 1}, {shop_Log_Kind_ask, .ask = "?"});
  CHECK_TEXT(SHOP(.log = NULL), "OW_INVALID : options.feed names no array of the value");
  CHECK_TEXT(SHOP(.log = &log), IN_SHOP("<log><in>1</in><sum>0</sum><ask>?</ask></log>"));
  FEED(log.items, shop_Log_Item, {shop_Log_Kind_ask, .ask = "?"}, {shop_Log_Kind_in, .in = 1});
  CHECK_TEXT(SHOP(.log = &log), "OW_INVALID /shop/log: options.feed gives an item after those that must follow it");
  options.feed.next = NULL;
}

static void longFeeds(void) {
  enum { MANY = 50000 };
  const shop_Book book = {{.ow_type = shop_Book_type, .label = "l"}, 1};
  shop_Shop shop = {.code = "c", .name = "n"};
  Supply supply = {&book, 0, MANY};
  OwOptions small = {.feed = {&shop.article, take, &supply}, .max_memory = 8192};
  size_t total = 0;
  int calls = 0;
  CHECK(shop_Shop_write(&shop, (OwSink){count, &total}, &small, &error) && total > MANY * 100);

  supply = (Supply){&book, 0, MANY};
  CHECK(!shop_Shop_write(&shop, (OwSink){refuse, &calls}, &small, &error));
  CHECK(error.status == OW_IO && error.code == ENOSPC && calls == 1 && supply.left > MANY - 100);

  small.max_memory = 100;
  CHECK(!shop_Shop_write(&shop, freshSink(), &small, &error) && error.status == OW_LIMIT);
}

static void checkSaved(const char* name) {
  shop_Shop* back = shop_Shop_load("saved.xml", NULL, &error);
  CHECK(back);
  CHECK_TEXT(back->name, name);
  ow_free(back);
}

static void files(void) {
  static char wide[100000];
  shop_Shop* shop = shop_Shop_new(&(OwOptions){.max_memory = 50000});
  shop->code = "c";
  shop->name = "old";
  CHECK(ow_save(shop, "saved.xml", NULL, &error) && error.status == OW_OK);
  checkSaved("old");

  /* The fault comes after much has been written. */
  shop->name = memset(wide, 'w', sizeof wide - 1);
  CHECK(shop_Shop_add_tag(shop, shop, "not a name"));
  CHECK(!shop_Shop_save(shop, "saved.xml", NULL, &error) && error.status == OW_INVALID);
  checkSaved("old");

  shop->tag_count = 0;
  CHECK_TEXT(outcome(shop_Shop_save(shop, "none/saved.xml", NULL, &error)),
             "OW_IO : cannot write none/saved.xml: No such file or directory");
  CHECK(error.code == ENOENT);
  CHECK(!shop_Shop_save(shop, NULL, NULL, &error) && error.status == OW_IO);
  CHECK(!ow_save(&(shop_Shop){.code = "c", .name = "n"}, "saved.xml", NULL, &error) && error.status == OW_INVALID);

  CHECK(!ow_string(shop, wide) && ow_failed(shop));
  CHECK(!ow_save(shop, "saved.xml", NULL, &error) && error.status == OW_MEMORY);
  checkSaved("old");
  shop_Shop* copy = shop_Shop_copy(NULL, shop);
  CHECK(ow_failed(copy));
  ow_free(copy);
  ow_free(shop);
}

int main(void) {
  feeds();
  longFeeds();
  files();
  return 0;
}
