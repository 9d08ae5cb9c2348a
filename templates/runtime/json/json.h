/* The interface of the part `json`. */
#ifndef OW_JSON_PART_H
#define OW_JSON_PART_H

#include "owgen/json/ow_json.h"
#include "owgen/json/ow_json_object.h"

#endif
