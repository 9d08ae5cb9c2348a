/* What the programs share. Each does one task, and prints `name value` lines. */
#ifndef MEASURE_H
#define MEASURE_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* Integer attributes from all over an `lc`, the last of which it lacks. */
#define EACH_GETTER(GET) \
  GET(addr) GET(V_max) GET(runtime) GET(scidx) GET(imagenr) GET(bus) GET(spcnt) GET(V_Rmid) GET(mass) \
  GET(blockwaittime) GET(priority) GET(maxwaittime)
#define GETTER_COUNT 12

static inline double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* The peak resident size of this program. getrusage would count that of its parent too. */
static inline double peakBytes(void) {
  char line[128];
  double kilobytes = 0;
  FILE* status = fopen("/proc/self/status", "r");
  while (status && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %lf", &kilobytes);
  if (status) fclose(status);
  return kilobytes * 1024;
}

static inline void report(const char* name, double value) { printf("%s %.12g\n", name, value); }

#define MEASURE(name, succeeds)      \
  do {                               \
    double start = seconds();        \
    if (!(succeeds)) exit(1);        \
    report(name, seconds() - start); \
  } while (0)

#define MEASURE_LOAD(succeeds)             \
  do {                                     \
    double before = peakBytes();           \
    MEASURE("seconds", succeeds);          \
    report("bytes", peakBytes() - before); \
  } while (0)

/* Reads each getter from `nodes[at]`, for each `i`. The sum shows that both sides read the same. */
#define MEASURE_SWEEP(name, count, position)                            \
  do {                                                                  \
    long sum = 0;                                                       \
    double start = seconds();                                           \
    for (int round = 0; round < 5; round++)                             \
      for (int i = 0; i < (count); i++) {                               \
        int at = (position);                                            \
        EACH_GETTER(GET)                                                \
      }                                                                 \
    report(name, (seconds() - start) / 5 / (count) / GETTER_COUNT);     \
    report(name "Sum", (double)sum);                                    \
  } while (0)

#define MEASURE_GETTERS(count)                              \
  do {                                                      \
    MEASURE_SWEEP("one", count, 0);                         \
    MEASURE_SWEEP("all", count, i);                         \
    srand(1);                                               \
    MEASURE_SWEEP("random", count, rand() % (count));       \
  } while (0)

#endif
