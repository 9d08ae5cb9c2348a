/* Loads each of the documents on its input with the runtime, and prints a line for it: its tree, or "refused".
   A document is its size in decimal, a colon and its bytes. */
#include <stdio.h>
#include <stdlib.h>

#include "rocs/public/doc.h"

static void printText(const char* text) {
  for (; text && *text; text++) {
    if (*text == '\n' || *text == '\r') putchar('|');
    else putchar(*text);
  }
}

static void printNode(iONode node) {
  int i, isLeaf = 1;
  printf("(%s", NodeOp.getName(node));
  for (i = 0; i < NodeOp.getAttrCnt(node); i++) {
    iOAttr attribute = NodeOp.getAttr(node, i);
    printf(" %s=", AttrOp.getName(attribute));
    printText(AttrOp.getVal(attribute));
  }
  putchar(':');
  for (i = 0; i < NodeOp.getChildCnt(node); i++) {
    if (NodeOp.getType(NodeOp.getChild(node, i)) != ELEMENT_NODE) continue;
    printNode(NodeOp.getChild(node, i));
    isLeaf = 0;
  }
  if (isLeaf) printText(NodeOp.getText(node));
  putchar(')');
}

int main(void) {
  unsigned long size;
  while (scanf("%lu:", &size) == 1) {
    char* bytes = malloc(size + 1);
    iODoc doc;
    if (!bytes || fread(bytes, 1, size, stdin) != size) return 1;
    doc = DocOp.read(bytes, size, NULL);
    if (doc) {
      printNode(DocOp.getRootNode(doc));
      NodeOp.base.del(DocOp.getRootNode(doc));
      DocOp.base.del(doc);
    }
    puts(doc ? "" : "refused");
    free(bytes);
  }
  return 0;
}
