#include <string.h>

#include "json_member.h"
#include "plain.h"
#include "rocs/public/list.h"

void ow_json_init(const OwJsonType* type, void* value) {
  OwjMember member = owj_member_of(type);
  memset(value, 0, type->size);
  if (type->names && type->names->name) owj_readPlain(type->names->name, &member.field, value);
}

void ow_json_free(const OwJsonType* type, void* value) {
  iOList list = type->flags & OW_JSON_LIST ? (iOList)owj_objectAt(value) : NULL;
  for (int i = 0; list && i < list->size(list); i++) {
    obj item = list->get(list, i);
    owj_freeValue(OGEN_OBJECT, &item);
  }
  owj_freeValue(type->kind, value);
  ow_json_init(type, value);
}

bool ow_json_is_null(const OwJsonType* type, const void* value) { return owj_is_null(type->kind, value); }
