/* The save on POSIX systems. The lock is an flock on the draft, and only its holder renames or removes that. */
#undef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#undef _DARWIN_C_SOURCE
#define _DARWIN_C_SOURCE 1
#undef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64

#include "save.h"

#if !defined(OW_NO_FILES) && !defined(_WIN32)

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

enum { SAVE_MAX_LINKS = 40, SAVE_MAX_WRITE = 0x1000000 };

static int failWithErrno(CommonSave* save) { return common_save_fail(save, errno, ""); }

/* Unlike realpath, this also follows a link whose target does not exist yet. */
static int followLinks(CommonSave* save, const char* path) {
  char link[COMMON_PATH_SIZE];
  int hops;
  if (strlen(path) >= COMMON_PATH_SIZE) return common_save_fail(save, ENAMETOOLONG, "");
  strcpy(save->target, path);
  for (hops = 0; hops < SAVE_MAX_LINKS; hops++) {
    ssize_t length = readlink(save->target, link, sizeof link);
    size_t folder;
    common_save_split(save);
    if (length <= 0) return 1;
    folder = link[0] == '/' ? 0 : save->folderLength;
    if (folder + (size_t)length >= COMMON_PATH_SIZE) return common_save_fail(save, ENAMETOOLONG, "");
    memcpy(save->target + folder, link, (size_t)length);
    save->target[folder + (size_t)length] = '\0';
  }
  return common_save_fail(save, ELOOP, "");
}

/* Why a file that exists is not to be replaced, or NULL. */
static const char* whyIrreplaceable(const char* path, const struct stat* old) {
  if (S_ISFIFO(old->st_mode)) return "it is a pipe, and a save replaces a regular file; use write";
  if (S_ISSOCK(old->st_mode)) return "it is a socket, and a save replaces a regular file; use write";
  if (!S_ISREG(old->st_mode)) return "it is a terminal or device, and a save replaces a regular file; use write";
  if (old->st_nlink == 0 && (strncmp(path, "/dev/", 5) == 0 || strncmp(path, "/proc/", 6) == 0))
    return "it is an open file without a name, and a save replaces a regular file; use write";
  if (old->st_size > 0 && (strcmp(path, "/dev/stdout") == 0 || strcmp(path, "/dev/stderr") == 0))
    return "it is a stream, and a save would replace what that already holds; use write";
  return NULL;
}

static int isNameOf(const char* path, int file) {
  struct stat named, opened;
  return lstat(path, &named) == 0 && fstat(file, &opened) == 0 && S_ISREG(named.st_mode) &&
         named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
}

/* Removes the drafts that nobody holds. */
static void clearDrafts(const CommonSave* save) {
  CommonDraftPath draft;
  int slot, exists = 1;
  for (slot = 0; slot < COMMON_SAVE_SLOTS && (exists || slot < COMMON_SAVE_SLOTS_SOUGHT); slot++) {
    int file = open(common_draft_path(save, slot, "tmp", draft), O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    exists = file >= 0;
    if (!exists) continue;
    if (flock(file, LOCK_EX | LOCK_NB) == 0 && isNameOf(draft, file)) unlink(draft);
    close(file);
  }
}

static int openDraft(CommonSave* save, mode_t mode) {
  CommonDraftPath draft;
  for (save->slot = 0; save->slot < COMMON_SAVE_SLOTS; save->slot++) {
    int file = open(common_draft_path(save, save->slot, "tmp", draft), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (file < 0 && errno != EEXIST) return failWithErrno(save);
    if (file < 0) continue;
    /* Another save may clear the draft before it is locked. Where there are no locks, none is ever cleared. */
    if ((flock(file, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) && isNameOf(draft, file)) {
      save->file = file;
      return 1;
    }
    close(file);
  }
  return common_save_fail(save, EEXIST, "too many .save-*.tmp files of it are in its folder");
}

COMMON_API int common_save_begin(CommonSave* save, const char* path) {
  struct stat old;
  int exists = stat(path, &old) == 0;
  save->error = 0;
  save->cause[0] = '\0';
  save->file = -1;
  if (exists && S_ISDIR(old.st_mode)) return common_save_fail(save, EISDIR, "");
  if (exists && whyIrreplaceable(path, &old)) return common_save_fail(save, EINVAL, whyIrreplaceable(path, &old));
  if (!followLinks(save, path)) return 0;
  if (exists && faccessat(AT_FDCWD, save->target, W_OK, AT_EACCESS) != 0 && errno == EACCES) return failWithErrno(save);
  clearDrafts(save);
  return openDraft(save, exists ? 0600 : 0666);
}

COMMON_API int common_save_write(CommonSave* save, const void* bytes, size_t size) {
  const char* rest = (const char*)bytes;
  while (size > 0 && !save->error) {
    ssize_t done = write(save->file, rest, size < SAVE_MAX_WRITE ? size : SAVE_MAX_WRITE);
    if (done < 0 && errno == EINTR) continue;
    if (done < 0) return failWithErrno(save);
    rest += done;
    size -= (size_t)done;
  }
  return !save->error;
}

/* Only the privileged may keep another's ownership, and some file systems have no modes. */
static int keepOwnerAndMode(const CommonSave* save) {
  struct stat old;
  int owned;
  if (stat(save->target, &old) != 0) return 1;
  owned = fchown(save->file, old.st_uid, old.st_gid) == 0 || fchown(save->file, (uid_t)-1, old.st_gid) == 0;
  return fchmod(save->file, old.st_mode & (owned ? 07777 : 0777)) == 0 || errno == EPERM || errno == ENOTSUP;
}

/* Makes the rename last through a power cut, where the system allows. */
static void syncFolder(const CommonSave* save, char* draft) {
  int folder;
  strcpy(draft + save->folderLength, ".");
  folder = open(draft, O_RDONLY | O_CLOEXEC);
  if (folder < 0) return;
  fsync(folder);
  close(folder);
}

/* Closing ends the lock, so it comes after the rename. Closing a duplicate shows a late fault of a write all the same. */
static int flushDraft(const CommonSave* save) {
  int duplicate;
  if (fsync(save->file) != 0 && errno != EINVAL) return 0;
  duplicate = fcntl(save->file, F_DUPFD_CLOEXEC, 0);
  return duplicate < 0 || close(duplicate) == 0;
}

COMMON_API int common_save_commit(CommonSave* save) {
  CommonDraftPath draft;
  if (!save->error && !(keepOwnerAndMode(save) && flushDraft(save) &&
                        rename(common_draft_path(save, save->slot, "tmp", draft), save->target) == 0))
    failWithErrno(save);
  if (save->error) {
    common_save_abandon(save);
    return 0;
  }
  close(save->file);
  save->file = -1;
  syncFolder(save, draft);
  return 1;
}

COMMON_API void common_save_abandon(CommonSave* save) {
  CommonDraftPath draft;
  if (save->file < 0) return;
  unlink(common_draft_path(save, save->slot, "tmp", draft));
  close(save->file);
  save->file = -1;
}

#endif
