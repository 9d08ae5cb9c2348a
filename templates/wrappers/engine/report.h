/* ---- Reporting a fault with its path ---- */
#ifndef WRAPPER_REPORT_H
#define WRAPPER_REPORT_H

#include "linkage.h"
#include "tables.h"

/* One step of the path to a fault. The steps lie on the stack, and become text only for a report. */
typedef struct Step {
  const struct Step* up;
  const char* mark; /* "/" or "/@" */
  const char* name;
  int index; /* from 1, or 0 for an only child */
} Step;

typedef struct Check {
  WrapperReport report;
  void* context;
  int errors;
  int hasDefault;    /* for the next fault */
  int passesRemarks; /* <remark> is how Rocs saves a comment */
} Check;

COMMON_API Step step(const Step* up, const char* mark, const char* name, int index);

/* The step to a var. A node's text has the path of the node. */
COMMON_API Step stepToVar(const Step* up, const WrapperVar* var);

/* Counts an error, and hands any fault to the check's function. */
COMMON_API void reportFault(Check* check, Boolean isError, iONode node, const Step* at, const char* message);

/* The same for a fault of the attribute at a position, or with -1 of the node. */
COMMON_API void reportFaultAt(Check* check, Boolean isError, iONode node, int attribute, const Step* at, const char* message);

#endif
