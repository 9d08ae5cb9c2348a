/* A client as an object: its options, and the functions of its `base`. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "owgen/client/client_headers.h"
#include "owgen/client/client_state.h"
#include "owgen/client/client_system.h"
#include "rocs/public/objbase.h"
#include "rocs/public/str.h"

static int instances;

static int countBy(int change) {
  ow_client_lock();
  int count = instances += change;
  ow_client_unlock();
  return count;
}

static void del(void* inst) {
  if (!inst) return;
  OwClient* client = ((obj)inst)->data;
  for (OwLoan* loan; (loan = client->loans); free(loan)) {
    client->loans = loan->next;
    StrOp.free(loan->text);
  }
  ow_cache_close(client->cache);
  curl_slist_free_all(client->headers);
  ow_transport_close(&client->transport);
  free(client);
  free(inst);
  countBy(-1);
}

static char* toString(void* inst) {
  const OwClient* client = ((obj)inst)->data;
  return StrOp.fmt("%s at %s", client->service->name, client->transport.target.origin);
}

static unsigned char* serialize(void* inst, long* size) {
  (void)inst;
  if (size) *size = 0;
  return NULL;
}

static int count(void) { return countBy(0); }
static Boolean equals(void* inst, void* other) { return inst == other ? True : False; }
static void deserialize(void* inst, unsigned char* bytes) { (void)inst, (void)bytes; }
static obj noClone(void* inst) { return (void)inst, NULL; }
static void* noProperties(void* inst) { return (void)inst, NULL; }
static const char* noId(void* inst) { return (void)inst, NULL; }
static void* noEvent(void* inst, const void* event) { return (void)inst, (void)event, NULL; }

/* An error does not repeat the name that it was given, which may be a URL with a password by mistake. */
static const char* urlOf(const OwService* service, const OwClientOptions* options, OwError* error) {
  char names[160] = "";
  if (options->url) return options->url;
  for (int i = 0; i < service->server_count; i++) {
    const OwNamedServer* server = &service->servers[i];
    if (!options->server || strcmp(options->server, server->name) == 0) return server->url;
    snprintf(names + strlen(names), sizeof names - strlen(names), "%s%s", i > 0 ? ", " : "", server->name);
  }
  if (names[0]) ow_error_set(error, OW_INVALID, 0, "%s has no server of that name, only %s", service->name, names);
  else ow_error_set(error, OW_INVALID, 0, "%s has no <server>, so the options must give a url", service->name);
  return NULL;
}

static bool checkOptions(const OwClientOptions* options, OwError* error) {
  if (options->max_depth < 0 || options->max_depth > OW_JSON_MAX_DEPTH)
    return ow_error_set(error, OW_INVALID, 0, "max_depth must be from 0 to %d", OW_JSON_MAX_DEPTH);
  if (options->timeout_ms < 0) return ow_error_set(error, OW_INVALID, 0, "timeout_ms must not be negative");
  if (options->cache_folder && !options->cache_folder[0])
    return ow_error_set(error, OW_INVALID, 0, "cache_folder is empty; NULL keeps the answers in memory");
  if (!options->ca_file) return true;
  FILE* file = fopen(options->ca_file, "rb");
  if (!file) return ow_error_set(error, OW_IO, errno, "cannot read %.180s: %s", options->ca_file, strerror(errno));
  fclose(file);
  return true;
}

static bool copyText(char** copy, const char* text, OwError* error) {
  if (text && (*copy = malloc(strlen(text) + 1))) strcpy(*copy, text);
  return !text || *copy || ow_client_no_memory(error);
}

static bool openCache(OwClient* client, const OwClientOptions* options, OwError* error) {
  size_t size = options->cache_size ? options->cache_size : OW_CLIENT_CACHE_SIZE;
  for (int i = 0; i < client->service->route_count; i++)
    if (client->service->routes[i].cache != OW_CACHE_NONE)
      return (client->cache = ow_cache_open(options->cache_folder, size, error)) != NULL;
  return true;
}

static bool setUp(OwClient* client, const OwClientOptions* options, OwError* error) {
  OwTransport* transport = &client->transport;
  const char* url = urlOf(client->service, options, error);
  transport->maxBody = options->max_body ? options->max_body : OW_CLIENT_MAX_BODY;
  if (transport->maxBody > SIZE_MAX / 2) transport->maxBody = SIZE_MAX / 2;
  client->maxDepth = options->max_depth;
  client->timeoutMs = options->timeout_ms;
  return url && checkOptions(options, error) && copyText(&transport->caFile, options->ca_file, error) &&
         copyText(&transport->proxy, options->proxy, error) && ow_transport_open(transport, url, error) &&
         ow_headers_add_lines(&client->headers, options->headers, error) &&
         ow_headers_add_user(&client->headers, &transport->target, error) && openCache(client, options, error);
}

void* ow_client_new(const OwService* service, const void* functions, size_t size, const OwClientOptions* options,
                    OwError* error) {
  obj inst = malloc(size);
  OwClient* client = inst ? calloc(1, sizeof *client) : NULL;
  if (!client) {
    free(inst);
    ow_client_no_memory(error);
    return NULL;
  }
  memcpy(inst, functions, size);
  *inst = (struct OBase){client, del,     inst->name, serialize,    deserialize, toString,
                         count,  noClone, equals,     noProperties, noId,        noEvent};
  client->service = service;
  countBy(1);
  if (!setUp(client, options ? options : &(OwClientOptions){0}, error)) {
    del(inst);
    return NULL;
  }
  ow_error_clear(error);
  return inst;
}
