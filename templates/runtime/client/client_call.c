/* A call: from its arguments, through the cache or the server, to a result or an error. */
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "owgen/client/client_request.h"
#include "owgen/client/client_secrets.h"
#include "owgen/client/client_system.h"
#include "rocs/public/objbase.h"
#include "rocs/public/str.h"

typedef struct Call {
  OwClient* client;
  const OwRoute* route;
  const void* const* inputs;
  void* result;
  OwRequest request;
  OwCacheKey key;
  OwError error;
  bool isProblem; /* The error is the server's own, word for word. */
} Call;

static bool readResult(const Call* call, const OwAnswer* answer, OwError* error) {
  const OwJsonType* type = call->route->result;
  const char* body = answer->body ? answer->body : "";
  if (!type || answer->status == 204 || answer->status == 205) return true;
  if (type->kind == OGEN_STRING && answer->isText)
    return ow_json_read_plain(type, body, answer->size, call->result, error);
  if (answer->size == 0) return ow_error_set(error, OW_SYNTAX, 0, "it is empty");
  return type->kind == OGEN_NODE ? ow_json_read_plain(type, body, answer->size, call->result, error)
                                 : ow_json_read(type, body, answer->size, call->client->maxDepth, call->result, error);
}

/* Where there is no problem+json, most services still say why in `message`, `error` or the first of `errors`. */
static bool readReason(const OwAnswer* answer, OwError* error) {
  json_t* root = json_loadb(answer->body, answer->size, JSON_DECODE_INT_AS_REAL, NULL);
  json_t* inner = json_object_get(root, "error");
  if (!inner) inner = json_array_get(json_object_get(root, "errors"), 0);
  const char* reason = json_string_value(json_object_get(root, "message"));
  if (!reason) reason = json_string_value(json_is_object(inner) ? json_object_get(inner, "message") : inner);
  if (!reason) reason = json_string_value(json_object_get(inner, "detail"));
  if (reason) ow_fail(error, answer->status, "%s", reason);
  json_decref(root);
  return reason != NULL;
}

static bool readFailure(Call* call, const OwAnswer* answer) {
  /* Nested JSON takes much stack to read, and no reason needs much of it. */
  size_t openings = 0;
  for (size_t i = 0; i < answer->size; i++) openings += answer->body[i] == '[' || answer->body[i] == '{';
  call->isProblem =
      answer->size > 0 && (ow_json_read_problem(answer->body, answer->size, answer->status, &call->error) ||
                           (openings <= OW_JSON_MAX_DEPTH && readReason(answer, &call->error)));
  return !call->isProblem && ow_fail(&call->error, answer->status, "the server answered with status %d%s",
                                     answer->status, answer->isHtml ? " and an HTML page" : "");
}

static bool readAnswer(Call* call, const OwAnswer* answer) {
  if (answer->status < 200 || answer->status > 299) return readFailure(call, answer);
  return readResult(call, answer, &call->error) ||
         ow_client_explain(&call->error, "cannot read the answer%s", answer->isHtml ? ", which is an HTML page" : "");
}

static bool readCache(const Call* call) {
  const OwClient* client = call->client;
  OwAnswer kept = {0};
  bool found = ow_cache_find(client->cache, &call->key, call->route->cache_ms, client->transport.maxBody, &kept) &&
               readResult(call, &kept, NULL);
  ow_answer_clear(&kept);
  return found;
}

static bool ask(Call* call, OwAnswer* answer) {
  const OwRequest* request = &call->request;
  long timeoutMs = call->client->timeoutMs ? call->client->timeoutMs : call->route->timeout_ms;
  OwMessage message = {call->route->verb,   request->url.bytes, request->headers,
                       request->body.bytes, request->body.size, timeoutMs};
  return ow_transport_send(&call->client->transport, &message, answer, &call->error) && readAnswer(call, answer);
}

static bool askWithCache(Call* call, OwAnswer* answer) {
  OwCache* cache = call->client->cache;
  call->key = ow_request_key(&call->request, call->client);
  if (call->route->cache == OW_CACHE_FRESH && readCache(call)) return true;
  unsigned version = ow_cache_version(cache, &call->key);
  bool done = ask(call, answer);
  if (done && !answer->forbidsKeeping) ow_cache_keep(cache, &call->key, version, answer);
  /* What the server has since removed or refused is not to come back while it is away. */
  else if (done || answer->status == 401 || answer->status == 403 || answer->status == 404 || answer->status == 410)
    ow_cache_drop(cache, &call->key);
  return done || (call->route->cache == OW_CACHE_OFFLINE && answer->isUnreachable && readCache(call));
}

static bool run(Call* call) {
  OwClient* client = call->client;
  OwAnswer answer = {0};
  if (!ow_request_make(&call->request, client, call->route, call->inputs, &call->error)) return false;
  bool done = call->route->cache == OW_CACHE_NONE ? ask(call, &answer) : askWithCache(call, &answer);
  /* Even a change that failed may have been made. */
  if (client->cache && strcmp(call->route->verb, "GET") != 0) {
    call->key = ow_request_key(&call->request, client);
    ow_cache_forget(client->cache, &call->key);
  }
  ow_answer_clear(&answer);
  return done;
}

/* Keeps a borrowed result, in place of the one that this function last gave to this thread. */
static bool lend(Call* call) {
  uintptr_t thread = ow_client_thread();
  ow_client_lock();
  OwLoan** place = &call->client->loans;
  while (*place && ((*place)->route != call->route || (*place)->thread != thread)) place = &(*place)->next;
  if (!*place && (*place = malloc(sizeof **place))) **place = (OwLoan){.route = call->route, .thread = thread};
  OwLoan* loan = *place;
  if (loan) {
    StrOp.free(loan->text);
    loan->text = *(char**)call->result;
  }
  ow_client_unlock();
  if (!loan) ow_json_free(call->route->result, call->result);
  return loan || ow_client_no_memory(&call->error);
}

void ow_client_call(void* inst, const OwRoute* route, const void* const* inputs, void* result, OwError* error) {
  Call call = {.client = inst ? ((obj)inst)->data : NULL, .route = route, .inputs = inputs, .result = result};
  if (route->result) ow_json_init(route->result, result);
  if (!call.client) {
    ow_error_set(error, OW_INVALID, 0, "%s was called without its client", route->name);
    return;
  }
  if (run(&call) && (route->returns != OW_RETURNS_BORROWED || lend(&call))) {
    ow_error_clear(error);
  } else if (error) {
    ow_secrets_hide(&call.error, call.client, route, inputs);
    if (!call.isProblem)
      ow_client_explain(&call.error, "%s %s at %s", route->verb, route->path, call.client->transport.target.origin);
    *error = call.error;
  }
  ow_request_clear(&call.request);
}
