#include "owgen/client/client_request.h"

#include <stdlib.h>
#include <string.h>

#include "owgen/client/client_headers.h"
#include "owgen/json/ow_http.h"

/* Before a larger body is sent, the server gets the chance to refuse it. That costs a round trip. */
enum { LARGE_BODY = 1024 * 1024 };

/* Makes room for `more` bytes and a NUL. */
static bool reserve(OwRequestText* text, size_t more, OwError* error) {
  if (more < text->room - text->size) return true;
  size_t room = text->size + more + 256;
  char* bytes = room > more ? realloc(text->bytes, room) : NULL;
  if (!bytes) return ow_client_no_memory(error);
  text->bytes = bytes;
  text->room = room;
  return true;
}

static bool add(OwRequestText* text, const char* bytes, size_t size, OwError* error) {
  if (!reserve(text, size, error)) return false;
  memcpy(text->bytes + text->size, bytes, size);
  text->bytes[text->size += size] = '\0';
  return true;
}

static bool addEncoded(OwRequestText* text, const char* plain, OwError* error) {
  size_t size = strlen(plain);
  if (size > SIZE_MAX / 4) return ow_client_no_memory(error);
  if (!reserve(text, 3 * size, error)) return false;
  text->size += ow_http_encode(text->bytes + text->size, plain, size);
  return true;
}

static bool addPair(OwRequestText* text, const char* separator, const char* name, const char* value, OwError* error) {
  return add(text, separator, strlen(separator), error) && addEncoded(text, name, error) && add(text, "=", 1, error) &&
         addEncoded(text, value, error);
}

static bool addText(OwRequest* request, const OwInput* input, const char* text, OwError* error) {
  switch (input->place) {
    case OW_IN_PATH:
      /* To many servers `DELETE /heroes/` is `DELETE /heroes`. */
      if (!text[0]) return ow_error_set(error, OW_INVALID, 0, "it is empty, so the path would name another place");
      return addEncoded(&request->url, text, error);
    case OW_IN_QUERY:
      return addPair(&request->url, strchr(request->url.bytes, '?') ? "&" : "?", input->name, text, error);
    case OW_IN_FORM: return addPair(&request->body, request->body.size > 0 ? "&" : "", input->name, text, error);
    default: return ow_headers_add(&request->headers, input->name, text, error);
  }
}

static bool addValue(OwRequest* request, const OwInput* input, const void* value, OwError* error) {
  const OwJsonType* type = &input->type;
  if (input->place == OW_IN_FORM) request->contentType = "Content-Type: " OW_MEDIA_FORM;
  if (ow_json_is_null(type, value))
    return !(type->flags & OW_JSON_REQUIRED) || ow_error_set(error, OW_INVALID, 0, "it is required, and has no value");
  if (input->place == OW_IN_BODY) {
    bool isXml = type->kind == OGEN_NODE;
    request->contentType = isXml ? "Content-Type: " OW_MEDIA_XML : "Content-Type: " OW_MEDIA_JSON;
    request->body.bytes = (isXml ? ow_json_write_plain : ow_json_write)(type, value, &request->body.size, error);
    return request->body.bytes != NULL;
  }
  char* text = ow_json_write_plain(type, value, NULL, error);
  bool done = text && addText(request, input, text, error);
  free(text);
  return done;
}

static bool addInput(OwRequest* request, const OwInput* input, const void* value, OwError* error) {
  return addValue(request, input, value, error) || ow_client_explain(error, "cannot send \"%s\"", input->name);
}

static bool addPath(OwRequest* request, const OwRoute* route, const void* const* inputs, OwError* error) {
  const char* rest = route->path;
  for (const char* open; (open = strchr(rest, '{')); rest = strchr(open, '}') + 1) {
    size_t length = strcspn(open + 1, "}");
    if (!add(&request->url, rest, (size_t)(open - rest), error)) return false;
    for (int i = 0; i < route->input_count; i++) {
      const OwInput* input = &route->inputs[i];
      bool isIt = input->place == OW_IN_PATH && strncmp(input->name, open + 1, length) == 0 && !input->name[length];
      if (isIt && !addInput(request, input, inputs[i], error)) return false;
    }
  }
  return add(&request->url, rest, strlen(rest), error);
}

/* A parameter goes before the options, and they go before what the client would send by itself. */
static bool addOtherHeaders(OwRequest* request, const OwClient* client, const OwRoute* route, OwError* error) {
  bool isXml = route->result && route->result->kind == OGEN_NODE;
  const char* defaults[] = {isXml ? "Accept: " OW_MEDIA_XML ", text/xml, " OW_MEDIA_PROBLEM ", */*;q=0.1"
                                  : "Accept: " OW_MEDIA_JSON ", " OW_MEDIA_PROBLEM ", */*;q=0.1",
                            request->contentType ? request->contentType : "Content-Type:",
                            request->body.size > LARGE_BODY ? "Expect: 100-continue" : "Expect:"};
  struct curl_slist *others = NULL, **end = &request->headers;
  bool done = true;
  for (const struct curl_slist* one = client->headers; one && done; one = one->next)
    done = ow_headers_have(request->headers, one->data) || ow_headers_append(&others, one->data, error);
  while (*end) end = &(*end)->next;
  *end = others;
  for (size_t i = 0; i < sizeof defaults / sizeof *defaults && done; i++)
    done = ow_headers_have(request->headers, defaults[i]) || ow_headers_append(&request->headers, defaults[i], error);
  return done;
}

static bool checkSize(const OwRequest* request, OwError* error) {
  size_t size = request->url.size;
  for (const struct curl_slist* one = request->headers; one; one = one->next) size += strlen(one->data);
  return size <= OW_CLIENT_MAX_HEAD ||
         ow_error_set(error, OW_LIMIT, 0, "the URL and the headers have more than %d bytes", OW_CLIENT_MAX_HEAD);
}

bool ow_request_make(OwRequest* request, const OwClient* client, const OwRoute* route, const void* const* inputs,
                     OwError* error) {
  const char* base = client->transport.target.url;
  if (!add(&request->url, base, strlen(base), error) || !addPath(request, route, inputs, error)) return false;
  for (int i = 0; i < route->input_count; i++)
    if (route->inputs[i].place != OW_IN_PATH && !addInput(request, &route->inputs[i], inputs[i], error)) return false;
  if (request->contentType && !request->body.bytes && !add(&request->body, "", 0, error)) return false;
  return addOtherHeaders(request, client, route, error) && checkSize(request, error);
}

void ow_request_clear(OwRequest* request) {
  free(request->url.bytes);
  free(request->body.bytes);
  curl_slist_free_all(request->headers);
}

OwCacheKey ow_request_key(const OwRequest* request, const OwClient* client) {
  OwCacheKey key;
  OwDigest digest;
  ow_digest_start(&digest);
  ow_digest_add(&digest, request->url.bytes, strcspn(request->url.bytes, "?"));
  ow_digest_end(&digest, key.request);
  memcpy(key.place, key.request, sizeof key.place);

  ow_digest_start(&digest);
  ow_digest_add_text(&digest, request->url.bytes);
  ow_digest_add_text(&digest, client->transport.caFile);
  ow_digest_add_text(&digest, client->transport.proxy);
  for (const struct curl_slist* one = request->headers; one; one = one->next) ow_digest_add_text(&digest, one->data);
  ow_digest_end(&digest, key.request);
  return key;
}
