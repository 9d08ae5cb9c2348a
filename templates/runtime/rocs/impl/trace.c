#include "rocs/impl/trace_impl.h"

#include <errno.h>
#include <string.h>

#include "rocs/impl/files.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/messages.h"
#include "rocs/impl/object.h"
#include "rocs/impl/platform.h"

enum {
  DUMP_WIDTH = 16,
  MESSAGE_SIZE = 1024, /* longer messages need the heap, and are cut short without it */
  SUFFIX_SIZE = 160
};

static long instances;

static rocs_trace_settings snapshot(iOTrace inst) {
  rocs_trace_settings settings = *rocs_trace_acquire(inst);
  rocs_unlock();
  return settings;
}

static tracelevel _getLevel(iOTrace inst) { return snapshot(inst).level; }
static Boolean _isStdErr(iOTrace inst) { return snapshot(inst).toStdErr; }
static int _getDumpsize(iOTrace inst) { return snapshot(inst).dumpSize; }

static const char* _getFilename(iOTrace inst) {
  rocs_trace_settings settings = snapshot(inst);
  return settings.log.path;
}

/* `suffix` is shorter than SUFFIX_SIZE. errno stays as the sender had it. */
static void emit(TraceRecord record, Boolean bare, const char* suffix, const char* format, va_list arguments) {
  char local[ROCS_PREFIX_SIZE + MESSAGE_SIZE + SUFFIX_SIZE];
  char *heap = NULL, *message = local + ROCS_PREFIX_SIZE;
  int sendersErrno = errno, length;
  if (!format || !(bare || rocs_trace_shows(record.level))) return;
  length = rocs_vformat(message, MESSAGE_SIZE, format, arguments);
  if (length < 0) *message = '\0';
  if (length >= MESSAGE_SIZE) heap = rocs_alloc(ROCS_PREFIX_SIZE + (size_t)length + SUFFIX_SIZE);
  if (heap) {
    message = heap + ROCS_PREFIX_SIZE;
    rocs_vformat(message, (size_t)length + 1, format, arguments);
  }
  rocs_trace_deliver(&record, strcat(message, suffix), bare);
  rocs_free(heap);
  errno = sendersErrno;
}

static void _trc(const char* objectname, tracelevel level, int line, int id, const char* fmt, ...) {
  va_list arguments;
  va_start(arguments, fmt);
  emit(rocs_trace_record(objectname, level, line, id), False, "", fmt, arguments);
  va_end(arguments);
}

static void _trace(const void* cargo, tracelevel level, int id, const char* fmt, ...) {
  va_list arguments;
  (void)cargo;
  va_start(arguments, fmt);
  emit(rocs_trace_record(NULL, level, 0, id), False, "", fmt, arguments);
  va_end(arguments);
}

static void _terrno(const char* objectname, tracelevel level, int line, int id, int error, const char* fmt, ...) {
  char reason[SUFFIX_SIZE - 32], suffix[SUFFIX_SIZE];
  va_list arguments;
  rocs_describe_errno(error, reason, sizeof reason);
  rocs_format(suffix, sizeof suffix, ": %s (errno %d)", reason, error);
  va_start(arguments, fmt);
  emit(rocs_trace_record(objectname, level, line, id), False, suffix, fmt, arguments);
  va_end(arguments);
}

static void _println(const char* fmt, ...) {
  va_list arguments;
  va_start(arguments, fmt);
  emit(rocs_trace_record(NULL, TRCLEVEL_INFO, 0, 0), True, "", fmt, arguments);
  va_end(arguments);
}

static void _dmp(const void* cargo, tracelevel level, int id, const char* buffer, int size) {
  int limit = _getDumpsize(NULL), left = size < limit ? size : limit, offset = 0;
  if (!buffer || !rocs_trace_shows(level)) return;
  while (left > 0) {
    char hex[DUMP_WIDTH * 3 + 1], text[DUMP_WIDTH];
    int i;
    for (i = 0; i < DUMP_WIDTH && i < left; i++) {
      byte value = (byte)buffer[offset + i];
      sprintf(hex + i * 3, "%02X ", value);
      text[i] = value >= ' ' && value <= '~' ? (char)value : '.';
    }
    _trace(cargo, level, id, "%08X: %-*s|%.*s|", (unsigned)offset, DUMP_WIDTH * 3, hex, i, text);
    offset += i;
    left -= i;
  }
}

static void _dump(const void* cargo, tracelevel level, const char* buffer, int size) {
  _dmp(cargo, level, 0, buffer, size);
}

static void _setLevel(iOTrace inst, tracelevel level) {
  rocs_trace_acquire(inst)->level = level;
  rocs_unlock();
}

static void _setStdErr(iOTrace inst, Boolean tostderr) {
  rocs_trace_acquire(inst)->toStdErr = tostderr;
  rocs_unlock();
}

static void _setDumpsize(iOTrace inst, int size) {
  rocs_trace_acquire(inst)->dumpSize = size;
  rocs_unlock();
}

static void _setFileSize(iOTrace inst, int size) {
  rocs_trace_acquire(inst)->log.kilobytes = size;
  rocs_unlock();
}

static void _setNrFiles(iOTrace inst, int cnt) {
  rocs_trace_acquire(inst)->log.fileCount = cnt > 1 ? cnt : 1;
  rocs_unlock();
}

static void _setAppID(iOTrace inst, const char* id) {
  rocs_trace_settings* settings = rocs_trace_acquire(inst);
  rocs_format(settings->appId, sizeof settings->appId, "%s", id ? id : "");
  rocs_unlock();
}

static void _setExceptionListener(iOTrace inst, ExceptionListener listener, Boolean timestamp, Boolean all) {
  rocs_trace_settings* settings = rocs_trace_acquire(inst);
  settings->listener = listener;
  settings->listenerWantsLine = timestamp;
  settings->listenerWantsAll = all;
  rocs_unlock();
}

static void _setFilename(iOTrace inst, const char* filename) {
  char* path = rocs_str_dup(filename);
  FILE* file = path ? rocs_open_file(path, "a") : NULL;
  rocs_logfile *log, old;
  if (filename && !file) {
    if (path) _terrno(name, TRCLEVEL_EXCEPTION, __LINE__, 0, errno, "cannot open %s", path);
    rocs_free(path);
    return;
  }
  log = &rocs_trace_acquire(inst)->log;
  old = *log;
  log->file = file;
  log->path = path;
  rocs_unlock();
  if (old.file) fclose(old.file);
  rocs_free(old.path);
}

static iOTrace _inst(tracelevel level, const char* filename, Boolean toStdErr) {
  rocs_trace* trace = rocs_object_new(&TraceOp, sizeof TraceOp, sizeof *trace, &instances);
  if (!trace) return NULL;
  trace->settings.level = level;
  trace->settings.toStdErr = toStdErr;
  trace->settings.dumpSize = ROCS_DUMP_SIZE;
  trace->settings.log.fileCount = ROCS_LOG_FILES;
  _setFilename(&trace->op, filename);
  rocs_trace_set(&trace->op);
  return &trace->op;
}

static void __del(void* inst) {
  if (!inst) return;
  rocs_trace_retire(inst);
  _setFilename(inst, NULL);
  rocs_object_free(inst, &instances);
}

/* A trace stands for its open file, so it has no copies. */
static obj __clone(void* inst) {
  (void)inst;
  return NULL;
}

static Boolean __equals(void* inst, void* other) { return inst && inst == other; }
static char* __toString(void* inst) { return inst ? rocs_str_dup(name) : NULL; }
static const char* __name(void) { return name; }
static int __count(void) { return (int)rocs_atomic_add(&instances, 0); }

#define __id rocs_object_id

#include "rocs/impl/trace.fm"
