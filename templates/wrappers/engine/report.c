#include "report.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "tree.h"

COMMON_API Step step(const Step* up, const char* mark, const char* name, int index) {
  Step next;
  next.up = up;
  next.mark = mark;
  next.name = name != NULL ? name : "";
  next.index = index;
  return next;
}

COMMON_API Step stepToVar(const Step* up, const WrapperVar* var) {
  if (var->flags & WRAPPER_FROM_TEXT) return *up;
  return step(up, var->flags & WRAPPER_FROM_ELEMENT ? "/" : "/@", var->name, 0);
}

static char* writePath(char* out, const Step* at) {
  if (at->up != NULL) out = writePath(out, at->up);
  out += sprintf(out, "%s%s", at->mark, at->name);
  return at->index > 0 ? out + sprintf(out, "[%d]", at->index) : out;
}

COMMON_API void reportFault(Check* check, Boolean isError, iONode node, const Step* at, const char* message) {
  reportFaultAt(check, isError, node, -1, at, message);
}

COMMON_API void reportFaultAt(Check* check, Boolean isError, iONode node, int attribute, const Step* at, const char* message) {
  char shortPath[256];
  char* path;
  size_t size = 1;
  const Step* each;
  WrapperFault fault;
  fault.hasDefault = check->hasDefault ? True : False;
  check->hasDefault = 0;
  if (isError && check->errors < INT_MAX) check->errors++;
  if (check->report == NULL) return;
  for (each = at; each != NULL; each = each->up) size += strlen(each->name) + sizeof "/@[2147483647]";
  path = size <= sizeof shortPath ? shortPath : (char*)allocMem((long)size);
  if (path != NULL) writePath(path, at);
  fault.isError = isError;
  fault.node = node;
  fault.line = node != NULL ? lineOf(node) : 0;
#ifdef WRAPPER_KNOWS_NAMESPACES
  fault.column = rocs_node_column(node);
  if (attribute >= 0) rocs_node_attribute_place(node, attribute, &fault.line, &fault.column);
#else
  fault.column = 0;
  (void)attribute;
#endif
  fault.path = path != NULL ? path : at->name;
  fault.message = message;
  check->report(&fault, check->context);
  if (path != NULL && path != shortPath) freeMem(path);
}
