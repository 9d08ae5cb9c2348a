/* The server that a client talks to. */
#ifndef OW_CLIENT_TARGET_H
#define OW_CLIENT_TARGET_H

#include "owgen/base/ow_error.h"

/* All texts are its own. */
typedef struct OwTarget {
  char* url;             /* Without a user, a password, or a slash at its end. */
  char* origin;          /* As `https://host:443`, which is all of a URL that an error may show. */
  char *user, *password; /* Those of the URL, or NULL. */
  bool isLoopback;
} OwTarget;

/* Takes the base URL of a service apart. Whatever comes of it, end with ow_target_clear. */
bool ow_target_read(OwTarget* target, const char* url, OwError* error);
void ow_target_clear(OwTarget* target);

/* Whether a URL has the target's scheme, host and port, and no user of its own. */
bool ow_target_holds(const OwTarget* target, const char* url);

#endif
