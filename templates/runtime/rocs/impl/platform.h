/* All that C89 lacks: atomics, a lock, the clock and bounded formatting. */
#ifndef ROCS_PLATFORM_H
#define ROCS_PLATFORM_H

#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <time.h>

#include "rocs/public/rocs.h"

/* Hints that memory will soon be read. The address need not be valid. */
#ifdef __GNUC__
#define ROCS_PREFETCH(base, offset) __builtin_prefetch((const void*)((size_t)(base) + (offset)))
#else
#define ROCS_PREFETCH(base, offset) ((void)0)
#endif

/* Adds to a counter that threads share, and gives the new value. It is fit for counting references. */
long rocs_atomic_add(long* counter, long amount);

/* For what readers make on demand: the first to publish wins, and the others free their own. */
void* rocs_atomic_get(void** place);
Boolean rocs_atomic_publish(void** place, void* value);

/* The runtime's one lock. It is not recursive. */
void rocs_lock(void);
void rocs_unlock(void);

Boolean rocs_local_time(time_t moment, struct tm* parts);
time_t rocs_now(int* milliseconds);

/* As C99's vsnprintf, but it works on a copy of `arguments`, so that it can be called again. */
int rocs_vformat(char* buffer, size_t size, const char* format, va_list arguments);
int rocs_format(char* buffer, size_t size, const char* format, ...);

enum { ROCS_STAMP_SIZE = 40 };

/* Writes the local time as YYYYMMDD.hhmmss.mmm, with `dot` for the dots, and gives the buffer. */
const char* rocs_stamp(char* buffer, const char* dot);

void rocs_describe_errno(int error, char* buffer, size_t size);

#endif
