/* From a request to a response, with no network and no state. */
#include <stdlib.h>
#include <string.h>

#include "owgen/server/ow_server_inputs.h"
#include "owgen/server/ow_server_messages.h"

static bool write_result(const OwJsonType* type, const void* result, OwServerResponse* response, OwError* error) {
  if (!type || ow_json_is_null(type, result)) {
    response->status = 204;
    return true;
  }
  bool is_xml = type->kind == OGEN_NODE;
  response->status = 200;
  response->content_type = is_xml ? OW_MEDIA_XML : OW_MEDIA_JSON;
  response->body = (is_xml ? ow_json_write_plain : ow_json_write)(type, result, &response->body_size, error);
  return response->body != NULL;
}

static bool call_with(OwServerCall call, void* implementation, const OwRoute* route, void* const* values,
                      OwServerResponse* response, OwError* error) {
  OwJsonValue result;
  if (!call(implementation, values, &result, error)) return ow_fail(error, 501, "%s is not implemented", route->name);
  bool ok = error->status == OW_OK && write_result(route->result, &result, response, error);
  if (route->returns == OW_RETURNS_OWNED) ow_json_free(route->result, &result);
  return ok;
}

static bool call_route(OwServerCall call, void* implementation, const OwRoute* route, const OwServerRequest* request,
                       const OwServerTarget* target, int max_depth, OwServerResponse* response, OwError* error) {
  /* One block holds the values, and after them their addresses. */
  size_t count = (size_t)route->input_count;
  OwJsonValue* room = calloc(count + 1, sizeof(OwJsonValue) + sizeof(void*));
  if (!room) return ow_server__no_memory(error);
  void** values = (void**)(room + count);
  for (size_t i = 0; i < count; i++) {
    values[i] = &room[i];
    ow_json_init(&route->inputs[i].type, values[i]);
  }
  bool ok = ow_server__read_inputs(route, request, target, max_depth, values, error) &&
            call_with(call, implementation, route, values, response, error);
  for (size_t i = 0; i < count; i++) ow_json_free(&route->inputs[i].type, values[i]);
  free(room);
  return ok;
}

/* False where the response is to be the error. */
static bool answer(const OwServerTable* table, void* implementation, const OwServerOptions* options,
                   const OwServerRequest* request, OwServerResponse* response, OwError* error) {
  if (!implementation || !request || !request->method || !request->target)
    return ow_error_set(error, OW_INVALID, 0, "the implementation, the request, its method or its target is NULL");
  if (request->body_size > options->max_body) return ow_server__too_large(error, options->max_body);
  if (options->authorize && !options->authorize(request, response, options->context, error)) {
    if (error->status != OW_OK) return false;
    return response->status != 0 || ow_fail(error, 401, "the request is not authorized");
  }
  /* Of a hook that lets the request pass, only the headers count. */
  ow_error_clear(error);
  free(response->body);
  *response = (OwServerResponse){.headers = response->headers, .header_count = response->header_count};

  OwServerTarget target = {0};
  const OwRoute* route = NULL;
  if (ow_server__read_target(request->target, options->prefix, &target, error))
    route = ow_server__find_route(table->service, request->method, &target, response, error);
  bool ok = route && call_route(table->calls[route - table->service->routes], implementation, route, request, &target,
                                options->max_depth, response, error);
  free(target.segments);
  return ok;
}

void ow_server_route(const OwServerTable* table, void* implementation, const OwServerOptions* given,
                     const OwServerRequest* request, OwServerResponse* response) {
  const OwServerOptions options = ow_server__options(given);
  OwError error;
  ow_error_clear(&error);
  memset(response, 0, sizeof *response);
  if (!answer(table, implementation, &options, request, response, &error)) ow_server__problem(response, &error);
  if (options.done && request) options.done(request, response, options.context, &error);
}
