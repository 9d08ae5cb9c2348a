/* A server may quote the request in its answer. This takes the credentials out of such an error. */
#ifndef OW_CLIENT_SECRETS_H
#define OW_CLIENT_SECRETS_H

#include "owgen/client/client_state.h"

/*
 * Puts *** for the password of the URL, the values of the options' headers, and the arguments whose names speak of a
 * credential. What has under four bytes stays, since it would match plain words.
 */
void ow_secrets_hide(OwError* error, const OwClient* client, const OwRoute* route, const void* const* inputs);

#endif
