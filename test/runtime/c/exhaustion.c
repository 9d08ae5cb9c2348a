/* Fails each allocation of a piece of work in turn: first that one alone, then all from it on. */
#include "check.h"

static long calls, failAt;
static Boolean staysFailed, armed;

static Boolean fails(void* context) {
  CHECK(context == &calls);
  return armed && (++calls == failAt || (staysFailed && calls > failAt));
}

static void* allocate(size_t size, void* context) { return fails(context) ? NULL : malloc(size); }
static void* reallocate(void* block, size_t size, void* context) {
  return fails(context) ? NULL : realloc(block, size);
}

static void release(void* block, void* context) {
  CHECK(block && context == &calls);
  free(block);
}

static const MemAllocator failing = {allocate, reallocate, release, &calls};

/* `work` arms the allocator, and says whether all went well. */
static void exhaust(Boolean (*work)(void)) {
  CHECK(MemOp.setAllocator(&failing));
  for (int lasting = 0; lasting < 2; lasting++) {
    staysFailed = lasting;
    for (failAt = 1;; failAt++) {
      long failures = MemOp.getFailureCount();
      calls = 0;
      *traced = '\0';
      Boolean done = work();
      armed = False;
      CHECK(MemOp.getAllocCount() == 0);
      if (calls < failAt) {
        CHECK(done && failAt > 3 && MemOp.getFailureCount() == failures);
        break;
      }
      CHECK(MemOp.getFailureCount() > failures && strstr(traced, "out of memory"));
    }
  }
}

TEST(the_allocator_changes_only_while_no_block_is_in_use) {
  const MemAllocator partial = {allocate, NULL, release, NULL};
  char* text = StrOp.dup("x");
  CHECK(!MemOp.setAllocator(&failing));
  StrOp.free(text);
  CHECK(!MemOp.setAllocator(&partial) && MemOp.setAllocator(&failing));
  armed = True;
  failAt = 1;
  CHECK(!StrOp.dup("x") && MemOp.setAllocator(NULL));
  GIVES(StrOp.dup("x"), "x");
  CHECK(calls == 1);
}

static const char sample[] =
    "<?xml version='1.0' encoding='ISO-8859-15'?><!DOCTYPE a [<!ENTITY e 'x'>]>\n"
    "<a x='&e;' y=\"\xA4\">\n <!--c--><?p q?>\n <k\xE4se>t&amp;<c/>u</k\xE4se >\n <b id='1'>text</b>\n</a>\n";

static Boolean loadAndSave(void) {
  DocError error;
  writeFile("in.xml", sample);
  writeFile("out.xml", "old");
  armed = True;
  iODoc doc = DocOp.load("in.xml", &error);
  Boolean done = doc && DocOp.save(doc, "out.xml", &error);
  armed = False;
  CHECK(error.status == (done ? DOC_OK : DOC_MEMORY));
  GIVES(readFile("out.xml"), done ? sample : "old");
  DocOp.close(doc);
  return done;
}

TEST(loading_and_saving_survive_any_failed_allocation) { exhaust(loadAndSave); }

static Boolean count(iONode node, void* context) {
  SAME(NodeOp.getText(node), "x");
  return ++*(int*)context > 0;
}

static Boolean streamAll(void) {
  DocError error;
  int seen = 0;
  armed = True;
  Boolean done = DocOp.stream("in.xml", "b", count, &seen, &error);
  CHECK(done ? seen == 2 : error.status == DOC_MEMORY);
  return done;
}

TEST(a_stream_survives_any_failed_allocation) {
  char* xml = repeated("<a xmlns='u'><b>x</b>", "<other>long enough for a second parser</other>", 3200, "<b>&#120;</b></a>");
  writeFile("in.xml", xml);
  StrOp.free(xml);
  exhaust(streamAll);
}

static Boolean copyAndEdit(void) {
  iODoc doc = DocOp.parse(sample);
  iONode root = DocOp.getRootNode(doc), extra = parsed("<a z='1'><b id='1' n='2'>new text</b><d/></a>");
  for (int i = 0; i < 40; i++) NodeOp.addChild(root, element(i < 39 ? "many" : "last"));
  iONode b = NodeOp.findNode(root, "b");
  armed = True;
  iODoc copy = (iODoc)doc->base.clone(doc);
  CHECK(!copy || doc->base.equals(doc, copy));
  CHECK(NodeOp.getChild(root, 2) == b);
  for (int i = 0; i < 6; i++)
    CHECK(NodeOp.getChild(root, 42) && NodeOp.getChild(root, 42) == NodeOp.findNode(root, "LAST"));
  NodeOp.setStr(root, "x", "longer");
  CHECK(strstr("x|longer", NodeOp.getStr(root, "x", "absent")));
  NodeOp.setName(root, "renamed");
  NodeOp.removeAttrByName(extra, "z");
  iOAttr attr = AttrOp.inst("added", "<");
  NodeOp.addAttr(root, attr);
  if (!NodeOp.getStr(root, "added", NULL)) AttrOp.base.del(attr);
  AttrOp.setName(NodeOp.getAttr(root, 1), "w");
  StrOp.free(AttrOp.base.toString(NodeOp.getAttr(root, 0)));
  Boolean merged = NodeOp.mergeNode(root, extra, True, True, False) != NULL;
  if (merged)
    CHECK(NodeOp.findNode(root, "d") && NodeOp.getInt(b, "n", 0) == 2 && StrOp.equals(NodeOp.getText(b), "new text"));
  NodeOp.base.del(root->base.clone(root));
  char* text = NodeOp.toEscString(root);
  armed = False;
  if (text) GIVES(NodeOp.toEscString(root), text);
  Boolean done = copy && merged && text;
  StrOp.free(text);
  DocOp.close(copy);
  DocOp.close(doc);
  DELETE(extra);
  return done;
}

TEST(editing_survives_any_failed_allocation) { exhaust(copyAndEdit); }

static Boolean useNamespaces(void) {
  iONode root = parsed("<a xmlns='u' xmlns:p='v'><b x=' 1 '/><c/></a>"), b = NodeOp.getChild(root, 0);
  armed = True;
  const char* token = rocs_node_normalized(b, NodeOp.getStr(b, "x", NULL), True);
  iONode copy = (iONode)b->base.clone(b), c = NodeOp.removeChild(root, NodeOp.getChild(root, 1));
  CHECK(c && (!token || strcmp(token, "1") == 0) && (!copy || StrOp.equals(NodeOp.getNamespace(copy), "u")));
  Boolean done = rocs_node_carry_namespaces(b, NULL) && token && copy && NodeOp.getNamespace(c);
  NodeOp.base.del(copy);
  DELETE(c);
  DELETE(root);
  return done;
}

TEST(namespaces_survive_any_failed_allocation) { exhaust(useNamespaces); }

static int byAddress(obj* a, obj* b) { return (*a > *b) - (*a < *b); }

static Boolean useTheRest(void) {
  char key[8];
  armed = True;
  iOMap map = MapOp.inst();
  for (int i = 0; i < 20; i++) {
    int before = MapOp.size(map);
    MapOp.put(map, StrOp.fmtb(key, "%d", i), (obj)map);
    CHECK(MapOp.size(map) == before + (int)MapOp.haskey(map, key));
  }
  iOList list = MapOp.getList(map);
  ListOp.sort(list, byAddress);
  obj mapCopy = MapOp.base.clone(map), listCopy = ListOp.base.clone(list);
  CHECK(!list || ListOp.size(list) == MapOp.size(map));
  CHECK((!mapCopy || mapCopy->equals(mapCopy, map)) && (!listCopy || listCopy->equals(listCopy, list)));
  StrOp.free(StrOp.cat(StrOp.fmt("%300s", ""), "more"));
  StrOp.free(StrOp.replaceAllSub("abc", "b", "x"));
  StrOp.free(StrOp.encode4URL("a b"));
  StrOp.free(StrOp.decode4URL("a%20b"));
  freeMem(StrOp.strToByte("00"));
  iOTrace trace = TraceOp.inst(TRCLEVEL_ALL, "trace.log", False);
  TraceOp.println("%2000s", "");
  TraceOp.base.del(trace);
  MapOp.base.del(map);
  MapOp.base.del(mapCopy);
  ListOp.base.del(list);
  ListOp.base.del(listCopy);
  return mapCopy && listCopy;
}

TEST(the_other_objects_survive_any_failed_allocation) { exhaust(useTheRest); }
