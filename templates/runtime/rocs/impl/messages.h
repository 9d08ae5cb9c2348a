/* Where messages go. It allocates nothing, so that the allocator can report through it. TraceOp stands on both. */
#ifndef ROCS_MESSAGES_H
#define ROCS_MESSAGES_H

#include "rocs/impl/logfile.h"
#include "rocs/public/trace.h"

enum { ROCS_PREFIX_SIZE = 192, ROCS_DUMP_SIZE = 128, ROCS_LOG_FILES = 10 };

typedef struct {
  tracelevel level;
  Boolean toStdErr;
  int dumpSize;
  rocs_logfile log;
  ExceptionListener listener;
  Boolean listenerWantsLine, listenerWantsAll;
  char appId[32];
} rocs_trace_settings;

typedef struct {
  struct OTrace op;
  rocs_trace_settings settings;
} rocs_trace;

/* Takes the runtime's lock, and gives the settings of an instance; with NULL, those in force. */
rocs_trace_settings* rocs_trace_acquire(iOTrace inst);

/* The instance in force, if any, and the sink. Retiring leaves none in force if it was that one. */
iOTrace rocs_trace_get(void);
void rocs_trace_set(iOTrace inst);
void rocs_trace_retire(iOTrace inst);
void rocs_trace_setSink(TraceSink taker, void* context);

Boolean rocs_trace_shows(tracelevel level);
TraceRecord rocs_trace_record(const char* object, tracelevel level, int line, int id);

/* `message` has ROCS_PREFIX_SIZE bytes of room before it. A `bare` one gets no time and level in front. */
void rocs_trace_deliver(TraceRecord* record, char* message, Boolean bare);

/* TraceOp.trc, for a short message of the runtime's own. */
void rocs_report(const char* object, tracelevel level, int line, const char* format, ...);

#endif
