/* The answers that a client keeps, in memory or in a folder. Threads may share a cache. */
#ifndef OW_CLIENT_CACHE_H
#define OW_CLIENT_CACHE_H

#include "owgen/client/client_digest.h"
#include "owgen/client/client_transport.h"

enum { OW_CACHE_MAX_ANSWERS = 4096, OW_CACHE_PLACE_SIZE = 8 };

/* Digests of a request: of its URL up to the query, and of all that it sends. */
typedef struct OwCacheKey {
  unsigned char place[OW_CACHE_PLACE_SIZE];
  unsigned char request[OW_DIGEST_SIZE];
} OwCacheKey;

typedef struct OwCache OwCache;

/* `folder` is NULL for a cache in memory. It holds at most `size` bytes. */
OwCache* ow_cache_open(const char* folder, size_t size, OwError* error);
void ow_cache_close(OwCache* cache);

/* Fills `answer` with a copy, if there is one that is at most `maxAge` ms old and has at most `maxBody` bytes. */
bool ow_cache_find(OwCache* cache, const OwCacheKey* key, int64_t maxAge, size_t maxBody, OwAnswer* answer);

/* A number that changes with each ow_cache_forget of the key's place. Take it before the request is sent. */
unsigned ow_cache_version(OwCache* cache, const OwCacheKey* key);

/* Keeps a copy, unless the place has changed since `version`. A failure only means that it is not kept. */
void ow_cache_keep(OwCache* cache, const OwCacheKey* key, unsigned version, const OwAnswer* answer);

/* Drops the answer to one request. */
void ow_cache_drop(OwCache* cache, const OwCacheKey* key);

/* Drops all answers from the key's place. */
void ow_cache_forget(OwCache* cache, const OwCacheKey* key);

#endif
