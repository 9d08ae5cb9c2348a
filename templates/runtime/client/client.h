/*
 * The client of a service. This part stands on libcurl 7.80 or later, and on `json`. A program calls the generated
 * function of its service, and needs only OwClientOptions from here:
 *
 *     OwClientOptions options = {.server = "debug"};
 *     iIHeroes heroes = HeroesClient_new(&options, &error);
 *     iOHero hero = heroes->find(heroes, 7, &error);
 *     heroes->base.del(heroes);
 *
 * Any number of threads may call one client at once. Delete it when no call is running.
 */
#ifndef OW_CLIENT_H
#define OW_CLIENT_H

#include "owgen/json/ow_route.h"

#ifdef __cplusplus
extern "C" {
#endif

#define OW_CLIENT_MAX_BODY (16UL * 1024 * 1024)
#define OW_CLIENT_CACHE_SIZE (32UL * 1024 * 1024)

/** All zeros, like NULL in its place, is the default. The client copies what it needs. */
typedef struct OwClientOptions {
  const char* server;         /**< The name of a `<server>` of the definition; by default the first. */
  const char* url;            /**< In place of `server`: the URL that the path of each call follows. */
  const char* const* headers; /**< Lines such as "Authorization: Bearer abc" for each request; the last is NULL. */
  const char* ca_file;        /**< A PEM file with the certificates to trust, in place of the system's. */
  const char* proxy;          /**< A URL, or "" for none. By default the environment's, but not for this machine. */
  const char* cache_folder;   /**< Where answers are kept, in place of memory. It is made if it is missing. */
  size_t cache_size;          /**< The most bytes in the cache; by default OW_CLIENT_CACHE_SIZE. */
  size_t max_body;            /**< The most bytes in an answer, once unpacked; by default OW_CLIENT_MAX_BODY. */
  int max_depth;              /**< How deep its JSON may nest; by default, and at most, OW_JSON_MAX_DEPTH. */
  long timeout_ms;            /**< For every call, in place of the `timeout` in the definition. */
} OwClientOptions;

/**
 * For generated code: a copy of the struct of an interface, with all of `base` but `name` set. It sends nothing yet.
 *
 * @return NULL, with OW_INVALID for an option that cannot work, OW_IO for its file or folder, or OW_MEMORY.
 */
void* ow_client_new(const OwService* service, const void* functions, size_t size, const OwClientOptions* options,
                    OwError* error);

/**
 * For generated code: makes a call, and sets `error`, which may be NULL. `inputs` point to the arguments. After a
 * failure the result is as after ow_json_init.
 */
void ow_client_call(void* inst, const OwRoute* route, const void* const* inputs, void* result, OwError* error);

#ifdef __cplusplus
}
#endif

#endif
