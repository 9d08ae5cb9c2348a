#include "owgen/client/client_headers.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "owgen/json/ow_http.h"
#include "owgen/json/ow_json.h"

static bool isBlank(char c) { return c == ' ' || c == '\t'; }

bool ow_headers_append(struct curl_slist** list, const char* line, OwError* error) {
  struct curl_slist* longer = curl_slist_append(*list, line);
  if (longer) *list = longer;
  return longer || ow_client_no_memory(error);
}

bool ow_headers_have(const struct curl_slist* list, const char* line) {
  size_t length = strcspn(line, ":;");
  for (; list; list = list->next)
    if (strcspn(list->data, ":;") == length && curl_strnequal(list->data, line, length)) return true;
  return false;
}

bool ow_headers_add(struct curl_slist** list, const char* name, const char* value, OwError* error) {
  size_t length = strlen(value);
  if (!ow_http_is_header(name, value))
    return ow_error_set(error, OW_INVALID, 0, "a header cannot hold a line break or another control character");
  if (length > 0 && (isBlank(value[0]) || isBlank(value[length - 1])))
    return ow_error_set(error, OW_INVALID, 0, "a header cannot start or end with a space, which HTTP would drop");
  char* line = malloc(strlen(name) + length + sizeof ": ");
  if (!line) return ow_client_no_memory(error);
  sprintf(line, "%s%s%s", name, length > 0 ? ": " : ";", value);
  bool done = ow_headers_append(list, line, error);
  free(line);
  return done;
}

/* `name` starts as a copy of the line. */
static bool addLine(struct curl_slist** list, char* name, OwError* error) {
  char* value = strchr(name, ':');
  if (value) *value++ = '\0';
  if (!value || !ow_http_is_header(name, "")) return ow_error_set(error, OW_INVALID, 0, "it must be \"Name: value\"");
  if (curl_strequal(name, "content-length") || curl_strequal(name, "transfer-encoding"))
    return ow_error_set(error, OW_INVALID, 0, "the client sets %s itself", name);
  while (isBlank(*value)) value++;
  for (size_t end = strlen(value); end > 0 && isBlank(value[end - 1]);) value[--end] = '\0';
  return ow_headers_add(list, name, value, error);
}

bool ow_headers_add_lines(struct curl_slist** list, const char* const* lines, OwError* error) {
  for (int i = 0; lines && lines[i]; i++) {
    OwError fault;
    char* copy = malloc(strlen(lines[i]) + 1);
    bool done = copy ? addLine(list, strcpy(copy, lines[i]), &fault) : ow_client_no_memory(&fault);
    free(copy);
    if (!done) return ow_error_set(error, fault.status, 0, "headers[%d]: %s", i, fault.message);
  }
  return true;
}

bool ow_headers_add_user(struct curl_slist** list, const OwTarget* target, OwError* error) {
  static const OwJsonType BYTES = {.kind = OGEN_BYTES, .size = sizeof(OwBytes)};
  if ((!target->user && !target->password) || ow_headers_have(*list, "Authorization")) return true;
  const char *user = target->user ? target->user : "", *password = target->password ? target->password : "";
  /* There is room for the base64 too, which is a third longer. */
  char* text = malloc(2 * (strlen(user) + strlen(password)) + 32);
  if (!text) return ow_client_no_memory(error);
  OwBytes pair = {(unsigned char*)text, (size_t)sprintf(text, "%s:%s", user, password)};
  char* base64 = ow_json_write_plain(&BYTES, &pair, NULL, error);
  if (base64) sprintf(text, "Basic %s", base64);
  bool done = base64 && ow_headers_add(list, "Authorization", text, error);
  free(base64);
  free(text);
  return done;
}
