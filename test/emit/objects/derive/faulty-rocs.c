/* Gives the bundled runtime the known faults of the Rocs library, before main starts. */
#include <stdlib.h>
#include <string.h>

#include "rocs/public/doc.h"

static struct ODoc soundDoc;
static struct ONode soundNode;

static Boolean neverEquals(void* inst, void* other) {
  (void)inst;
  (void)other;
  return False;
}

/* It decodes an entity in what it is given. */
static void setStr(iONode node, const char* name, const char* value) {
  char *copy = value == NULL ? NULL : strcpy(malloc(strlen(value) + 1), value), *at = copy;
  while (at != NULL && (at = strstr(at, "&lt;")) != NULL) {
    *at++ = '<';
    memmove(at, at + 3, strlen(at + 3) + 1);
  }
  soundNode.setStr(node, name, copy);
  free(copy);
}

static void dropChildren(iONode node) {
  while (node->getChildCnt(node) > 0) NodeOp.base.del(node->removeChild(node, node->getChild(node, 0)));
}

/* With no word, it loses a value in single quotes or with a space before "=", leaves &#65; as it is, and cuts long input short. */
static iODoc parse(const char* xml) {
  char *changed = calloc(strlen(xml) + 1, 5), *to = changed;
  const char* from;
  iODoc doc;
  for (from = xml; *from != '\0'; from++) {
    if (strncmp(from, "='", 2) == 0 || strncmp(from, " =", 2) == 0) *to++ = '_';
    *to++ = *from;
    if (strncmp(from, "&#", 2) == 0) to = strcpy(to, "amp;") + 4;
  }
  doc = soundDoc.parse(changed);
  if (doc != NULL && strlen(xml) > 102400) dropChildren(doc->getRootNode(doc));
  free(changed);
  return doc;
}

__attribute__((constructor)) static void addFaults(void) {
  soundDoc = DocOp;
  soundNode = NodeOp;
  DocOp.parse = parse;
  NodeOp.setStr = setStr;
  NodeOp.base.equals = neverEquals;
}
