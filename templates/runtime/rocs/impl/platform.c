#ifndef _WIN32
#undef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#undef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64
#endif

#include "rocs/impl/platform.h"

#include <errno.h>
#include <string.h>

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#else
#include <fcntl.h>
#include <pthread.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>
#endif

#ifndef va_copy
#define va_copy __builtin_va_copy
#endif

enum { PATH_SIZE = 4096, MAX_LINKS = 40, MAX_ATTEMPTS = 1000 };

/* Tells apart the temporary files of one process. */
static long temporaries;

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

static Boolean widen(const char* text, wchar_t* wide, int size) {
  return MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, text, -1, wide, size) > 0;
}

FILE* rocs_open_file(const char* path, const char* mode) {
  wchar_t widePath[PATH_SIZE], wideMode[8];
  if (widen(path, widePath, PATH_SIZE) && widen(mode, wideMode, 8)) return _wfopen(widePath, wideMode);
  errno = EINVAL;
  return NULL;
}

static int lastError(void) {
  switch (GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND: return ENOENT;
    case ERROR_ACCESS_DENIED:
    case ERROR_SHARING_VIOLATION: return EACCES;
    case ERROR_FILE_EXISTS: return EEXIST;
    case ERROR_DISK_FULL: return ENOSPC;
    default: return EIO;
  }
}

int rocs_replace_file(const char* path, const char* bytes, size_t size) {
  wchar_t target[PATH_SIZE], temporary[PATH_SIZE + 48];
  HANDLE file;
  DWORD done;
  Boolean exists;
  int error = 0, attempts = 0;
  if (!widen(path, target, PATH_SIZE)) return EINVAL;
  file = CreateFileW(target, 0, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
  exists = file != INVALID_HANDLE_VALUE;
  if (exists) {
    done = GetFinalPathNameByHandleW(file, target, PATH_SIZE, 0);
    CloseHandle(file);
    if (done == 0 || done >= PATH_SIZE) return ENAMETOOLONG;
  }
  do {
    char suffix[48];
    rocs_format(suffix, sizeof suffix, ".%lu-%ld.tmp", GetCurrentProcessId(), rocs_atomic_add(&temporaries, 1));
    wcscpy(temporary, target);
    widen(suffix, temporary + wcslen(target), 48);
    file = CreateFileW(temporary, GENERIC_WRITE, 0, NULL, CREATE_NEW, FILE_ATTRIBUTE_NORMAL, NULL);
  } while (file == INVALID_HANDLE_VALUE && lastError() == EEXIST && ++attempts < MAX_ATTEMPTS);
  if (file == INVALID_HANDLE_VALUE) return lastError();
  for (; size > 0 && !error; bytes += done, size -= done)
    if (!WriteFile(file, bytes, size < 0x1000000 ? (DWORD)size : 0x1000000, &done, NULL)) error = lastError();
  if (!error && !FlushFileBuffers(file)) error = lastError();
  CloseHandle(file);
  if (!error && !(exists ? ReplaceFileW(target, temporary, NULL, 0, NULL, NULL) : MoveFileW(temporary, target)))
    error = lastError();
  if (error) DeleteFileW(temporary);
  return error;
}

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

FILE* rocs_open_file(const char* path, const char* mode) { return fopen(path, mode); }

static size_t folderLength(const char* path) {
  const char* slash = strrchr(path, '/');
  return slash ? (size_t)(slash + 1 - path) : 0;
}

/* Unlike realpath, this also follows a link whose target does not exist yet. */
static int followLinks(const char* path, char* target) {
  char link[PATH_SIZE];
  int hops;
  if (strlen(path) >= PATH_SIZE) return ENAMETOOLONG;
  strcpy(target, path);
  for (hops = 0; hops < MAX_LINKS; hops++) {
    ssize_t length = readlink(target, link, sizeof link);
    size_t folder;
    if (length <= 0) return 0;
    folder = link[0] == '/' ? 0 : folderLength(target);
    if (folder + (size_t)length >= PATH_SIZE) return ENAMETOOLONG;
    memcpy(target + folder, link, (size_t)length);
    target[folder + (size_t)length] = '\0';
  }
  return ELOOP;
}

static int fill(int file, const char* bytes, size_t size, const struct stat* old) {
  while (size > 0) {
    ssize_t done = write(file, bytes, size < 0x1000000 ? size : 0x1000000);
    if (done < 0 && errno == EINTR) continue;
    if (done < 0) return errno;
    bytes += done;
    size -= (size_t)done;
  }
  if (old) {
    /* Only the privileged may keep another's ownership, and some file systems have no modes. */
    int owned = fchown(file, old->st_uid, old->st_gid) == 0 || fchown(file, (uid_t)-1, old->st_gid) == 0;
    if (fchmod(file, old->st_mode & (owned ? 07777 : 0777)) != 0 && errno != EPERM && errno != ENOTSUP) return errno;
  }
  return fsync(file) == 0 || errno == EINVAL ? 0 : errno;
}

/* Makes the rename last through a power cut, where the system allows. */
static void syncFolder(char* path) {
  int folder;
  strcpy(path + folderLength(path), ".");
  folder = open(path, O_RDONLY | O_CLOEXEC);
  if (folder < 0) return;
  fsync(folder);
  close(folder);
}

int rocs_replace_file(const char* path, const char* bytes, size_t size) {
  char target[PATH_SIZE], temporary[PATH_SIZE + 64];
  struct stat old;
  Boolean exists;
  int file, attempts = 0, error = followLinks(path, target);
  if (error) return error;
  exists = stat(target, &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) return S_ISDIR(old.st_mode) ? EISDIR : EINVAL;
  if (exists && faccessat(AT_FDCWD, target, W_OK, AT_EACCESS) != 0 && errno == EACCES) return EACCES;
  do {
    rocs_format(temporary, sizeof temporary, "%.*s.save-%ld-%ld.tmp", (int)folderLength(target), target,
                (long)getpid(), rocs_atomic_add(&temporaries, 1));
    file = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, exists ? 0600 : 0666);
  } while (file < 0 && errno == EEXIST && ++attempts < MAX_ATTEMPTS);
  if (file < 0) return errno;
  error = fill(file, bytes, size, exists ? &old : NULL);
  if (close(file) != 0 && !error) error = errno;
  if (!error && rename(temporary, target) != 0) error = errno;
  if (error) unlink(temporary);
  else syncFolder(temporary);
  return error;
}

#endif
