/* The errors of a client. None shows a URL beyond its host and port, or the value of a header. */
#ifndef OW_CLIENT_ERRORS_H
#define OW_CLIENT_ERRORS_H

#include "owgen/base/ow_error.h"

/* Sets OW_MEMORY, and gives false. */
bool ow_client_no_memory(OwError* error);

/* Puts words and a colon before the message of an error, which is not NULL, and keeps the rest. Gives false. */
bool ow_client_explain(OwError* error, const char* format, ...) OW_PRINTF(2, 3);

#endif
