#include "rocs/impl/messages.h"

#include <errno.h>
#include <string.h>

#include "rocs/impl/platform.h"

enum { FAULTS = TRCLEVEL_EXCEPTION | TRCLEVEL_ERROR | TRCLEVEL_WARNING, REPORT_SIZE = 128 };

/* The runtime's lock guards these, and the settings of every instance. */
static rocs_trace_settings builtIn = {
    (tracelevel)FAULTS, True, ROCS_DUMP_SIZE, {NULL, NULL, 0, ROCS_LOG_FILES}, NULL, False, False, ""};
static iOTrace current;
static TraceSink sink;
static void* sinkContext;

rocs_trace_settings* rocs_trace_acquire(iOTrace inst) {
  rocs_lock();
  if (!inst) inst = current;
  return inst ? &((rocs_trace*)inst)->settings : &builtIn;
}

void rocs_trace_setSink(TraceSink taker, void* context) {
  rocs_lock();
  sink = taker;
  sinkContext = context;
  rocs_unlock();
}

iOTrace rocs_trace_get(void) {
  iOTrace inst;
  rocs_lock();
  inst = current;
  rocs_unlock();
  return inst;
}

void rocs_trace_set(iOTrace inst) {
  rocs_lock();
  current = inst;
  rocs_unlock();
}

void rocs_trace_retire(iOTrace inst) {
  rocs_lock();
  if (current == inst) current = NULL;
  rocs_unlock();
}

Boolean rocs_trace_shows(tracelevel level) {
  tracelevel shown = rocs_trace_acquire(NULL)->level;
  rocs_unlock();
  return (level & (shown | TRCLEVEL_EXCEPTION)) != 0;
}

static const char* labelOf(tracelevel level) {
  if (level & TRCLEVEL_EXCEPTION) return "exception";
  if (level & TRCLEVEL_ERROR) return "error";
  if (level & TRCLEVEL_WARNING) return "warning";
  return level & (TRCLEVEL_INFO | TRCLEVEL_STATUS | TRCLEVEL_MONITOR) ? "info" : "debug";
}

/* Such as "20260131.174501.042 warning OCar:17 #9999 ". */
static void writePrefix(char* prefix, const TraceRecord* record, const char* appId) {
  char stamp[ROCS_STAMP_SIZE];
  prefix += sprintf(prefix, "%s %s%s%s ", rocs_stamp(stamp, "."), appId, *appId ? " " : "", labelOf(record->level));
  if (*record->object) prefix += sprintf(prefix, "%.64s:%d ", record->object, record->line);
  if (record->id) sprintf(prefix, "#%d ", record->id);
}

void rocs_trace_deliver(TraceRecord* record, char* message, Boolean bare) {
  char prefix[ROCS_PREFIX_SIZE] = "";
  rocs_trace_settings* live = rocs_trace_acquire(NULL);
  rocs_trace_settings settings = *live;
  TraceSink taker = sink;
  void* context = sinkContext;
  if (!bare) writePrefix(prefix, record, settings.appId);
  if (settings.toStdErr && !taker) {
    fprintf(stderr, "%s%s\n", prefix, message);
    fflush(stderr); /* Windows buffers it where it is a file or a pipe. */
  }
  rocs_logfile_write(&live->log, prefix, message);
  rocs_unlock();

  record->message = message;
  if (taker) taker(record, context);
  if (settings.listener && (settings.listenerWantsAll || (record->level & FAULTS))) {
    size_t length = settings.listenerWantsLine ? strlen(prefix) : 0;
    settings.listener(record->level, memcpy(message - length, prefix, length));
  }
}

TraceRecord rocs_trace_record(const char* object, tracelevel level, int line, int id) {
  TraceRecord record;
  record.level = level;
  record.object = object ? object : "";
  record.line = line;
  record.id = id;
  record.message = NULL;
  return record;
}

void rocs_report(const char* object, tracelevel level, int line, const char* format, ...) {
  TraceRecord record = rocs_trace_record(object, level, line, 0);
  char message[ROCS_PREFIX_SIZE + REPORT_SIZE];
  int sendersErrno = errno;
  va_list arguments;
  va_start(arguments, format);
  rocs_vformat(message + ROCS_PREFIX_SIZE, REPORT_SIZE, format, arguments);
  va_end(arguments);
  if (rocs_trace_shows(level)) rocs_trace_deliver(&record, message + ROCS_PREFIX_SIZE, False);
  errno = sendersErrno;
}
