/* Uses the engine's files, each compiled alone, on the tables of a generated object. The argument names the case. */
#include "app/public/bag.h"
#include "check.h"
#include "instances.h"
#include "map.h"
#include "rocs/public/mem.h"
#include "rocs/public/str.h"

extern const OgenType Bag_derived;

enum { SIZE = 300, STEPS = 30000 };

static int below(int limit) {
  static unsigned long state = 1;
  state = (state * 1103515245ul + 12345) & 0x7FFFFFFFul;
  return (int)(state >> 8) % limit;
}

/* Against a plain array, with removal at both ends and between, while it grows and shrinks in turn. */
static void list(void) {
  OgenItems items = {NULL, 0, 0, 0};
  short model[SIZE], step;
  int count = 0;
  for (step = 0; step < STEPS; step++) {
    if (count == 0 || (count < SIZE && below(10) < (step / 1000 % 2 ? 3 : 7))) {
      CHECK(ogen_append(&items, OGEN_SIGNED, &step, sizeof step));
      model[count++] = step;
    } else {
      int index = below(3) == 0 ? below(count) : below(2) * (count - 1);
      CHECK(ogen_remove(&items, index, OGEN_SIGNED, sizeof step));
      memmove(model + index, model + index + 1, (size_t)(--count - index) * sizeof step);
    }
    CHECK(items.count == count && memcmp(items.values, model, (size_t)count * sizeof step) == 0);
    CHECK(items.before + count + items.after <= 2 * SIZE + 4); /* a queue does not creep */
  }
  freeMem((short*)items.values - items.before);
}

/* Gives the weight of a tree, which must be balanced throughout: that is what bounds the work. */
static int checkedWeight(const OgenEntry* top) {
  int left, right;
  if (top == NULL) return 1;
  left = checkedWeight(top->below[0]);
  right = checkedWeight(top->below[1]);
  CHECK(left <= 3 * right && right <= 3 * left && top->count == left + right - 1);
  return left + right;
}

/* Keys come and go rising, falling, from both ends inward, and at random. */
static void map(void) {
  OgenEntries entries = {NULL, 0};
  int model[SIZE] = {0}, step, i, index;
  char key[16];
  for (step = 0; step < STEPS; step++) {
    int turn = step % SIZE, order = step / SIZE / 2 % 4, value = step + 1;
    int at = order == 0 ? turn : order == 1 ? SIZE - 1 - turn : order == 2 ? (turn % 2 ? turn : SIZE - 1 - turn) : below(SIZE);
    sprintf(key, "%03d", at);
    if (order == 3 ? below(2) : step / SIZE % 2 == 0) {
      CHECK(ogen_put(&entries, key, OGEN_SIGNED, &value, sizeof value));
      model[at] = value;
    } else {
      CHECK(ogen_removeKey(&entries, key, OGEN_SIGNED) == (model[at] ? True : False));
      model[at] = 0;
    }
    CHECK(checkedWeight(entries.root) == entries.count + 1);
    if (step % 37 != 0) continue;
    for (i = index = 0; i < SIZE; i++) {
      sprintf(key, "%03d", i);
      CHECK(model[i] ? *(int*)ogen_find(&entries, key) == model[i] : ogen_find(&entries, key) == NULL);
      if (model[i]) CHECK_TEXT(ogen_keyAt(&entries, index++), key);
    }
    CHECK(index == entries.count && ogen_keyAt(&entries, index) == NULL && ogen_keyAt(&entries, -1) == NULL);
  }
  ogen_freeMap(&entries, OGEN_SIGNED);
}

/* What another format does: it fills and reads an object of which it knows only the table. */
static void walk(void) {
  iOBag bag = (iOBag)ogen_new(&Bag_derived);
  void* data = bag->base.data;
  char seen[200] = "";
  int i, j;
  for (i = 0; i < Bag_derived.fieldCount; i++) {
    const OgenField* field = ogen_fieldAt(&Bag_derived, i);
    int count = ogen_isCollection(field) ? 2 : ogen_valueCount(field, data);
    for (j = 0; j < count && ogen_isStored(field); j++) *(int*)ogen_nextValue(field, data, j, j ? "a" : "b") = 10 * i + j;
    if (field->shape == OGEN_MAP) CHECK(!ogen_nextValue(field, data, 2, "a") && !ogen_nextValue(field, data, 2, NULL));
    for (j = 0; j < ogen_valueCount(field, data); j++) {
      const char* key;
      int value = *(int*)ogen_valueAt(field, data, j, &key);
      sprintf(seen + strlen(seen), "%s%s=%d ", field->name, key ? key : "", value);
    }
  }
  CHECK_TEXT(seen, "one=0 row=10 row=11 list=20 list=21 mapa=31 mapb=30 cache=7 ");
  CHECK(BagOp.getRow(bag, 1) == 11 && BagOp.getList(bag, 1) == 21 && BagOp.getMap(bag, "b") == 30);
  CHECK(BagOp.base.count() == 1);
  bag->base.del(bag);
}

int main(int argc, char** argv) {
  CHECK(argc == 2);
  (strcmp(argv[1], "list") == 0 ? list : strcmp(argv[1], "map") == 0 ? map : walk)();
  CHECK(MemOp.getAllocCount() == 0);
  return 0;
}
