/*
 * A running server, for the files that make it. It has three kinds of threads:
 *
 *   - That of libmicrohttpd reads and writes all sockets, and never waits for one. It also makes the calls, unless
 *   - workers do, which there are for `.threads` above 1.
 *   - A watch drops the peers that are overdue. The timeout of libmicrohttpd would start again with every byte.
 */
#ifndef OW_SERVER_DAEMON_H
#define OW_SERVER_DAEMON_H

#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif

#include "owgen/server/ow_server_messages.h"

#ifndef OW_NO_DAEMON

#include <microhttpd.h>
#include <netinet/in.h>
#include <pthread.h>

typedef enum OwPhase {
  OW_PHASE_HEAD,    /**< Its request line and its headers are awaited. */
  OW_PHASE_BODY,    /**< Its body is being collected. */
  OW_PHASE_REFUSED, /**< It has its answer, and what it still sends is thrown away. */
  OW_PHASE_CALL     /**< From the start of the call until the answer is sent. */
} OwPhase;

/** A connection, with the one request that it has at a time. */
typedef struct OwPeer {
  OwServer* server;
  struct MHD_Connection* connection;
  int socket;
  char address[INET6_ADDRSTRLEN];

  OwPhase phase;
  char *target, *body;
  size_t body_room;
  OwServerHeader* headers;
  OwServerRequest request;
  OwServerResponse response;

  /* Under the server's lock. */
  struct OwPeerList* list; /**< The one that it is in, or NULL. */
  struct OwPeer *before, *after;
  int64_t deadline;
  bool is_dropped;
} OwPeer;

typedef struct OwPeerList {
  OwPeer *first, *last;
} OwPeerList;

struct OwServer {
  const OwServerTable* table;
  void* implementation;
  OwServerOptions options;
  char* prefix;
  int port;
  struct MHD_Daemon* daemon;
  pthread_t* threads; /**< The watch, and then the workers. */
  int thread_count;

  pthread_mutex_t lock;  /**< For all below. */
  pthread_cond_t work;   /**< `ready` has grown, or `is_over` is set. */
  pthread_cond_t quiet;  /**< While it stops: `calls` has come to 0, or `is_over` is set. */
  OwPeerList awaited;    /**< The peers whose turn it is, the next to be overdue first. */
  OwPeerList ready;      /**< Those whose call waits for a worker. */
  int peers;             /**< How many are connected and not dropped. */
  int calls;             /**< How many are in OW_PHASE_CALL. */
  int64_t paused_ms;     /**< How long the sockets have been left alone for calls. No deadline counts that. */
  int64_t paused_since;  /**< -1 unless they are now. */
  bool is_stopping, is_over;
};

/* ow_server_listen.c */

/** A socket that listens as the options say, or -1. */
int ow_server__listen(const OwServerOptions* options, OwError* error);
/** The port of a socket; 0 if it has none. */
int ow_server__port_of(int socket);
/** Writes an address as text, or nothing. */
void ow_server__name_address(const struct sockaddr* address, char text[INET6_ADDRSTRLEN]);

/* ow_server_peers.c. Each function takes the lock. */

/** Sets up the lock and the conditions. It returns 0, or an errno value. */
int ow_server__init_lock(OwServer* server);
void ow_server__free_lock(OwServer* server);
/** Counts a new peer and awaits it. If that makes one too many, it drops the one that is awaited longest. */
void ow_server__admit(OwPeer* peer);
void ow_server__forget(OwPeer* peer);
/** Gives a peer the whole of the timeout for its next step, and ends its call if it has one. */
void ow_server__await(OwPeer* peer);
/** Begins the call of a whole request. False if the server is stopping, or the peer was dropped. */
bool ow_server__begin_call(OwPeer* peer);
/** Makes that call; or with workers, suspends the connection until one of them has. True if the answer is there. */
bool ow_server__dispatch(OwPeer* peer);
bool ow_server__is_stopping(OwServer* server);
/** Lets no call begin, waits for those that have begun, and then tells the watch and the workers to end. */
void ow_server__drain(OwServer* server);
/** The two kinds of our own threads. */
void* ow_server__watch(void* server);
void* ow_server__work(void* server);

/* ow_server_exchange.c */

/** Starts libmicrohttpd on a socket, which that closes when it stops. */
struct MHD_Daemon* ow_server__serve(OwServer* server, int socket);

#endif

#endif
