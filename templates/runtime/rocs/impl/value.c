#include "rocs/impl/value.h"

#include <string.h>

static long parseWithin(const char* text, size_t size) {
  return (long)rocs_signed_of(rocs_fit_whole(rocs_read_whole(text, strlen(text), 0), size, 1));
}

int rocs_parse_int(const char* text) { return (int)parseWithin(text, sizeof(int)); }
long rocs_parse_long(const char* text) { return parseWithin(text, sizeof(long)); }

double rocs_parse_double(const char* text) {
  int faults;
  return rocs_read_double(text, strlen(text), &faults);
}

Boolean rocs_parse_bool(const char* text) {
  int faults;
  return rocs_read_bool(text, strlen(text), 0, &faults) ? True : False;
}

const char* rocs_print_long(long value, char* buffer) {
  rocs_write_signed(buffer, value);
  return buffer;
}

const char* rocs_print_double(double value, char* buffer) {
  rocs_write_double(buffer, value);
  return buffer;
}

const char* rocs_print_bool(Boolean value) { return value ? "true" : "false"; }
