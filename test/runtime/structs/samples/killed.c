/* Is killed in a save, after as many rooms as its argument says. */
#define _POSIX_C_SOURCE 200809L
#include <signal.h>
#include <stdlib.h>

#include "estate/structs/estate.h"

static const void* next(void* left) {
  static const estate_Room room = {.label = "one of many"};
  if ((*(long*)left)-- == 0) raise(SIGKILL);
  return &room;
}

int main(int count, char** arguments) {
  estate_Estate estate = {.code = "new"};
  long left = count > 1 ? atol(arguments[1]) : 0;
  return !estate_Estate_save(&estate, "saved.xml", &(OwOptions){.feed = {&estate.room, next, &left}}, NULL);
}
