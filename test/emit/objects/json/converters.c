#include <ctype.h>
#include <jansson.h>

#include "zoo.h"

json_t* point_toJson(const Point* value, OwError* error) {
  if (value->x != 13) return json_pack("[ff]", value->x, value->y);
  ow_error_set(error, OW_INVALID, 0, "13 is unlucky");
  return NULL;
}

bool point_fromJson(const json_t* json, Point* value, OwError* error) {
  if (json_array_size(json) != 2) return ow_error_set(error, OW_INVALID, 0, "a point has two numbers");
  value->x = json_number_value(json_array_get(json, 0));
  value->y = json_number_value(json_array_get(json, 1));
  return true;
}

json_t* shout_toJson(char* const* value, OwError* error) {
  (void)error;
  return json_pack("{s:s?,s:b,s:i}", "say", *value, "loud", 1, "times", 2);
}

bool shout_fromJson(const json_t* json, char** value, OwError* error) {
  (void)error;
  CHECK(*value == NULL);
  *value = StrOp.dup(json_string_value(json_object_get(json, "say")));
  for (char* at = *value; at && *at; at++) *at = (char)toupper(*at);
  return *value != NULL && **value != '\0';
}
