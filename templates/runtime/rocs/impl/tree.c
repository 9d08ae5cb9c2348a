#include "rocs/impl/tree.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/attributes.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/normalized.h"
#include "rocs/impl/object.h"
#include "rocs/impl/platform.h"

static long instances;

rocs_node* rocs_node_new(const struct ONode* op, const char* nodeName, nodetype type, size_t attributeCount,
                         size_t spareSize, char** spare) {
  size_t nameLength = strlen(nodeName), offsetsSize = attributeCount * sizeof(unsigned short);
  rocs_node* node = rocs_alloc(sizeof *node + offsetsSize + nameLength + 1 + spareSize);
  if (!node) return NULL;
  node->op = *op;
  memset((char*)node + sizeof node->op, 0, sizeof *node - sizeof node->op);
  node->op.base.data = &node->name;
  node->offsetCount = (unsigned)attributeCount;
  *spare = (char*)(node + 1) + offsetsSize;
  node->name = rocs_keep(spare, nodeName, nameLength);
  node->hash = rocs_hash_family(nodeName);
  node->type = (unsigned)type & 7;
  rocs_atomic_add(&instances, 1);
  return node;
}

/* Without recursion, since a program can build a tree of any depth. */
void rocs_node_delete(rocs_node* top) {
  rocs_node* node = top;
  if (top) rocs_node_isolate(top);
  while (node) {
    rocs_node* done = node;
    if (node->first) {
      node = node->first;
      done->first = node->next;
      continue;
    }
    node = done == top ? NULL : done->parent;
    rocs_attributes_free(done);
    if (done->normalized) rocs_normalized_forget(done, NULL);
    if (done->ownsName) rocs_free(done->name);
    rocs_free(done->index);
    rocs_free(done->names);
    rocs_free(done->content);
    rocs_free(done->endSpace);
    rocs_object_free(done, &instances);
  }
}

int rocs_node_count(void) { return (int)rocs_atomic_add(&instances, 0); }
