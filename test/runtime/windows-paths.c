/* Each function that takes a path, with UTF-8 that no code page holds. */
#include <errno.h>

#include "check.h"
#include "rocs/public/doc.h"
#include "rocs/public/trace.h"

static Boolean count(iONode node, void* seen) { return node != NULL && ++*(int*)seen > 0; }

int main(void) {
  iODoc doc = DocOp.load("größe\\日本🚂.xml", NULL);
  iOTrace trace = TraceOp.inst(TRCLEVEL_INFO, "größe/журнал.log", False);
  DocError error;
  int seen = 0;
  CHECK(sizeof(long) == 4 && doc != NULL);
  NodeOp.setInt(DocOp.getRootNode(doc), "n", 1);
  CHECK(DocOp.save(doc, "größe/日本🚂.xml", NULL));
  CHECK(DocOp.stream("größe/日本🚂.xml", "b", count, &seen, NULL) && seen == 1);
  /* What is not UTF-8 is in the code page of the system. */
  CHECK(DocOp.save(doc, "caf\xE9.xml", NULL));
  CHECK(!DocOp.load("größe/нет.xml", &error) && error.systemError == ENOENT && strstr(error.message, "größe/нет.xml"));
  CHECK(!DocOp.save(doc, "нет/a.xml", &error) && error.systemError == ENOENT);
  TraceOp.setFileSize(trace, 1);
  TraceOp.setNrFiles(trace, 2);
  TraceOp.println("%1024d", 1);
  TraceOp.println("%1024d", 2);
  trace->base.del(trace);
  DocOp.close(doc);
  return 0;
}
