/* Starting and stopping. */
#include "owgen/server/ow_server_daemon.h"

#ifndef OW_NO_DAEMON

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* So that a deadline cannot overflow. It is more than three weeks. */
#define LONGEST_TIMEOUT_MS 0x7FFFFFFFL

static const char* fault_of(const OwServerOptions* options, const void* implementation) {
  if (!implementation) return "the implementation is NULL";
  if (options->port < 0 || options->port > 65535) return "the port is not from 0 to 65535";
  if (*options->prefix && *options->prefix != '/') return "the prefix does not begin with a /";
  if (options->threads < 0) return "threads is negative";
  if (options->max_depth < 0) return "max_depth is negative";
  if (options->timeout_ms < 0) return "timeout_ms is negative";
  return options->max_connections < 0 ? "max_connections is negative" : NULL;
}

static bool start_threads(OwServer* server, OwError* error) {
  size_t wanted = server->options.threads > 1 ? (size_t)server->options.threads + 1 : 1;
  server->threads = calloc(wanted, sizeof *server->threads);
  if (!server->threads) return ow_server__no_memory(error);
  for (size_t i = 0; i < wanted; i++) {
    int cause = pthread_create(&server->threads[i], NULL, i == 0 ? ow_server__watch : ow_server__work, server);
    if (cause) return ow_error_set(error, OW_IO, cause, "cannot start a thread: %s", strerror(cause));
    server->thread_count++;
  }
  return true;
}

static bool start(OwServer* server, OwError* error) {
  server->options.prefix = server->prefix = ow_server__copy(server->options.prefix);
  if (!server->prefix) return ow_server__no_memory(error);
  if (!start_threads(server, error)) return false;
  int socket = ow_server__listen(&server->options, error);
  if (socket < 0) return false;
  server->port = ow_server__port_of(socket);
  server->daemon = ow_server__serve(server, socket);
  if (server->daemon) return true;
  /* Some of its failures close the socket, and some do not. */
  if (ow_server__port_of(socket) == server->port) close(socket);
  return ow_error_set(error, OW_IO, 0, "libmicrohttpd cannot start");
}

OwServer* ow_server_start(const OwServerTable* table, void* implementation, const OwServerOptions* given,
                          OwError* error) {
  OwServerOptions options = ow_server__options(given);
  const char* fault = fault_of(&options, implementation);
  if (fault) {
    ow_error_set(error, OW_INVALID, 0, "cannot start the server of %s: %s", table->service->name, fault);
    return NULL;
  }
  if (options.timeout_ms >= LONGEST_TIMEOUT_MS) options.timeout_ms = LONGEST_TIMEOUT_MS;
  OwServer* server = calloc(1, sizeof *server);
  if (!server || ow_server__init_lock(server) != 0) {
    free(server);
    ow_server__no_memory(error);
    return NULL;
  }
  server->table = table;
  server->implementation = implementation;
  server->options = options;
  ow_error_clear(error);
  if (start(server, error)) return server;
  ow_server_stop(server);
  return NULL;
}

int ow_server_port(const OwServer* server) {
  return server ? server->port : 0;
}

void ow_server_stop(OwServer* server) {
  if (!server) return;
  ow_server__drain(server);
  /* A worker may still be inside MHD_resume_connection. */
  for (int i = 0; i < server->thread_count; i++) pthread_join(server->threads[i], NULL);
  if (server->daemon) MHD_stop_daemon(server->daemon);
  ow_server__free_lock(server);
  free(server->threads);
  free(server->prefix);
  free(server);
}

#endif
