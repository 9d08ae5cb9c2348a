#include "owgen/base/ow_error.h"

#include <stdio.h>
#include <string.h>

void ow_error_clear(OwError* error) {
  if (error) memset(error, 0, sizeof *error);
}

bool ow_error_vset(OwError* error, OwStatus status, int code, const char* format, va_list arguments) {
  /* The byte after the last that fits shows whether a character would be cut. */
  char text[sizeof error->message + 1];
  if (!error) return false;
  if (!format || vsnprintf(text, sizeof text, format, arguments) < 0) text[0] = '\0';
  size_t length = strlen(text);
  if (length == sizeof error->message) {
    do length--;
    while (length > 0 && ((unsigned char)text[length] & 0xC0) == 0x80);
  }
  ow_error_clear(error);
  error->status = status;
  error->code = code;
  memcpy(error->message, text, length);
  return false;
}

bool ow_error_set(OwError* error, OwStatus status, int code, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  ow_error_vset(error, status, code, format, arguments);
  va_end(arguments);
  return false;
}

bool ow_fail(OwError* error, int code, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  ow_error_vset(error, OW_HTTP, code, format, arguments);
  va_end(arguments);
  return false;
}

const char* ow_status_name(OwStatus status) {
  static const char names[][11] = {"OW_OK",     "OW_IO",      "OW_SYNTAX",  "OW_INVALID", "OW_LIMIT",
                                   "OW_MEMORY", "OW_NETWORK", "OW_TIMEOUT", "OW_HTTP"};
  return (unsigned)status < sizeof names / sizeof *names ? names[status] : NULL;
}
