/*
 * Does with a client what its arguments say, and prints a line for each call: the status, the code, the path and the
 * message or the result, between tabs. `name=value` sets an option and `new` makes the client. In a text, `%41` is a
 * byte, and NULL is NULL.
 */
#define _DEFAULT_SOURCE 1
#include <netdb.h>
#include <pthread.h>
#include <unistd.h>

#include "check.h"
#include "league/public/heroes_client.h"
#include "owgen/client/client_digest.h"
#include "owgen/json/ow_http.h"
#include "rocs/public/mem.h"
#include "rocs/public/str.h"

static char** words;
static OwClientOptions options;
static const char* headers[8];
static iIHeroes heroes;
static OwError error;

static pthread_mutex_t silence = PTHREAD_MUTEX_INITIALIZER;

/* Stands in for the name server, which knows no name, and says nothing between `hush` and `speak`. */
int getaddrinfo(const char* name, const char* service, const struct addrinfo* hints, struct addrinfo** found) {
  (void)name, (void)service, (void)hints, (void)found;
  pthread_mutex_lock(&silence);
  pthread_mutex_unlock(&silence);
  return EAI_NONAME;
}

static const char* text(void) {
  char* word = *words++;
  size_t length = strlen(word);
  if (strcmp(word, "NULL") == 0) return NULL;
  CHECK(ow_http_decode(word, word, &length, false));
  word[length] = '\0';
  return word;
}

static long long number(void) { return atoll(*words++); }

static bool is(const char* command) {
  size_t length = strlen(command);
  bool isOption = command[length - 1] == '=';
  if (strncmp(*words, command, isOption ? length : length + 1) != 0) return false;
  if (isOption) *words += length;
  else words++;
  return true;
}

/* Frees the result. Afterwards the error is stale, which the next call must not leave standing. */
static void report(char* result) {
  printf("%s\t%d\t%s\t%s%s\n", ow_status_name(error.status), error.code, error.path, error.message,
         result ? result : "");
  StrOp.free(result);
  ow_error_set(&error, OW_IO, 1, "stale");
}

static char* heroText(iOHero hero) {
  char* result = hero ? StrOp.fmt("%lld %.40s", (long long)HeroOp.getId(hero), HeroOp.getName(hero)) : NULL;
  if (hero) hero->base.del(hero);
  return result;
}

static char* listText(iOList list) {
  char* result = list ? StrOp.fmt("%d:", ListOp.size(list)) : NULL;
  for (int i = 0; list && i < ListOp.size(list); i++) {
    char* one = heroText((iOHero)ListOp.get(list, i));
    result = StrOp.cat(StrOp.cat(result, " "), one);
    StrOp.free(one);
  }
  if (list) list->base.del(list);
  return result;
}

static char* numberText(double value) { return value == 0 && error.status ? NULL : StrOp.fmt("%g", value); }

static bool setOption(void) {
  if (is("url=")) options.url = text();
  else if (is("server=")) options.server = text();
  else if (is("header=")) headers[0] = text(), options.headers = headers;
  else if (is("header2=")) headers[1] = text();
  else if (is("ca_file=")) options.ca_file = text();
  else if (is("proxy=")) options.proxy = text();
  else if (is("cache_folder=")) options.cache_folder = text();
  else if (is("cache_size=")) options.cache_size = (size_t)number();
  else if (is("max_body=")) options.max_body = (size_t)number();
  else if (is("max_depth=")) options.max_depth = (int)number();
  else if (is("timeout_ms=")) options.timeout_ms = (long)number();
  else return false;
  return true;
}

static void sendHeroes(bool asList) {
  iOHero hero = HeroOp.inst();
  iOList list = ListOp.inst();
  HeroOp.setName(hero, text());
  ListOp.add(list, (obj)hero);
  report(asList ? numberText(heroes->createAll(heroes, list, &error)) : heroText(heroes->create(heroes, hero, &error)));
  list->base.del(list);
  hero->base.del(hero);
}

static void sendLarge(size_t size) {
  char* name = calloc(1, size + 1);
  report(numberText(heroes->update(heroes, 7, memset(name, 'x', size), Side_evil, &error)));
  free(name);
}

static void passCard(void) {
  iONode card = heroes->card(heroes, number(), &error);
  report(card ? StrOp.dup(NodeOp.getStr(card, "name", "")) : NULL);
  if (!card) return;
  report(heroes->rootName(heroes, card, &error));
  card->base.del(card);
}

/* The server names a hero after its number, and has one motto. */
static void* work(void* first) {
  for (int i = 0; i < 40; i++) {
    OwError own;
    int64_t id = *(int*)first + i % 7;
    const char* motto = heroes->motto(heroes, &own);
    iOHero hero = heroes->find(heroes, id, &own);
    CHECK(hero && HeroOp.getId(hero) == id);
    hero->base.del(hero);
    if (i % 5 == 0) heroes->dismiss(heroes, id, "t", &own);
    CHECK(own.status == OW_OK);
    CHECK_TEXT(motto, "together");
  }
  return NULL;
}

static void runThreads(void) {
  pthread_t threads[6];
  int firsts[6] = {1, 2, 3, 4, 5, 6};
  for (int i = 0; i < 6; i++) CHECK(pthread_create(&threads[i], NULL, work, &firsts[i]) == 0);
  for (int i = 0; i < 6; i++) pthread_join(threads[i], NULL);
}

static void checkBase(void) {
  long size = 1;
  CHECK_TEXT(heroes->base.name(), "IHeroes");
  CHECK(heroes->base.count() == 1 && heroes->base.equals(heroes, heroes) && !heroes->base.clone(heroes));
  CHECK(!heroes->base.serialize(heroes, &size) && size == 0 && !heroes->base.id(heroes));
  ow_error_clear(&error);
  report(heroes->base.toString(heroes));
}

static void printDigest(const char* input) {
  OwDigest digest;
  unsigned char result[OW_DIGEST_SIZE];
  char hex[2 * OW_DIGEST_SIZE + 1];
  ow_digest_start(&digest);
  ow_digest_add(&digest, input, strlen(input));
  ow_digest_end(&digest, result);
  for (int i = 0; i < OW_DIGEST_SIZE; i++) sprintf(hex + 2 * i, "%02x", result[i]);
  ow_error_clear(&error);
  report(StrOp.dup(hex));
}

static void call(void) {
  if (is("find")) report(heroText(heroes->find(heroes, number(), &error)));
  else if (is("brief")) report(numberText(heroes->brief(heroes, text(), &error)));
  else if (is("spare")) report(numberText(heroes->spare(heroes, &error)));
  else if (is("create")) sendHeroes(false);
  else if (is("createAll")) sendHeroes(true);
  else if (is("search")) report(listText(heroes->search(heroes, text(), Side_evil, -3, &error)));
  else if (is("total")) report(numberText(heroes->total(heroes, &error)));
  else if (is("unchecked")) heroes->total(heroes, NULL);
  else if (is("update")) report(numberText(heroes->update(heroes, 7, text(), Side_evil, &error)));
  else if (is("large")) sendLarge((size_t)number());
  else if (is("dismiss")) heroes->dismiss(heroes, 7, text(), &error), report(NULL);
  else if (is("rest")) heroes->rest(heroes, 0, 0, &error), report(NULL);
  else if (is("card")) passCard();
  else if (is("link")) report(heroes->link(heroes, text(), &error));
  else if (is("half")) report(numberText(heroes->half(heroes, 0.1f, True, &error)));
  else if (is("opposite")) report(StrOp.dup(Side_toName(heroes->opposite(heroes, Side_good, &error))));
  else if (is("later")) report(numberText(heroes->later(heroes, ow_time_from_unix(86400), 65535, &error).year));
  else if (is("motto")) {
    const char* motto = heroes->motto(heroes, &error);
    report(motto ? StrOp.dup(motto) : NULL);
  } else if (is("reverse")) {
    OwBytes bytes = heroes->reverse(heroes, (OwBytes){(const unsigned char*)"\xfb\xff\0\1", 4}, &error);
    report(StrOp.fmt("%d bytes from %d", (int)bytes.size, bytes.size ? bytes.data[0] : -1));
    freeMem((void*)bytes.data);
  } else {
    CHECK(is("echo"));
    const char *path = text(), *query = text(), *header = text(), *form = text();
    report(heroes->echo(heroes, path, query, header, form, &error));
  }
}

int main(int count, char** arguments) {
  (void)count;
  for (words = arguments + 1; *words;) {
    if (setOption()) continue;
    if (is("new")) {
      if (heroes) heroes->base.del(heroes);
      heroes = HeroesClient_new(&options, &error);
      CHECK(!heroes == (error.status != OW_OK));
      if (!heroes) report(NULL);
    } else if (is("sleep")) usleep((useconds_t)number() * 1000);
    else if (is("hush")) pthread_mutex_lock(&silence);
    else if (is("speak")) pthread_mutex_unlock(&silence);
    else if (is("threads")) runThreads();
    else if (is("base")) checkBase();
    else if (is("digest")) printDigest(text());
    else call();
  }
  if (heroes) heroes->base.del(heroes);
  return 0;
}
