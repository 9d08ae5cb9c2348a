/* One test of an interface, which runs against the local object and then through a client and a server. */
#include <errno.h>
#include <pthread.h>

#include "check.h"
#include "league/public/heroes_client.h"
#include "league/public/heroes_mock.h"
#include "league/public/heroes_server.h"
#include "league/public/roster.h"
#include "rocs/public/mem.h"

/* Each call must set the error, so it starts as a failure. */
#define CALL(statement)                 \
  do {                                  \
    ow_fail(&error, 599, "not set");    \
    statement;                          \
    CHECK_TEXT(error.message, "");      \
    CHECK(error.status == OW_OK);       \
  } while (0)

static void check_failure(const OwError* error, int code, const char* message) {
  CHECK(error->status == OW_HTTP && error->code == code);
  CHECK_TEXT(error->message, message);
}

static void check_owned(char* text, const char* wanted) {
  CHECK_TEXT(text, wanted);
  StrOp.free(text);
}

static void delete_all(iOList list) {
  for (int i = 0; i < ListOp.size(list); i++) HeroOp.base.del(ListOp.get(list, i));
  list->base.del(list);
}

static void test_objects(iIHeroes heroes) {
  OwError error;
  iOHero ada = HeroOp.inst(), made, found;
  iOList list;
  iONode card;
  HeroOp.setName(ada, "Ada \"\xC3\xA9\"");
  HeroOp.setCreatedOn(ada, ow_time_from_unix(1709208000));
  HeroOp.setPicture(ada, (OwBytes){(const unsigned char*)"\0\1\xFF", 3});

  CHECK(heroes->find(heroes, INT64_MIN, &error) == NULL);
  check_failure(&error, 404, "there is no hero -9223372036854775808");
  CALL(CHECK(heroes->motto(heroes, &error) == NULL));
  CALL(made = heroes->create(heroes, ada, &error));
  CALL(found = heroes->find(heroes, HeroOp.getId(made), &error));
  CHECK(HeroOp.getId(found) == 1 && HeroOp.getId(ada) == 0);
  CHECK_TEXT(HeroOp.getName(found), HeroOp.getName(ada));
  CHECK(ow_time_to_unix(HeroOp.getCreatedOn(found)) == 1709208000);
  CHECK(HeroOp.getPicture(found).size == 3 && memcmp(HeroOp.getPicture(found).data, "\0\1\xFF", 3) == 0);
  CALL(CHECK_TEXT(heroes->motto(heroes, &error), "All for one"));

  list = ListOp.inst();
  ListOp.add(list, (obj)made);
  ListOp.add(list, (obj)found);
  CALL(CHECK(heroes->createAll(heroes, list, &error) == 3));
  delete_all(list);
  CALL(CHECK(heroes->update(heroes, 2, "B&o", Side_evil, &error) == True));
  CALL(list = heroes->search(heroes, "&", Side_evil, 5, &error));
  CHECK(ListOp.size(list) == 1 && HeroOp.getId((iOHero)ListOp.get(list, 0)) == 2);
  delete_all(list);
  CALL(list = heroes->search(heroes, "nobody", Side_good, 0, &error));
  CHECK(list && ListOp.size(list) == 0);
  delete_all(list);

  CALL(card = heroes->card(heroes, 2, &error));
  CHECK_TEXT(NodeOp.getStr(card, "name", NULL), "B&o");
  CALL(check_owned(heroes->rootName(heroes, card, &error), "card"));
  card->base.del(card);

  heroes->dismiss(heroes, 3, "nobody", &error);
  check_failure(&error, 403, "only the chief may dismiss a hero");
  CALL(heroes->dismiss(heroes, 3, "chief", &error));
  CHECK(heroes->total(heroes, NULL) == 2);
  ada->base.del(ada);
}

/* These calls use no state, so several threads may make them. */
static void* test_values(void* argument) {
  static const char* const texts[] = {"a/b?c#d", "..", ".", "%00", "%2F", "a b+c&form=d", "\xF0\x9F\xA6\xB8;", "{path}"};
  iIHeroes heroes = argument;
  OwError error;
  OwBytes bytes;
  char wanted[100];
  for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
    const char* text = texts[i];
    snprintf(wanted, sizeof wanted, "%s|%s|%s|%s", text, text, text, text);
    CALL(check_owned(heroes->echo(heroes, text, text, text, text, &error), wanted));
  }
  CALL(check_owned(heroes->echo(heroes, " \r\n", "", NULL, "", &error), " \r\n||NULL|"));
  CALL(check_owned(heroes->echo(heroes, "a", NULL, "", NULL, &error), "a|NULL||NULL"));
  CALL(check_owned(heroes->link(heroes, "https://a.example/?b#c", &error), "https://a.example/?b#c"));
  CALL(CHECK(ow_time_to_unix(heroes->later(heroes, ow_time_from_unix(-1), 65535, &error)) == 65534));
  CALL(bytes = heroes->reverse(heroes, (OwBytes){(const unsigned char*)"\xFB\xFF\0\xFE", 4}, &error));
  CHECK(bytes.size == 4 && memcmp(bytes.data, "\xFE\0\xFF\xFB", 4) == 0);
  void* data = (void*)bytes.data;
  freeMem(data);
  CALL(CHECK(heroes->half(heroes, 0.1f, True, &error) == -0.1f / 2.0));
  CALL(CHECK(heroes->opposite(heroes, Side_evil, &error) == Side_good));
  heroes->rest(heroes, 1, 429, &error);
  check_failure(&error, 429, "tired after 1 ms");
  return NULL;
}

static void test_heroes(iIHeroes heroes) {
  pthread_t threads[3];
  test_objects(heroes);
  for (int i = 0; i < 3; i++) CHECK(pthread_create(&threads[i], NULL, test_values, heroes) == 0);
  for (int i = 0; i < 3; i++) pthread_join(threads[i], NULL);
}

static void local(iIHeroes implementation, void (*test)(iIHeroes), int threads) {
  (void)threads;
  test(implementation);
}

static void remote(iIHeroes implementation, void (*test)(iIHeroes), int threads) {
  OwError error;
  char url[40];
  OwServer* server;
  iIHeroes client;
  CALL(server = HeroesServer_start(implementation, &(OwServerOptions){.threads = threads, .prefix = "/v1/"}, &error));
  snprintf(url, sizeof url, "http://127.0.0.1:%d/v1", ow_server_port(server));
  CALL(client = HeroesClient_new(&(OwClientOptions){.url = url}, &error));
  test(client);
  client->base.del(client);
  ow_server_stop(server);
}

static void test_mocked(iIHeroes heroes) {
  OwError error;
  CALL(CHECK(heroes->total(heroes, &error) == 42));
  heroes->dismiss(heroes, 7, "token", &error);
  check_failure(&error, 410, "gone");
}

static void test_options(iIHeroes implementation) {
  static const OwServerOptions bad[] = {{.port = 65536}, {.port = -1},       {.threads = -1},
                                        {.prefix = "v1"}, {.timeout_ms = -1}, {.address = "127.0.0.1:80"}};
  OwError error;
  for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
    CHECK(!HeroesServer_start(implementation, &bad[i], &error) && error.status == OW_INVALID);
  CHECK(!HeroesServer_start(NULL, NULL, &error) && error.status == OW_INVALID);

  OwServer* first = HeroesServer_start(implementation, NULL, NULL);
  OwServerOptions same = {.address = "localhost", .port = ow_server_port(first), .threads = 2};
  CHECK(same.port > 0 && !HeroesServer_start(implementation, &same, &error));
  CHECK(error.status == OW_IO && error.code == EADDRINUSE && strstr(error.message, "cannot listen on 127.0.0.1, port"));
  ow_server_stop(first);
  CALL(first = HeroesServer_start(implementation, &same, &error));
  CHECK(ow_server_port(first) == same.port);
  ow_server_stop(first);
  ow_server_stop(NULL);
}

int main(void) {
  for (int threads = 0; threads <= 3; threads++) {
    void (*run)(iIHeroes, void (*)(iIHeroes), int) = threads == 0 ? local : remote;
    iORoster roster = RosterOp.inst();
    run((iIHeroes)roster, test_heroes, threads);
    if (threads == 0) test_options((iIHeroes)roster);
    roster->base.del(roster);
    CHECK(HeroOp.base.count() == 0);

    HeroesMock mock;
    iIHeroes mocked = HeroesMock_init(&mock);
    mock.total.result = 42;
    ow_fail(&mock.dismiss.error, 410, "gone");
    run(mocked, test_mocked, threads);
    CHECK(mock.dismiss.calls == 1 && mock.dismiss.last.id == 7);
    CHECK_TEXT(mock.dismiss.last.token, "token");
    HeroesMock_clear(&mock);
  }
  puts("ok");
  return 0;
}
