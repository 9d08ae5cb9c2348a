/*
 * Values as JSON and as plain text, by a table that says what each is. This part stands on Jansson and on `rocs`.
 * It has no global state, and reads and writes the same under any locale. Every function accepts NULL for the error,
 * and leaves it alone when it succeeds. Most programs need only the `toJson` and `fromJson` of their objects.
 *
 * A text of 2 GiB or more is OW_LIMIT. Jansson 2.14 does not notice every allocation that fails while it reads a
 * string, so the reader first tries the room for a long string. If memory runs out just after that, Jansson may still
 * abort.
 *
 *     static const OwJsonType ID = {OGEN_SIGNED, sizeof(int64_t), 0, NULL, NULL};
 *     int64_t id;
 *     if (!ow_json_read(&ID, text, length, 0, &id, &error)) ...
 */
#ifndef OW_JSON_H
#define OW_JSON_H

#include "owgen/base/base.h"
#include "owgen/json/tables.h"
#include "owgen/json/wide_tables.h"

#ifdef __cplusplus
extern "C" {
#endif

/** How many arrays and objects may lie within each other, in what is read and in what is written. */
#define OW_JSON_MAX_DEPTH 256

enum {
  OW_JSON_URL = 1,     /**< A string must be an absolute URL. */
  OW_JSON_QUOTED = 2,  /**< A whole number is written as a string. */
  OW_JSON_LIST = 4,    /**< The value is an iOList that owns objects, and an array in JSON. */
  OW_JSON_REQUIRED = 8 /**< The value may not be `null`. */
};

/** The keys of an object. ogen writes one of these for each object that derives `json`. */
typedef struct OwJsonObject OwJsonObject;

/**
 * What a value is. A `value` below always points to a variable of the C type:
 *
 *     OGEN_SIGNED, OGEN_UNSIGNED   a whole number of `size` bytes; with `names`, an enum
 *     OGEN_BOOLEAN, OGEN_REAL      Boolean; float or double
 *     OGEN_STRING                  char*, freed with StrOp.free
 *     OGEN_TIME                    OwTime
 *     OGEN_BYTES                   OwBytes, whose data is freed with freeMem
 *     OGEN_OBJECT                  the handle of an object, or with OW_JSON_LIST an iOList; deleted with base.del
 *     OGEN_NODE                    iONode, deleted with base.del. Its plain text is its XML.
 */
typedef struct OwJsonType {
  OgenKind kind;
  size_t size;                        /**< Of the C type. */
  unsigned flags;                     /**< OW_JSON_URL and its like. */
  const OgenName* names;              /**< Of an enum; the last is NULL. */
  const OwJsonObject* const* objects; /**< What an object may be; the last is NULL. */
} OwJsonType;

/** Room for one value of any type. */
typedef union OwJsonValue {
  int64_t whole;
  double real;
  void* pointer;
  OwTime time;
  OwBytes bytes;
} OwJsonValue;

/** Sets a value to what stands for an absent one: NULL, zero, or the first value of an enum. It frees nothing. */
void ow_json_init(const OwJsonType* type, void* value);

/** Frees what a value owns, the objects of a list included, and does ow_json_init. */
void ow_json_free(const OwJsonType* type, void* value);

/** Whether a value is `null` in JSON: a NULL string, object, list or node, or an OwTime of all zeros. */
bool ow_json_is_null(const OwJsonType* type, const void* value);

/**
 * A value as JSON in UTF-8, with a NUL after it. Free it with `free`. `length` may be NULL.
 *
 * @return NULL, with the path of the fault: OW_INVALID for what JSON cannot hold or could not be read back (text that
 * is not UTF-8, NaN, a bad URL or date), OW_LIMIT for deep nesting or a cycle, or OW_MEMORY.
 */
char* ow_json_write(const OwJsonType* type, const void* value, size_t* length, OwError* error);

/**
 * Reads `length` bytes of JSON, which need no NUL after them. The caller frees the value with ow_json_free. What it
 * held before is not looked at. `null` is read as by ow_json_init, unless the type has OW_JSON_REQUIRED.
 *
 * @param max_depth 0 for OW_JSON_MAX_DEPTH, which is also the most.
 * @return false, with the value as after ow_json_init: OW_SYNTAX with a line and a column, OW_INVALID with a path such
 * as `/items/3/name`, OW_LIMIT or OW_MEMORY. A message never quotes a value of the input.
 */
bool ow_json_read(const OwJsonType* type, const char* text, size_t length, int max_depth, void* value, OwError* error);

/**
 * A value as plain text, for a path, a query, a header or a form: its JSON without quotes and escapes. A string is
 * given as it is, even if it is not UTF-8. Free the text with `free`. `length` may be NULL.
 *
 * @return NULL, as for ow_json_write. An object, and a value that ow_json_is_null, are OW_INVALID.
 */
char* ow_json_write_plain(const OwJsonType* type, const void* value, size_t* length, OwError* error);

/**
 * Reads `length` bytes of plain text, and else is like ow_json_read. A NUL among them is OW_INVALID, and so is a
 * string that is not UTF-8. XML may have any encoding, and is OW_SYNTAX if it is not well-formed.
 */
bool ow_json_read_plain(const OwJsonType* type, const char* text, size_t length, void* value, OwError* error);

/**
 * The body of an `application/problem+json` (RFC 9457), with `status`, `title` and `detail`; and with `path`, which
 * says where in the request the fault is. A text that is NULL or empty is left out, and a byte that is not UTF-8
 * becomes U+FFFD. Free it with `free`. NULL if memory has run out.
 */
char* ow_json_write_problem(int status, const char* title, const char* detail, const char* path, size_t* length);

/**
 * Reads such a body into an error: OW_HTTP, with `detail` or else `title` as its message, and with `path`. Its code is
 * `status`, the status of the answer; only if that is 0 does the body's count.
 *
 * @return false, with the error unchanged, if the text is no JSON object or has neither `detail` nor `title`.
 */
bool ow_json_read_problem(const char* text, size_t length, int status, OwError* error);

#ifdef __cplusplus
}
#endif

#endif
