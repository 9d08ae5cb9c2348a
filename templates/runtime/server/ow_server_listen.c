/* The listening socket. libmicrohttpd could open it too, but would not say why it cannot. */
#include "owgen/server/ow_server_daemon.h"

#ifndef OW_NO_DAEMON

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <netdb.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static int listen_at(const struct addrinfo* place) {
  const int on = 1;
  int made = socket(place->ai_family, place->ai_socktype, place->ai_protocol);
  if (made < 0) return -1;
  /* With SO_REUSEADDR a server can start again at once on the port that it had. */
  if (fcntl(made, F_SETFD, FD_CLOEXEC) == 0 && setsockopt(made, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on) == 0 &&
      bind(made, place->ai_addr, place->ai_addrlen) == 0 && listen(made, SOMAXCONN) == 0)
    return made;
  int cause = errno;
  close(made);
  errno = cause;
  return -1;
}

int ow_server__listen(const OwServerOptions* options, OwError* error) {
  const struct addrinfo hints = {.ai_flags = AI_NUMERICHOST | AI_NUMERICSERV, .ai_socktype = SOCK_STREAM};
  const char* address = strcmp(options->address, "localhost") == 0 ? "127.0.0.1" : options->address;
  struct addrinfo* place;
  char port[12];
  snprintf(port, sizeof port, "%d", options->port);
  if (getaddrinfo(address, port, &hints, &place) != 0) {
    ow_error_set(error, OW_INVALID, 0, "the address of the server is no IP address, such as 127.0.0.1 or ::1");
    return -1;
  }
  int made = listen_at(place), cause = errno;
  if (made < 0) ow_error_set(error, OW_IO, cause, "cannot listen on %s, port %s: %s", address, port, strerror(cause));
  freeaddrinfo(place);
  return made;
}

int ow_server__port_of(int socket) {
  union {
    struct sockaddr any;
    struct sockaddr_in four;
    struct sockaddr_in6 six;
  } address;
  socklen_t size = sizeof address;
  if (getsockname(socket, &address.any, &size) != 0) return 0;
  if (address.any.sa_family == AF_INET) return ntohs(address.four.sin_port);
  return address.any.sa_family == AF_INET6 ? ntohs(address.six.sin6_port) : 0;
}

void ow_server__name_address(const struct sockaddr* address, char text[INET6_ADDRSTRLEN]) {
  const void* any = address;
  if (address->sa_family == AF_INET)
    inet_ntop(AF_INET, &((const struct sockaddr_in*)any)->sin_addr, text, INET6_ADDRSTRLEN);
  else if (address->sa_family == AF_INET6)
    inet_ntop(AF_INET6, &((const struct sockaddr_in6*)any)->sin6_addr, text, INET6_ADDRSTRLEN);
}

#endif
