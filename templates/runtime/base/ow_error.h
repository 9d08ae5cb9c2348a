/* How a call ended. Every function here accepts NULL for the error. */
#ifndef OW_ERROR_H
#define OW_ERROR_H

#include <stdarg.h>
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__) && !defined(_WIN32)
#define OW_PRINTF(text, first) __attribute__((__format__(__printf__, text, first)))
#else
#define OW_PRINTF(text, first)
#endif

typedef enum OwStatus {
  OW_OK,      /**< No error. */
  OW_IO,      /**< The system, a source or a sink failed; `code` is an errno value. */
  OW_SYNTAX,  /**< The input is not well-formed. */
  OW_INVALID, /**< A value breaks a rule of its definition. */
  OW_LIMIT,   /**< A limit was passed. */
  OW_MEMORY,  /**< Memory ran out. */
  OW_NETWORK, /**< The other side could not be reached. */
  OW_TIMEOUT, /**< It did not answer in time. */
  OW_HTTP     /**< It answered with a failure; `code` is the HTTP status. */
} OwStatus;

/** What went wrong. All zero is no error. Its texts are UTF-8. */
typedef struct OwError {
  OwStatus status;
  int code;          /**< An errno value, the HTTP status, or 0. */
  long line, column; /**< From 1; 0 where they do not apply. */
  char path[256];    /**< Where in the data, such as `/gpx/trk[2]/name`; or empty. */
  char message[256];
} OwError;

/** Sets an error to OW_OK, with nothing else in it. */
void ow_error_clear(OwError* error);

/**
 * Replaces all of an error by a status, a code and a message as printf makes it. A long message is cut between two
 * characters. The arguments may be the error's own texts.
 *
 * @return false, so that a function can end with `return ow_error_set(...)`.
 */
bool ow_error_set(OwError* error, OwStatus status, int code, const char* format, ...) OW_PRINTF(4, 5);

/** ow_error_set, for a function that has variable arguments of its own. */
bool ow_error_vset(OwError* error, OwStatus status, int code, const char* format, va_list arguments) OW_PRINTF(4, 0);

/**
 * Fails a call of a service with an HTTP status: ow_error_set with OW_HTTP.
 *
 *     ow_fail(error, 404, "there is no hero %d", id);
 */
bool ow_fail(OwError* error, int code, const char* format, ...) OW_PRINTF(3, 4);

/** The name of a status, such as "OW_SYNTAX"; NULL for a number that is none. */
const char* ow_status_name(OwStatus status);

#ifdef __cplusplus
}
#endif

#endif
