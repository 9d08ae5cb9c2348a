/* What the saves of both systems share. The rest is in save-posix.c and save-windows.c. */
#include "save.h"

#ifndef OW_NO_FILES

#include <string.h>

COMMON_API int common_save_fail(CommonSave* save, int error, const char* cause) {
  if (save->error) return 0;
  save->error = error;
  sprintf(save->cause, "%.95s", cause);
  return 0;
}

#ifdef _WIN32
#define SAVE_ENDS_FOLDER(c) ((c) == '\\' || (c) == '/' || (c) == ':')
#else
#define SAVE_ENDS_FOLDER(c) ((c) == '/')
#endif

/* FNV-1a. Case does not count, since it may not to the file system either. */
COMMON_API void common_save_split(CommonSave* save) {
  const CommonPathUnit* c;
  for (save->folderLength = 0, c = save->target; *c; c++)
    if (SAVE_ENDS_FOLDER(*c)) save->folderLength = (size_t)(c + 1 - save->target);
  for (save->hash = 2166136261ul, c = save->target + save->folderLength; *c; c++)
    save->hash = (save->hash ^ (unsigned char)(*c | 0x20)) * 16777619ul & 0xFFFFFFFFul;
}

COMMON_API char* common_draft_name(const CommonSave* save, int slot, const char* extension, char* name) {
  sprintf(name, ".save-%08lx-%d.%.4s", save->hash & 0xFFFFFFFFul, slot % COMMON_SAVE_SLOTS, extension);
  return name;
}

COMMON_API CommonPathUnit* common_draft_path(const CommonSave* save, int slot, const char* extension,
                                             CommonPathUnit* path) {
  char name[COMMON_DRAFT_NAME_SIZE];
  size_t i = 0;
  common_draft_name(save, slot, extension, name);
  memcpy(path, save->target, save->folderLength * sizeof *path);
  do path[save->folderLength + i] = (CommonPathUnit)name[i];
  while (name[i++]);
  return path;
}

#endif
