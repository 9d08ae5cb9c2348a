#include <stdio.h>

#include "app/public/heroes_client.h"
#include "app/public/heroes_server.h"
#include "pair.h"

static OwServer* server;
static iIHeroes client;

static iOHero hero_of(int64_t id) {
  iOHero hero = HeroOp.inst();
  HeroOp.setId(hero, id);
  HeroOp.setName(hero, NAME);
  HeroOp.setCity(hero, CITY);
  HeroOp.setScore(hero, 97.25);
  HeroOp.setActive(hero, True);
  return hero;
}

static iOHero find(iIHeroes inst, int64_t id, OwError* error) {
  (void)inst;
  ow_error_clear(error);
  return hero_of(id);
}

static iOHero create(iIHeroes inst, iOHero hero, OwError* error) {
  return find(inst, HeroOp.getId(hero), error);
}

static int64_t take(iOHero hero) {
  int64_t id = hero ? HeroOp.getId(hero) : -1;
  HeroOp.base.del(hero);
  return id;
}

void pair_start(void) {
  static struct IHeroes implementation = {.find = find, .create = create};
  char url[40];
  server = HeroesServer_start(&implementation, NULL, NULL);
  snprintf(url, sizeof url, "http://127.0.0.1:%d", ow_server_port(server));
  client = HeroesClient_new(&(OwClientOptions){.url = url}, NULL);
}

int64_t pair_find(int64_t id) {
  OwError error;
  return take(client->find(client, id, &error));
}

int64_t pair_create(int64_t id) {
  OwError error;
  iOHero hero = hero_of(id);
  int64_t made = take(client->create(client, hero, &error));
  take(hero);
  return made;
}

void pair_stop(void) {
  client->base.del(client);
  ow_server_stop(server);
}
