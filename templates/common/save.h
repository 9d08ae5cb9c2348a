/*
 * Replaces a file all at once or not at all.
 *
 *     common_save_begin(&save, path);
 *     common_save_write(&save, bytes, size);       as often as needed
 *     if (!common_save_commit(&save)) ...          or common_save_abandon(&save)
 *
 * Each gives 0 once a step has failed, and later ones then only clean up. The bytes go to a draft in the file's folder,
 * `.save-HASH-SLOT.tmp`. HASH comes from the file's name, and SLOT is the first number that is free, so a later save
 * finds the draft of a killed one without reading the folder. A running save holds a lock, which ends with its process.
 *
 * A part that uses this takes save-posix.c and save-windows.c.
 */
#ifndef COMMON_SAVE_H
#define COMMON_SAVE_H

#include "files.h"

#ifndef OW_NO_FILES

/* Only so many saves of one file can run at once. Drafts are sought in the first few slots, and on while there are any. */
enum { COMMON_SAVE_SLOTS = 1000, COMMON_SAVE_SLOTS_SOUGHT = 8, COMMON_DRAFT_NAME_SIZE = 32 };

#ifdef _WIN32
typedef wchar_t CommonPathUnit;
#else
typedef char CommonPathUnit;
#endif

typedef struct CommonSave {
  int error;      /* an errno value, or 0 */
  char cause[96]; /* what to say in place of the system's words for it, or "" */

  CommonPathUnit target[COMMON_PATH_SIZE]; /* with links followed */
  size_t folderLength;
  unsigned long hash;
  int slot;
#ifdef _WIN32
  void *file, *lock;
#else
  int file;
#endif
} CommonSave;

COMMON_API int common_save_begin(CommonSave* save, const char* path);
COMMON_API int common_save_write(CommonSave* save, const void* bytes, size_t size);
COMMON_API int common_save_commit(CommonSave* save);
COMMON_API void common_save_abandon(CommonSave* save);

/* ---- For save-posix.c and save-windows.c ---- */

typedef CommonPathUnit CommonDraftPath[COMMON_PATH_SIZE + COMMON_DRAFT_NAME_SIZE];

/* Notes a fault unless there has been one, and gives 0. */
COMMON_API int common_save_fail(CommonSave* save, int error, const char* cause);

/* Sets `folderLength` and `hash` from `target`. */
COMMON_API void common_save_split(CommonSave* save);

/* Fill in and give the name of a slot's file, in COMMON_DRAFT_NAME_SIZE bytes, and its whole path. */
COMMON_API char* common_draft_name(const CommonSave* save, int slot, const char* extension, char* name);
COMMON_API CommonPathUnit* common_draft_path(const CommonSave* save, int slot, const char* extension,
                                             CommonPathUnit* path);

#endif
#endif
