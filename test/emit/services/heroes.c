/* Both ends of the smallest service, over an implementation that lacks a function. */
#include "check.h"
#include "heroes/public/heroes_client.h"
#include "heroes/public/heroes_server.h"

static iOHero find(iIHeroes inst, int64_t id, OwError* error) {
  (void)inst;
  if (id != 7) return ow_fail(error, 404, "no such hero"), NULL;
  return HeroOp.fromJson("{\"id\": 7, \"name\": \"Ada\"}", error);
}

int main(void) {
  struct IHeroes implementation = {.find = find};
  OwError error;
  char url[40];
  OwServerOptions serving = {.port = 0};
  OwServer* server = HeroesServer_start(&implementation, &serving, &error);
  snprintf(url, sizeof url, "http://127.0.0.1:%d", ow_server_port(server));
  OwClientOptions options = {.url = url};
  iIHeroes heroes = HeroesClient_new(&options, &error);

  iOHero hero = heroes->find(heroes, 7, &error);
  CHECK_TEXT(HeroOp.getName(hero), "Ada");
  CHECK(!heroes->find(heroes, 8, &error) && error.status == OW_HTTP && error.code == 404);
  CHECK_TEXT(error.message, "no such hero");
  CHECK(!heroes->create(heroes, hero, &error) && error.code == 501);

  hero->base.del(hero);
  heroes->base.del(heroes);
  ow_server_stop(server);
  puts("ok");
  return 0;
}
