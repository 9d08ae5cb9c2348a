/* Finds the route of a path. */
#ifndef OW_SERVER_PATHS_H
#define OW_SERVER_PATHS_H

#include "owgen/server/server.h"

/** Bytes, which may hold NULs and need none at their end. `start` is NULL for what is absent. */
typedef struct OwSpan {
  const char* start;
  size_t length;
} OwSpan;

/** The target of a request. It is split before it is decoded, so a `%2F` stays inside its segment. */
typedef struct OwServerTarget {
  OwSpan* segments; /**< Decoded, and without those of the prefix. Free it with `free`. */
  size_t count;
  OwSpan query; /**< Not decoded. */
} OwServerTarget;

/** False, with 400 or 404 in the error, for a target that no route can have. */
bool ow_server__read_target(const char* text, const char* prefix, OwServerTarget* target, OwError* error);

/**
 * The route for a method and a target. Where several fit, plain text wins over a name, from left to right.
 *
 * @return NULL with 404 in the error, or with 405 and Allow in the response.
 */
const OwRoute* ow_server__find_route(const OwService* service, const char* method, const OwServerTarget* target,
                                     OwServerResponse* response, OwError* error);

/** What stands for a name of the route in a target that fits it. */
OwSpan ow_server__path_value(const OwRoute* route, const OwServerTarget* target, const char* name);

#endif
