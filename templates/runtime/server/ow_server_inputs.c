#include "owgen/server/ow_server_inputs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "owgen/json/ow_http.h"
#include "owgen/server/ow_server_messages.h"

static const char TWICE[] = "it is given more than once";

static bool invalid(OwError* error, const char* cause) {
  return ow_error_set(error, OW_INVALID, 0, "%s", cause);
}

/* Finds a field of a query or a form, and decodes it into `room`, which is as large as those. */
static bool find_field(OwSpan fields, const char* name, char* room, OwSpan* found, OwError* error) {
  OwSpan raw = {NULL, 0};
  for (size_t at = 0; at < fields.length;) {
    const char* start = fields.start + at;
    const char* end = memchr(start, '&', fields.length - at);
    if (!end) end = fields.start + fields.length;
    const char* equals = memchr(start, '=', (size_t)(end - start));
    size_t length = (size_t)((equals ? equals : end) - start);
    if (ow_http_decode(room, start, &length, true) && length == strlen(name) && memcmp(room, name, length) == 0) {
      if (raw.start) return invalid(error, TWICE);
      raw = equals ? (OwSpan){equals + 1, (size_t)(end - equals - 1)} : (OwSpan){end, 0};
    }
    at = (size_t)(end - fields.start) + 1;
  }
  if (!raw.start) return true;
  *found = (OwSpan){room, raw.length};
  return ow_http_decode(room, raw.start, &found->length, true) || invalid(error, "it has a bad % escape");
}

static bool find_header(const OwServerRequest* request, const char* name, OwSpan* found, OwError* error) {
  for (size_t i = 0; i < request->header_count; i++) {
    const OwServerHeader* header = &request->headers[i];
    if (!ow_http_is_word(name, strlen(name), header->name)) continue;
    if (found->start) return invalid(error, TWICE);
    *found = (OwSpan){header->value, strlen(header->value)};
    while (found->length > 0 && strchr(" \t", found->start[found->length - 1])) found->length--;
  }
  return true;
}

static bool read_text(const OwInput* input, OwSpan text, void* value, OwError* error) {
  if (text.start) return ow_json_read_plain(&input->type, text.start, text.length, value, error);
  return !(input->type.flags & OW_JSON_REQUIRED) || invalid(error, "it is missing");
}

static bool read_field(const OwInput* input, OwSpan fields, void* value, OwError* error) {
  OwSpan text = {NULL, 0};
  char* room = malloc(fields.length + 1);
  if (!room) return ow_server__no_memory(error);
  bool ok = find_field(fields, input->name, room, &text, error) && read_text(input, text, value, error);
  free(room);
  return ok;
}

static bool read_input(const OwInput* input, const OwRoute* route, const OwServerRequest* request,
                       const OwServerTarget* target, int max_depth, void* value, OwError* error) {
  OwSpan body = {request->body_size > 0 ? request->body : NULL, request->body_size}, text = {NULL, 0};
  switch (input->place) {
    case OW_IN_PATH:
      return read_text(input, ow_server__path_value(route, target, input->name), value, error);
    case OW_IN_QUERY:
      return read_field(input, target->query, value, error);
    case OW_IN_HEADER:
      return find_header(request, input->name, &text, error) && read_text(input, text, value, error);
    case OW_IN_FORM:
      return read_field(input, body, value, error);
    default:
      if (!body.start || input->type.kind == OGEN_NODE) return read_text(input, body, value, error);
      return ow_json_read(&input->type, body.start, body.length, max_depth, value, error);
  }
}

/* Turns the fault of an input into a 400. Its path is that inside the body, or else the name of the input. */
static bool refuse(const OwInput* input, OwError* error) {
  static const char PLACES[][16] = {"path parameter", "query parameter", "header", "form field"};
  const OwError fault = *error;
  if (fault.status == OW_MEMORY) return false;
  if (input->place != OW_IN_BODY) ow_fail(error, 400, "the %s %s: %s", PLACES[input->place], input->name, fault.message);
  else if (fault.line > 0) ow_fail(error, 400, "the body, at %ld:%ld: %s", fault.line, fault.column, fault.message);
  else ow_fail(error, 400, "the body: %s", fault.message);
  snprintf(error->path, sizeof error->path, "%s", input->place == OW_IN_BODY ? fault.path : input->name);
  return false;
}

static bool check_media(const OwInput* input, const OwServerRequest* request, OwError* error) {
  if (request->body_size == 0 || (input->place != OW_IN_BODY && input->place != OW_IN_FORM)) return true;
  bool is_xml = input->type.kind == OGEN_NODE;
  const char* wanted = input->place == OW_IN_FORM ? OW_MEDIA_FORM : is_xml ? OW_MEDIA_XML : OW_MEDIA_JSON;
  const char* given = ow_server_header(request, "Content-Type");
  if (!ow_http_is_media(given, wanted) && !(is_xml && ow_http_is_media(given, "text/xml")))
    return ow_fail(error, 415, "the Content-Type must be %s", wanted);
  const char* encoding = ow_server_header(request, "Content-Encoding");
  return !encoding || ow_http_is_word(encoding, strlen(encoding), "identity") ||
         ow_fail(error, 415, "the body may have no Content-Encoding");
}

bool ow_server__read_inputs(const OwRoute* route, const OwServerRequest* request, const OwServerTarget* target, int max_depth,
                            void* const* values, OwError* error) {
  for (int i = 0; i < route->input_count; i++) {
    const OwInput* input = &route->inputs[i];
    if (!check_media(input, request, error)) return false;
    if (!read_input(input, route, request, target, max_depth, values[i], error)) return refuse(input, error);
  }
  return true;
}
