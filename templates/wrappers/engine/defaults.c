/* ---- validate, with defaults for what is required ---- */

#include "tables.h"

typedef struct Sieve {
  WrapperReport report;
  void* context;
  int passed;
} Sieve;

static void sift(const WrapperFault* fault, void* context) {
  Sieve* sieve = (Sieve*)context;
  if (fault->hasDefault) sieve->passed++;
  else if (sieve->report != NULL) sieve->report(fault, sieve->context);
}

int wrapper_withDefaults(int (*validate)(iONode, WrapperReport, void*), iONode node, WrapperReport report, void* context) {
  Sieve sieve = { NULL, NULL, 0 };
  int errors;
  sieve.report = report;
  sieve.context = context;
  errors = validate(node, sift, &sieve);
  return errors - sieve.passed;
}
