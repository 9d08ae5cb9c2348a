/* The tables that describe a service, for both of its ends. ogen writes them; they need no library for HTTP. */
#ifndef OW_ROUTE_H
#define OW_ROUTE_H

#include "owgen/json/ow_json.h"

#ifdef __cplusplus
extern "C" {
#endif

#define OW_MEDIA_JSON "application/json"
#define OW_MEDIA_XML "application/xml"
#define OW_MEDIA_FORM "application/x-www-form-urlencoded"
#define OW_MEDIA_PROBLEM "application/problem+json"

/** Where an input travels. A body is JSON, or XML for OGEN_NODE; all else is plain text. */
typedef enum OwPlace { OW_IN_PATH, OW_IN_QUERY, OW_IN_HEADER, OW_IN_FORM, OW_IN_BODY } OwPlace;

/** A parameter of a function. With OW_JSON_REQUIRED in its type it may not be absent. */
typedef struct OwInput {
  const char* name; /**< As the request has it. */
  OwPlace place;
  OwJsonType type;
} OwInput;

typedef enum OwReturns {
  OW_RETURNS_NOTHING,
  OW_RETURNS_OWNED,   /**< The caller frees the result, as ow_json_free does. */
  OW_RETURNS_BORROWED /**< A `const char*`, which lasts until the next call of that function on that object. */
} OwReturns;

typedef enum OwCacheMode { OW_CACHE_NONE, OW_CACHE_FRESH, OW_CACHE_OFFLINE } OwCacheMode;

/** A function of a service. It succeeds with 200, or with 204 where it returns nothing or NULL. */
typedef struct OwRoute {
  const char* name;
  const char* verb;
  const char* path;      /**< Such as `/heroes/{id}`. It needs no encoding, and has at most one name between two `/`. */
  const OwInput* inputs; /**< The parameters between the instance and the error, in order. */
  int input_count;
  OwReturns returns;
  const OwJsonType* result; /**< NULL if it returns nothing. */
  long timeout_ms;
  OwCacheMode cache;
  int64_t cache_ms;
} OwRoute;

/** A `<server>` of the definition. Its URL has no `/` at the end. */
typedef struct OwNamedServer {
  const char* name;
  const char* url;
} OwNamedServer;

typedef struct OwService {
  const char* name;      /**< Of the interface, such as "Heroes". */
  const OwRoute* routes; /**< In the order of the interface's members. */
  int route_count;
  const OwNamedServer* servers;
  int server_count;
} OwService;

#ifdef __cplusplus
}
#endif

#endif
