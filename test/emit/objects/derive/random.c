/* The properties of derived objects. random.test.ts writes objects.inc, which knows them by their accessors alone. */
#include <float.h>
#include <math.h>

#include "check.h"
#include "rocs/public/mem.h"
#include "rocs/public/str.h"

typedef struct Class {
  const char* name;
  void* op;
  obj (*inst)(void);
  int fieldCount;
  /* Gives a field new content. */
  void (*fill)(obj inst, int field, int depth);
  /* Compares all stored fields, or those that equals does. */
  int (*isAlike)(obj a, obj b, int inFull);
  /* For each field, 'c' if equals compares it. */
  const char* compared;
} Class;

static unsigned long seed = 1;

static unsigned below(unsigned limit) {
  seed = (seed * 1103515245UL + 12345) & 0xFFFFFFFFUL;
  return (unsigned)(seed >> 8) % limit;
}

/* Any bits at all, and often those at the ends of a type: 0, -1, least, greatest, -0, denormal, NaN. */
static void anyBytes(void* value, size_t size) {
  static const unsigned char EDGES[] = {0, 0xFF, 0x80, 0x7F, 1};
  unsigned char* bytes = (unsigned char*)value;
  int isEdge = below(2), filling = EDGES[below(2)];
  size_t i;
  for (i = 0; i < size; i++) bytes[i] = (unsigned char)(isEdge ? filling : (int)below(256));
  if (isEdge) bytes[below(2) ? size - 1 : 0] = EDGES[below(5)];
}

static const char* anyText(void) {
  static const char* const PIECES[] = {"a", "A", " ", "\t", "\r\n", "&", "&amp;", "&#10;", "<", "]]>", "\"", "'", "%",
                                       "%00", "%41", "%s", "\\", "\303\244", "\303", "\377\376", "\357\277\277", "\001", "NULL"};
  static char texts[2][64];
  static int turn;
  char* text = texts[turn ^= 1];
  unsigned count = below(5);
  for (*text = '\0'; count > 0; count--) strcat(text, PIECES[below(sizeof PIECES / sizeof *PIECES)]);
  return text;
}

static const char* anyString(void) {
  return below(5) == 0 ? NULL : anyText();
}

static int sameString(const char* a, const char* b) {
  return a == NULL || b == NULL ? a == b : strcmp(a, b) == 0;
}

static int sameReal(double a, double b) {
  return (a != a && b != b) || memcmp(&a, &b, sizeof a) == 0;
}

static obj make(int index, int depth);
static int isAlike(obj a, obj b, int inFull);

#include "objects.inc"

enum { CLASS_COUNT = sizeof CLASSES / sizeof *CLASSES };

static obj make(int index, int depth) {
  obj inst = CLASSES[index].inst();
  int field;
  for (field = 0; field < CLASSES[index].fieldCount; field++) {
    if (below(4) > 0) CLASSES[index].fill(inst, field, depth);
  }
  return inst;
}

static int isAlike(obj a, obj b, int inFull) {
  const Class* type = CLASSES;
  if (a == NULL || b == NULL || strcmp(a->name(), b->name()) != 0) return a == b;
  while (strcmp(type->name, a->name()) != 0) type++;
  return type->isAlike(a, b, inFull);
}

/* Gives whether the change to the field was one that equals must notice. */
static int tryOnce(int index, int field) {
  obj original = make(index, 2), copy = original->clone(original), back = make(index, 1);
  char *stored = (char*)original->serialize(original, NULL), *shown = original->toString(original), *again;
  int isChanged;
  CHECK(isAlike(original, copy, 1) && original->equals(original, copy) && copy->equals(copy, original));
  back->deserialize(back, (unsigned char*)stored);
  CHECK(isAlike(original, back, 1) && original->equals(original, back));
  again = back->toString(back);
  CHECK_TEXT(again, shown);
  StrOp.free(again);

  CLASSES[index].fill(copy, field, 2);
  isChanged = !isAlike(original, copy, 0);
  CHECK((original->equals(original, copy) == False) == isChanged && (copy->equals(copy, original) == False) == isChanged);
  copy->del(copy);
  again = (char*)original->serialize(original, NULL);
  CHECK_TEXT(again, stored);

  freeMem(again);
  freeMem(stored);
  StrOp.free(shown);
  back->del(back);
  original->del(original);
  return isChanged;
}

int main(void) {
  int index, field, fields = 0;
  for (index = 0; index < CLASS_COUNT; index++) {
    for (field = 0; field < CLASSES[index].fieldCount; field++, fields++) {
      int rounds, changes = 0, isCompared = CLASSES[index].compared[field] == 'c';
      for (rounds = 0; rounds < 6 || (isCompared && changes == 0 && rounds < 200); rounds++) changes += tryOnce(index, field);
      CHECK((changes > 0) == isCompared);
    }
  }
  for (index = 0; index < CLASS_COUNT; index++) CHECK(((obj)CLASSES[index].op)->count() == 0);
  CHECK(MemOp.getAllocCount() == 0);
  printf("%d", fields);
  return 0;
}
