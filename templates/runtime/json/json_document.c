#include "json_document.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "encoding.h"
#include "json_member.h"
#include "json_scanner.h"
#include "number.h"

bool owj_too_deep(OwError* error, int maxDepth) {
  return ow_error_set(error, OW_LIMIT, 0, "arrays and objects are nested more than %d deep", maxDepth);
}

static void locate(OwError* error, const char* text, const char* place) {
  error->line = error->column = 1;
  for (; text < place; text++) {
    if (*text == '\n') error->line++, error->column = 1;
    else if (((unsigned char)*text & 0xC0) != 0x80) error->column++;
  }
}

/* Scans to the end, and checks the depth. If there are hard numbers, `*eased` gets a copy with zeros for them. */
static bool ease(OwjScanner* scanner, char** eased, OwError* error) {
  const char* text = scanner->at;
  size_t length = (size_t)(scanner->end - text);
  while (owj_next_number(scanner)) {
    if (!owj_is_hard(scanner)) continue;
    if (!*eased) {
      if (!(*eased = malloc(length))) return owj_no_memory(error);
      memcpy(*eased, text, length);
    }
    char* number = *eased + (scanner->number - text);
    memset(number, ' ', (size_t)(scanner->at - scanner->number));
    *number = '0';
  }
  if (scanner->at == scanner->end) return true;
  owj_too_deep(error, scanner->maxDepth);
  locate(error, text, scanner->at);
  return false;
}

/*
 * Where its buffer cannot grow, Jansson 2.14 drops bytes of a string without a word, and may then read past the rest.
 * So the room for a long string is tried first, and the bytes of all strings are counted afterwards.
 */
static bool hasRoomFor(size_t longest) {
  if (longest < 1024) return true;
  void* volatile room = longest > SIZE_MAX / 4 ? NULL : malloc(4 * longest);
  bool hasRoom = room != NULL;
  free(room);
  return hasRoom;
}

static size_t stringBytesOf(json_t* json) {
  if (!json_is_array(json) && !json_is_object(json)) return json_string_length(json);
  size_t count = 0;
  for (size_t i = 0; i < json_array_size(json); i++) count += stringBytesOf(json_array_get(json, i));
  for (void* at = json_object_iter(json); at; at = json_object_iter_next(json, at)) {
    count += strlen(json_object_iter_key(at)) + stringBytesOf(json_object_iter_value(at));
  }
  return count;
}

static void refuse(json_error_t* fault, OwError* error) {
  /* What follows "near" is a piece of the input, which may be a secret. */
  char* input = strstr(fault->text, " near ");
  if (input) *input = '\0';
  bool isShort = json_error_code(fault) == json_error_premature_end_of_input;
  ow_error_set(error, OW_SYNTAX, 0, "bad JSON: %s", isShort ? "it ends too soon" : fault->text);
  error->line = fault->line > 0 ? fault->line : 1;
  error->column = fault->column > 0 ? fault->column : 1;
}

static json_t* load(const char* text, size_t length, const OwjScanner* scanned, OwError* error) {
  const size_t flags = JSON_DECODE_ANY | JSON_REJECT_DUPLICATES | JSON_ALLOW_NUL;
  json_error_t fault = {.text = ""};
  errno = 0;
  json_t* root = hasRoomFor(scanned->longest) ? json_loadb(text, length, flags, &fault) : NULL;
  if (root && stringBytesOf(root) == scanned->stringBytes) return root;
  /* An allocation that fails may leave no message, or that of a fault in the text. */
  bool isStarved = errno == ENOMEM || !fault.text[0] || json_error_code(&fault) == json_error_out_of_memory;
  if (root || isStarved) owj_no_memory(error);
  else refuse(&fault, error);
  json_decref(root);
  return NULL;
}

static bool noteLarge(OwjDocument* document, OwjLarge large) {
  size_t count = document->largeCount;
  if ((count & (count - 1)) == 0) {
    if (count >= SIZE_MAX / 2 / sizeof large) return false;
    OwjLarge* grown = realloc(document->large, (2 * count + 1) * sizeof large);
    if (!grown) return false;
    document->large = grown;
  }
  document->large[document->largeCount++] = large;
  return true;
}

/* The last number as a new value. NULL if memory has run out. */
static json_t* hardNumber(OwjDocument* document, const OwjScanner* scanner) {
  size_t length = (size_t)(scanner->at - scanner->number);
  CommonWhole whole = owj_read_whole(scanner->number, length, 0);
  if (!owj_fit_whole(whole, sizeof(json_int_t), 1).faults) return json_integer(owj_signed_of(whole));
  int faults;
  json_t* json = json_real(owj_read_double(scanner->number, length, &faults));
  bool isExact = !whole.faults && !whole.isNegative;
  if (!json || !(isExact || faults)) return json;
  if (noteLarge(document, (OwjLarge){json, isExact ? whole.magnitude : 0, !faults})) return json;
  json_decref(json);
  return NULL;
}

/* Gives what stands for a value: itself, a new number, or NULL. Jansson keeps the members of an object in order. */
static json_t* restore(OwjDocument* document, OwjScanner* scanner, json_t* json) {
  if (json_is_number(json) && owj_next_number(scanner) && owj_is_hard(scanner)) return hardNumber(document, scanner);
  for (size_t i = 0; i < json_array_size(json); i++) {
    json_t *old = json_array_get(json, i), *item = restore(document, scanner, old);
    if (item != old && json_array_set_new(json, i, item) != 0) return NULL;
  }
  for (void* at = json_object_iter(json); at; at = json_object_iter_next(json, at)) {
    json_t *old = json_object_iter_value(at), *item = restore(document, scanner, old);
    if (item != old && json_object_iter_set_new(json, at, item) != 0) return NULL;
  }
  return json;
}

static int byAddress(const void* a, const void* b) {
  uintptr_t left = (uintptr_t)((const OwjLarge*)a)->json, right = (uintptr_t)((const OwjLarge*)b)->json;
  return (left > right) - (left < right);
}

const OwjLarge* owj_large(const OwjDocument* document, const json_t* json) {
  OwjLarge wanted = {.json = json};
  return document->large ? bsearch(&wanted, document->large, document->largeCount, sizeof wanted, byAddress) : NULL;
}

bool owj_open(OwjDocument* document, const char* text, size_t length, int maxDepth, OwError* error) {
  *document = (OwjDocument){NULL, NULL, 0};
  if (!text) text = "", length = 0;
  if (length > INT_MAX) return ow_error_set(error, OW_LIMIT, 0, "the text has 2 GiB or more");
  if (length >= 3 && memcmp(text, COMMON_UTF8_MARK, 3) == 0) text += 3, length -= 3;
  if (maxDepth <= 0 || maxDepth > OW_JSON_MAX_DEPTH) maxDepth = OW_JSON_MAX_DEPTH;
  OwjScanner scanner = {.at = text, .end = text + length, .maxDepth = maxDepth}, scanned = scanner;
  char* eased = NULL;
  json_t* loaded = ease(&scanned, &eased, error) ? load(eased ? eased : text, length, &scanned, error) : NULL;
  document->root = loaded && eased ? restore(document, &scanner, loaded) : loaded;
  free(eased);
  if (document->root != loaded) json_decref(loaded);
  if (!document->root) {
    owj_close(document);
    return loaded && owj_no_memory(error);
  }
  if (document->large) qsort(document->large, document->largeCount, sizeof *document->large, byAddress);
  return true;
}

void owj_close(OwjDocument* document) {
  json_decref(document->root);
  free(document->large);
}
