#include <string.h>

#include "json_document.h"
#include "json_text.h"
#include "number.h"
#include "owgen/json/ow_json.h"

static void writeText(OgenText* text, const char* key, const char* value) {
  if (!value || !*value) return;
  owj_write(text, key);
  owj_write_string(text, value, strlen(value));
}

char* ow_json_write_problem(int status, const char* title, const char* detail, const char* path, size_t* length) {
  OgenText text = {NULL, 0, 0, False};
  char digits[COMMON_NUMBER_SIZE];
  owj_write(&text, "{\"status\":");
  owj_writeBytes(&text, digits, owj_write_signed(digits, status));
  writeText(&text, ",\"title\":", title);
  writeText(&text, ",\"detail\":", detail);
  writeText(&text, ",\"path\":", path);
  owj_write(&text, "}");
  return owj_take_text(&text, length);
}

/* NULL unless the key has a string that is not empty. */
static const char* textAt(const json_t* problem, const char* key) {
  const char* text = json_string_value(json_object_get(problem, key));
  return text && *text ? text : NULL;
}

bool ow_json_read_problem(const char* text, size_t length, int status, OwError* error) {
  OwjDocument document;
  OwError path;
  if (!owj_open(&document, text, length, 0, &path)) return false;
  const char *detail = textAt(document.root, "detail"), *place = textAt(document.root, "path");
  const char* message = detail ? detail : textAt(document.root, "title");
  json_int_t own = json_integer_value(json_object_get(document.root, "status"));
  if (message && error) {
    ow_fail(error, status == 0 && own >= 100 && own <= 599 ? (int)own : status, "%s", message);
    /* As a message, a long path is cut between two characters. */
    ow_fail(&path, 0, "%s", place ? place : "");
    strcpy(error->path, path.message);
  }
  owj_close(&document);
  return message != NULL;
}
