/* A client and a server on loopback. Each call gives the number of the hero that came back. */
#include <stdint.h>

#define NAME "Ada Lovelace"
#define CITY "London"

void pair_start(void);
int64_t pair_find(int64_t id);
int64_t pair_create(int64_t id);
void pair_stop(void);
