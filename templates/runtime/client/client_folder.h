/*
 * The cache in a folder, which threads and programs may share. The answers are in owgen-answers/ below it, which only
 * its owner can enter. Each is a file whose name is its key in hex, and which holds:
 *
 *     "owgen 1\n"   the time in ms (8 bytes)   the status (2)   1 for plain text, else 0 (1)
 *     a digest of all that, the key and the body (32)   the body
 *
 * Numbers start with their highest byte. A file that is anything else counts as missing.
 */
#ifndef OW_CLIENT_FOLDER_H
#define OW_CLIENT_FOLDER_H

#include "owgen/client/client_cache.h"

typedef struct OwFolder OwFolder;

/* Makes the folder if it is missing. The oldest answers go when all have more than `limit` bytes. */
OwFolder* ow_folder_open(const char* path, size_t limit, OwError* error);
void ow_folder_close(OwFolder* folder);

bool ow_folder_read(OwFolder* folder, const OwCacheKey* key, size_t maxBody, OwAnswer* answer, int64_t* keptAt);
void ow_folder_write(OwFolder* folder, const OwCacheKey* key, const OwAnswer* answer);

/* As ow_cache_drop and ow_cache_forget. */
void ow_folder_drop(OwFolder* folder, const OwCacheKey* key);
void ow_folder_forget(OwFolder* folder, const OwCacheKey* key);

#endif
