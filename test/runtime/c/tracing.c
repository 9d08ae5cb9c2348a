#include <errno.h>
#include <unistd.h>

#include "check.h"

/* A line after its time. */
#define STAMP (sizeof "20260131.174501.042")

#ifdef _WIN32
#define LINE_END "\r\n"
#else
#define LINE_END "\n"
#endif

TEST(only_faults_are_shown_until_there_is_an_instance) {
  TraceOp.trc("OCar", TRCLEVEL_INFO, 1, 0, "hidden");
  TraceOp.trc("OCar", TRCLEVEL_WARNING, 1, 0, "%d%%", 5);
  CHECK(!TraceOp.get());
  iOTrace trace = TraceOp.inst(TRCLEVEL_DEBUG, NULL, False);
  CHECK(TraceOp.get() == trace && TraceOp.getLevel(NULL) == TRCLEVEL_DEBUG && !TraceOp.isStdErr(trace));
  TraceOp.trace(NULL, TRCLEVEL_WARNING, 0, "hidden");
  TraceOp.trace(NULL, TRCLEVEL_DEBUG, 0, "debug");
  TraceOp.println("bare");
  errno = EDOM;
  TraceOp.terrno("OCar", TRCLEVEL_EXCEPTION, 1, 0, ENOENT, "open %s", "f");
  CHECK(errno == EDOM);
  DELETE(trace);
  CHECK(!TraceOp.get());
  SAME(traced, "5%\ndebug\nbare\nopen f: No such file or directory (errno 2)\n");
}

TEST(standard_error_is_used_without_a_sink) {
  int original = dup(2);
  FILE* file = fopen("stderr.txt", "w");
  dup2(fileno(file), 2);
  TraceOp.trc("OCar", TRCLEVEL_ERROR, 1, 0, "to the sink");
  TraceOp.setSink(NULL, NULL);
  TraceOp.trc("OCar", TRCLEVEL_ERROR, 17, 9999, "flat tyre");
  TraceOp.setStdErr(NULL, False);
  TraceOp.trc("OCar", TRCLEVEL_ERROR, 1, 0, "to nobody");
  dup2(original, 2);
  fclose(file);
  char* text = readFile("stderr.txt");
  SAME(text + STAMP, "error OCar:17 #9999 flat tyre" LINE_END);
  StrOp.free(text);
}

TEST(long_messages_and_dumps_arrive_whole) {
  TraceOp.trace(NULL, TRCLEVEL_ERROR, 0, "%5000s", "end");
  CHECK(strlen(traced) == 5001 && StrOp.endsWith(traced, "end\n"));
  *traced = '\0';
  TraceOp.setDumpsize(NULL, 18);
  TraceOp.dump(NULL, TRCLEVEL_ERROR, "0123456789abcde%\0\xFFmore", 22);
  SAME(traced,
       "00000000: 30 31 32 33 34 35 36 37 38 39 61 62 63 64 65 25 |0123456789abcde%|\n"
       "00000010: 00 FF                                           |..|\n");
}

static char heard[256];
static void listen(int level, char* message) { snprintf(heard, sizeof heard, "%d %s", level, message); }

TEST(a_listener_hears_faults_or_all) {
  iOTrace trace = TraceOp.inst(TRCLEVEL_ALL, NULL, False);
  TraceOp.setExceptionListener(trace, listen, False, False);
  TraceOp.trace(NULL, TRCLEVEL_WARNING, 0, "careful");
  TraceOp.trace(NULL, TRCLEVEL_INFO, 0, "news");
  SAME(heard, "4 careful");
  TraceOp.setExceptionListener(trace, listen, True, True);
  TraceOp.setAppID(trace, "app");
  TraceOp.trace(NULL, TRCLEVEL_INFO, 0, "news");
  SAME(heard + 2 + STAMP, "app info news");
  DELETE(trace);
}

TEST(the_file_is_rotated_by_size) {
  iOTrace trace = TraceOp.inst(TRCLEVEL_INFO, "app.log", False);
  TraceOp.setFilename(trace, "missing/app.log");
  CHECK(strstr(traced, "cannot open missing/app.log"));
  SAME(TraceOp.getFilename(trace), "app.log");
  TraceOp.setFileSize(trace, 1);
  TraceOp.setNrFiles(trace, 3);
  for (int i = 1; i <= 4; i++) TraceOp.println("%1024d", i);
  TraceOp.println("newest");
  DELETE(trace);
  GIVES(readFile("app.log"), "newest" LINE_END);
  char* oldest = readFile("app.log.2");
  CHECK(atoi(oldest) == 3 && access("app.log.3", F_OK) != 0);
  StrOp.free(oldest);
}
