#include "owgen/client/client_target.h"

#include <curl/curl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "owgen/client/client_errors.h"

/* A part of a URL, which is freed with curl_free; or NULL. */
static char* partOf(CURLU* url, CURLUPart part, unsigned flags) {
  char* text = NULL;
  return curl_url_get(url, part, &text, flags) == CURLUE_OK ? text : NULL;
}

static bool hasPart(CURLU* url, CURLUPart part) {
  char* text = partOf(url, part, 0);
  bool has = text != NULL;
  curl_free(text);
  return has;
}

static char* originOf(CURLU* url) {
  char *scheme = partOf(url, CURLUPART_SCHEME, 0), *host = partOf(url, CURLUPART_HOST, 0);
  char* port = partOf(url, CURLUPART_PORT, CURLU_DEFAULT_PORT);
  char* origin = scheme && host && port ? malloc(strlen(scheme) + strlen(host) + strlen(port) + sizeof "://:") : NULL;
  if (origin) sprintf(origin, "%s://%s:%s", scheme, host, port);
  curl_free(scheme);
  curl_free(host);
  curl_free(port);
  return origin;
}

static bool isLoopback(const char* origin) {
  const char* host = strstr(origin, "://") + 3;
  if (curl_strnequal(host, "localhost:", 10) || strncmp(host, "[::1]:", 6) == 0) return true;
  return strncmp(host, "127.", 4) == 0 && host[strspn(host, "0123456789.")] == ':';
}

/* libcurl's own words for a bad URL never repeat it, and neither do these. */
static const char* faultOf(CURLU* parts, const char* url) {
  if (!curl_strnequal(url, "http://", 7) && !curl_strnequal(url, "https://", 8))
    return "it must start with http:// or https://";
  if (strpbrk(url, "?#")) return "it must have no ? or #, since the path of a call follows it";
  CURLUcode code = curl_url_set(parts, CURLUPART_URL, url, 0);
  return code == CURLUE_OK ? NULL : curl_url_strerror(code);
}

static bool takeParts(OwTarget* target, CURLU* parts) {
  target->user = partOf(parts, CURLUPART_USER, CURLU_URLDECODE);
  target->password = partOf(parts, CURLUPART_PASSWORD, CURLU_URLDECODE);
  curl_url_set(parts, CURLUPART_USER, NULL, 0);
  curl_url_set(parts, CURLUPART_PASSWORD, NULL, 0);
  target->url = partOf(parts, CURLUPART_URL, 0);
  target->origin = originOf(parts);
  if (!target->url || !target->origin) return false;
  for (size_t end = strlen(target->url); target->url[end - 1] == '/';) target->url[--end] = '\0';
  target->isLoopback = isLoopback(target->origin);
  return true;
}

bool ow_target_read(OwTarget* target, const char* url, OwError* error) {
  CURLU* parts = curl_url();
  const char* fault = parts ? faultOf(parts, url) : NULL;
  bool done = parts && !fault && takeParts(target, parts);
  curl_url_cleanup(parts);
  if (fault) return ow_error_set(error, OW_INVALID, 0, "the server's URL cannot be used: %s", fault);
  return done || ow_client_no_memory(error);
}

void ow_target_clear(OwTarget* target) {
  curl_free(target->url);
  curl_free(target->user);
  curl_free(target->password);
  free(target->origin);
}

bool ow_target_holds(const OwTarget* target, const char* url) {
  CURLU* parts = curl_url();
  char* origin = parts && curl_url_set(parts, CURLUPART_URL, url, 0) == CURLUE_OK ? originOf(parts) : NULL;
  bool holds = origin && curl_strequal(origin, target->origin) && !hasPart(parts, CURLUPART_USER) &&
               !hasPart(parts, CURLUPART_PASSWORD);
  free(origin);
  curl_url_cleanup(parts);
  return holds;
}
