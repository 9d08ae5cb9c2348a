#include "rocs/impl/normalized.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/platform.h"

/* One of a node's list, to which readers only append. The text follows it. */
typedef struct {
  void* next;
  const char* original; /* known by its address, since a value does not move while it stays the same */
  Boolean collapsed;
} Copy;

static Boolean isNormal(const char* value, Boolean collapse) {
  const char* c;
  for (c = value; *c; c++)
    if (ROCS_IS_SPACE(*c) && (*c != ' ' || (collapse && (c == value || c[1] == ' ' || !c[1])))) return False;
  return True;
}

static Copy* newCopy(const char* value, Boolean collapse) {
  Copy* copy = rocs_alloc(sizeof *copy + strlen(value) + 1);
  char *start, *end;
  if (!copy) return NULL;
  copy->next = NULL;
  copy->original = value;
  copy->collapsed = collapse;
  for (start = end = (char*)(copy + 1); *value; value++) {
    if (!ROCS_IS_SPACE(*value)) *end++ = *value;
    else if (!collapse || (end > start && value[1] && !ROCS_IS_SPACE(value[1]))) *end++ = ' ';
  }
  *end = '\0';
  return copy;
}

const char* rocs_node_normalized(iONode inst, const char* value, Boolean collapse) {
  void** link;
  if (!inst || !value || isNormal(value, collapse)) return value;
  for (link = &ROCS_NODE(inst)->normalized;;) {
    Copy* copy = rocs_atomic_get(link);
    if (!copy) {
      if ((copy = newCopy(value, collapse)) == NULL) return NULL;
      if (!rocs_atomic_publish(link, copy)) rocs_free(copy);
    } else if (copy->original == value && !copy->collapsed == !collapse) {
      return (const char*)(copy + 1);
    } else {
      link = &copy->next;
    }
  }
}

void rocs_normalized_forget(rocs_node* node, const char* value) {
  void** link = &node->normalized;
  while (*link) {
    Copy* copy = *link;
    if (value && copy->original != value) {
      link = &copy->next;
    } else {
      *link = copy->next;
      rocs_free(copy);
    }
  }
}
