#include "owgen/server/ow_server_paths.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "owgen/json/ow_http.h"
#include "owgen/server/ow_server_messages.h"

/* A segment of a route: `before{name}after`, or only `before`. */
typedef struct Pattern {
  OwSpan before, name, after;
} Pattern;

static bool not_found(OwError* error) {
  return ow_fail(error, 404, "no route has this path");
}

/* A request that has come through a proxy may name the scheme and the host too. */
static const char* without_origin(const char* text) {
  size_t scheme = strcspn(text, ":/?");
  if (strncmp(text + scheme, "://", 3) != 0) return text;
  return text + scheme + 3 + strcspn(text + scheme + 3, "/?");
}

bool ow_server__read_target(const char* text, const char* prefix, OwServerTarget* target, OwError* error) {
  size_t skipped = strlen(prefix);
  if (skipped > 0 && prefix[skipped - 1] == '/') skipped--;
  text = without_origin(text);
  if (strncmp(text, prefix, skipped) != 0 || text[skipped] != '/') return not_found(error);
  text += skipped;

  size_t length = strcspn(text, "?"), count = 0;
  for (size_t i = 0; i < length; i++) count += text[i] == '/';
  /* The decoded bytes follow the spans. */
  target->segments = malloc(count * sizeof(OwSpan) + length);
  if (!target->segments) return ow_server__no_memory(error);
  char* out = (char*)(target->segments + count);
  for (target->count = 0; target->count < count; target->count++) {
    size_t raw = strcspn(++text, "/?"), decoded = raw;
    if (!ow_http_decode(out, text, &decoded, false)) return ow_fail(error, 400, "the path has a bad %% escape");
    target->segments[target->count] = (OwSpan){out, decoded};
    out += decoded;
    text += raw;
  }
  target->query = *text ? (OwSpan){text + 1, strlen(text + 1)} : (OwSpan){NULL, 0};
  return true;
}

/* Reads the segment after the `/` that `*path` points to, and moves on to the next. */
static Pattern next_pattern(const char** path) {
  const char* at = *path + 1;
  Pattern pattern = {{at, strcspn(at, "/{")}, {NULL, 0}, {NULL, 0}};
  at += pattern.before.length;
  if (*at == '{') {
    pattern.name = (OwSpan){at + 1, strcspn(at + 1, "}")};
    at += pattern.name.length + 2;
    pattern.after = (OwSpan){at, strcspn(at, "/")};
    at += pattern.after.length;
  }
  *path = at;
  return pattern;
}

static bool is_named(OwSpan span, const char* name) {
  return span.start && strlen(name) == span.length && memcmp(span.start, name, span.length) == 0;
}

static bool fits_segment(Pattern pattern, OwSpan segment) {
  size_t plain = pattern.before.length + pattern.after.length;
  if (segment.length < plain || memcmp(segment.start, pattern.before.start, pattern.before.length) != 0) return false;
  if (!pattern.name.start) return segment.length == plain;
  const char* tail = segment.start + segment.length - pattern.after.length;
  return segment.length > plain && memcmp(tail, pattern.after.start, pattern.after.length) == 0;
}

static bool fits(const OwRoute* route, const OwServerTarget* target) {
  const char* path = route->path;
  for (size_t i = 0; i < target->count; i++) {
    if (!*path || !fits_segment(next_pattern(&path), target->segments[i])) return false;
  }
  return !*path;
}

static size_t weight(Pattern pattern) {
  return pattern.name.start ? pattern.before.length + pattern.after.length : SIZE_MAX;
}

/* For two paths that fit one target. */
static bool is_closer(const char* path, const char* other) {
  while (*path) {
    size_t ours = weight(next_pattern(&path)), theirs = weight(next_pattern(&other));
    if (ours != theirs) return ours > theirs;
  }
  return false;
}

static const OwRoute* closest(const OwService* service, const char* verb, const OwServerTarget* target) {
  const OwRoute* best = NULL;
  for (int i = 0; i < service->route_count; i++) {
    const OwRoute* route = &service->routes[i];
    if (strcmp(route->verb, verb) != 0 || !fits(route, target)) continue;
    if (!best || is_closer(route->path, best->path)) best = route;
  }
  return best;
}

const OwRoute* ow_server__find_route(const OwService* service, const char* method, const OwServerTarget* target,
                                     OwServerResponse* response, OwError* error) {
  static const char VERBS[][7] = {"GET", "POST", "PUT", "PATCH", "DELETE"};
  const OwRoute* route = closest(service, strcmp(method, "HEAD") == 0 ? "GET" : method, target);
  if (route) return route;

  char allowed[sizeof ", GET, HEAD, POST, PUT, PATCH, DELETE"] = "";
  for (size_t i = 0; i < sizeof VERBS / sizeof *VERBS; i++) {
    if (closest(service, VERBS[i], target)) strcat(strcat(allowed, ", "), i == 0 ? "GET, HEAD" : VERBS[i]);
  }
  if (!*allowed) not_found(error);
  else if (!ow_server_add_header(response, "Allow", allowed + 2)) ow_server__no_memory(error);
  else ow_fail(error, 405, "this path takes only %s", allowed + 2);
  return NULL;
}

OwSpan ow_server__path_value(const OwRoute* route, const OwServerTarget* target, const char* name) {
  const char* path = route->path;
  for (size_t i = 0; i < target->count; i++) {
    Pattern pattern = next_pattern(&path);
    OwSpan segment = target->segments[i];
    if (is_named(pattern.name, name))
      return (OwSpan){segment.start + pattern.before.length, segment.length - weight(pattern)};
  }
  return (OwSpan){NULL, 0};
}
