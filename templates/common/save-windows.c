/*
 * The save on Windows. A draft must be closed before it can replace a file, so a slot's lock is a file of its own,
 * `.lock`, which the system deletes when it is closed. While it is replaced, the old file is the slot's `.old`.
 */
#include "save.h"

#if !defined(OW_NO_FILES) && defined(_WIN32)

#include <errno.h>

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

enum { SAVE_MAX_WRITE = 0x1000000, SAVE_PATIENCE_MS = 10000 };

/*
 * While one save replaces a file, another would find it gone, in use, or under the name of the old copy. So the saves
 * of all programs take turns for their first and last steps. One that cannot get its turn goes on without.
 */
static HANDLE takeTurn(void) {
  HANDLE turn = CreateMutexW(NULL, FALSE, L"owgen-save");
  if (turn != NULL) WaitForSingleObject(turn, SAVE_PATIENCE_MS);
  return turn;
}

static void endTurn(HANDLE turn) {
  if (turn == NULL) return;
  ReleaseMutex(turn);
  CloseHandle(turn);
}

static int failWithLastError(CommonSave* save) {
  switch (GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND: return common_save_fail(save, ENOENT, "");
    case ERROR_ACCESS_DENIED: return common_save_fail(save, EACCES, "");
    case ERROR_SHARING_VIOLATION: return common_save_fail(save, EACCES, "another program has it open");
    case ERROR_DISK_FULL: return common_save_fail(save, ENOSPC, "");
    case ERROR_FILENAME_EXCED_RANGE: return common_save_fail(save, ENAMETOOLONG, "");
    default: return common_save_fail(save, EIO, "");
  }
}

static int isThere(const wchar_t* path) { return GetFileAttributesW(path) != INVALID_FILE_ATTRIBUTES; }

static int findTarget(CommonSave* save, const char* path) {
  DWORD attributes, length;
  HANDLE file;
  if (!common_widen_path(path, save->target)) return common_save_fail(save, errno, "");
  attributes = GetFileAttributesW(save->target);
  if (attributes != INVALID_FILE_ATTRIBUTES && (attributes & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_READONLY)))
    return common_save_fail(save, attributes & FILE_ATTRIBUTE_DIRECTORY ? EISDIR : EACCES, "");
  file = CreateFileW(save->target, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL, OPEN_EXISTING, 0,
                     NULL);
  if (file == INVALID_HANDLE_VALUE) return 1;
  if (GetFileType(file) != FILE_TYPE_DISK)
    common_save_fail(save, EINVAL, "it is a pipe or device, and a save replaces a regular file; use write");
  else if ((length = GetFinalPathNameByHandleW(file, save->target, COMMON_PATH_SIZE, 0)) == 0) failWithLastError(save);
  else if (length >= COMMON_PATH_SIZE) common_save_fail(save, ENAMETOOLONG, "");
  CloseHandle(file);
  return !save->error;
}

static HANDLE lockSlot(const CommonSave* save, int slot) {
  CommonDraftPath path;
  return CreateFileW(common_draft_path(save, slot, "lock", path), GENERIC_WRITE, 0, NULL, OPEN_ALWAYS,
                     FILE_FLAG_DELETE_ON_CLOSE, NULL);
}

static int isSlotUsed(const CommonSave* save, int slot) {
  CommonDraftPath path;
  return isThere(common_draft_path(save, slot, "tmp", path)) || isThere(common_draft_path(save, slot, "old", path));
}

/* Removes what nobody holds. While the file itself is gone, that may be the only copy, and stays. */
static void clearSlots(const CommonSave* save) {
  CommonDraftPath path;
  int slot, isUsed = 1;
  for (slot = 0; slot < COMMON_SAVE_SLOTS && (isUsed || slot < COMMON_SAVE_SLOTS_SOUGHT); slot++) {
    HANDLE lock;
    isUsed = isSlotUsed(save, slot);
    if (!isUsed || !isThere(save->target) || (lock = lockSlot(save, slot)) == INVALID_HANDLE_VALUE) continue;
    DeleteFileW(common_draft_path(save, slot, "tmp", path));
    DeleteFileW(common_draft_path(save, slot, "old", path));
    CloseHandle(lock);
  }
}

static void closeOwn(void** handle) {
  if (*handle != INVALID_HANDLE_VALUE) CloseHandle(*handle);
  *handle = INVALID_HANDLE_VALUE;
}

/* A lock that is just being deleted gives ERROR_ACCESS_DENIED, as a folder that cannot be written does. */
static int takeSlot(CommonSave* save) {
  for (save->slot = 0; save->slot < COMMON_SAVE_SLOTS; save->slot++) {
    save->lock = lockSlot(save, save->slot);
    if (save->lock != INVALID_HANDLE_VALUE && !isSlotUsed(save, save->slot)) return 1;
    if (save->lock == INVALID_HANDLE_VALUE && GetLastError() != ERROR_SHARING_VIOLATION &&
        (GetLastError() != ERROR_ACCESS_DENIED || save->slot >= COMMON_SAVE_SLOTS_SOUGHT))
      return failWithLastError(save);
    closeOwn(&save->lock);
  }
  return common_save_fail(save, EEXIST, "too many .save-*.tmp files of it are in its folder");
}

static int openDraft(CommonSave* save, const char* path) {
  CommonDraftPath draft;
  if (!findTarget(save, path)) return 0;
  common_save_split(save);
  clearSlots(save);
  if (!takeSlot(save)) return 0;
  save->file = CreateFileW(common_draft_path(save, save->slot, "tmp", draft), GENERIC_WRITE, 0, NULL, CREATE_NEW,
                           FILE_ATTRIBUTE_NORMAL, NULL);
  return save->file != INVALID_HANDLE_VALUE || failWithLastError(save);
}

COMMON_API int common_save_begin(CommonSave* save, const char* path) {
  HANDLE turn = takeTurn();
  int isOpen;
  save->error = 0;
  save->cause[0] = '\0';
  save->file = save->lock = INVALID_HANDLE_VALUE;
  isOpen = openDraft(save, path);
  endTurn(turn);
  return isOpen;
}

COMMON_API int common_save_write(CommonSave* save, const void* bytes, size_t size) {
  const char* rest = (const char*)bytes;
  DWORD done;
  for (; size > 0 && !save->error; rest += done, size -= done)
    if (!WriteFile(save->file, rest, size < SAVE_MAX_WRITE ? (DWORD)size : SAVE_MAX_WRITE, &done, NULL))
      return failWithLastError(save);
  return !save->error;
}

static int moveInto(const wchar_t* from, const CommonSave* save) {
  return MoveFileExW(from, save->target, MOVEFILE_WRITE_THROUGH) != 0;
}

/*
 * ReplaceFileW keeps the old file's attributes and rights, but is several steps, and can fail after it has taken that
 * file away (errors 1176 and 1177). Then the draft, or else the old file, is put in its place. If neither will go
 * there, both stay, and the slot is given up without a clean-up.
 */
static int replaceTarget(CommonSave* save) {
  CommonDraftPath draft, old;
  char name[COMMON_DRAFT_NAME_SIZE];
  common_draft_path(save, save->slot, "tmp", draft);
  common_draft_path(save, save->slot, "old", old);
  if (!isThere(save->target)) return moveInto(draft, save) || failWithLastError(save);
  if (ReplaceFileW(save->target, draft, old, 0, NULL, NULL)) return 1;
  failWithLastError(save);
  if (isThere(save->target)) return 0;
  if (moveInto(draft, save)) {
    save->error = 0;
    save->cause[0] = '\0';
    return 1;
  }
  if (moveInto(old, save)) return 0;
  sprintf(save->cause, "the file is gone, and its new content is in that folder as %s",
          common_draft_name(save, save->slot, "tmp", name));
  closeOwn(&save->lock);
  return 0;
}

COMMON_API int common_save_commit(CommonSave* save) {
  HANDLE turn;
  if (!save->error && !FlushFileBuffers(save->file)) failWithLastError(save);
  closeOwn(&save->file);
  turn = takeTurn();
  if (!save->error && replaceTarget(save)) {
    closeOwn(&save->lock);
    clearSlots(save);
  }
  common_save_abandon(save);
  endTurn(turn);
  return !save->error;
}

COMMON_API void common_save_abandon(CommonSave* save) {
  CommonDraftPath draft;
  closeOwn(&save->file);
  if (save->lock != INVALID_HANDLE_VALUE) DeleteFileW(common_draft_path(save, save->slot, "tmp", draft));
  closeOwn(&save->lock);
}

#endif
