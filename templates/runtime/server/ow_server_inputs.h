/* The arguments of a call, out of its request. */
#ifndef OW_SERVER_INPUTS_H
#define OW_SERVER_INPUTS_H

#include "owgen/server/ow_server_paths.h"

/**
 * Reads each input of a route into what `values` points to, where ow_json_init has been. The caller frees them, also
 * after a failure. That is 400 or 415, and its message quotes no value, since any may be a credential.
 */
bool ow_server__read_inputs(const OwRoute* route, const OwServerRequest* request, const OwServerTarget* target, int max_depth,
                            void* const* values, OwError* error);

#endif
