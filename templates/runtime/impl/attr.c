#include "rocs/impl/attr_impl.h"

#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/markup.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/object.h"
#include "rocs/impl/platform.h"
#include "rocs/impl/tree.h"
#include "rocs/impl/value.h"

static long instances;

static rocs_attr* newObject(void) { return rocs_object_new(&AttrOp, sizeof AttrOp, sizeof(rocs_attr), &instances); }

static rocs_attribute* attributeOf(iOAttr inst) {
  rocs_attr* attr = ROCS_ATTR(inst);
  return attr->owner ? &attr->owner->attributes[attr->position] : &attr->own;
}

iOAttr rocs_attribute_object(rocs_node* owner, rocs_attribute* attribute) {
  rocs_attr* attr = rocs_atomic_get(&attribute->object);
  if (attr) return &attr->op;
  attr = newObject();
  if (!attr) return NULL;
  attr->owner = owner;
  attr->position = (unsigned)(attribute - owner->attributes);
  if (!rocs_atomic_publish(&attribute->object, attr)) rocs_object_free(attr, &instances);
  return rocs_atomic_get(&attribute->object);
}

Boolean rocs_attribute_set(rocs_attribute* attribute, const char* value) {
  size_t length = strlen(value);
  if (strcmp(attribute->value, value) == 0) return True;
  if (length <= strlen(attribute->value)) {
    memmove(attribute->value, value, length + 1);
  } else {
    char* copy = rocs_substring(value, length);
    if (!copy) return False;
    if (attribute->ownsValue) rocs_free(attribute->value);
    attribute->value = copy;
    attribute->ownsValue = True;
  }
  attribute->edited = True;
  if (attribute->object) {
    rocs_free(ROCS_ATTR(attribute->object)->escaped);
    ROCS_ATTR(attribute->object)->escaped = NULL;
  }
  return True;
}

void rocs_attribute_free(rocs_attribute* attribute) {
  rocs_attr* attr = attribute->object;
  if (attribute->ownsName) rocs_free(attribute->name);
  if (attribute->ownsValue) rocs_free(attribute->value);
  if (!attr) return;
  rocs_free(attr->escaped);
  rocs_object_free(attr, &instances);
}

static iOAttr _inst(const char* attrname, const char* val) {
  rocs_attr* attr = attrname ? newObject() : NULL;
  if (!attr) return NULL;
  attr->own.object = attr;
  attr->own.name = rocs_str_dup(attrname);
  attr->own.value = rocs_str_dup(val ? val : "");
  attr->own.ownsName = attr->own.ownsValue = True;
  if (attr->own.name && attr->own.value) return &attr->op;
  rocs_attribute_free(&attr->own);
  return NULL;
}

static iOAttr _instInt(const char* attrname, int val) {
  char buffer[ROCS_NUMBER_SIZE];
  return _inst(attrname, rocs_print_long(val, buffer));
}

static const char* _getName(iOAttr inst) { return inst ? attributeOf(inst)->name : NULL; }
static const char* _getVal(iOAttr inst) { return inst ? attributeOf(inst)->value : NULL; }
static int _getInt(iOAttr inst) { return inst ? rocs_parse_int(_getVal(inst)) : 0; }
static long _getLong(iOAttr inst) { return inst ? rocs_parse_long(_getVal(inst)) : 0; }
static double _getFloat(iOAttr inst) { return inst ? rocs_parse_double(_getVal(inst)) : 0; }
static Boolean _getBoolean(iOAttr inst) { return inst && rocs_parse_bool(_getVal(inst)); }

static const char* _getEscVal(iOAttr inst) {
  static const rocs_escaping style = {ROCS_UTF8, "\n", '"', False};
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
  rocs_node* owner = inst ? ROCS_ATTR(inst)->owner : NULL;
  rocs_attribute* attribute;
  char* copy = inst && !(owner && rocs_attributes_find_exact(owner, attrname)) ? rocs_str_dup(attrname) : NULL;
  if (!copy) return;
  attribute = attributeOf(inst);
  if (attribute->ownsName) rocs_free(attribute->name);
  attribute->name = copy;
  attribute->hash = rocs_hash_name(copy);
  attribute->ownsName = True;
  attribute->loaded = attribute->spelt = False;
  if (owner) rocs_attributes_reindex(owner);
}

static void _setVal(iOAttr inst, const char* val) {
  if (inst) rocs_attribute_set(attributeOf(inst), val ? val : "");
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
  if (!inst) return;
  if (ROCS_ATTR(inst)->owner) rocs_attributes_remove(ROCS_ATTR(inst)->owner, attributeOf(inst));
  else rocs_attribute_free(attributeOf(inst));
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
static int __count(void) { return (int)rocs_atomic_add(&instances, 0); }

#define __id rocs_object_id

#include "rocs/impl/attr.fm"
