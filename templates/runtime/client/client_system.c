#undef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1

#include "owgen/client/client_system.h"

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <time.h>
#include <windows.h>

static SRWLOCK lock = SRWLOCK_INIT;

void ow_client_lock(void) { AcquireSRWLockExclusive(&lock); }
void ow_client_unlock(void) { ReleaseSRWLockExclusive(&lock); }
uintptr_t ow_client_thread(void) { return GetCurrentThreadId(); }
int64_t ow_client_now(void) { return (int64_t)time(NULL) * 1000; }

#else

#include <pthread.h>
#include <signal.h>
#include <sys/time.h>
#include <time.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

void ow_client_lock(void) { pthread_mutex_lock(&lock); }
void ow_client_unlock(void) { pthread_mutex_unlock(&lock); }
uintptr_t ow_client_thread(void) { return (uintptr_t)pthread_self(); }

int64_t ow_client_now(void) {
  struct timeval now;
  gettimeofday(&now, NULL);
  return (int64_t)now.tv_sec * 1000 + now.tv_usec / 1000;
}

#endif

#ifdef __linux__

static sigset_t* onlySigpipe(sigset_t* signals) {
  sigemptyset(signals);
  sigaddset(signals, SIGPIPE);
  return signals;
}

bool ow_client_mute_sigpipe(void) {
  sigset_t signals, before;
  return pthread_sigmask(SIG_BLOCK, onlySigpipe(&signals), &before) == 0 && !sigismember(&before, SIGPIPE);
}

void ow_client_unmute_sigpipe(bool muted) {
  sigset_t signals;
  if (!muted) return;
  sigtimedwait(onlySigpipe(&signals), NULL, &(struct timespec){0, 0});
  pthread_sigmask(SIG_UNBLOCK, &signals, NULL);
}

#else

/* Windows has no such signal, and on macOS and FreeBSD libcurl turns it off for each socket. */
bool ow_client_mute_sigpipe(void) { return false; }
void ow_client_unmute_sigpipe(bool muted) { (void)muted; }

#endif
