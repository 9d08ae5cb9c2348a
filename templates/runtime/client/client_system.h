/* What the client needs of the system. */
#ifndef OW_CLIENT_SYSTEM_H
#define OW_CLIENT_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>

/* The one lock of all clients. It is not recursive, and is never held while waiting for a server or a disk. */
void ow_client_lock(void);
void ow_client_unlock(void);

/* A number that no other running thread has. */
uintptr_t ow_client_thread(void);

/* The milliseconds since 1970. */
int64_t ow_client_now(void);

/*
 * A write of TLS to a closed socket can raise SIGPIPE, which libcurl leaves to programs with threads. Between these two
 * calls it does nothing to the calling thread. The second takes what the first gave.
 */
bool ow_client_mute_sigpipe(void);
void ow_client_unmute_sigpipe(bool muted);

#endif
