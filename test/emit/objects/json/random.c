/* Builds objects through their accessors, from the words that random.ts writes. */
#include <inttypes.h>

#include "zoo.h"

static uint64_t bits(void) {
  uint64_t number;
  CHECK(scanf("%" SCNx64, &number) == 1);
  return number;
}

/* They last until the next call, and have a NUL after them. */
static OwBytes bytes(void) {
  static unsigned char data[4096];
  size_t size = bits();
  for (size_t i = 0; i < size; i++) data[i] = (unsigned char)bits();
  data[size] = 0;
  return (OwBytes){data, size};
}

static OwTime moment(void) {
  if (!bits()) return (OwTime){0};
  OwTime time = ow_time_from_unix((int64_t)bits());
  time.nanosecond = (int32_t)bits();
  time.zone_minutes = (int)bits();
  return time;
}

static iOSample sample(void) {
  iOSample made = SampleOp.inst();
  made->setTiny(made, (int8_t)bits());
  made->setWhole(made, (int64_t)bits());
  made->setHuge(made, bits());
  made->setSerial(made, bits());
  made->setReal(made, ((union { uint64_t bits; double real; }){bits()}).real);
  made->setNarrow(made, (float)((union { uint64_t bits; double real; }){bits()}).real);
  made->setFlag(made, (Boolean)bits());
  if (bits()) made->setText(made, (const char*)bytes().data);
  made->setDiet(made, bits() ? Diet_raw_meat : Diet_plants);
  made->setWhen(made, moment());
  made->setBlob(made, bytes());
  for (int i = 0; i < 6; i++) made->setGrid(made, i / 3, i % 3, (short)bits());
  for (uint64_t left = bits(); left > 0; left--) made->addTimes(made, moment());
  for (uint64_t left = bits(); left > 0; left--) {
    char* key = StrOp.dup((const char*)bytes().data);
    made->addBlobs(made, key, bytes());
    StrOp.free(key);
  }
  for (uint64_t left = bits(); left > 0; left--) made->addParts(made, sample());
  return made;
}

void randomSamples(void) {
  for (uint64_t left = bits(); left > 0; left--) {
    iOSample made = sample(), stored = SampleOp.inst();
    char* text = SampleOp.toJson(made);
    iOSample back = SampleOp.fromJson(text, NULL);
    obj copy = made->base.clone(made);
    unsigned char* xml = made->base.serialize(made, NULL);
    stored->base.deserialize(stored, xml);
    puts(text);
    CHECK(made->base.equals(made, back) && made->base.equals(made, copy) && made->base.equals(made, stored));
    StrOp.free(text);
    freeMem(xml);
    DEL(made), DEL(back), DEL(copy), DEL(stored);
  }
}
