/* A node's attributes: an array in document order, with a chained hash index behind it. */
#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/tree.h"

#define BUCKETS(node) ((unsigned*)((node)->attributes + (node)->attributeCapacity))
#define BUCKET_OF(node, hash) (BUCKETS(node)[ROCS_BUCKET(hash, (node)->bucketMask)])

/* Even a node without attributes has a bucket, so that a lookup needs no test for that. */
static size_t bucketCount(size_t capacity) {
  size_t count = 1;
  while (count < capacity * 2) count *= 2;
  return count;
}

size_t rocs_attributes_size(size_t capacity) {
  if (capacity > ROCS_MAX_ATTRIBUTES) return (size_t)-1;
  return rocs_array_size(bucketCount(capacity) * sizeof(unsigned), capacity, sizeof(rocs_attribute));
}

static void enter(rocs_node* node, unsigned position) {
  unsigned* bucket = &BUCKET_OF(node, node->attributes[position].hash);
  node->attributes[position].nextInBucket = *bucket;
  *bucket = position + 1;
}

void rocs_attributes_reindex(rocs_node* node) {
  unsigned position;
  memset(BUCKETS(node), 0, (node->bucketMask + 1) * sizeof(unsigned));
  for (position = 0; position < node->attributeCount; position++) enter(node, position);
}

void rocs_attributes_init(rocs_node* node, void* table, size_t capacity) {
  node->attributes = table;
  node->attributeCapacity = (unsigned)capacity;
  node->bucketMask = (unsigned)bucketCount(capacity) - 1;
  rocs_attributes_reindex(node);
}

void rocs_attributes_free(rocs_node* node) {
  unsigned position;
  for (position = 0; position < node->attributeCount; position++) rocs_attribute_free(&node->attributes[position]);
  if (node->ownsAttributes) rocs_free(node->attributes);
}

static Boolean makeRoom(rocs_node* node) {
  size_t capacity = (size_t)node->attributeCount * 3 / 2 + 4;
  void* table;
  if (node->attributeCount < node->attributeCapacity) return True;
  table = rocs_alloc(rocs_attributes_size(capacity));
  if (!table) return False;
  memcpy(table, node->attributes, node->attributeCount * sizeof(rocs_attribute));
  if (node->ownsAttributes) rocs_free(node->attributes);
  node->ownsAttributes = True;
  rocs_attributes_init(node, table, capacity);
  return True;
}

rocs_attribute* rocs_attributes_append(rocs_node* node, char* name, char* value) {
  rocs_attribute* attribute = &node->attributes[node->attributeCount];
  memset(attribute, 0, sizeof *attribute);
  attribute->name = name;
  attribute->value = value;
  attribute->hash = rocs_hash_name(name);
  enter(node, node->attributeCount++);
  return attribute;
}

void rocs_attributes_remove(rocs_node* node, rocs_attribute* attribute) {
  rocs_attribute* last = &node->attributes[--node->attributeCount];
  rocs_attribute_free(attribute);
  for (; attribute < last; attribute++) {
    *attribute = attribute[1];
    if (attribute->object) ROCS_ATTR(attribute->object)->position--;
  }
  rocs_attributes_reindex(node);
}

/* A bucket lists its attributes from last to first, so the last match in it is the document's first. */
static rocs_attribute* findWithHash(rocs_node* node, const char* name, unsigned hash) {
  rocs_attribute *attribute, *alike = NULL;
  unsigned link;
  for (link = BUCKET_OF(node, hash); link; link = attribute->nextInBucket) {
    attribute = &node->attributes[link - 1];
    if (attribute->hash != hash) continue;
    if (strcmp(attribute->name, name) == 0) return attribute;
    if (rocs_alike(attribute->name, name)) alike = attribute;
  }
  return alike;
}

const char* rocs_node_lookup(iONode node, const char* name, unsigned long hash) {
  const rocs_attribute* attribute = findWithHash(ROCS_NODE(node), name, (unsigned)hash);
  return attribute ? attribute->value : NULL;
}

static rocs_attribute* find(iONode inst, const char* name) {
  return inst && name ? findWithHash(ROCS_NODE(inst), name, rocs_hash_name(name)) : NULL;
}

rocs_attribute* rocs_attributes_find_exact(rocs_node* node, const char* name) {
  rocs_attribute* attribute = find(&node->op, name);
  return attribute && strcmp(attribute->name, name) == 0 ? attribute : NULL;
}

static Boolean add(rocs_node* node, const char* name, const char* value) {
  char* nameCopy = makeRoom(node) ? rocs_str_dup(name) : NULL;
  char* valueCopy = nameCopy ? rocs_str_dup(value) : NULL;
  rocs_attribute* attribute;
  if (!valueCopy) {
    rocs_free(nameCopy);
    return False;
  }
  attribute = rocs_attributes_append(node, nameCopy, valueCopy);
  attribute->ownsName = attribute->ownsValue = True;
  return True;
}

Boolean rocs_node_set_exact(rocs_node* node, const char* name, const char* value) {
  rocs_attribute* attribute = rocs_attributes_find_exact(node, name);
  return attribute ? rocs_attribute_set(attribute, value) : add(node, name, value);
}

const char* rocs_node_getStr(iONode inst, const char* attrname, const char* defval) {
  const rocs_attribute* attribute = find(inst, attrname);
  return attribute ? attribute->value : defval;
}

void rocs_node_setStr(iONode inst, const char* attrname, const char* val) {
  rocs_attribute* attribute = find(inst, attrname);
  if (attribute && val) rocs_attribute_set(attribute, val);
  else if (attribute) rocs_attributes_remove(ROCS_NODE(inst), attribute);
  else if (inst && attrname && val) add(ROCS_NODE(inst), attrname, val);
}

void rocs_node_removeAttrByName(iONode inst, const char* name) { rocs_node_setStr(inst, name, NULL); }

iOAttr rocs_node_getAttr(iONode inst, int idx) {
  rocs_node* node = ROCS_NODE(inst);
  if (!node || idx < 0 || (unsigned)idx >= node->attributeCount) return NULL;
  return rocs_attribute_object(node, &node->attributes[idx]);
}

iOAttr rocs_node_findAttr(iONode inst, const char* attrname) {
  rocs_attribute* attribute = find(inst, attrname);
  return attribute ? rocs_attribute_object(ROCS_NODE(inst), attribute) : NULL;
}

void rocs_node_addAttr(iONode inst, iOAttr object) {
  rocs_node* node = ROCS_NODE(inst);
  rocs_attr* attr = ROCS_ATTR(object);
  rocs_attribute* attribute;
  if (!node || !attr) return;
  if (attr->owner) {
    rocs_node_set_exact(node, AttrOp.getName(object), AttrOp.getVal(object));
    return;
  }
  attribute = rocs_attributes_find_exact(node, attr->own.name);
  if (attribute) rocs_attribute_free(attribute);
  else if (makeRoom(node)) attribute = rocs_attributes_append(node, attr->own.name, attr->own.value);
  else return;
  attr->own.hash = attribute->hash;
  attr->own.nextInBucket = attribute->nextInBucket;
  *attribute = attr->own;
  attr->owner = node;
  attr->position = (unsigned)(attribute - node->attributes);
}

void rocs_node_removeAttr(iONode inst, iOAttr attr) {
  if (inst && attr && ROCS_ATTR(attr)->owner == ROCS_NODE(inst)) attr->base.del(attr);
}
