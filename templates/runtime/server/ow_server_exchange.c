/* The callbacks of libmicrohttpd, which collect a request and hand over its answer. All run on its one thread. */
#include "owgen/server/ow_server_daemon.h"

#ifndef OW_NO_DAEMON

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* For the request line and the headers, which libmicrohttpd refuses by itself if they need more. */
#define HEAD_MEMORY ((size_t)32 * 1024)
/* Room for peers that are dropped and not closed yet. */
#define SPARE_CONNECTIONS 32u

#ifndef MSG_NOSIGNAL
#define MSG_NOSIGNAL 0
#endif

static OwPeer* peer_of(struct MHD_Connection* connection) {
  return MHD_get_connection_info(connection, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context;
}

static void clear_request(OwPeer* peer) {
  free(peer->target);
  free(peer->body);
  free(peer->headers);
  peer->target = peer->body = NULL;
  peer->headers = NULL;
  peer->body_room = 0;
  memset(&peer->request, 0, sizeof peer->request);
  ow_server_free_response(&peer->response);
}

static void on_connection(void* server, struct MHD_Connection* connection, void** context,
                          enum MHD_ConnectionNotificationCode code) {
  OwPeer* peer = *context;
  if (code == MHD_CONNECTION_NOTIFY_STARTED) {
    int socket = MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
    *context = peer = malloc(sizeof *peer);
    if (!peer) {
      shutdown(socket, SHUT_RDWR);
      return;
    }
    *peer = (OwPeer){.server = server, .connection = connection, .socket = socket};
    ow_server__name_address(MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr,
                            peer->address);
    ow_server__admit(peer);
  } else if (peer) {
    ow_server__forget(peer);
    clear_request(peer);
    free(peer);
    *context = NULL;
  }
}

/* Only here is the target whole and not decoded. */
static void* on_target(void* unused, const char* target, struct MHD_Connection* connection) {
  OwPeer* peer = peer_of(connection);
  (void)unused;
  if (!peer) return NULL;
  ow_server__await(peer);
  clear_request(peer);
  peer->target = ow_server__copy(target ? target : "");
  return peer->target ? peer : NULL;
}

static void on_completed(void* unused, struct MHD_Connection* connection, void** context,
                         enum MHD_RequestTerminationCode code) {
  (void)unused, (void)connection, (void)code;
  if (!*context) return;
  ow_server__await(*context);
  clear_request(*context);
}

static enum MHD_Result on_header(void* context, enum MHD_ValueKind kind, const char* name, const char* value) {
  OwPeer* peer = context;
  (void)kind;
  peer->headers[peer->request.header_count++] = (OwServerHeader){name, value ? value : ""};
  return MHD_YES;
}

static enum MHD_Result send_response(OwPeer* peer) {
  OwServerResponse* response = &peer->response;
  struct MHD_Response* made =
      MHD_create_response_from_buffer_with_free_callback(response->body_size, response->body, free);
  if (!made) return MHD_NO;
  response->body = NULL;
  if (response->content_type) MHD_add_response_header(made, "Content-Type", response->content_type);
  for (size_t i = 0; i < response->header_count; i++)
    MHD_add_response_header(made, response->headers[i].name, response->headers[i].value);
  enum MHD_Result result = MHD_queue_response(peer->connection, (unsigned)response->status, made);
  MHD_destroy_response(made);
  return result;
}

static enum MHD_Result refuse(OwPeer* peer, const OwError* error) {
  ow_server__problem(&peer->response, error);
  ow_server_add_header(&peer->response, "Connection", "close");
  return send_response(peer);
}

/*
 * Refuses a body that is on its way. libmicrohttpd takes no answer in the middle of one, and before one it would close
 * the socket with bytes unread: that resets the connection, and the peer loses the answer. So we write it ourselves.
 */
static enum MHD_Result refuse_body(OwPeer* peer, const OwError* error) {
  const OwServerResponse* response = &peer->response;
  char text[512];
  ow_server__problem(&peer->response, error);
  int length = snprintf(text, sizeof text,
                        "HTTP/1.1 %d %s\r\nConnection: close\r\nContent-Type: %s\r\nContent-Length: %lu\r\n\r\n%s",
                        response->status, ow_server__title(response->status), OW_MEDIA_PROBLEM,
                        (unsigned long)response->body_size, response->body ? response->body : "");
  clear_request(peer);
  peer->phase = OW_PHASE_REFUSED;
  if (length < 0 || (size_t)length >= sizeof text || send(peer->socket, text, (size_t)length, MSG_NOSIGNAL) != length)
    return MHD_NO;
  shutdown(peer->socket, SHUT_WR);
  return MHD_YES;
}

static enum MHD_Result take_head(OwPeer* peer, const char* method) {
  size_t most = peer->server->options.max_body;
  int count = MHD_get_connection_values(peer->connection, MHD_HEADER_KIND, NULL, NULL);
  peer->headers = malloc(((size_t)count + 1) * sizeof *peer->headers);
  if (!peer->headers) return MHD_NO;
  peer->request = (OwServerRequest){method, peer->target, peer->headers, 0, NULL, 0, peer->address};
  MHD_get_connection_values(peer->connection, MHD_HEADER_KIND, on_header, peer);
  peer->phase = OW_PHASE_BODY;

  const char* length = ow_server_header(&peer->request, "Content-Length");
  if (!length || strtoull(length, NULL, 10) <= most) return MHD_YES;
  OwError error;
  ow_server__too_large(&error, most);
  /* With Expect, the peer has not begun to send. */
  return ow_server_header(&peer->request, "Expect") ? refuse(peer, &error) : refuse_body(peer, &error);
}

static enum MHD_Result take_body(OwPeer* peer, const char* bytes, size_t count) {
  size_t size = peer->request.body_size, most = peer->server->options.max_body;
  OwError error;
  if (count > most - size) {
    ow_server__too_large(&error, most);
    return refuse_body(peer, &error);
  }
  if (count > peer->body_room - size) {
    size_t room = size + count > most / 2 ? most : (size + count) * 2;
    char* grown = realloc(peer->body, room);
    if (!grown) {
      ow_server__no_memory(&error);
      return refuse_body(peer, &error);
    }
    peer->request.body = peer->body = grown;
    peer->body_room = room;
  }
  memcpy(peer->body + size, bytes, count);
  peer->request.body_size += count;
  return MHD_YES;
}

static enum MHD_Result take_end(OwPeer* peer) {
  OwError error;
  if (ow_server__begin_call(peer)) return ow_server__dispatch(peer) ? send_response(peer) : MHD_YES;
  ow_fail(&error, 503, "the server is stopping");
  return refuse(peer, &error);
}

/* It is called for the head, for each piece of the body, for the end, and again when a worker has the answer. */
static enum MHD_Result on_request(void* unused, struct MHD_Connection* connection, const char* path, const char* method,
                                  const char* version, const char* bytes, size_t* size, void** context) {
  OwPeer* peer = *context;
  size_t count = *size;
  (void)unused, (void)connection, (void)path, (void)version;
  *size = 0;
  if (!peer) return MHD_NO;
  switch (peer->phase) {
    case OW_PHASE_HEAD:
      return take_head(peer, method);
    case OW_PHASE_BODY:
      return count > 0 ? take_body(peer, bytes, count) : take_end(peer);
    case OW_PHASE_REFUSED:
      return count > 0 ? MHD_YES : MHD_NO;
    default:
      return send_response(peer);
  }
}

static enum MHD_Result on_accept(void* server, const struct sockaddr* address, socklen_t size) {
  (void)address, (void)size;
  return ow_server__is_stopping(server) ? MHD_NO : MHD_YES;
}

struct MHD_Daemon* ow_server__serve(OwServer* server, int socket) {
  unsigned flags = MHD_USE_AUTO_INTERNAL_THREAD | MHD_USE_ITC;
  if (server->options.threads > 1) flags |= MHD_ALLOW_SUSPEND_RESUME;
  return MHD_start_daemon(flags, 0, on_accept, server, on_request, NULL,
                          MHD_OPTION_LISTEN_SOCKET, socket,
                          MHD_OPTION_CONNECTION_MEMORY_LIMIT, HEAD_MEMORY,
                          MHD_OPTION_CONNECTION_LIMIT, (unsigned)server->options.max_connections + SPARE_CONNECTIONS,
                          MHD_OPTION_NOTIFY_CONNECTION, on_connection, server,
                          MHD_OPTION_URI_LOG_CALLBACK, on_target, NULL,
                          MHD_OPTION_NOTIFY_COMPLETED, on_completed, NULL,
                          MHD_OPTION_END);
}

#endif
