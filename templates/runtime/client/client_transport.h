/* Requests and their answers, on libcurl. Threads may share a transport. */
#ifndef OW_CLIENT_TRANSPORT_H
#define OW_CLIENT_TRANSPORT_H

#include <curl/curl.h>
#include <stddef.h>

#include "owgen/client/client_errors.h"
#include "owgen/client/client_target.h"

/* The most bytes in the URL and the headers of a request, and in the headers of an answer. */
enum { OW_CLIENT_MAX_HEAD = 64 * 1024 };

/* Each running call has a connection of its own. So many are kept for later calls. */
enum { OW_CLIENT_MAX_IDLE = 32 };

typedef struct OwMessage {
  const char* verb;
  const char* url;
  struct curl_slist* headers;
  const char* body; /* NULL for none. */
  size_t size;
  long timeoutMs;
} OwMessage;

typedef struct OwAnswer {
  int status;
  char* body; /* Its own, with a NUL after it. It may be NULL if `size` is 0. */
  size_t size;
  bool isHtml, isText; /* By its Content-Type. */
  bool forbidsKeeping; /* It has `Cache-Control: no-store`. */
  bool isUnreachable;  /* It failed because the server was not there, was silent, or went away. */
} OwAnswer;

/* All zeros is a closed one. */
typedef struct OwTransport {
  OwTarget target;
  char *caFile, *proxy; /* Its own, or NULL. */
  size_t maxBody;
  bool isOpen;
  CURL* idle[OW_CLIENT_MAX_IDLE];
  int idleCount;
} OwTransport;

/* The caller has set `caFile`, `proxy` and `maxBody`. Whatever comes of it, end with ow_transport_close. */
bool ow_transport_open(OwTransport* transport, const char* url, OwError* error);
void ow_transport_close(OwTransport* transport);

/*
 * Sends a request, and follows the redirects that are safe. True if an answer of any status came; a redirect that is
 * not followed is OW_HTTP. Whatever comes of it, end with ow_answer_clear.
 */
bool ow_transport_send(OwTransport* transport, const OwMessage* message, OwAnswer* answer, OwError* error);

void ow_answer_clear(OwAnswer* answer);

#endif
