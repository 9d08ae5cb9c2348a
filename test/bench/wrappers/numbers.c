/* How many times as fast as strtod and "%.17g" the shared C reads and writes doubles. */
#include "measure.h"
#include "number.h"

enum { COUNT = 200000 };
static char texts[COUNT][COMMON_NUMBER_SIZE];
static double values[COUNT];

#define TIME(result, statement)                  \
  do {                                           \
    double start = seconds();                    \
    for (int i = 0; i < COUNT; i++) statement;   \
    result = seconds() - start;                  \
  } while (0)

static void compare(const char* reading, const char* writing, const char* format) {
  char buffer[COMMON_NUMBER_SIZE];
  double ours, theirs;
  int faults;
  for (int i = 0; i < COUNT; i++) sprintf(texts[i], format, 180.0 * rand() / RAND_MAX);
  TIME(theirs, values[i] = strtod(texts[i], NULL));
  TIME(ours, if (common_read_double(texts[i], strlen(texts[i]), &faults) != values[i]) exit(1));
  report(reading, theirs / ours);
  TIME(theirs, sprintf(buffer, "%.17g", values[i]));
  TIME(ours, common_write_double(buffer, values[i]));
  report(writing, theirs / ours);
}

int main(void) {
  compare("reading_six_decimals", "writing_six_decimals", "%.6f");
  compare("reading_17_digits", "writing_17_digits", "%.17g");
  return 0;
}
