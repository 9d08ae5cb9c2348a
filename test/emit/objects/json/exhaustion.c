/* Fails each allocation in turn: those of the runtime, of the part json and of Jansson. */
#include <errno.h>
#include <jansson.h>

#include "rocs/public/trace.h"
#include "zoo.h"

static long countdown;
static size_t largest = SIZE_MAX;

static bool fails(size_t size) {
  if (size <= largest && (countdown == 0 || --countdown > 0)) return false;
  errno = ENOMEM;
  return true;
}

void *__real_malloc(size_t size), *__real_realloc(void* block, size_t size);
void* __wrap_malloc(size_t size) { return fails(size) ? NULL : __real_malloc(size); }
void* __wrap_realloc(void* block, size_t size) { return fails(size) ? NULL : __real_realloc(block, size); }

#define EXHAUST(Name, text)                                                     \
  do {                                                                          \
    iO##Name whole = Name##Op.fromJson(text, NULL);                             \
    char* expected = Name##Op.toJson(whole);                                    \
    long turn = 0;                                                              \
    do {                                                                        \
      OwError error;                                                            \
      countdown = ++turn;                                                       \
      iO##Name inst = Name##Op.fromJson(text, &error);                          \
      obj copy = inst ? inst->base.clone(inst) : NULL;                          \
      char* again = Name##Op.toJson((iO##Name)copy);                            \
      if (!inst && error.status != OW_MEMORY) CHECK_TEXT(error.message, "");    \
      if (again || countdown > 0) CHECK_TAKEN(again, expected);                 \
      if (inst) DEL(inst);                                                      \
      if (copy) DEL(copy);                                                      \
    } while (countdown == 0);                                                   \
    countdown = 0;                                                              \
    CHECK(turn > 30);                                                           \
    DEL(whole), StrOp.free(expected);                                           \
  } while (0)

static void exhaustBytes(void) {
  long turn = 0;
  do {
    countdown = ++turn;
    iOStamp stamp = StampOp.inst(ow_time_from_unix(1), BYTES("a"));
    if (!stamp) continue;
    int marks = stamp->addMarks(stamp, BYTES("b"));
    unsigned char* xml = stamp->base.serialize(stamp, NULL);
    if (xml) stamp->base.deserialize(stamp, xml), freeMem(xml);
    CHECK(stamp->countMarks(stamp) == marks && stamp->getMark(stamp).data[0] == 'a');
    DEL(stamp);
    iOSample sample = SampleOp.inst();
    if (!sample) continue;
    int blobs = sample->addBlobs(sample, "key", BYTES("c"));
    CHECK(sample->countBlobs(sample) == blobs);
    DEL(sample);
  } while (countdown == 0);
  countdown = 0;
}

void exhaustion(void) {
  exhaustBytes();
  json_set_alloc_funcs(__wrap_malloc, free);
  EXHAUST(Sample,
          "{\"huge\":18446744073709551615,\"real\":0.5,\"blob\":\"AAEC\",\"times\":[null,\"2024-02-29T12:00:00Z\"],"
          "\"blobs\":{\"a\":\"AA==\",\"a key that is longer than the first buffer\":\"\"},"
          "\"parts\":[{\"huge\":9223372036854775808}]}");
  EXHAUST(Cage,
          "{\"items\":[{\"name\":\"a name that is longer than the first buffer\"}],"
          "\"animals\":{\"leo\":{\"kind\":\"lion\"}},"
          "\"inner\":{},\"sign\":\"<a b='c'><d/></a>\",\"words\":[null,\"y\"]}");

  static char text[70000] = "{\"name\":\"";
  OwError error;
  strcpy((char*)memset(text + 9, 'a', 69000) + 69000, "\"}");
  largest = 100000;
  CHECK(!ItemOp.fromJson(text, &error) && error.status == OW_MEMORY);
}
