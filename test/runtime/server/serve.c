/*
 * Serves the league until its input ends. It prints its port, and then a line for each call that begins and each error.
 *
 *     serve [threads=N] [timeout=MS] [connections=N] [body=BYTES] [prefix=PATH] [key=KEY]
 */
#include <pthread.h>

#include "check.h"
#include "league/public/heroes_server.h"
#include "league/public/roster.h"

static const char* key;
static pthread_t caller;
static bool has_caller;

static const char* option(char** words, const char* name) {
  for (; *words; words++) {
    if (strncmp(*words, name, strlen(name)) == 0) return *words + strlen(name);
  }
  return NULL;
}

static int number(char** words, const char* name) {
  return option(words, name) ? atoi(option(words, name)) : 0;
}

static bool authorize(const OwServerRequest* request, OwServerResponse* response, void* context, OwError* error) {
  if (((OwServerOptions*)context)->threads <= 1) {
    if (!has_caller) caller = pthread_self();
    has_caller = true;
    CHECK(pthread_equal(caller, pthread_self()));
  }
  CHECK_TEXT(request->peer, "127.0.0.1");
  if (strncmp(request->target, "/rest", 5) == 0) puts("resting");
  if (!key) return true;
  CHECK(ow_server_add_header(response, "Access-Control-Allow-Origin", "*"));
  if (strcmp(request->method, "OPTIONS") == 0) {
    response->status = 204;
    return false;
  }
  const char* given = ow_server_header(request, "authorization");
  if (given) return strcmp(given, key) == 0 || ow_fail(error, 403, "this key does not fit");
  CHECK(ow_server_add_header(response, "WWW-Authenticate", "Bearer"));
  return false;
}

static void done(const OwServerRequest* request, const OwServerResponse* response, void* context,
                 const OwError* error) {
  (void)request, (void)context;
  if (response->status == 500) printf("failed: %s\n", error->message);
}

int main(int count, char** words) {
  OwServerOptions options = {.threads = number(words, "threads="),
                             .timeout_ms = number(words, "timeout="),
                             .max_connections = number(words, "connections="),
                             .max_body = (size_t)number(words, "body="),
                             .prefix = option(words, "prefix="),
                             .authorize = authorize,
                             .done = done,
                             .context = &options};
  OwError error;
  (void)count;
  key = option(words, "key=");
  setvbuf(stdout, NULL, _IOLBF, 0);
  iORoster roster = RosterOp.inst();
  OwServer* server = HeroesServer_start((iIHeroes)roster, &options, &error);
  CHECK(server && error.status == OW_OK);
  printf("%d\n", ow_server_port(server));
  while (getchar() != EOF) continue;
  ow_server_stop(server);
  roster->base.del(roster);
  CHECK(HeroOp.base.count() == 0);
  return 0;
}
