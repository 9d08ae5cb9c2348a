/* Lists of headers, as libcurl takes them: `Name: value`, and `Name;` for an empty one. */
#ifndef OW_CLIENT_HEADERS_H
#define OW_CLIENT_HEADERS_H

#include "owgen/client/client_transport.h"

/* Adds a header. A value that would not arrive as it is, such as one with a line break, is OW_INVALID. */
bool ow_headers_add(struct curl_slist** list, const char* name, const char* value, OwError* error);

/* Adds the `headers` of OwClientOptions, which may be NULL. */
bool ow_headers_add_lines(struct curl_slist** list, const char* const* lines, OwError* error);

/* Adds the user and the password of a URL as `Authorization: Basic`, unless the list has that header. */
bool ow_headers_add_user(struct curl_slist** list, const OwTarget* target, OwError* error);

/* Adds a line as it is. `Name:` keeps libcurl from sending a header of its own. */
bool ow_headers_append(struct curl_slist** list, const char* line, OwError* error);

/* Whether a list has the header that `line` starts with. */
bool ow_headers_have(const struct curl_slist* list, const char* line);

#endif
