/* Requests and responses, for the other files of this part. */
#ifndef OW_SERVER_MESSAGES_H
#define OW_SERVER_MESSAGES_H

#include "owgen/server/server.h"

/** A copy from malloc, or NULL. */
char* ow_server__copy(const char* text);

/** The options with a default in place of each zero. */
OwServerOptions ow_server__options(const OwServerOptions* given);

/** The reason phrase of a status from 400 to 599. */
const char* ow_server__title(int status);

/** Makes a response the problem that an error tells of, and keeps its headers. Only a failure of HTTP is told. */
void ow_server__problem(OwServerResponse* response, const OwError* error);

/** These two set an error, and return false. */
bool ow_server__too_large(OwError* error, size_t max_body);
bool ow_server__no_memory(OwError* error);

#endif
