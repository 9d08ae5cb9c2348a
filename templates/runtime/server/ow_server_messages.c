#include "owgen/server/ow_server_messages.h"

#include <stdlib.h>
#include <string.h>

#include "owgen/json/ow_http.h"

static const struct {
  int status;
  char title[24];
} TITLES[] = {
    {400, "Bad Request"},         {401, "Unauthorized"},           {402, "Payment Required"},
    {403, "Forbidden"},           {404, "Not Found"},              {405, "Method Not Allowed"},
    {406, "Not Acceptable"},      {408, "Request Timeout"},        {409, "Conflict"},
    {410, "Gone"},                {412, "Precondition Failed"},    {413, "Content Too Large"},
    {423, "Locked"},              {415, "Unsupported Media Type"}, {422, "Unprocessable Content"},
    {429, "Too Many Requests"},   {428, "Precondition Required"},  {500, "Internal Server Error"},
    {501, "Not Implemented"},     {502, "Bad Gateway"},            {503, "Service Unavailable"},
    {504, "Gateway Timeout"},     {507, "Insufficient Storage"},
};

char* ow_server__copy(const char* text) {
  size_t size = strlen(text) + 1;
  char* copy = malloc(size);
  return copy ? memcpy(copy, text, size) : NULL;
}

OwServerOptions ow_server__options(const OwServerOptions* given) {
  OwServerOptions options = {0};
  if (given) options = *given;
  if (!options.address) options.address = "127.0.0.1";
  if (!options.prefix) options.prefix = "";
  if (!options.threads) options.threads = 1;
  if (!options.max_body) options.max_body = OW_SERVER_MAX_BODY;
  if (!options.max_depth) options.max_depth = OW_SERVER_MAX_DEPTH;
  if (!options.timeout_ms) options.timeout_ms = OW_SERVER_TIMEOUT_MS;
  if (!options.max_connections) options.max_connections = OW_SERVER_MAX_CONNECTIONS;
  return options;
}

const char* ow_server_header(const OwServerRequest* request, const char* name) {
  size_t length = strlen(name);
  for (size_t i = 0; i < request->header_count; i++) {
    if (ow_http_is_word(name, length, request->headers[i].name)) return request->headers[i].value;
  }
  return NULL;
}

bool ow_server_add_header(OwServerResponse* response, const char* name, const char* value) {
  if (!ow_http_is_header(name, value)) return false;
  OwServerHeader* headers = realloc(response->headers, (response->header_count + 1) * sizeof *headers);
  if (!headers) return false;
  response->headers = headers;
  /* One block holds the name and the value. */
  size_t name_size = strlen(name) + 1;
  char* block = malloc(name_size + strlen(value) + 1);
  if (!block) return false;
  headers[response->header_count].name = strcpy(block, name);
  headers[response->header_count++].value = strcpy(block + name_size, value);
  return true;
}

void ow_server_free_response(OwServerResponse* response) {
  if (!response) return;
  for (size_t i = 0; i < response->header_count; i++) free((char*)response->headers[i].name);
  free(response->headers);
  free(response->body);
  memset(response, 0, sizeof *response);
}

const char* ow_server__title(int status) {
  for (size_t i = 0; i < sizeof TITLES / sizeof *TITLES; i++) {
    if (TITLES[i].status == status) return TITLES[i].title;
  }
  return status < 500 ? "Client Error" : "Server Error";
}

void ow_server__problem(OwServerResponse* response, const OwError* error) {
  /* Any other error may name files, hosts or credentials that are none of the peer's business. */
  bool is_told = error->status == OW_HTTP && error->code >= 400 && error->code <= 599;
  response->status = is_told ? error->code : 500;
  free(response->body);
  response->body = ow_json_write_problem(response->status, ow_server__title(response->status),
                                         is_told ? error->message : NULL, is_told ? error->path : NULL,
                                         &response->body_size);
  response->content_type = response->body ? OW_MEDIA_PROBLEM : NULL;
  if (!response->body) response->body_size = 0;
}

bool ow_server__too_large(OwError* error, size_t max_body) {
  return ow_fail(error, 413, "the body is larger than %lu bytes", (unsigned long)max_body);
}

bool ow_server__no_memory(OwError* error) {
  return ow_error_set(error, OW_MEMORY, 0, "out of memory");
}
