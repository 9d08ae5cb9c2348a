/* The pieces of HTTP's text that both ends of a service need. No locale changes them. */
#ifndef OW_HTTP_H
#define OW_HTTP_H

#include <stdbool.h>
#include <stddef.h>

/**
 * Percent-encodes bytes for a path, a query or a form. Letters, digits and `-._~` stay, but for a text that is just
 * `.` or `..`. `out` needs room for 3 * length + 1 bytes.
 *
 * @return the length of what is in `out`, without the NUL that ends it.
 */
size_t ow_http_encode(char* out, const char* text, size_t length);

/**
 * Decodes `*length` bytes, and sets `*length` to that of the result, which may hold NULs and gets none at its end.
 * `out` needs as much room as the text, and may be the text. In a query or a form, a `+` is a space.
 *
 * @return false for a `%` without two hex digits after it.
 */
bool ow_http_decode(char* out, const char* text, size_t* length, bool is_form);

/** Whether `length` bytes are a word, whatever the case of their ASCII letters. */
bool ow_http_is_word(const char* text, size_t length, const char* word);

/** Whether a Content-Type, which may be NULL, is `media`. `application/x+json` is also `application/json`. */
bool ow_http_is_media(const char* content_type, const char* media);

/** Whether a header can have this name and this value, which a line break or another control character rules out. */
bool ow_http_is_header(const char* name, const char* value);

#endif
