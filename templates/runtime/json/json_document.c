#include "json_document.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "encoding.h"
#include "json_member.h"
#include "number.h"
#include "value-text.h"

/* Finds the brackets and the numbers of a text. Whether it is JSON is for Jansson to say. */
typedef struct Scanner {
  const char *at, *end;
  const char* number; /* the start of the last one, which ends at `at` */
  int depth, maxDepth;
} Scanner;

static bool isInNumber(char c) { return COMMON_IS_DIGIT(c) || c == '-' || c == '+' || c == '.' || (c | 0x20) == 'e'; }

/* False at the end, and at a bracket that lies too deep. */
static bool nextNumber(Scanner* scanner) {
  const char *at = scanner->at, *end = scanner->end;
  for (; at < end && *at != '-' && !COMMON_IS_DIGIT(*at); at++) {
    if (*at == '"') {
      while (++at < end && *at != '"') at += *at == '\\' && at + 1 < end;
      if (at == end) break;
    } else if (*at == ']' || *at == '}') {
      scanner->depth--;
    } else if ((*at == '[' || *at == '{') && ++scanner->depth > scanner->maxDepth) {
      scanner->at = at;
      return false;
    }
  }
  scanner->number = at;
  while (at < end && isInNumber(*at)) at++;
  scanner->at = at;
  return at > scanner->number;
}

static bool takeDigits(const char** at, const char* end) {
  const char* start = *at;
  while (*at < end && COMMON_IS_DIGIT(**at)) ++*at;
  return *at > start;
}

/* Whether the last number is well-formed, and has a fraction, an exponent, or more than 18 digits. */
static bool isHard(const Scanner* scanner) {
  const char *first = scanner->number + (*scanner->number == '-'), *at = first, *end = scanner->at;
  if (!takeDigits(&at, end) || (*first == '0' && at - first > 1)) return false;
  if (at == end) return at - first > 18;
  if (*at == '.' && (at++, !takeDigits(&at, end))) return false;
  if (at < end && (*at | 0x20) == 'e') {
    at += 1 + (at + 1 < end && (at[1] == '+' || at[1] == '-'));
    if (!takeDigits(&at, end)) return false;
  }
  return at == end;
}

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

/* Checks the depth. If there are hard numbers, `*eased` gets a copy of the text with zeros for them. */
static bool ease(Scanner scanner, char** eased, OwError* error) {
  const char* text = scanner.at;
  size_t length = (size_t)(scanner.end - text);
  while (nextNumber(&scanner)) {
    if (!isHard(&scanner)) continue;
    if (!*eased) {
      if (!(*eased = malloc(length))) return owj_no_memory(error);
      memcpy(*eased, text, length);
    }
    char* number = *eased + (scanner.number - text);
    memset(number, ' ', (size_t)(scanner.at - scanner.number));
    *number = '0';
  }
  if (scanner.at == scanner.end) return true;
  owj_too_deep(error, scanner.maxDepth);
  locate(error, text, scanner.at);
  return false;
}

static json_t* load(const char* text, size_t length, OwError* error) {
  json_error_t fault;
  errno = 0;
  json_t* root = json_loadb(text, length, JSON_DECODE_ANY | JSON_REJECT_DUPLICATES | JSON_ALLOW_NUL, &fault);
  /* Jansson does not report every allocation that fails. */
  if (!root && (errno == ENOMEM || !fault.text[0] || json_error_code(&fault) == json_error_out_of_memory)) {
    owj_no_memory(error);
  } else if (!root) {
    /* What follows "near" is a piece of the input, which may be a secret. */
    char* near = strstr(fault.text, " near ");
    if (near) *near = '\0';
    bool isShort = json_error_code(&fault) == json_error_premature_end_of_input;
    ow_error_set(error, OW_SYNTAX, 0, "bad JSON: %s", isShort ? "it ends too soon" : fault.text);
    error->line = fault.line > 0 ? fault.line : 1;
    error->column = fault.column > 0 ? fault.column : 1;
  }
  return root;
}

static bool noteLarge(OwjDocument* document, OwjLarge large) {
  size_t count = document->largeCount;
  if ((count & (count - 1)) == 0) {
    OwjLarge* grown = count > SIZE_MAX / 2 / sizeof large ? NULL : realloc(document->large, (2 * count + 1) * sizeof large);
    if (!grown) return false;
    document->large = grown;
  }
  document->large[document->largeCount++] = large;
  return true;
}

/* The last number as a new value. NULL if memory has run out. */
static json_t* hardNumber(OwjDocument* document, const Scanner* scanner) {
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
static json_t* restore(OwjDocument* document, Scanner* scanner, json_t* json) {
  if (json_is_number(json)) return nextNumber(scanner) && isHard(scanner) ? hardNumber(document, scanner) : json;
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
  Scanner scanner = {text, text + length, NULL, 0, maxDepth};
  char* eased = NULL;
  json_t* loaded = ease(scanner, &eased, error) ? load(eased ? eased : text, length, error) : NULL;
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
