/* Times the calls of a pair, whose client and server share this process. It prints `name value` lines. */
#define _POSIX_C_SOURCE 200809L

#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

#include "pair.h"

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double calls_a_second(int64_t (*call)(int64_t), long count) {
  double start = now();
  for (long id = 1; id <= count; id++) {
    if (call(id) != id) exit(1);
  }
  return (double)count / (now() - start);
}

static void print_memory(const char* when) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  printf("peak_%s %ld\nheap_%s %zu\n", when, usage.ru_maxrss * 1024, when, mallinfo2().uordblks);
}

int main(int count, char** words) {
  long each = count > 1 ? atol(words[1]) / 2 : 0;
  pair_start();
  calls_a_second(pair_find, 500);
  calls_a_second(pair_create, 500);
  print_memory("before");
  printf("find %f\n", calls_a_second(pair_find, each));
  printf("create %f\n", calls_a_second(pair_create, each));
  print_memory("after");
  pair_stop();
  return 0;
}
