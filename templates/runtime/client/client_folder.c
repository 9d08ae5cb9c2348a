#undef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#undef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64

#include "owgen/client/client_folder.h"

#ifdef _WIN32

OwFolder* ow_folder_open(const char* path, size_t limit, OwError* error) {
  (void)path, (void)limit;
  ow_error_set(error, OW_INVALID, 0, "Windows has no cache_folder; without it the cache is in memory");
  return NULL;
}

/* With no folder to give them, these are never called. */
void ow_folder_close(OwFolder* folder) { (void)folder; }
void ow_folder_write(OwFolder* f, const OwCacheKey* key, const OwAnswer* answer) { (void)f, (void)key, (void)answer; }
void ow_folder_drop(OwFolder* folder, const OwCacheKey* key) { (void)folder, (void)key; }
void ow_folder_forget(OwFolder* folder, const OwCacheKey* key) { (void)folder, (void)key; }

bool ow_folder_read(OwFolder* folder, const OwCacheKey* key, size_t maxBody, OwAnswer* answer, int64_t* keptAt) {
  (void)folder, (void)key, (void)maxBody, (void)answer, (void)keptAt;
  return false;
}

#else

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "owgen/client/client_system.h"

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

#define ANSWERS "/owgen-answers"
#define FORMAT "owgen 1\n"

enum { NAME_LENGTH = 2 * sizeof(OwCacheKey), NAME_SIZE = NAME_LENGTH + 48 };

/* Trimming reads the whole folder, so it leaves this share of the limits free, and waits until that is used. */
enum { SLACK = 8 };

struct OwFolder {
  int descriptor;
  size_t limit;
  size_t addedBytes, addedFiles; /* Since it was trimmed. */
};

typedef struct Head {
  unsigned char format[8], time[8], status[2], isText, digest[OW_DIGEST_SIZE];
} Head;

typedef struct File {
  char name[NAME_SIZE];
  struct timespec changed;
  uint64_t size;
} File;

static char* nameOf(const OwCacheKey* key, char* name) {
  for (size_t i = 0; i < sizeof *key; i++) sprintf(name + 2 * i, "%02x", ((const unsigned char*)key)[i]);
  return name;
}

static void digestOf(const Head* head, const OwCacheKey* key, const char* body, size_t size, unsigned char* result) {
  OwDigest digest;
  ow_digest_start(&digest);
  ow_digest_add(&digest, head, offsetof(Head, digest));
  ow_digest_add(&digest, key, sizeof *key);
  ow_digest_add(&digest, body, size);
  ow_digest_end(&digest, result);
}

static void putNumber(unsigned char* bytes, size_t size, uint64_t number) {
  for (; size > 0; number >>= 8) bytes[--size] = (unsigned char)number;
}

static uint64_t getNumber(const unsigned char* bytes, size_t size) {
  uint64_t number = 0;
  for (size_t i = 0; i < size; i++) number = number << 8 | bytes[i];
  return number;
}

/* Makes each folder of a path, and opens the last, which must be no link. */
static int openPrivately(char* path) {
  for (char* slash = path; (slash = strchr(slash + 1, '/')); *slash = '/') {
    *slash = '\0';
    mkdir(path, 0700);
  }
  if (mkdir(path, 0700) != 0 && errno != EEXIST) return -1;
  int descriptor = open(path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC), cause = EPERM;
  struct stat facts;
  if (descriptor < 0) return -1;
  if (fstat(descriptor, &facts) == 0 && facts.st_uid == geteuid()) {
    if ((facts.st_mode & 077) == 0 || fchmod(descriptor, 0700) == 0) return descriptor;
    cause = errno;
  }
  close(descriptor);
  errno = cause;
  return -1;
}

OwFolder* ow_folder_open(const char* path, size_t limit, OwError* error) {
  OwFolder* folder = malloc(sizeof *folder);
  char* answers = malloc(strlen(path) + sizeof ANSWERS);
  int descriptor = folder && answers ? openPrivately(strcat(strcpy(answers, path), ANSWERS)) : -1, cause = errno;
  free(answers);
  if (descriptor >= 0) {
    *folder = (OwFolder){descriptor, limit, .addedFiles = OW_CACHE_MAX_ANSWERS};
    return folder;
  }
  free(folder);
  ow_error_set(error, OW_IO, cause, "cannot keep answers in %.150s" ANSWERS ": %s", path,
               cause == EPERM ? "it cannot be made this user's alone" : strerror(cause));
  return NULL;
}

void ow_folder_close(OwFolder* folder) {
  if (folder) close(folder->descriptor);
  free(folder);
}

static FILE* openFile(const OwFolder* folder, const char* name, int flags) {
  int descriptor = openat(folder->descriptor, name, flags | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, 0600);
  FILE* file = descriptor < 0 ? NULL : fdopen(descriptor, flags == O_RDONLY ? "rb" : "wb");
  if (!file && descriptor >= 0) close(descriptor);
  return file;
}

bool ow_folder_read(OwFolder* folder, const OwCacheKey* key, size_t maxBody, OwAnswer* answer, int64_t* keptAt) {
  char name[NAME_SIZE];
  FILE* file = openFile(folder, nameOf(key, name), O_RDONLY);
  if (!file) return false;
  struct stat facts;
  Head head;
  bool sound = fstat(fileno(file), &facts) == 0 && S_ISREG(facts.st_mode) && facts.st_uid == geteuid() &&
               (uint64_t)facts.st_size - sizeof head <= maxBody && fread(&head, sizeof head, 1, file) == 1 &&
               memcmp(head.format, FORMAT, sizeof head.format) == 0;
  size_t size = sound ? (size_t)facts.st_size - sizeof head : 0;
  char* body = sound ? malloc(size + 1) : NULL;
  unsigned char digest[OW_DIGEST_SIZE];
  sound = body && fread(body, 1, size, file) == size;
  fclose(file);
  if (sound) digestOf(&head, key, body, size, digest);
  if (!sound || memcmp(digest, head.digest, sizeof digest) != 0) {
    free(body);
    return false;
  }
  body[size] = '\0';
  *answer = (OwAnswer){.status = (int)getNumber(head.status, sizeof head.status), .body = body, .size = size};
  answer->isText = head.isText;
  *keptAt = (int64_t)getNumber(head.time, sizeof head.time);
  return true;
}

/* A listing of its own, since threads cannot share the place in one. */
static DIR* startListing(const OwFolder* folder) {
  int descriptor = openat(folder->descriptor, ".", O_RDONLY | O_CLOEXEC);
  DIR* listing = descriptor < 0 ? NULL : fdopendir(descriptor);
  if (!listing && descriptor >= 0) close(descriptor);
  return listing;
}

/* The next answer, or the draft of one. */
static const char* nextName(DIR* listing) {
  for (const struct dirent* entry; (entry = readdir(listing));)
    if (strspn(entry->d_name, "0123456789abcdef") == NAME_LENGTH && strlen(entry->d_name) < NAME_SIZE)
      return entry->d_name;
  return NULL;
}

static int newestFirst(const void* a, const void* b) {
  const struct timespec first = ((const File*)a)->changed, second = ((const File*)b)->changed;
  if (first.tv_sec != second.tv_sec) return first.tv_sec < second.tv_sec ? 1 : -1;
  return (first.tv_nsec < second.tv_nsec) - (first.tv_nsec > second.tv_nsec);
}

/* The system's own stamps tick too slowly to order answers that come in quick succession. */
static void stamp(const OwFolder* folder, const char* name) {
  struct timespec times[2] = {{.tv_nsec = UTIME_OMIT}};
  if (clock_gettime(CLOCK_REALTIME, &times[1]) == 0) utimensat(folder->descriptor, name, times, AT_SYMLINK_NOFOLLOW);
}

/* Removes the oldest files, but not the one that is `spared`. */
static void trim(const OwFolder* folder, const char* spared, uint64_t used) {
  DIR* listing = startListing(folder);
  File* files = NULL;
  size_t count = 0, room = 0;
  if (!listing) return;
  for (const char* name; (name = nextName(listing));) {
    struct stat facts;
    if (strcmp(name, spared) == 0 || fstatat(folder->descriptor, name, &facts, AT_SYMLINK_NOFOLLOW) != 0) continue;
    File* more = count < room ? files : realloc(files, (room = 2 * room + 64) * sizeof *files);
    if (!more) break;
    files = more;
    files[count] = (File){.changed = facts.st_mtim, .size = (uint64_t)facts.st_size};
    strcpy(files[count++].name, name);
  }
  closedir(listing);
  if (count > 0) qsort(files, count, sizeof *files, newestFirst);
  for (size_t i = 0; i < count; i++) {
    used += files[i].size;
    if (used > folder->limit - folder->limit / SLACK || i + 1 >= OW_CACHE_MAX_ANSWERS - OW_CACHE_MAX_ANSWERS / SLACK)
      unlinkat(folder->descriptor, files[i].name, 0);
  }
  free(files);
}

static bool needsTrimming(OwFolder* folder, size_t added) {
  ow_client_lock();
  folder->addedBytes += added;
  bool needs = ++folder->addedFiles > OW_CACHE_MAX_ANSWERS / SLACK || folder->addedBytes > folder->limit / SLACK;
  if (needs) folder->addedBytes = folder->addedFiles = 0;
  ow_client_unlock();
  return needs;
}

void ow_folder_write(OwFolder* folder, const OwCacheKey* key, const OwAnswer* answer) {
  char name[NAME_SIZE], draft[NAME_SIZE];
  Head head;
  size_t size = sizeof head + answer->size;
  if (size > folder->limit - folder->limit / SLACK) {
    ow_folder_drop(folder, key);
    return;
  }
  memcpy(head.format, FORMAT, sizeof head.format);
  putNumber(head.time, sizeof head.time, (uint64_t)ow_client_now());
  putNumber(head.status, sizeof head.status, (uint64_t)answer->status);
  head.isText = answer->isText;
  digestOf(&head, key, answer->body, answer->size, head.digest);

  /* The address of a local variable tells the threads of a process apart. */
  sprintf(nameOf(key, draft) + NAME_LENGTH, ".%lx.%lx", (unsigned long)getpid(), (unsigned long)(uintptr_t)&head);
  FILE* file = openFile(folder, draft, O_WRONLY | O_CREAT | O_TRUNC);
  if (!file) return;
  bool written = fwrite(&head, sizeof head, 1, file) == 1 &&
                 (answer->size == 0 || fwrite(answer->body, answer->size, 1, file) == 1);
  if (fclose(file) != 0) written = false;
  stamp(folder, draft);
  if (!written || renameat(folder->descriptor, draft, folder->descriptor, nameOf(key, name)) != 0) {
    unlinkat(folder->descriptor, draft, 0);
    ow_folder_drop(folder, key);
  } else if (needsTrimming(folder, size)) {
    trim(folder, name, size);
  }
}

void ow_folder_drop(OwFolder* folder, const OwCacheKey* key) {
  char name[NAME_SIZE];
  unlinkat(folder->descriptor, nameOf(key, name), 0);
}

void ow_folder_forget(OwFolder* folder, const OwCacheKey* key) {
  char own[NAME_SIZE];
  DIR* listing = startListing(folder);
  if (!listing) return;
  nameOf(key, own);
  for (const char* name; (name = nextName(listing));)
    if (memcmp(name, own, 2 * sizeof key->place) == 0) unlinkat(folder->descriptor, name, 0);
  closedir(listing);
}

#endif
