#include "owgen/client/client_secrets.h"

#include <string.h>

#include "owgen/json/ow_http.h"

#define MASK "***"

enum { SHORTEST = sizeof MASK, TEXT_SIZE = sizeof((OwError*)0)->message };

/* A text of an error. If it was cut, it may end in the start of a secret. */
typedef struct Shown {
  char* text;
  bool wasCut;
} Shown;

static void hide(Shown shown, const char* secret, size_t size) {
  for (char* at = shown.text; size >= SHORTEST && strlen(at) >= SHORTEST; at++) {
    size_t left = strlen(at), found = shown.wasCut && left < size ? left : size;
    if (strncmp(at, secret, found) != 0) continue;
    memmove(at + strlen(MASK), at + found, left - found + 1);
    memcpy(at, MASK, strlen(MASK));
  }
}

/* Hides a value as it is, as a URL has it, and the pieces of one such as `Bearer abc` or `a=b; c=d`. */
static void hideValue(Shown shown, const char* value) {
  char encoded[3 * TEXT_SIZE + 1];
  size_t size = strlen(value);
  hide(shown, value, size);
  hide(shown, encoded, ow_http_encode(encoded, value, size < TEXT_SIZE ? size : TEXT_SIZE));
  for (const char* at = value; (at = strpbrk(at, " =\""));) {
    at++;
    hide(shown, at, strcspn(at, " ;,\""));
  }
}

static bool holdsAny(const char* name, size_t size, const char* const* words) {
  for (; *words; words++)
    for (size_t at = 0; at + strlen(*words) <= size; at++)
      if (curl_strnequal(name + at, *words, strlen(*words))) return true;
  return false;
}

static bool isSecret(const OwInput* input) {
  static const char* const ANYWHERE[] = {"token",  "secret",  "passw",   "passphrase", "credential", "authorization",
                                         "apikey", "api_key", "api-key", "signature",  NULL};
  static const char* const IN_HEADERS[] = {"key", "auth", "cookie", "session", NULL};
  size_t size = strlen(input->name);
  return holdsAny(input->name, size, ANYWHERE) ||
         (input->place == OW_IN_HEADER && holdsAny(input->name, size, IN_HEADERS));
}

static void hideAll(char* text, const OwClient* client, const OwRoute* route, const void* const* inputs) {
  static const char* const HARMLESS[] = {"accept", "content-type", "user-agent", NULL};
  const OwTarget* target = &client->transport.target;
  Shown shown = {text, strlen(text) >= TEXT_SIZE - 4};
  for (const struct curl_slist* one = client->headers; one; one = one->next) {
    const char* colon = strchr(one->data, ':');
    if (colon && !holdsAny(one->data, (size_t)(colon - one->data), HARMLESS)) hideValue(shown, colon + 2);
  }
  /* A user without a password is a token. */
  if (target->password && target->password[0]) hideValue(shown, target->password);
  else if (target->user) hideValue(shown, target->user);
  for (int i = 0; i < route->input_count; i++) {
    const char* value = route->inputs[i].type.kind == OGEN_STRING ? *(const char* const*)inputs[i] : NULL;
    if (value && isSecret(&route->inputs[i])) hideValue(shown, value);
  }
}

void ow_secrets_hide(OwError* error, const OwClient* client, const OwRoute* route, const void* const* inputs) {
  hideAll(error->message, client, route, inputs);
  hideAll(error->path, client, route, inputs);
}
