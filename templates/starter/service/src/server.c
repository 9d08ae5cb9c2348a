/* Serves a Board to this machine alone, until Ctrl-C. The argument is the port; 0 picks a free one. */
#define _POSIX_C_SOURCE 200809L

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#include "@MODULE@/public/board.h"
#include "@MODULE@/public/tasks_server.h"

int main(int argc, char** argv) {
  char* rest = "";
  long port = argc > 1 ? strtol(argv[1], &rest, 10) : 8080;
  if (*rest != '\0' || port < 0 || port > 65535) {
    fprintf(stderr, "usage: %s [PORT]\n", argv[0]);
    return 2;
  }

  /* The threads of the server inherit this mask, so the signals reach only sigwait. */
  sigset_t stop;
  sigemptyset(&stop);
  sigaddset(&stop, SIGINT);
  sigaddset(&stop, SIGTERM);
  sigprocmask(SIG_BLOCK, &stop, NULL);

  iOBoard board = BoardOp.inst();
  OwServerOptions options = {.address = "127.0.0.1", .port = (int)port};
  OwError error;
  OwServer* server = TasksServer_start((iITasks)board, &options, &error);
  if (server == NULL) {
    fprintf(stderr, "error: %s\n", error.message);
  } else {
    int received;
    printf("http://%s:%d\n", options.address, ow_server_port(server));
    fflush(stdout);
    sigwait(&stop, &received);
  }
  int status = server == NULL;
  ow_server_stop(server);
  board->base.del(board);
  return status;
}
