#ifndef TEST_ZOO_H
#define TEST_ZOO_H

#include "check.h"
#include "rocs/public/mem.h"
#include "rocs/public/str.h"
#include "zoo/public/cage.h"
#include "zoo/public/ghost.h"
#include "zoo/public/item.h"
#include "zoo/public/lion.h"
#include "zoo/public/plan.h"
#include "zoo/public/sample.h"
#include "zoo/public/seal.h"

#define DEL(inst) ((obj)(inst))->del(inst)
#define BYTES(text) ((OwBytes){(const unsigned char*)(text), sizeof(text) - 1})

/* Takes a text that is freed with StrOp.free. */
#define CHECK_TAKEN(made, expected) \
  do {                              \
    char* made_ = (made);           \
    CHECK_TEXT(made_, expected);    \
    StrOp.free(made_);              \
  } while (0)

void echoLines(void);
void randomSamples(void);
void wideValues(void);
void unwritable(void);
void singleValues(void);
void problems(void);
void exhaustion(void);

#endif
