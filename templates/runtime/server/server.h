/*
 * Serves an object that implements the interface of a service. Programs start it by the functions that ogen writes:
 *
 *     OwServerOptions options = {.port = 8080};
 *     OwServer* server = HeroesServer_start(implementation, &options, &error);
 *     ...
 *     ow_server_stop(server);
 *
 * It stands on libmicrohttpd and POSIX threads. With OW_NO_DAEMON there is only the routing, which needs neither.
 *
 * The request line and the headers must fit in 32 KiB, and XML may nest 256 deep. A body that is too large is refused
 * as soon as that is known. Text with a NUL, or that is not UTF-8, is a 400; use OwBytes for such data. Neither hook
 * sees a request that is too large, that is not HTTP, or that comes while the server is stopping.
 *
 * The server never waits for one peer while others have work for it. After `timeout_ms` it closes a connection, even if
 * bytes still trickle in. The time that the implementation takes does not count.
 */
#ifndef OW_SERVER_H
#define OW_SERVER_H

#include "owgen/json/ow_route.h"

#ifdef __cplusplus
extern "C" {
#endif

#define OW_SERVER_MAX_BODY (1024 * 1024)
#define OW_SERVER_MAX_DEPTH 64
#define OW_SERVER_TIMEOUT_MS 30000
#define OW_SERVER_MAX_CONNECTIONS 512

typedef struct OwServerHeader {
  const char* name;
  const char* value;
} OwServerHeader;

/** A request, as it came. It owns nothing. */
typedef struct OwServerRequest {
  const char* method;
  const char* target; /**< The path and the query, not decoded: `/heroes?name=a%20b`. */
  const OwServerHeader* headers;
  size_t header_count;
  const char* body; /**< It needs no NUL at its end. */
  size_t body_size;
  const char* peer; /**< The address that it came from, or NULL. */
} OwServerRequest;

/** An answer. It owns its headers and its body. */
typedef struct OwServerResponse {
  int status;
  const char* content_type; /**< NULL where there is no body. */
  OwServerHeader* headers;  /**< All others, such as Allow. */
  size_t header_count;
  char* body; /**< From malloc, or NULL. */
  size_t body_size;
} OwServerResponse;

/** All zero is the default, and so is NULL for the options. A server keeps a copy of them and of their texts. */
typedef struct OwServerOptions {
  const char* address; /**< Where to listen. Default: "127.0.0.1". "0.0.0.0" is every IPv4 address of the machine. */
  int port;            /**< 0 picks a free one. */
  int threads;         /**< How many threads call the implementation and the hooks. Default: 1. */
  const char* prefix;  /**< What stands before the path of every route, such as "/api/v1". */

  /**
   * Sees each request before it is routed, on the thread that then calls the implementation. It may add headers to the
   * response. It returns true to go on. If it returns false, the answer is the error that it has set by ow_fail; or
   * else the response, if it has given that a status; or else 401. So to answer a browser's OPTIONS, set the
   * status to 204 and return false.
   */
  bool (*authorize)(const OwServerRequest* request, OwServerResponse* response, void* context, OwError* error);
  /** Sees each answer of the routing before it is sent, with the whole of an error that the answer keeps quiet about. */
  void (*done)(const OwServerRequest* request, const OwServerResponse* response, void* context, const OwError* error);
  void* context; /**< For both hooks. */

  size_t max_body;     /**< Bytes in the body of a request. Default: OW_SERVER_MAX_BODY. */
  int max_depth;       /**< Nesting in its JSON, up to OW_JSON_MAX_DEPTH. Default: OW_SERVER_MAX_DEPTH. */
  long timeout_ms;     /**< What a peer has to begin a request, again to finish it, and again to take the answer. */
  int max_connections; /**< For one more, the peer that the server has waited for longest is dropped. */
} OwServerOptions;

/** The value of a header, whatever the case of its name; NULL if the request has none. */
const char* ow_server_header(const OwServerRequest* request, const char* name);

/** Adds a copy of a header. False if memory has run out, or if HTTP cannot hold it, as with a line break. */
bool ow_server_add_header(OwServerResponse* response, const char* name, const char* value);

/** Frees what a response owns, and sets all of it to zero. */
void ow_server_free_response(OwServerResponse* response);

/** For generated code: calls one function with the values that `in` points to. False if the object lacks it. */
typedef bool (*OwServerCall)(void* implementation, void* const* in, void* out, OwError* error);

/** For generated code: a service, with a call for each of its routes. */
typedef struct OwServerTable {
  const OwService* service;
  const OwServerCall* calls;
} OwServerTable;

/** For generated code: what `XServer_route` does. */
void ow_server_route(const OwServerTable* table, void* implementation, const OwServerOptions* options,
                     const OwServerRequest* request, OwServerResponse* response);

#ifndef OW_NO_DAEMON

typedef struct OwServer OwServer;

/** For generated code: what `XServer_start` does. */
OwServer* ow_server_start(const OwServerTable* table, void* implementation, const OwServerOptions* options,
                          OwError* error);

/** The port that a server listens on; 0 for NULL. */
int ow_server_port(const OwServer* server);

/**
 * Refuses new calls, waits until those that have begun are answered, and frees the server. It does not delete the
 * implementation. It accepts NULL. Do not call it from the implementation, a hook or a signal handler.
 */
void ow_server_stop(OwServer* server);

#endif

#ifdef __cplusplus
}
#endif

#endif
