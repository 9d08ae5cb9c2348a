/* resave IN OUT [NAME VALUE]: prints the root's text, sets an attribute of the root, and saves the document. */
#include <stdio.h>

#include "rocs/public/doc.h"

int main(int argc, char** argv) {
  DocError error;
  iODoc doc = DocOp.load(argv[1], &error);
  iONode root = DocOp.getRootNode(doc);
  if (NodeOp.getText(root)) fputs(NodeOp.getText(root), stdout);
  if (argc == 5) NodeOp.setStr(root, argv[3], argv[4]);
  if (doc) DocOp.save(doc, argv[2], &error);
  DocOp.close(doc);
  fputs(error.message, stderr);
  return (int)error.status;
}
