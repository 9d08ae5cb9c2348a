#include "rocs/impl/node_impl.h"

#include "rocs/impl/attributes.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/object.h"
#include "rocs/impl/value.h"
#include "rocs/impl/writer.h"
#include "rocs/public/trace.h"

static iONode _inst(const char* nodeName, iONode parent, nodetype type) {
  char* spare;
  rocs_node* node = rocs_node_new(&NodeOp, nodeName ? nodeName : "", type, 0, 0, &spare);
  if (node) node->parent = ROCS_NODE(parent);
  return (iONode)node;
}

static const char* _getName(iONode inst) { return inst ? ROCS_NODE(inst)->name : NULL; }
static nodetype _getType(iONode inst) { return inst ? (nodetype)ROCS_NODE(inst)->type : ELEMENT_NODE; }
static long _getLine(iONode inst) { return inst ? ROCS_NODE(inst)->line : 0; }
static iONode _getParent(iONode inst) { return inst ? (iONode)ROCS_NODE(inst)->parent : NULL; }
static int _getAttrCnt(iONode inst) { return inst ? (int)ROCS_KEY_COUNT(ROCS_NODE(inst)->shape) : 0; }
static int _getChildCnt(iONode inst) { return inst ? ROCS_NODE(inst)->childCount : 0; }

static void _setParent(iONode inst, iONode parent) {
  if (inst && !ROCS_NODE(inst)->isChild) ROCS_NODE(inst)->parent = ROCS_NODE(parent);
}

static iONode _getNode(iONode inst, const char* nodename) {
  iONode child = rocs_node_findNode(inst, nodename);
  if (child || !inst || !nodename) return child;
  child = _inst(nodename, inst, ELEMENT_NODE);
  rocs_node_addChild(inst, child);
  return child;
}

static int _getInt(iONode inst, const char* attrname, int defval) {
  const char* value = rocs_node_getStr(inst, attrname, NULL);
  return value ? rocs_parse_int(value) : defval;
}

static long _getLong(iONode inst, const char* attrname, long defval) {
  const char* value = rocs_node_getStr(inst, attrname, NULL);
  return value ? rocs_parse_long(value) : defval;
}

static double _getFloat(iONode inst, const char* attrname, double defval) {
  const char* value = rocs_node_getStr(inst, attrname, NULL);
  return value ? rocs_parse_double(value) : defval;
}

static Boolean _getBool(iONode inst, const char* attrname, Boolean defval) {
  const char* value = rocs_node_getStr(inst, attrname, NULL);
  return value ? rocs_parse_bool(value) : defval;
}

static void _setLong(iONode inst, const char* attrname, long val) {
  char buffer[ROCS_NUMBER_SIZE];
  rocs_node_setStr(inst, attrname, rocs_print_long(val, buffer));
}

static void _setInt(iONode inst, const char* attrname, int val) { _setLong(inst, attrname, val); }

static void _setFloat(iONode inst, const char* attrname, double val) {
  char buffer[ROCS_NUMBER_SIZE];
  rocs_node_setStr(inst, attrname, rocs_print_double(val, buffer));
}

static void _setBool(iONode inst, const char* attrname, Boolean val) {
  rocs_node_setStr(inst, attrname, rocs_print_bool(val));
}

static char* __toString(void* inst) {
  rocs_writer writer;
  if (!inst) return NULL;
  rocs_writer_init(&writer);
  if (rocs_write_fragment(&writer, inst)) return rocs_buffer_finish(&writer.out);
  rocs_free(writer.out.bytes);
  TraceOp.trc(name, TRCLEVEL_WARNING, __LINE__, 0, "%s", writer.refusal);
  return NULL;
}

static char* _toEscString(iONode inst) { return __toString(inst); }

static void __del(void* inst) { rocs_node_delete(inst); }
static obj __clone(void* inst) { return inst ? (obj)rocs_node_clone(inst) : NULL; }
static Boolean __equals(void* inst, void* other) { return inst && other && rocs_node_equals(inst, other); }
static const char* __id(void* inst) { return rocs_node_getStr(inst, "id", NULL); }
static const char* __name(void) { return name; }
static int __count(void) { return rocs_node_count(); }

#include "rocs/impl/node.fm"
