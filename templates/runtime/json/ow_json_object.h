/* The tables that ogen writes for `derive="json"`. They add keys to the table of fields that all derived code uses. */
#ifndef OW_JSON_OBJECT_H
#define OW_JSON_OBJECT_H

#include "owgen/json/ow_json.h"

#ifdef __cplusplus
extern "C" {
#endif

struct json_t;

/** A user's pair of functions, which gets each value of one field. */
typedef struct OwJsonConverter {
  struct json_t* (*write)(const void* value, OwError* error);
  bool (*read)(const struct json_t* json, void* value, OwError* error);
  size_t offset, size, valueSize; /**< As in OgenField, for a field that the table of fields lacks. */
} OwJsonConverter;

typedef struct OwJsonKey {
  const char* key;
  int field;                          /**< Its index in the table of fields, which counts those of parents; or -1. */
  unsigned flags;                     /**< OW_JSON_URL and its like. */
  const size_t* bounds;               /**< Of a fixed array; the last is 0. */
  const OwJsonObject* const* objects; /**< As in OwJsonType. */
  const OwJsonConverter* converter;
} OwJsonKey;

struct OwJsonObject {
  const OgenType* type;
  const OwJsonObject* parent; /**< The nearest that has JSON. Its keys come first. */
  const char* discriminator;  /**< The key that holds `name`, or NULL. */
  const char* name;
  const OwJsonKey* keys;
  int keyCount;
};

/** What `toJson` does. `family` has the object first, then its subclasses, then NULL. A failure is traced. */
char* ow_json_write_object(const OwJsonObject* const* family, void* inst);

/** What `fromJson` does. It clears the error when it succeeds. */
void* ow_json_read_object(const OwJsonObject* const* family, const char* text, OwError* error);

#ifdef __cplusplus
}
#endif

#endif
