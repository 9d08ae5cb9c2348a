#include "rocs/impl/trace_impl.h"

#include <errno.h>
#include <string.h>

#include "rocs/impl/convert.h"
#include "rocs/impl/logfile.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/object.h"
#include "rocs/impl/platform.h"

enum {
  FAULTS = TRCLEVEL_EXCEPTION | TRCLEVEL_ERROR | TRCLEVEL_WARNING,
  DEFAULT_DUMP_SIZE = 128,
  DEFAULT_FILE_COUNT = 10,
  DUMP_WIDTH = 16,
  PREFIX_SIZE = 192,
  MESSAGE_SIZE = 1024, /* longer messages need the heap, and are cut short without it */
  SUFFIX_SIZE = 160
};

typedef struct {
  tracelevel level;
  Boolean toStdErr;
  int dumpSize;
  rocs_logfile log;
  ExceptionListener listener;
  Boolean listenerWantsLine, listenerWantsAll;
  char appId[32];
} Settings;

typedef struct {
  struct OTrace op;
  Settings settings;
} Trace;

static long instances;

/* The runtime's lock guards these, and the settings of every instance. */
static Settings builtIn = {
    (tracelevel)FAULTS, True, DEFAULT_DUMP_SIZE, {NULL, NULL, 0, DEFAULT_FILE_COUNT}, NULL, False, False, ""};
static iOTrace current;
static TraceSink sink;
static void* sinkContext;

/* Takes the lock, and gives the settings that `inst` stands for. */
static Settings* acquire(iOTrace inst) {
  rocs_lock();
  if (!inst) inst = current;
  return inst ? &((Trace*)inst)->settings : &builtIn;
}

static Settings snapshot(iOTrace inst) {
  Settings settings = *acquire(inst);
  rocs_unlock();
  return settings;
}

static tracelevel _getLevel(iOTrace inst) { return snapshot(inst).level; }
static Boolean _isStdErr(iOTrace inst) { return snapshot(inst).toStdErr; }
static int _getDumpsize(iOTrace inst) { return snapshot(inst).dumpSize; }

static const char* _getFilename(iOTrace inst) {
  Settings settings = snapshot(inst);
  return settings.log.path;
}

static Boolean isShown(tracelevel level) { return (level & (_getLevel(NULL) | TRCLEVEL_EXCEPTION)) != 0; }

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

/* `message` has PREFIX_SIZE bytes of room before it. */
static void deliver(TraceRecord* record, char* message, Boolean bare) {
  char prefix[PREFIX_SIZE] = "";
  Settings* live = acquire(NULL);
  Settings settings = *live;
  TraceSink taker = sink;
  void* context = sinkContext;
  if (!bare) writePrefix(prefix, record, settings.appId);
  if (settings.toStdErr && !taker) fprintf(stderr, "%s%s\n", prefix, message);
  rocs_logfile_write(&live->log, prefix, message);
  rocs_unlock();

  record->message = message;
  if (taker) taker(record, context);
  if (settings.listener && (settings.listenerWantsAll || (record->level & FAULTS))) {
    size_t length = settings.listenerWantsLine ? strlen(prefix) : 0;
    settings.listener(record->level, memcpy(message - length, prefix, length));
  }
}

static TraceRecord recordOf(const char* object, tracelevel level, int line, int id) {
  TraceRecord record;
  record.level = level;
  record.object = object ? object : "";
  record.line = line;
  record.id = id;
  record.message = NULL;
  return record;
}

/* `suffix` is shorter than SUFFIX_SIZE. errno stays as the sender had it. */
static void emit(TraceRecord record, Boolean bare, const char* suffix, const char* format, va_list arguments) {
  char local[PREFIX_SIZE + MESSAGE_SIZE + SUFFIX_SIZE];
  char *heap = NULL, *message = local + PREFIX_SIZE;
  int sendersErrno = errno, length;
  if (!format || !(bare || isShown(record.level))) return;
  length = rocs_vformat(message, MESSAGE_SIZE, format, arguments);
  if (length < 0) *message = '\0';
  if (length >= MESSAGE_SIZE) heap = rocs_alloc(PREFIX_SIZE + (size_t)length + SUFFIX_SIZE);
  if (heap) {
    message = heap + PREFIX_SIZE;
    rocs_vformat(message, (size_t)length + 1, format, arguments);
  }
  deliver(&record, strcat(message, suffix), bare);
  rocs_free(heap);
  errno = sendersErrno;
}

static void _trc(const char* objectname, tracelevel level, int line, int id, const char* fmt, ...) {
  va_list arguments;
  va_start(arguments, fmt);
  emit(recordOf(objectname, level, line, id), False, "", fmt, arguments);
  va_end(arguments);
}

static void _trace(const void* cargo, tracelevel level, int id, const char* fmt, ...) {
  va_list arguments;
  (void)cargo;
  va_start(arguments, fmt);
  emit(recordOf(NULL, level, 0, id), False, "", fmt, arguments);
  va_end(arguments);
}

static void _terrno(const char* objectname, tracelevel level, int line, int id, int error, const char* fmt, ...) {
  char reason[SUFFIX_SIZE - 32], suffix[SUFFIX_SIZE];
  va_list arguments;
  rocs_describe_errno(error, reason, sizeof reason);
  rocs_format(suffix, sizeof suffix, ": %s (errno %d)", reason, error);
  va_start(arguments, fmt);
  emit(recordOf(objectname, level, line, id), False, suffix, fmt, arguments);
  va_end(arguments);
}

static void _println(const char* fmt, ...) {
  va_list arguments;
  va_start(arguments, fmt);
  emit(recordOf(NULL, TRCLEVEL_INFO, 0, 0), True, "", fmt, arguments);
  va_end(arguments);
}

static void _dmp(const void* cargo, tracelevel level, int id, const char* buffer, int size) {
  int limit = _getDumpsize(NULL), left = size < limit ? size : limit, offset = 0;
  if (!buffer || !isShown(level)) return;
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
  acquire(inst)->level = level;
  rocs_unlock();
}

static void _setStdErr(iOTrace inst, Boolean tostderr) {
  acquire(inst)->toStdErr = tostderr;
  rocs_unlock();
}

static void _setDumpsize(iOTrace inst, int size) {
  acquire(inst)->dumpSize = size;
  rocs_unlock();
}

static void _setFileSize(iOTrace inst, int size) {
  acquire(inst)->log.kilobytes = size;
  rocs_unlock();
}

static void _setNrFiles(iOTrace inst, int cnt) {
  acquire(inst)->log.fileCount = cnt > 1 ? cnt : 1;
  rocs_unlock();
}

static void _setAppID(iOTrace inst, const char* id) {
  Settings* settings = acquire(inst);
  rocs_format(settings->appId, sizeof settings->appId, "%s", id ? id : "");
  rocs_unlock();
}

static void _setExceptionListener(iOTrace inst, ExceptionListener listener, Boolean timestamp, Boolean all) {
  Settings* settings = acquire(inst);
  settings->listener = listener;
  settings->listenerWantsLine = timestamp;
  settings->listenerWantsAll = all;
  rocs_unlock();
}

static void _setSink(TraceSink taker, void* context) {
  rocs_lock();
  sink = taker;
  sinkContext = context;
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
  log = &acquire(inst)->log;
  old = *log;
  log->file = file;
  log->path = path;
  rocs_unlock();
  if (old.file) fclose(old.file);
  rocs_free(old.path);
}

static iOTrace _get(void) {
  iOTrace inst;
  rocs_lock();
  inst = current;
  rocs_unlock();
  return inst;
}

static void _set(iOTrace inst) {
  rocs_lock();
  current = inst;
  rocs_unlock();
}

static iOTrace _inst(tracelevel level, const char* filename, Boolean toStdErr) {
  Trace* trace = rocs_object_new(&TraceOp, sizeof TraceOp, sizeof *trace, &instances);
  if (!trace) return NULL;
  trace->settings.level = level;
  trace->settings.toStdErr = toStdErr;
  trace->settings.dumpSize = DEFAULT_DUMP_SIZE;
  trace->settings.log.fileCount = DEFAULT_FILE_COUNT;
  _setFilename(&trace->op, filename);
  _set(&trace->op);
  return &trace->op;
}

static void __del(void* inst) {
  if (!inst) return;
  rocs_lock();
  if (current == inst) current = NULL;
  rocs_unlock();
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
