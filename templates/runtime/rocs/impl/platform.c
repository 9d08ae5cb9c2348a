#ifndef _WIN32
#undef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#endif

#include "rocs/impl/platform.h"

#include <string.h>

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#else
#include <pthread.h>
#include <sys/time.h>
#endif

#ifdef OW_NO_FILES
#error "The part rocs loads, saves and traces to files: compile it without OW_NO_FILES."
#endif

#ifndef va_copy
#define va_copy __builtin_va_copy
#endif

int rocs_vformat(char* buffer, size_t size, const char* format, va_list arguments) {
  va_list copy;
  int length;
  va_copy(copy, arguments);
  length = vsnprintf(buffer, size, format, copy);
  va_end(copy);
  return length;
}

int rocs_format(char* buffer, size_t size, const char* format, ...) {
  va_list arguments;
  int length;
  va_start(arguments, format);
  length = rocs_vformat(buffer, size, format, arguments);
  va_end(arguments);
  return length;
}

const char* rocs_stamp(char* buffer, const char* dot) {
  struct tm t;
  int milliseconds;
  if (!rocs_local_time(rocs_now(&milliseconds), &t)) memset(&t, 0, sizeof t);
  rocs_format(buffer, ROCS_STAMP_SIZE, "%04d%02d%02d%s%02d%02d%02d%s%03d", t.tm_year + 1900, t.tm_mon + 1, t.tm_mday,
              dot, t.tm_hour, t.tm_min, t.tm_sec, dot, milliseconds);
  return buffer;
}

#ifdef _WIN32

static SRWLOCK lock = SRWLOCK_INIT;

long rocs_atomic_add(long* counter, long amount) { return InterlockedExchangeAdd(counter, amount) + amount; }
void* rocs_atomic_get(void** place) { return InterlockedCompareExchangePointer(place, NULL, NULL); }

Boolean rocs_atomic_publish(void** place, void* value) {
  return InterlockedCompareExchangePointer(place, value, NULL) == NULL;
}

void rocs_lock(void) { AcquireSRWLockExclusive(&lock); }
void rocs_unlock(void) { ReleaseSRWLockExclusive(&lock); }

Boolean rocs_local_time(time_t moment, struct tm* parts) { return localtime_s(parts, &moment) == 0; }

time_t rocs_now(int* milliseconds) {
  FILETIME now;
  ULONGLONG ticks;
  GetSystemTimeAsFileTime(&now);
  ticks = ((ULONGLONG)now.dwHighDateTime << 32 | now.dwLowDateTime) / 10000;
  *milliseconds = (int)(ticks % 1000);
  return (time_t)(ticks / 1000 - (ULONGLONG)134774 * 86400); /* the days from 1601 to 1970 */
}

void rocs_describe_errno(int error, char* buffer, size_t size) { strerror_s(buffer, size, error); }

#else

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

long rocs_atomic_add(long* counter, long amount) { return __atomic_add_fetch(counter, amount, __ATOMIC_ACQ_REL); }
void* rocs_atomic_get(void** place) { return __atomic_load_n(place, __ATOMIC_ACQUIRE); }

Boolean rocs_atomic_publish(void** place, void* value) {
  void* expected = NULL;
  return __atomic_compare_exchange_n(place, &expected, value, 0, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE) ? True : False;
}

void rocs_lock(void) { pthread_mutex_lock(&lock); }
void rocs_unlock(void) { pthread_mutex_unlock(&lock); }

Boolean rocs_local_time(time_t moment, struct tm* parts) { return localtime_r(&moment, parts) != NULL; }

time_t rocs_now(int* milliseconds) {
  struct timeval now;
  gettimeofday(&now, NULL);
  *milliseconds = (int)(now.tv_usec / 1000);
  return now.tv_sec;
}

/* strerror_r has two signatures, and a user's -D flags choose between them. */
void rocs_describe_errno(int error, char* buffer, size_t size) {
  rocs_lock();
  rocs_format(buffer, size, "%s", strerror(error));
  rocs_unlock();
}

#endif
