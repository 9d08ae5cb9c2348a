#include "owgen/client/client_exchange.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#if LIBCURL_VERSION_NUM < 0x075000
#error "The part client needs libcurl 7.80 or later."
#endif

typedef struct Exchange {
  const OwMessage* message;
  OwAnswer* answer;
  size_t maxBody, room, headSize;
  int sendings;
  bool isTooLarge, isOutOfMemory;
  char detail[CURL_ERROR_SIZE];
} Exchange;

bool ow_message_may_repeat(const OwMessage* message) {
  return strcmp(message->verb, "POST") != 0 && strcmp(message->verb, "PATCH") != 0;
}

/* When a kept connection ends without an answer, libcurl sends any request again on a new one. This stops it. */
static int beforeSending(void* context, char* remote, char* local, int remotePort, int localPort) {
  Exchange* exchange = context;
  (void)remote, (void)local, (void)remotePort, (void)localPort;
  return exchange->sendings++ > 0 && !ow_message_may_repeat(exchange->message) ? CURL_PREREQFUNC_ABORT
                                                                               : CURL_PREREQFUNC_OK;
}

static bool headerHas(const char* line, size_t size, const char* name, const char* word) {
  if (size < strlen(name) || !curl_strnequal(line, name, strlen(name))) return false;
  for (size_t at = strlen(name); at + strlen(word) <= size; at++)
    if (curl_strnequal(line + at, word, strlen(word))) return true;
  return false;
}

static size_t onHeader(char* line, size_t one, size_t size, void* context) {
  Exchange* exchange = context;
  OwAnswer* answer = exchange->answer;
  (void)one;
  answer->isHtml |= headerHas(line, size, "content-type:", "text/html");
  answer->isText |= headerHas(line, size, "content-type:", "text/plain");
  answer->forbidsKeeping |= headerHas(line, size, "cache-control:", "no-store");
  exchange->headSize += size;
  return exchange->headSize > OW_CLIENT_MAX_HEAD ? 0 : size;
}

/* The bytes come unpacked, so the limit holds for what they become. */
static size_t onBody(char* bytes, size_t one, size_t size, void* context) {
  Exchange* exchange = context;
  OwAnswer* answer = exchange->answer;
  (void)one;
  exchange->isTooLarge = size > exchange->maxBody - answer->size;
  if (exchange->isTooLarge || size == 0) return 0;
  if (answer->size + size > exchange->room) {
    size_t room = exchange->room > exchange->maxBody / 2 ? exchange->maxBody : 2 * exchange->room;
    if (room < answer->size + size) room = answer->size + size;
    char* body = realloc(answer->body, room + 1);
    exchange->isOutOfMemory = !body;
    if (!body) return 0;
    answer->body = body;
    exchange->room = room;
  }
  memcpy(answer->body + answer->size, bytes, size);
  answer->body[answer->size += size] = '\0';
  return size;
}

static CURLcode prepare(CURL* curl, Exchange* exchange, long timeoutMs) {
  const OwMessage* message = exchange->message;
  /* POST, PUT and PATCH say that they have no bytes, since many servers ask for a length. */
  bool hasBody = message->body || message->verb[0] == 'P';
  CURLcode code = curl_easy_setopt(curl, CURLOPT_URL, message->url);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_HTTPHEADER, message->headers);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_POSTFIELDSIZE_LARGE, (curl_off_t)message->size);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_POSTFIELDS, message->body ? message->body : "");
  if (!code && !hasBody) code = curl_easy_setopt(curl, CURLOPT_HTTPGET, 1L);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_CUSTOMREQUEST, message->verb);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_TIMEOUT_MS, timeoutMs);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_MAXFILESIZE_LARGE, (curl_off_t)exchange->maxBody);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_ERRORBUFFER, exchange->detail);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_PREREQFUNCTION, beforeSending);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_PREREQDATA, exchange);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_HEADERFUNCTION, onHeader);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_HEADERDATA, exchange);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, onBody);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_WRITEDATA, exchange);
  return code;
}

/* Leaves the handle no pointer to what is about to go. */
static void release(CURL* curl) {
  curl_easy_setopt(curl, CURLOPT_ERRORBUFFER, (char*)NULL);
  curl_easy_setopt(curl, CURLOPT_HTTPHEADER, (struct curl_slist*)NULL);
  curl_easy_setopt(curl, CURLOPT_HEADERFUNCTION, (curl_write_callback)NULL);
  curl_easy_setopt(curl, CURLOPT_HEADERDATA, (void*)NULL);
}

static bool meansUnreachable(CURLcode code) {
  switch (code) {
    case CURLE_COULDNT_RESOLVE_PROXY:
    case CURLE_COULDNT_RESOLVE_HOST:
    case CURLE_COULDNT_CONNECT:
    case CURLE_OPERATION_TIMEDOUT:
    case CURLE_SSL_CONNECT_ERROR:
    case CURLE_GOT_NOTHING:
    case CURLE_SEND_ERROR:
    case CURLE_RECV_ERROR:
    case CURLE_PARTIAL_FILE:
    case CURLE_HTTP2_STREAM: return true;
    default: return false;
  }
}

/* libcurl's details are shown only where they cannot hold a URL, which may have a credential in it. */
static const char* causeOf(CURLcode code, const Exchange* exchange) {
  switch (code) {
    case CURLE_ABORTED_BY_CALLBACK:
    case CURLE_GOT_NOTHING: return "the connection was closed without an answer";
    case CURLE_PARTIAL_FILE: return "the answer was cut short";
    case CURLE_UNSUPPORTED_PROTOCOL:
    case CURLE_WEIRD_SERVER_REPLY: return "the answer is not HTTP";
    case CURLE_BAD_CONTENT_ENCODING: return "the answer cannot be unpacked";
    case CURLE_PEER_FAILED_VERIFICATION:
    case CURLE_SSL_CACERT_BADFILE:
    case CURLE_SSL_CONNECT_ERROR: return exchange->detail[0] ? exchange->detail : curl_easy_strerror(code);
    default: return curl_easy_strerror(code);
  }
}

static bool fail(CURL* curl, CURLcode code, const Exchange* exchange, OwError* error) {
  const OwMessage* message = exchange->message;
  const char* doubt = exchange->sendings > 0 && !ow_message_may_repeat(message)
                          ? "; the request is not sent again, since the server may have carried it out"
                          : "";
  long cause = 0;
  exchange->answer->isUnreachable = meansUnreachable(code);
  if (exchange->headSize > OW_CLIENT_MAX_HEAD)
    return ow_error_set(error, OW_LIMIT, 0, "the headers of the answer have more than %d bytes", OW_CLIENT_MAX_HEAD);
  if (exchange->isOutOfMemory || (code == CURLE_OUT_OF_MEMORY && exchange->headSize == 0))
    return ow_client_no_memory(error);
  /* This is how libcurl refuses a line of more than CURL_MAX_HTTP_HEADER bytes. */
  if (code == CURLE_OUT_OF_MEMORY) return ow_error_set(error, OW_LIMIT, 0, "a header of the answer is too long");
  if (code == CURLE_OPERATION_TIMEDOUT)
    return ow_error_set(error, OW_TIMEOUT, 0, "no whole answer came within %ld ms%s", message->timeoutMs, doubt);
  /* With an errno value, the caller can be sure that nothing was sent. */
  if (code == CURLE_COULDNT_CONNECT && exchange->sendings == 0) curl_easy_getinfo(curl, CURLINFO_OS_ERRNO, &cause);
  return ow_error_set(error, OW_NETWORK, (int)cause, "%s%s",
                      cause == ECONNREFUSED ? "the connection was refused" : causeOf(code, exchange), doubt);
}

bool ow_exchange(const OwTransport* transport, CURL* curl, const OwMessage* message, long spentMs, OwAnswer* answer,
                 OwError* error) {
  Exchange exchange = {.message = message, .answer = answer, .maxBody = transport->maxBody};
  long leftMs = message->timeoutMs - spentMs, status = 0;
  CURLcode code = leftMs > 0 ? prepare(curl, &exchange, leftMs) : CURLE_OPERATION_TIMEDOUT;
  if (!code) code = curl_easy_perform(curl);
  release(curl);
  curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &status);
  answer->status = (int)status;
  /* A server may refuse a large body and hang up while the rest is being sent. */
  if (status >= 400 && (code == CURLE_SEND_ERROR || code == CURLE_RECV_ERROR || code == CURLE_ABORTED_BY_CALLBACK))
    return true;
  if (!exchange.isTooLarge && code != CURLE_FILESIZE_EXCEEDED) return !code || fail(curl, code, &exchange, error);
  /* The status of a failure says more than the size of its page. */
  answer->size = 0;
  return status >= 400 || ow_error_set(error, OW_LIMIT, 0, "the answer has more than %llu bytes, which is max_body",
                                       (unsigned long long)transport->maxBody);
}
