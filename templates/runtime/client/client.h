/*
 * The client of a service. This part stands on libcurl 7.80 or later, and on `json`. A program calls the generated
 * function of its service, and needs only OwClientOptions from here:
 *
 *     OwClientOptions options = {.server = "debug"};
 *     iIHeroes heroes = HeroesClient_new(&options, &error);
 *     iOHero hero = heroes->find(heroes, 7, &error);
 *     heroes->base.del(heroes);
 *
 * Any number of threads may call one client at once. Delete it when no call is running. Each running call has a
 * connection of its own, and up to 32 are kept for later calls. A GET, a PUT or a DELETE is sent again if a kept
 * connection ends without an answer. A POST or a PATCH is sent only once, and the only redirect that it follows is 303.
 *
 * Text in a path, a query or a form is percent-encoded, so any bytes arrive as they are. `..` is sent as `%2E%2E`,
 * which some servers and proxies still read as a step up in the path. A call fails with OW_INVALID, and sends nothing,
 * for NULL where a value is required, an empty text in a path, a header with a control character or a space at either
 * end, and a body that JSON cannot hold.
 *
 * The headers of an answer may have 64 KiB, and so may the URL and the headers of a request. XML may nest 256 deep.
 * Before libcurl 7.87, a silent name server can hold a call beyond its timeout.
 *
 * Where a server's message quotes a credential of at least four bytes, the client puts `***` in its place. Credentials
 * are the password in `url`, the values in `headers`, and parameters with names such as `token`, `password` or
 * `api_key`.
 *
 * The cache holds at most 4,096 answers, and the oldest go first. A status of 401, 403, 404 or 410 drops the answer
 * that was kept before it.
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
  /** The name of a `<server>` of the definition; by default the first. */
  const char* server;
  /** In place of `server`: the URL that the path of each call follows. `user:password@` gives Basic authorization. */
  const char* url;
  /** Lines such as "Authorization: Bearer abc" for each request; the last is NULL. A parameter overrides its header. */
  const char* const* headers;
  const char* ca_file;        /**< A PEM file with the certificates to trust, in place of the system's. */
  const char* proxy;          /**< A URL, or "" for none. By default the environment's, but not for this machine. */
  /**
   * Where answers are kept, in place of memory. It is made if it is missing, and several programs may share it. The
   * answers are files in `owgen-answers/` below it, which only their owner can read and which may be deleted at any
   * time. They hold no part of the request, and a damaged one counts as missing. Windows has only the cache in memory.
   */
  const char* cache_folder;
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
