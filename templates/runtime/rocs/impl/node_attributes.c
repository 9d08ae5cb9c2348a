/* The functions of NodeOp that find, add and remove attributes. */
#include "rocs/impl/ascii.h"
#include "rocs/impl/attributes.h"
#include "rocs/impl/memory.h"

static unsigned find(iONode inst, const char* name) {
  return inst && name ? rocs_shape_find(ROCS_NODE(inst)->shape, name, rocs_hash_name(name)) : ROCS_NOWHERE;
}

static Boolean isPosition(iONode inst, int position) {
  return inst && position >= 0 && (unsigned)position < ROCS_KEY_COUNT(ROCS_NODE(inst)->shape);
}

const char* rocs_node_attribute_name(iONode inst, int position) {
  return isPosition(inst, position) ? rocs_attribute_name(ROCS_NODE(inst), (unsigned)position) : NULL;
}

const char* rocs_node_attribute_value(iONode inst, int position) {
  return isPosition(inst, position) ? rocs_attribute_value(ROCS_NODE(inst), (unsigned)position) : NULL;
}

const char* rocs_node_getStr(iONode inst, const char* attrname, const char* defval) {
  unsigned position = find(inst, attrname);
  return position == ROCS_NOWHERE ? defval : rocs_attribute_value(ROCS_NODE(inst), position);
}

void rocs_node_setStr(iONode inst, const char* attrname, const char* val) {
  unsigned position = find(inst, attrname);
  if (position != ROCS_NOWHERE && val) rocs_attribute_set(ROCS_NODE(inst), position, val);
  else if (position != ROCS_NOWHERE) rocs_attribute_remove(ROCS_NODE(inst), position);
  else if (inst && attrname && val) rocs_attribute_add_copy(ROCS_NODE(inst), attrname, val);
}

void rocs_node_removeAttrByName(iONode inst, const char* name) { rocs_node_setStr(inst, name, NULL); }

iOAttr rocs_node_getAttr(iONode inst, int idx) {
  return isPosition(inst, idx) ? rocs_attr_view(ROCS_NODE(inst), (unsigned)idx) : NULL;
}

iOAttr rocs_node_findAttr(iONode inst, const char* attrname) {
  return rocs_attr_view(ROCS_NODE(inst), find(inst, attrname));
}

/* Makes an attribute that has no owner the view of the one at `position`, or of a new one. */
static void adopt(rocs_node* node, unsigned position, rocs_attr* attr) {
  void** object;
  if (position == ROCS_NOWHERE) {
    if (!rocs_attribute_add(node, attr->name, attr->value)) return;
    position = node->shape->count - 1;
    object = rocs_attribute_object(node, position);
  } else {
    object = rocs_attribute_object(node, position);
    if (!object || !rocs_attribute_set(node, position, attr->value)) return;
    rocs_attr_free(*object);
    rocs_free(attr->name);
    rocs_free(attr->value);
  }
  *object = attr;
  attr->name = attr->value = NULL;
  attr->owner = node;
  attr->position = position;
}

void rocs_node_addAttr(iONode inst, iOAttr attr) {
  rocs_node* node = ROCS_NODE(inst);
  unsigned position;
  if (!node || !attr) return;
  position = rocs_shape_find_exact(node->shape, AttrOp.getName(attr));
  if (!ROCS_ATTR(attr)->owner) adopt(node, position, ROCS_ATTR(attr));
  else if (position != ROCS_NOWHERE) rocs_attribute_set(node, position, AttrOp.getVal(attr));
  else rocs_attribute_add_copy(node, AttrOp.getName(attr), AttrOp.getVal(attr));
}

void rocs_node_removeAttr(iONode inst, iOAttr attr) {
  if (inst && attr && ROCS_ATTR(attr)->owner == ROCS_NODE(inst)) attr->base.del(attr);
}
