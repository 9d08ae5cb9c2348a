#include "check.h"

#ifdef _WIN32
#include <direct.h>
#include <process.h>
#endif

static struct {
  const char *file, *name;
  void (*run)(void);
} cases[256];
static int caseCount;

char traced[1 << 14];

void enrol(const char* file, const char* name, void (*run)(void)) {
  cases[caseCount].file = strrchr(file, '/') ? strrchr(file, '/') + 1 : file;
  cases[caseCount].name = name;
  cases[caseCount++].run = run;
}

void checkTrue(int holds, const char* what, const char* file, int line) {
  if (holds) return;
  fprintf(stderr, "%s:%d: not true: %s\n%s", file, line, what, traced);
  _Exit(1);
}

void checkText(const char* actual, const char* wanted, const char* file, int line) {
  if (actual == wanted || (actual && wanted && strcmp(actual, wanted) == 0)) return;
  fprintf(stderr, "got    [%.2000s]\nwanted [%.2000s]\n", actual ? actual : "NULL", wanted ? wanted : "NULL");
  checkTrue(0, "the two are the same", file, line);
}

void checkOwned(char* actual, const char* wanted, const char* file, int line) {
  checkText(actual, wanted, file, line);
  StrOp.free(actual);
}

iONode element(const char* name) { return NodeOp.inst(name, NULL, ELEMENT_NODE); }

iONode parsed(const char* xml) {
  iODoc doc = DocOp.parse(xml);
  checkTrue(doc != NULL, xml, __FILE__, __LINE__);
  iONode root = DocOp.getRootNode(doc);
  DELETE(doc);
  return root;
}

char* readFile(const char* path) {
  FILE* file = fopen(path, "rb");
  CHECK(file && fseek(file, 0, SEEK_END) == 0);
  long size = ftell(file);
  char* text = allocMem(size + 1);
  rewind(file);
  CHECK(fread(text, 1, (size_t)size, file) == (size_t)size);
  fclose(file);
  return text;
}

void writeFile(const char* path, const char* text) {
  FILE* file = fopen(path, "wb");
  CHECK(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

char* saved(iODoc doc) {
  DocError error;
  Boolean done = DocOp.save(doc, "saved.xml", &error);
  checkTrue(done, error.message, __FILE__, __LINE__);
  return readFile("saved.xml");
}

char* repeated(const char* before, const char* middle, int count, const char* after) {
  char* text = allocMem((long)(strlen(before) + strlen(middle) * (size_t)count + strlen(after) + 1));
  char* end = text + sprintf(text, "%s", before);
  for (size_t length = strlen(middle); count > 0; count--, end += length) memcpy(end, middle, length);
  strcpy(end, after);
  return text;
}

unsigned pick(unsigned limit) {
  static unsigned long long state = 20240229;
  state = state * 6364136223846793005ull + 1442695040888963407ull;
  return (unsigned)(state >> 33) % limit;
}

static void record(const TraceRecord* message, void* context) {
  size_t length = strlen(traced);
  snprintf((char*)context + length, sizeof traced - length, "%s\n", message->message);
}

#ifdef _WIN32
/* Wine is slow to start, so here the program itself runs each case, as a process in a new folder. */
static int runAll(const char* program) {
  int failures = 0;
  for (int i = 0; i < caseCount; i++) {
    CHECK(_mkdir(cases[i].name) == 0 && _chdir(cases[i].name) == 0);
    int failed = _spawnl(_P_WAIT, program, "cases", cases[i].name, NULL) != 0;
    printf("%s %s\n", failed ? "failed" : "passed", cases[i].name);
    failures += failed;
    CHECK(fflush(stdout) == 0 && _chdir("..") == 0);
  }
  return failures > 0;
}
#endif

int main(int argc, char** argv) {
#ifdef _WIN32
  if (argc < 2) return runAll(argv[0]);
#endif
  TraceOp.setSink(record, traced);
  for (int i = 0; i < caseCount; i++) {
    if (argc < 2) {
      printf("%s %s\n", cases[i].file, cases[i].name);
    } else if (strcmp(argv[1], cases[i].name) == 0) {
      cases[i].run();
      CHECK(MemOp.getAllocCount() == 0 && MemOp.getAllocSize() == 0);
      CHECK(NodeOp.base.count() + AttrOp.base.count() + DocOp.base.count() == 0);
      CHECK(ListOp.base.count() + MapOp.base.count() + TraceOp.base.count() == 0);
      return 0;
    }
  }
  return argc < 2 ? 0 : 2;
}
