#include <math.h>

#include "rocs/public/node.h"
#include "zoo.h"

static const OwTime NOON = {2024, 2, 29, 12, 0, 0, 500000000, true, 90};

static bool survivesStoring(iOStamp stamp) {
  iOStamp back = StampOp.inst(NOON, BYTES("other"));
  unsigned char* xml = stamp->base.serialize(stamp, NULL);
  if (xml) back->base.deserialize(back, xml), freeMem(xml);
  bool isEqual = xml && stamp->base.equals(stamp, back) && back->getAt(back).has_zone == stamp->getAt(stamp).has_zone;
  DEL(back);
  return isEqual;
}

void wideValues(void) {
  unsigned char own[] = {0, 255, 7};
  iOStamp stamp = StampOp.inst(NOON, (OwBytes){own, 3});
  own[1] = 1;
  CHECK(stamp->getMark(stamp).data[1] == 255);
  CHECK(stamp->setMark(stamp, stamp->getMark(stamp)) && !stamp->setMark(stamp, (OwBytes){NULL, 2}));
  CHECK(stamp->setPair(stamp, 1, BYTES("a")) && !stamp->setPair(stamp, 2, BYTES("a")));
  CHECK(!stamp->getPair(stamp, 2).data);
  CHECK(stamp->addMarks(stamp, BYTES("gone")) && stamp->addMarks(stamp, BYTES("")) && stamp->removeMarks(stamp, 0));
  CHECK(stamp->addLog(stamp, "k", NOON) && stamp->addLog(stamp, "k", (OwTime){0}));
  CHECK(!stamp->getLog(stamp, "absent").year);
  CHECK_TAKEN(stamp->base.toString(stamp), "Stamp(at=2024-02-29T12:00:00.5+01:30, mark=3 bytes, "
                                           "pair=[0 bytes, 1 byte], marks=[0 bytes], log={\"k\": none})");
  char* xml = (char*)stamp->base.serialize(stamp, NULL);
  CHECK(strstr(xml, "<Stamp at=\"2024-02-29T12:00:00.5+01:30\" mark=\"AP8H\">"));
  freeMem(xml);

  iOStamp copy = (iOStamp)stamp->base.clone(stamp);
  CHECK(stamp->base.equals(stamp, copy) && copy->getMark(copy).data != stamp->getMark(stamp).data);
  copy->setPair(copy, 1, BYTES("b"));
  CHECK(!stamp->base.equals(stamp, copy));
  copy->setPair(copy, 1, BYTES("a"));
  copy->setAt(copy, (OwTime){2024, 2, 29, 12, 0, 0, 500000001, true, 90});
  CHECK(!stamp->base.equals(stamp, copy));
  DEL(copy);

  const OwTime kept[] = {{0}, NOON, {.hour = 9}, {.has_zone = true}, {.year = -44, .month = 3, .day = 15},
                         {.year = 12345, .month = 1, .day = 1, .hour = 24}, {2016, 12, 31, 23, 59, 60, 0, true, 0}};
  const OwTime refused[] = {{.year = 2023, .month = 2, .day = 29}, {.year = 2023}, {.minute = 60}, {.nanosecond = -1},
                            {.has_zone = true, .zone_minutes = 1440}};
  for (size_t i = 0; i < sizeof kept / sizeof *kept; i++) CHECK((stamp->setAt(stamp, kept[i]), survivesStoring(stamp)));
  for (size_t i = 0; i < sizeof refused / sizeof *refused; i++) {
    stamp->setAt(stamp, refused[i]);
    CHECK(!stamp->base.serialize(stamp, NULL));
  }
  DEL(stamp);

  iOSeal seal = SealOp.inst();
  seal->asStamp.setAt(&seal->asStamp, (OwTime){.year = 2024, .month = 2, .day = 29});
  char* text = SealOp.toJson(seal);
  iOSeal back = SealOp.fromJson(text, NULL);
  CHECK(strstr(text, "{\"at\":\"2024-02-29T00:00:00Z\",") && seal->asStamp.base.equals(seal, back));
  StrOp.free(text), DEL(seal), DEL(back);
}

#define REFUSED(Name, change)                   \
  do {                                          \
    iO##Name it = Name##Op.inst();              \
    change;                                     \
    CHECK(!Name##Op.toJson(it));                \
    DEL(it);                                    \
  } while (0)

/* The test reads the warnings. */
void unwritable(void) {
  CHECK(!SampleOp.toJson(NULL) && !SampleOp.fromJson(NULL, NULL));
  REFUSED(Sample, it->setReal(it, NAN));
  REFUSED(Sample, it->setNarrow(it, -INFINITY));
  REFUSED(Sample, it->setText(it, "caf\xE9"));
  REFUSED(Sample, it->setText(it, "\xED\xA0\x80"));
  REFUSED(Sample, it->addBlobs(it, "\xC0\x80", BYTES("")));
  REFUSED(Sample, it->setDiet(it, (Diet)1));
  REFUSED(Sample, it->addTimes(it, (OwTime){.hour = 9}));
  REFUSED(Sample, it->setWhen(it, (OwTime){.year = 10000, .month = 1, .day = 1}));
  REFUSED(Item, it->setLink(it, "/relative"));
  REFUSED(Cage, it->addAnimals(it, "casper", (iIAnimal)GhostOp.inst()));
  REFUSED(Plan, it->setCorners(it, 1, (Point){13, 0}));
  REFUSED(Cage, it->setInner(it, it));

  iOLion lion = LionOp.inst();
  iOGhost ghost = GhostOp.inst();
  CHECK_TAKEN(CatOp.toJson(&lion->asCat), "{\"kind\":\"lion\",\"lives\":9,\"mane\":false}");
  CHECK_TAKEN(CatOp.toJson(&ghost->asCat), "{\"kind\":\"cat\",\"lives\":9}");
  DEL(lion), DEL(ghost);
}
