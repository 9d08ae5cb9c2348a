#include "rocs/impl/attr_impl.h"

#include <string.h>

#include "rocs/impl/attributes.h"
#include "rocs/impl/markup.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/object.h"
#include "rocs/impl/platform.h"
#include "rocs/impl/value.h"

iOAttr rocs_attr_view(rocs_node* owner, unsigned position) {
  void** place = position == ROCS_NOWHERE ? NULL : rocs_attribute_object(owner, position);
  rocs_attr* attr;
  if (!place) return NULL;
  if (!rocs_atomic_get(place) && (attr = rocs_attr_new(&AttrOp)) != NULL) {
    attr->owner = owner;
    attr->position = position;
    if (!rocs_atomic_publish(place, attr)) rocs_attr_free(attr);
  }
  return rocs_atomic_get(place);
}

static iOAttr _inst(const char* attrname, const char* val) {
  rocs_attr* attr = attrname ? rocs_attr_new(&AttrOp) : NULL;
  if (!attr) return NULL;
  attr->name = rocs_str_dup(attrname);
  attr->value = rocs_attribute_block(val ? val : "");
  if (attr->name && attr->value) return &attr->op;
  rocs_attr_free(attr);
  return NULL;
}

static iOAttr _instInt(const char* attrname, int val) {
  char buffer[ROCS_NUMBER_SIZE];
  return _inst(attrname, rocs_print_long(val, buffer));
}

static const char* _getName(iOAttr inst) {
  const rocs_attr* attr = ROCS_ATTR(inst);
  return !attr ? NULL : attr->owner ? rocs_attribute_name(attr->owner, attr->position) : attr->name;
}

static const char* _getVal(iOAttr inst) {
  const rocs_attr* attr = ROCS_ATTR(inst);
  return !attr ? NULL : attr->owner ? rocs_attribute_value(attr->owner, attr->position) : attr->value;
}

static int _getInt(iOAttr inst) { return inst ? rocs_parse_int(_getVal(inst)) : 0; }
static long _getLong(iOAttr inst) { return inst ? rocs_parse_long(_getVal(inst)) : 0; }
static double _getFloat(iOAttr inst) { return inst ? rocs_parse_double(_getVal(inst)) : 0; }
static Boolean _getBoolean(iOAttr inst) { return inst && rocs_parse_bool(_getVal(inst)); }

static const char* _getEscVal(iOAttr inst) {
  static const rocs_escaping style = {COMMON_UTF8, "\n", '"'};
  rocs_buffer out = ROCS_EMPTY_BUFFER;
  Boolean valid;
  char* escaped = inst ? rocs_atomic_get(&ROCS_ATTR(inst)->escaped) : NULL;
  if (escaped || !inst) return escaped;
  valid = rocs_escape(&out, _getVal(inst), strlen(_getVal(inst)), &style);
  escaped = rocs_buffer_finish(&out);
  if (!valid || !escaped || !rocs_atomic_publish(&ROCS_ATTR(inst)->escaped, escaped)) rocs_free(escaped);
  return rocs_atomic_get(&ROCS_ATTR(inst)->escaped);
}

static void _setName(iOAttr inst, const char* attrname) {
  rocs_attr* attr = ROCS_ATTR(inst);
  char* copy = attr ? rocs_str_dup(attrname) : NULL;
  if (!copy) return;
  if (!attr->owner) {
    rocs_free(attr->name);
    attr->name = copy;
  } else if (rocs_shape_find_exact(attr->owner->shape, copy) == ROCS_NOWHERE &&
             rocs_shape_open(&attr->owner->shape, 0)) {
    rocs_shape_rename(attr->owner->shape, attr->position, copy);
  } else {
    rocs_free(copy);
  }
}

static void _setVal(iOAttr inst, const char* val) {
  rocs_attr* attr = ROCS_ATTR(inst);
  char* copy;
  if (!val) val = "";
  if (attr && attr->owner) {
    rocs_attribute_set(attr->owner, attr->position, val);
  } else if (attr && (copy = rocs_attribute_block(val)) != NULL) {
    rocs_free(attr->value);
    attr->value = copy;
    rocs_attr_changed(attr);
  }
}

static void _setLong(iOAttr inst, long val) {
  char buffer[ROCS_NUMBER_SIZE];
  _setVal(inst, rocs_print_long(val, buffer));
}

static void _setInt(iOAttr inst, int val) { _setLong(inst, val); }

static void _setFloat(iOAttr inst, double val) {
  char buffer[ROCS_NUMBER_SIZE];
  _setVal(inst, rocs_print_double(val, buffer));
}

static void _setBoolean(iOAttr inst, Boolean val) { _setVal(inst, rocs_print_bool(val)); }

static void __del(void* inst) {
  rocs_attr* attr = inst;
  if (attr && attr->owner) rocs_attribute_remove(attr->owner, attr->position);
  else rocs_attr_free(attr);
}

static char* __toString(void* inst) {
  const char* escaped = _getEscVal(inst);
  return escaped ? StrOp.fmt("%s=\"%s\"", _getName(inst), escaped) : NULL;
}

static Boolean __equals(void* inst, void* other) {
  return StrOp.equals(_getName(inst), _getName(other)) && StrOp.equals(_getVal(inst), _getVal(other));
}

static obj __clone(void* inst) { return (obj)_inst(_getName(inst), _getVal(inst)); }
static const char* __name(void) { return name; }
static int __count(void) { return rocs_attr_count(); }

#define __id rocs_object_id

#include "rocs/impl/attr.fm"
