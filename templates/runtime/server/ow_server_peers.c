/* All that the threads of a server share: whose turn it is, and until when. */
#include "owgen/server/ow_server_daemon.h"

#ifndef OW_NO_DAEMON

#include <time.h>

/* The clock of a condition, which macOS does not let a program choose. */
#ifdef __APPLE__
#define WAIT_CLOCK CLOCK_REALTIME
#else
#define WAIT_CLOCK CLOCK_MONOTONIC
#endif

/* The watch sleeps at least the one and at most the other. */
enum { SHORTEST_SLEEP_MS = 10, LONGEST_SLEEP_MS = 3600000 };

int ow_server__init_lock(OwServer* server) {
  pthread_condattr_t timed;
  int cause = pthread_condattr_init(&timed);
  if (cause) return cause;
#ifndef __APPLE__
  pthread_condattr_setclock(&timed, WAIT_CLOCK);
#endif
  if (!(cause = pthread_mutex_init(&server->lock, NULL))) {
    if (!(cause = pthread_cond_init(&server->work, NULL))) {
      if ((cause = pthread_cond_init(&server->quiet, &timed))) pthread_cond_destroy(&server->work);
    }
    if (cause) pthread_mutex_destroy(&server->lock);
  }
  pthread_condattr_destroy(&timed);
  server->paused_since = -1;
  return cause;
}

void ow_server__free_lock(OwServer* server) {
  pthread_cond_destroy(&server->quiet);
  pthread_cond_destroy(&server->work);
  pthread_mutex_destroy(&server->lock);
}

static int64_t now_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* The clock of the deadlines, which stands still while no socket is read. */
static int64_t peer_time(const OwServer* server) {
  return (server->paused_since < 0 ? now_ms() : server->paused_since) - server->paused_ms;
}

static void leave(OwPeer* peer) {
  if (!peer->list) return;
  *(peer->before ? &peer->before->after : &peer->list->first) = peer->after;
  *(peer->after ? &peer->after->before : &peer->list->last) = peer->before;
  peer->list = NULL;
}

static void join(OwPeerList* list, OwPeer* peer) {
  leave(peer);
  peer->list = list;
  peer->before = list->last;
  peer->after = NULL;
  *(list->last ? &list->last->after : &list->first) = peer;
  list->last = peer;
}

/* All have the same time, so the list stays in the order of the deadlines. */
static void start_clock(OwPeer* peer) {
  if (peer->is_dropped) return;
  peer->deadline = peer_time(peer->server) + peer->server->options.timeout_ms;
  join(&peer->server->awaited, peer);
}

static void discount(OwPeer* peer) {
  leave(peer);
  if (!peer->is_dropped) peer->server->peers--;
  peer->is_dropped = true;
}

/* libmicrohttpd sees the end of the socket and closes it, but only after ow_server__forget. */
static void drop(OwPeer* peer) {
  discount(peer);
  shutdown(peer->socket, SHUT_RDWR);
}

static void end_call(OwPeer* peer) {
  OwServer* server = peer->server;
  if (peer->phase == OW_PHASE_CALL && --server->calls == 0 && server->is_stopping)
    pthread_cond_broadcast(&server->quiet);
  peer->phase = OW_PHASE_HEAD;
}

void ow_server__admit(OwPeer* peer) {
  OwServer* server = peer->server;
  pthread_mutex_lock(&server->lock);
  start_clock(peer);
  if (++server->peers > server->options.max_connections) drop(server->awaited.first);
  pthread_mutex_unlock(&server->lock);
}

void ow_server__forget(OwPeer* peer) {
  pthread_mutex_lock(&peer->server->lock);
  end_call(peer);
  discount(peer);
  pthread_mutex_unlock(&peer->server->lock);
}

void ow_server__await(OwPeer* peer) {
  pthread_mutex_lock(&peer->server->lock);
  end_call(peer);
  start_clock(peer);
  pthread_mutex_unlock(&peer->server->lock);
}

bool ow_server__begin_call(OwPeer* peer) {
  OwServer* server = peer->server;
  pthread_mutex_lock(&server->lock);
  bool may = !server->is_stopping && !peer->is_dropped;
  if (may) {
    leave(peer);
    peer->phase = OW_PHASE_CALL;
    server->calls++;
    if (server->options.threads == 1) server->paused_since = now_ms();
  }
  pthread_mutex_unlock(&server->lock);
  return may;
}

static void call(OwPeer* peer) {
  OwServer* server = peer->server;
  ow_server_route(server->table, server->implementation, &server->options, &peer->request, &peer->response);
  pthread_mutex_lock(&server->lock);
  if (server->paused_since >= 0) server->paused_ms += now_ms() - server->paused_since;
  server->paused_since = -1;
  start_clock(peer);
  pthread_mutex_unlock(&server->lock);
}

bool ow_server__dispatch(OwPeer* peer) {
  OwServer* server = peer->server;
  if (server->options.threads == 1) {
    call(peer);
    return true;
  }
  MHD_suspend_connection(peer->connection);
  pthread_mutex_lock(&server->lock);
  join(&server->ready, peer);
  pthread_cond_signal(&server->work);
  pthread_mutex_unlock(&server->lock);
  return false;
}

void* ow_server__work(void* argument) {
  OwServer* server = argument;
  for (;;) {
    pthread_mutex_lock(&server->lock);
    while (!server->ready.first && !server->is_over) pthread_cond_wait(&server->work, &server->lock);
    OwPeer* peer = server->ready.first;
    if (peer) leave(peer);
    pthread_mutex_unlock(&server->lock);
    if (!peer) return NULL;
    struct MHD_Connection* connection = peer->connection;
    call(peer);
    MHD_resume_connection(connection);
  }
}

static void sleep_for(OwServer* server, int64_t ms) {
  struct timespec end;
  clock_gettime(WAIT_CLOCK, &end);
  ms = ms < SHORTEST_SLEEP_MS ? SHORTEST_SLEEP_MS : ms > LONGEST_SLEEP_MS ? LONGEST_SLEEP_MS : ms;
  int64_t nanoseconds = end.tv_nsec + ms * 1000000;
  end.tv_sec += (time_t)(nanoseconds / 1000000000);
  end.tv_nsec = (long)(nanoseconds % 1000000000);
  pthread_cond_timedwait(&server->quiet, &server->lock, &end);
}

/* No deadline that is set while it sleeps can come before it wakes. */
void* ow_server__watch(void* argument) {
  OwServer* server = argument;
  pthread_mutex_lock(&server->lock);
  while (!server->is_over) {
    OwPeer* first = server->awaited.first;
    int64_t left = first ? first->deadline - peer_time(server) : server->options.timeout_ms;
    if (left > 0) sleep_for(server, left);
    else drop(first);
  }
  pthread_mutex_unlock(&server->lock);
  return NULL;
}

bool ow_server__is_stopping(OwServer* server) {
  pthread_mutex_lock(&server->lock);
  bool is_stopping = server->is_stopping;
  pthread_mutex_unlock(&server->lock);
  return is_stopping;
}

void ow_server__drain(OwServer* server) {
  pthread_mutex_lock(&server->lock);
  server->is_stopping = true;
  while (server->calls > 0) pthread_cond_wait(&server->quiet, &server->lock);
  server->is_over = true;
  pthread_cond_broadcast(&server->quiet);
  pthread_cond_broadcast(&server->work);
  pthread_mutex_unlock(&server->lock);
}

#endif
