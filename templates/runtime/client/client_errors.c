#include "owgen/client/client_errors.h"

#include <stdio.h>
#include <string.h>

bool ow_client_no_memory(OwError* error) { return ow_error_set(error, OW_MEMORY, 0, "out of memory"); }

bool ow_client_explain(OwError* error, const char* format, ...) {
  OwError longer;
  va_list arguments;
  va_start(arguments, format);
  ow_error_vset(&longer, error->status, 0, format, arguments);
  va_end(arguments);
  ow_error_set(&longer, error->status, 0, "%s: %s", longer.message, error->message);
  memcpy(error->message, longer.message, sizeof error->message);
  return false;
}
