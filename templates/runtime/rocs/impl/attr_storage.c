/* The block of an iOAttr, which both AttrOp and the node that owns it may free. */
#include "rocs/impl/attributes.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/object.h"
#include "rocs/impl/platform.h"

static long instances;

rocs_attr* rocs_attr_new(const struct OAttr* op) {
  return rocs_object_new(op, sizeof *op, sizeof(rocs_attr), &instances);
}

void rocs_attr_changed(rocs_attr* attr) {
  if (!attr) return;
  rocs_free(attr->escaped);
  attr->escaped = NULL;
}

void rocs_attr_free(rocs_attr* attr) {
  if (!attr) return;
  rocs_free(attr->name);
  rocs_free(attr->value);
  rocs_free(attr->escaped);
  rocs_object_free(attr, &instances);
}

int rocs_attr_count(void) { return (int)rocs_atomic_add(&instances, 0); }
