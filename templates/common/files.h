/*
 * Files by name. On Windows a path is UTF-8; one that is not is taken in the system's code page, as `argv` has it.
 * This and save.h need the system's own headers, so they are only copied, never joined. OW_NO_FILES leaves that out.
 */
#ifndef COMMON_FILES_H
#define COMMON_FILES_H

#include <stdio.h>

#include "linkage.h"

enum { COMMON_PATH_SIZE = 4096, COMMON_FILE_FAULT_SIZE = 256 };

/* Writes "cannot ACTION PATH: CAUSE" in COMMON_FILE_FAULT_SIZE bytes. A long path loses its start. */
COMMON_API void common_file_fault(char* fault, const char* action, const char* path, const char* cause);

#ifndef OW_NO_FILES

/* As fopen, remove and rename. */
COMMON_API FILE* common_open_file(const char* path, const char* mode);
COMMON_API int common_remove_file(const char* path);
COMMON_API int common_rename_file(const char* from, const char* to);

#ifdef _WIN32
/* Fills COMMON_PATH_SIZE wide characters. Gives 0, and sets errno, if the path is too long. */
COMMON_API int common_widen_path(const char* path, wchar_t* wide);
#endif

#endif
#endif
