/* Does each kind of work on a collection of a given size, and prints `name seconds` lines. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "app/public/bag.h"

static int count;
static char (*keys)[16];

#define EACH(holds) \
  for (int i = 0; i < count; i++) \
    if (!(holds)) exit(1)

#define TIMED(name, work)                                                  \
  do {                                                                     \
    clock_t start = clock();                                               \
    work;                                                                  \
    printf("%s %.9f\n", name, (double)(clock() - start) / CLOCKS_PER_SEC); \
  } while (0)

static int rising(int i) { return i; }
static int falling(int i) { return count - 1 - i; }
/* A prime that divides no size, so that each key comes once. */
static int scattered(int i) { return (int)(i * 7919LL % count); }

static void deserialize(const char* name, int (*order)(int)) {
  char *xml = malloc((size_t)count * 48 + 32), *end = xml;
  iOBag bag = BagOp.inst();
  end += sprintf(end, "<Bag><map>");
  EACH(end += sprintf(end, "<item key=\"%s\" value=\"1\"/>", keys[order(i)]));
  sprintf(end, "</map></Bag>");
  TIMED(name, bag->base.deserialize(bag, (unsigned char*)xml));
  if (BagOp.countMap(bag) != count) exit(1);
  bag->base.del(bag);
  free(xml);
}

int main(int argc, char** argv) {
  iOBag bag = BagOp.inst();
  count = argc == 2 ? atoi(argv[1]) : 0;
  keys = malloc((size_t)count * sizeof *keys);
  EACH(sprintf(keys[i], "k%08d", i));

  TIMED("list:_add", EACH(BagOp.addList(bag, i)));
  TIMED("list:_as_a_queue", EACH(BagOp.removeList(bag, 0) && BagOp.addList(bag, i)));
  TIMED("list:_remove_the_first", EACH(BagOp.removeList(bag, 0)));
  EACH(BagOp.addList(bag, i));
  TIMED("list:_remove_the_last", EACH(BagOp.removeList(bag, falling(i))));

  TIMED("map:_add_rising_keys", EACH(BagOp.addMap(bag, keys[i], i)));
  TIMED("map:_remove_the_first", EACH(BagOp.removeMap(bag, BagOp.keyOfMap(bag, 0))));
  TIMED("map:_add_falling_keys", EACH(BagOp.addMap(bag, keys[falling(i)], i)));
  TIMED("map:_remove_the_last", EACH(BagOp.removeMap(bag, BagOp.keyOfMap(bag, falling(i)))));
  TIMED("map:_add_scattered_keys", EACH(BagOp.addMap(bag, keys[scattered(i)], 1)));
  TIMED("map:_keyOf_and_get", EACH(BagOp.getMap(bag, BagOp.keyOfMap(bag, i))));
  TIMED("map:_remove_scattered_keys", EACH(BagOp.removeMap(bag, keys[scattered(i)])));

  deserialize("deserialize_rising_keys", rising);
  deserialize("deserialize_falling_keys", falling);
  deserialize("deserialize_scattered_keys", scattered);
  return 0;
}
