/* The same two calls, straight on libcurl, libmicrohttpd and Jansson, with no limits and few checks. */
#define _POSIX_C_SOURCE 200809L

#include <arpa/inet.h>
#include <curl/curl.h>
#include <jansson.h>
#include <microhttpd.h>
#include <stdlib.h>
#include <string.h>

#include "pair.h"

typedef struct {
  json_int_t id;
  char *name, *city;
  double score;
  int active;
} Hero;

typedef struct {
  char* bytes;
  size_t size;
} Body;

static struct MHD_Daemon* server;
static CURL* curl;
static struct curl_slist* json_header;
static int port;

static Hero hero_of(int64_t id) {
  return (Hero){id, strdup(NAME), strdup(CITY), 97.25, 1};
}

static int64_t take(Hero hero) {
  free(hero.name);
  free(hero.city);
  return hero.id;
}

static char* write_hero(int64_t id) {
  Hero hero = hero_of(id);
  json_t* json = json_pack("{sI ss ss sf sb}", "id", hero.id, "name", hero.name, "city", hero.city, "score", hero.score,
                           "active", hero.active);
  char* text = json_dumps(json, JSON_COMPACT);
  json_decref(json);
  take(hero);
  return text;
}

static Hero read_hero(const Body* body) {
  Hero hero;
  const char *name, *city;
  json_t* json = json_loadb(body->bytes, body->size, 0, NULL);
  if (json_unpack(json, "{sI ss ss sF sb}", "id", &hero.id, "name", &name, "city", &city, "score", &hero.score,
                  "active", &hero.active) != 0)
    exit(1);
  hero.name = strdup(name);
  hero.city = strdup(city);
  json_decref(json);
  return hero;
}

static size_t append(const char* bytes, size_t one, size_t size, void* context) {
  Body* body = context;
  body->bytes = realloc(body->bytes, body->size + size);
  memcpy(body->bytes + body->size, bytes, size);
  body->size += size;
  return one * size;
}

static enum MHD_Result on_request(void* unused, struct MHD_Connection* connection, const char* path, const char* method,
                                  const char* version, const char* bytes, size_t* size, void** context) {
  Body* body = *context;
  (void)unused, (void)version;
  if (!body) return (*context = calloc(1, sizeof *body)) ? MHD_YES : MHD_NO;
  if (*size > 0) {
    *size -= append(bytes, 1, *size, body);
    return MHD_YES;
  }
  int is_find = strcmp(method, "GET") == 0 && strncmp(path, "/heroes/", 8) == 0;
  char* text = write_hero(is_find ? atoll(path + 8) : take(read_hero(body)));
  free(body->bytes);
  free(body);
  struct MHD_Response* response = MHD_create_response_from_buffer(strlen(text), text, MHD_RESPMEM_MUST_FREE);
  MHD_add_response_header(response, "Content-Type", "application/json");
  enum MHD_Result result = MHD_queue_response(connection, 200, response);
  MHD_destroy_response(response);
  return result;
}

void pair_start(void) {
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
  server = MHD_start_daemon(MHD_USE_AUTO_INTERNAL_THREAD, 0, NULL, NULL, on_request, NULL, MHD_OPTION_SOCK_ADDR,
                            &address, MHD_OPTION_END);
  port = MHD_get_daemon_info(server, MHD_DAEMON_INFO_BIND_PORT)->port;
  curl = curl_easy_init();
  json_header = curl_slist_append(NULL, "Content-Type: application/json");
  curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, append);
  curl_easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
  curl_easy_setopt(curl, CURLOPT_PROXY, "");
  curl_easy_setopt(curl, CURLOPT_TIMEOUT_MS, 8000L);
}

static int64_t perform(const char* url) {
  Body body = {NULL, 0};
  long status = 0;
  curl_easy_setopt(curl, CURLOPT_URL, url);
  curl_easy_setopt(curl, CURLOPT_WRITEDATA, &body);
  if (curl_easy_perform(curl) == CURLE_OK) curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &status);
  int64_t id = status == 200 ? take(read_hero(&body)) : -1;
  free(body.bytes);
  return id;
}

int64_t pair_find(int64_t id) {
  char url[80];
  snprintf(url, sizeof url, "http://127.0.0.1:%d/heroes/%lld", port, (long long)id);
  curl_easy_setopt(curl, CURLOPT_HTTPGET, 1L);
  curl_easy_setopt(curl, CURLOPT_HTTPHEADER, NULL);
  return perform(url);
}

int64_t pair_create(int64_t id) {
  char url[80], *text = write_hero(id);
  snprintf(url, sizeof url, "http://127.0.0.1:%d/heroes", port);
  curl_easy_setopt(curl, CURLOPT_POSTFIELDS, text);
  curl_easy_setopt(curl, CURLOPT_HTTPHEADER, json_header);
  int64_t made = perform(url);
  free(text);
  return made;
}

void pair_stop(void) {
  curl_easy_cleanup(curl);
  curl_slist_free_all(json_header);
  MHD_stop_daemon(server);
}
