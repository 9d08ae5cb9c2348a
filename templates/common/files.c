#undef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64

#include "files.h"

#include <errno.h>
#include <string.h>

enum { FILES_MAX_PATH_SHOWN = 140 };

COMMON_API void common_file_fault(char* fault, const char* action, const char* path, const char* cause) {
  const char* shown = strlen(path) > FILES_MAX_PATH_SHOWN ? path + strlen(path) - FILES_MAX_PATH_SHOWN : path;
  while (shown > path && ((unsigned char)*shown & 0xC0) == 0x80) shown++;
  sprintf(fault, "cannot %.6s %s%.140s: %.95s", action, shown > path ? "..." : "", shown, cause);
}

#ifndef OW_NO_FILES
#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <wchar.h>
#include <windows.h>

COMMON_API int common_widen_path(const char* path, wchar_t* wide) {
  UINT page = MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, NULL, 0) > 0 ? CP_UTF8 : CP_ACP;
  if (MultiByteToWideChar(page, 0, path, -1, wide, COMMON_PATH_SIZE) > 0) return 1;
  errno = ENAMETOOLONG;
  return 0;
}

COMMON_API FILE* common_open_file(const char* path, const char* mode) {
  wchar_t widePath[COMMON_PATH_SIZE], wideMode[8] = {0};
  DWORD attributes;
  FILE* file;
  size_t i;
  for (i = 0; i < 7 && mode[i]; i++) wideMode[i] = (wchar_t)mode[i];
  if (!common_widen_path(path, widePath)) return NULL;
  if ((file = _wfopen(widePath, wideMode)) != NULL) return file;
  /* For a folder, the C library says only that access is denied. */
  attributes = GetFileAttributesW(widePath);
  if (attributes != INVALID_FILE_ATTRIBUTES && attributes & FILE_ATTRIBUTE_DIRECTORY) errno = EISDIR;
  return NULL;
}

COMMON_API int common_remove_file(const char* path) {
  wchar_t wide[COMMON_PATH_SIZE];
  return common_widen_path(path, wide) ? _wremove(wide) : -1;
}

COMMON_API int common_rename_file(const char* from, const char* to) {
  wchar_t wideFrom[COMMON_PATH_SIZE], wideTo[COMMON_PATH_SIZE];
  return common_widen_path(from, wideFrom) && common_widen_path(to, wideTo) ? _wrename(wideFrom, wideTo) : -1;
}

#else

COMMON_API FILE* common_open_file(const char* path, const char* mode) { return fopen(path, mode); }
COMMON_API int common_remove_file(const char* path) { return remove(path); }
COMMON_API int common_rename_file(const char* from, const char* to) { return rename(from, to); }

#endif
#endif
