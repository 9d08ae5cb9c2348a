#include "owgen/client/client_cache.h"

#include <stdlib.h>
#include <string.h>

#include "owgen/client/client_folder.h"
#include "owgen/client/client_system.h"

enum { BUCKETS = 256 };

typedef struct Entry {
  struct Entry *nextInBucket, *older, *newer;
  OwCacheKey key;
  int64_t keptAt;
  int status;
  bool isText;
  size_t size;
  char body[];
} Entry;

struct OwCache {
  OwFolder* folder; /* If there is one, it has all the answers. */
  size_t limit, used, count;
  Entry* buckets[BUCKETS];
  Entry *oldest, *newest; /* By last use. */
  unsigned versions[BUCKETS];
};

static Entry** slotOf(OwCache* cache, const OwCacheKey* key) {
  Entry** slot = &cache->buckets[key->request[0]];
  while (*slot && memcmp(&(*slot)->key, key, sizeof *key) != 0) slot = &(*slot)->nextInBucket;
  return slot;
}

static void leaveOrder(OwCache* cache, Entry* entry) {
  *(entry->older ? &entry->older->newer : &cache->oldest) = entry->newer;
  *(entry->newer ? &entry->newer->older : &cache->newest) = entry->older;
}

static void makeNewest(OwCache* cache, Entry* entry) {
  entry->older = cache->newest;
  entry->newer = NULL;
  *(cache->newest ? &cache->newest->newer : &cache->oldest) = entry;
  cache->newest = entry;
}

static void removeEntry(OwCache* cache, const OwCacheKey* key) {
  Entry **slot = slotOf(cache, key), *entry = *slot;
  if (!entry) return;
  *slot = entry->nextInBucket;
  leaveOrder(cache, entry);
  cache->used -= sizeof *entry + entry->size;
  cache->count--;
  free(entry);
}

static void addEntry(OwCache* cache, const OwCacheKey* key, const OwAnswer* answer) {
  size_t size = sizeof(Entry) + answer->size;
  removeEntry(cache, key);
  Entry* entry = size <= cache->limit ? malloc(size) : NULL;
  if (!entry) return;
  while (cache->used > cache->limit - size || cache->count >= OW_CACHE_MAX_ANSWERS)
    removeEntry(cache, &cache->oldest->key);
  *entry = (Entry){.key = *key, .status = answer->status, .isText = answer->isText, .size = answer->size};
  entry->keptAt = ow_client_now();
  if (answer->size > 0) memcpy(entry->body, answer->body, answer->size);
  *slotOf(cache, key) = entry;
  makeNewest(cache, entry);
  cache->used += size;
  cache->count++;
}

static bool copyEntry(OwCache* cache, const OwCacheKey* key, OwAnswer* answer, int64_t* keptAt) {
  ow_client_lock();
  Entry* entry = *slotOf(cache, key);
  char* body = entry ? malloc(entry->size + 1) : NULL;
  if (body) {
    memcpy(body, entry->body, entry->size);
    body[entry->size] = '\0';
    *answer = (OwAnswer){.status = entry->status, .isText = entry->isText, .body = body, .size = entry->size};
    *keptAt = entry->keptAt;
    leaveOrder(cache, entry);
    makeNewest(cache, entry);
  }
  ow_client_unlock();
  return body != NULL;
}

OwCache* ow_cache_open(const char* folder, size_t size, OwError* error) {
  OwCache* cache = calloc(1, sizeof *cache);
  if (!cache) {
    ow_client_no_memory(error);
    return NULL;
  }
  cache->limit = size;
  if (!folder || (cache->folder = ow_folder_open(folder, size, error))) return cache;
  free(cache);
  return NULL;
}

void ow_cache_close(OwCache* cache) {
  if (!cache) return;
  while (cache->oldest) removeEntry(cache, &cache->oldest->key);
  ow_folder_close(cache->folder);
  free(cache);
}

bool ow_cache_find(OwCache* cache, const OwCacheKey* key, int64_t maxAge, size_t maxBody, OwAnswer* answer) {
  int64_t keptAt = 0;
  if (!(cache->folder ? ow_folder_read(cache->folder, key, maxBody, answer, &keptAt)
                      : copyEntry(cache, key, answer, &keptAt)))
    return false;
  /* An answer from the future means that the clock was set back, so its age is unknown. */
  int64_t now = ow_client_now();
  if (keptAt <= now && keptAt >= now - maxAge) return true;
  ow_answer_clear(answer);
  return false;
}

unsigned ow_cache_version(OwCache* cache, const OwCacheKey* key) {
  ow_client_lock();
  unsigned version = cache->versions[key->place[0]];
  ow_client_unlock();
  return version;
}

void ow_cache_keep(OwCache* cache, const OwCacheKey* key, unsigned version, const OwAnswer* answer) {
  if (cache->folder) {
    ow_folder_write(cache->folder, key, answer);
    if (ow_cache_version(cache, key) != version) ow_folder_drop(cache->folder, key);
    return;
  }
  ow_client_lock();
  if (cache->versions[key->place[0]] == version) addEntry(cache, key, answer);
  ow_client_unlock();
}

void ow_cache_drop(OwCache* cache, const OwCacheKey* key) {
  if (cache->folder) ow_folder_drop(cache->folder, key);
  ow_client_lock();
  removeEntry(cache, key);
  ow_client_unlock();
}

void ow_cache_forget(OwCache* cache, const OwCacheKey* key) {
  ow_client_lock();
  cache->versions[key->place[0]]++;
  for (Entry *entry = cache->oldest, *next; entry; entry = next) {
    next = entry->newer;
    if (memcmp(entry->key.place, key->place, sizeof key->place) == 0) removeEntry(cache, &entry->key);
  }
  ow_client_unlock();
  if (cache->folder) ow_folder_forget(cache->folder, key);
}
