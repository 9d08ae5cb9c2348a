#include <pthread.h>

#include "check.h"

enum { THREADS = 4, CHILDREN = 300 };

static iONode shared;
static iOAttr firstAttrs[THREADS];
static pthread_barrier_t ready;

static void together(void* (*work)(void*)) {
  pthread_t threads[THREADS];
  pthread_barrier_init(&ready, NULL, THREADS);
  for (int i = 0; i < THREADS; i++) CHECK(pthread_create(&threads[i], NULL, work, &firstAttrs[i]) == 0);
  for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
  pthread_barrier_destroy(&ready);
}

static void* readAll(void* firstAttr) {
  int walked = 0;
  pthread_barrier_wait(&ready);
  for (int i = CHILDREN - 1; i >= 0; i--) {
    iONode child = NodeOp.getChild(shared, i);
    iOAttr attr = *(iOAttr*)firstAttr = NodeOp.findAttr(child, "S");
    SAME(AttrOp.getEscVal(attr), "&lt;");
    SAME(NodeOp.getText(child), "one\ttwo");
    SAME(rocs_node_normalized(child, NodeOp.getText(child), i % 2), "one two");
    CHECK(NodeOp.getFloat(child, "f", 0) == 1.5 && AttrOp.getFloat(NodeOp.getAttr(child, 1)) == 1.5);
  }
  for (iONode child = NodeOp.findNode(shared, "b"); child; child = NodeOp.findNextNode(shared, child)) walked++;
  for (int i = 0; i < 10; i++) CHECK(!NodeOp.findNode(shared, "absent"));
  CHECK(rocs_node_last_ns(shared, "urn:a", "b") == rocs_node_last_child(shared));
  char* text = NodeOp.toEscString(shared);
  iONode back = parsed(text);
  obj copy = shared->base.clone(shared);
  CHECK(walked == CHILDREN && shared->base.equals(shared, back) && copy->equals(copy, shared));
  NodeOp.setFloat((iONode)copy, "own", 2.5);
  StrOp.free(text);
  DELETE(back);
  DELETE(copy);
  return NULL;
}

TEST(several_threads_read_one_tree) {
  char* xml = repeated("<a xmlns='urn:a'>", "<b s='&lt;' f='1.5'>one<c/>\ttwo</b>", CHILDREN, "</a>");
  shared = parsed(xml);
  together(readAll);
  for (int i = 1; i < THREADS; i++) CHECK(firstAttrs[i] == firstAttrs[0]);
  CHECK(AttrOp.base.count() == CHILDREN * 2);
  DELETE(shared);
  StrOp.free(xml);
}

static void* traceAndSave(void* own) {
  iODoc doc = DocOp.inst(element("a"));
  pthread_barrier_wait(&ready);
  for (int i = 0; i < 100; i++) {
    TraceOp.setLevel(NULL, TRCLEVEL_INFO);
    TraceOp.terrno("OThread", TRCLEVEL_INFO, __LINE__, 0, i, "%p", own);
  }
  for (int i = 0; i < 5; i++) CHECK(DocOp.save(doc, "one.xml", NULL));
  DocOp.close(doc);
  return NULL;
}

TEST(several_threads_trace_and_save_to_one_file) {
  iOTrace trace = TraceOp.inst(TRCLEVEL_INFO, "threads.log", False);
  TraceOp.setSink(NULL, NULL);
  together(traceAndSave);
  DELETE(trace);
  char* log = readFile("threads.log");
  CHECK(StrOp.getCntLinefeeds(log) == THREADS * 100);
  StrOp.free(log);
  iODoc doc = DocOp.load("one.xml", NULL);
  CHECK(doc);
  DocOp.close(doc);
}
