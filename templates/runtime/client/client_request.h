/* The arguments of a call as a request. */
#ifndef OW_CLIENT_REQUEST_H
#define OW_CLIENT_REQUEST_H

#include "owgen/client/client_state.h"

/* A text that grows. It is NULL until something is added, and then ends in a NUL. */
typedef struct OwRequestText {
  char* bytes;
  size_t size, room;
} OwRequestText;

typedef struct OwRequest {
  OwRequestText url, body;
  struct curl_slist* headers;
  const char* contentType; /* The whole line, or NULL. */
} OwRequest;

/* `request` starts as all zeros. Whatever comes of it, end with ow_request_clear. */
bool ow_request_make(OwRequest* request, const OwClient* client, const OwRoute* route, const void* const* inputs,
                     OwError* error);
void ow_request_clear(OwRequest* request);

/* Two requests have the same key only if they send the same, credentials included, and trust the same servers. */
OwCacheKey ow_request_key(const OwRequest* request, const OwClient* client);

#endif
