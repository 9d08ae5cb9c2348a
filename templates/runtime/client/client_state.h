/* What stands behind the `base.data` of a client. */
#ifndef OW_CLIENT_STATE_H
#define OW_CLIENT_STATE_H

#include "owgen/client/client.h"
#include "owgen/client/client_cache.h"

/* The `const char*` that a function last gave to a thread. */
typedef struct OwLoan {
  struct OwLoan* next;
  const OwRoute* route;
  uintptr_t thread;
  char* text;
} OwLoan;

typedef struct OwClient {
  const OwService* service;
  OwTransport transport;
  struct curl_slist* headers; /* For each request, as ow_headers_add makes them. */
  OwCache* cache;             /* NULL if no call has one. */
  int maxDepth;
  long timeoutMs; /* Or 0. */
  OwLoan* loans;
} OwClient;

#endif
