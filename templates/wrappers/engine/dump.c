/* ---- dump ---- */

#include <string.h>

#include "binding.h"
#include "check.h"
#include "tree.h"
#include "verdict.h"
#ifdef WRAPPER_FORMERS
#include "formers.h"
#endif

static void traceFault(const WrapperFault* fault, void* context) {
  (void)context;
  TraceOp.trc("wrapper", fault->isError ? TRCLEVEL_EXCEPTION : TRCLEVEL_WARNING, __LINE__, 9999, "%.500s: %s",
              fault->path, fault->message);
}

static void dumpValue(Check* check, iONode node, const WrapperNode* rules, const WrapperVar* var, const char* text,
                      const Step* at) {
  char message[MESSAGE_SIZE];
  int faults = examine(message, node, var, text) & ~OTHER_CASE;
  if (faults == 0) return;
  if (faults == COMMON_MALFORMED) {
    reportFault(check, False, node, at, message);
  } else if (var->flags & WRAPPER_REQUIRED) {
    reportFault(check, True, node, at, message);
  } else {
    reportFault(check, False, node, at, strcat(message, "; it is set to its default"));
    if (var->flags & WRAPPER_CODE_DEFAULT) rules->reset(node, var);
    else wrapper_setStr(node, var, var->flags & WRAPPER_TYPED ? NULL : var->fallback);
  }
}

Boolean wrapper_dump(iONode node, const WrapperNode* rules) {
  Check check = { traceFault, NULL, 0, 0, 1 };
  Step here;
  int i;
  if (startCheck(&check, node, rules, &here)) {
    for (i = 0; i < rules->varCount; i++) {
      const WrapperVar* var = &rules->vars[i];
      const char* text = givenValue(node, var);
      Step at = stepToVar(&here, var);
      if (text != NULL) dumpValue(&check, node, rules, var, text, &at);
      else checkPresence(&check, node, var, &at);
#ifdef WRAPPER_FORMERS
      i += formerCount(var);
#endif
    }
    checkUnknown(&check, node, rules, 0, &here);
  }
  return check.errors == 0 ? True : False;
}
