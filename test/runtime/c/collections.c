#include "check.h"

static char things[1000];
#define THING(i) ((obj)(void*)&things[i])

TEST(a_list_follows_an_array_through_random_changes) {
  iOList list = ListOp.inst();
  obj model[1000];
  int size = 0;
  for (int step = 0; step < 20000; step++) {
    int at = pick(3) ? (int)pick((unsigned)size + 1) : pick(2) ? 0 : size;
    obj thing = THING(pick(1000));
    if (size < 100 && pick(2)) {
      ListOp.insert(list, at, thing);
      memmove(model + at + 1, model + at, (size_t)(size++ - at) * sizeof *model);
      model[at] = thing;
    } else if (at < size) {
      CHECK(ListOp.remove(list, at) == model[at]);
      memmove(model + at, model + at + 1, (size_t)(--size - at) * sizeof *model);
    }
    CHECK(list->size(list) == size && !ListOp.get(list, size) && !ListOp.get(list, -1));
    for (int i = 0; i < size; i++) CHECK(ListOp.get(list, i) == model[i]);
  }
  DELETE(list);
}

TEST(a_walk_over_a_list_survives_removal) {
  iOList list = ListOp.inst();
  int seen = 0;
  for (int i = 0; i < 6; i++) ListOp.add(list, THING(i));
  for (obj thing = ListOp.first(list); thing; thing = ListOp.next(list), seen++) {
    CHECK(thing == THING(seen) && ListOp.get(list, ListOp.getIndex(list)) == thing);
    if (seen != 2) CHECK(ListOp.removeObj(list, thing) == thing);
  }
  CHECK(seen == 6 && ListOp.size(list) == 1 && !ListOp.removeObj(list, THING(0)));
  iOList copy = (iOList)list->base.clone(list);
  CHECK(list->base.equals(list, copy));
  ListOp.replace(copy, 0, THING(9));
  CHECK(!list->base.equals(list, copy));
  GIVES(list->base.toString(list), "OList of 1");
  ListOp.clear(list);
  CHECK(!ListOp.first(list) && ListOp.size(NULL) == 0 && !ListOp.next(NULL));
  DELETE(list);
  DELETE(copy);
}

static int byContent(obj* a, obj* b) { return *(char*)*a - *(char*)*b; }

TEST(sorting_is_stable) {
  iOList list = ListOp.inst();
  for (int i = 0; i < 1000; i++) {
    things[i] = (char)pick(10);
    ListOp.add(list, THING(i));
  }
  ListOp.sort(list, byContent);
  for (int i = 1; i < 1000; i++) {
    char *a = (char*)ListOp.get(list, i - 1), *b = (char*)ListOp.get(list, i);
    CHECK(*a < *b || (*a == *b && a < b));
  }
  DELETE(list);
}

TEST(a_map_keeps_its_order_and_survives_removal_in_a_walk) {
  iOMap map = MapOp.inst();
  char key[16];
  int seen = 0;
  for (int i = 0; i < 1000; i++) MapOp.put(map, StrOp.fmtb(key, "k%d", i), THING(0));
  for (int i = 0; i < 1000; i++) MapOp.put(map, StrOp.fmtb(key, "k%d", i), THING(i));
  CHECK(MapOp.size(map) == 1000 && MapOp.get(map, "k77") == THING(77) && !MapOp.get(map, "K77") &&
        !MapOp.get(map, NULL));
  for (obj thing = MapOp.first(map); thing; thing = MapOp.next(map), seen++) {
    CHECK(thing == THING(seen));
    if (seen % 10 != 5) CHECK(MapOp.remove(map, StrOp.fmtb(key, "k%d", seen)) == thing);
  }
  CHECK(seen == 1000 && MapOp.size(map) == 100 && !MapOp.haskey(map, "k0") && MapOp.haskey(map, "k995"));
  iOList values = MapOp.getList(map);
  CHECK(ListOp.size(values) == 100 && ListOp.get(values, 1) == THING(15));
  iOMap copy = (iOMap)map->base.clone(map);
  CHECK(map->base.equals(map, copy));
  MapOp.put(copy, "k5", NULL);
  CHECK(!map->base.equals(map, copy) && MapOp.haskey(copy, "k5"));
  MapOp.clear(map);
  MapOp.put(map, "", THING(1));
  CHECK(MapOp.size(map) == 1 && MapOp.first(map) == THING(1) && !MapOp.get(map, "k5"));
  DELETE(values);
  DELETE(copy);
  DELETE(map);
}

TEST(every_object_answers_through_its_base) {
  obj objects[] = {(obj)ListOp.inst(),        (obj)MapOp.inst(),         (obj)element("a"),
                   (obj)AttrOp.inst("a", ""), (obj)DocOp.parse("<a/>"), (obj)TraceOp.inst(TRCLEVEL_ALL, NULL, False)};
  const char* wanted[] = {"OList: OList of 0", "OMap: OMap of 0", "ONode: <a/>",
                          "OAttr: a=\"\"",     "ODoc: <a/>",      "OTrace: OTrace"};
  iONode root = DocOp.getRootNode((iODoc)objects[4]);
  for (int i = 0; i < 6; i++) {
    obj object = objects[i];
    unsigned char* bytes = object->serialize(object, NULL);
    GIVES(StrOp.fmt("%s: %s", object->name(), bytes), wanted[i]);
    CHECK(object->data && object->count() > 0 && object->equals(object, object) && !object->equals(object, NULL));
    CHECK(!object->id(object) && !object->properties(object) && !object->event(object, NULL));
    *traced = '\0';
    object->deserialize(object, bytes);
    SAME(traced, "cannot deserialize: use DocOp.parse\n");
    freeMem(bytes);
    DELETE(object);
  }
  DELETE(root);
}
