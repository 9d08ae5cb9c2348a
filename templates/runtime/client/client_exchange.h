/* One request and its answer, on one handle of libcurl. */
#ifndef OW_CLIENT_EXCHANGE_H
#define OW_CLIENT_EXCHANGE_H

#include "owgen/client/client_transport.h"

/* Whether sending a request twice does the same as sending it once. */
bool ow_message_may_repeat(const OwMessage* message);

/* `spentMs` of the message's timeout are gone already. `answer` starts as all zeros. */
bool ow_exchange(const OwTransport* transport, CURL* curl, const OwMessage* message, long spentMs, OwAnswer* answer,
                 OwError* error);

#endif
