#include "rocs/impl/attributes.h"

#include <string.h>

#include "rocs/impl/memory.h"
#include "rocs/impl/normalized.h"
#include "rocs/impl/platform.h"

typedef struct {
  char* value;  /* NULL for a packed one */
  void* object; /* the iOAttr, once somebody has asked for it */
} Extra;

/* `capacity` entries follow it, at least one for each attribute. */
typedef struct {
  size_t capacity;
} Extras;

#define ENTRIES(extras) ((Extra*)((Extras*)(extras) + 1))

static char* valueAt(const rocs_node* node, unsigned position) {
  unsigned offset = position < node->offsetCount ? ROCS_OFFSETS(node)[position] : 0;
  return offset ? (char*)node + offset : ENTRIES(node->extras)[position].value;
}

#define PREFETCH_128(node, offset) (ROCS_PREFETCH(node, offset), ROCS_PREFETCH(node, (offset) + 64))
#define PREFETCH_256(node, offset) (PREFETCH_128(node, offset), PREFETCH_128(node, (offset) + 128))

/* On a node that is not in the cache, its shape, the offset and the value would each be a wait for memory. */
const char* rocs_node_lookup(iONode inst, const char* name, unsigned long hash) {
  const rocs_node* node = ROCS_NODE(inst);
  unsigned position;
  PREFETCH_256(&node->shape, 64);
  PREFETCH_256(&node->shape, 64 + 256);
  position = rocs_shape_find(node->shape, name, (unsigned)hash);
  return position == ROCS_NOWHERE ? NULL : valueAt(node, position);
}

const char* rocs_attribute_name(const rocs_node* node, unsigned position) {
  return ROCS_KEYS(node->shape)[position].name;
}

const char* rocs_attribute_value(const rocs_node* node, unsigned position) { return valueAt(node, position); }

const char* rocs_attribute_source(const rocs_node* node, unsigned position) {
  const char* value = valueAt(node, position);
  return node->hasSpeltValues ? value + strlen(value) + 1 : "";
}

/* NULL without memory, and then `old`, which may be NULL, is as it was. */
static Extras* grown(Extras* old, size_t capacity) {
  size_t position = old ? old->capacity : 0;
  Extras* extras = rocs_realloc(old, rocs_array_size(sizeof *extras, capacity, sizeof(Extra)));
  if (!extras) return NULL;
  for (extras->capacity = capacity; position < capacity; position++)
    ENTRIES(extras)[position].object = ENTRIES(extras)[position].value = NULL;
  return extras;
}

static Extra* extraAt(rocs_node* node, unsigned position) {
  Extras* extras = rocs_atomic_get(&node->extras);
  if (!extras) {
    extras = grown(NULL, node->shape->count);
    if (!extras) return NULL;
    if (!rocs_atomic_publish(&node->extras, extras)) rocs_free(extras);
    extras = rocs_atomic_get(&node->extras);
  }
  return &ENTRIES(extras)[position];
}

void** rocs_attribute_object(rocs_node* node, unsigned position) {
  Extra* extra = extraAt(node, position);
  return extra ? &extra->object : NULL;
}

static char* newBlock(const char* value, size_t length, const char* source, size_t sourceLength) {
  char *block = rocs_alloc(length + sourceLength + 2), *spare = block;
  if (!block) return NULL;
  rocs_keep(&spare, value, length);
  rocs_keep(&spare, source, sourceLength);
  return block;
}

char* rocs_attribute_block(const char* value) { return newBlock(value, strlen(value), "", 0); }

static Boolean setApart(rocs_node* node, unsigned position, const char* value, size_t length, const char* source,
                        size_t sourceLength) {
  Extra* extra = extraAt(node, position);
  char* block = extra ? newBlock(value, length, source, sourceLength) : NULL;
  if (!block) return False;
  if (node->normalized) rocs_normalized_forget(node, valueAt(node, position));
  rocs_free(extra->value);
  extra->value = block;
  if (position < node->offsetCount) ROCS_OFFSETS(node)[position] = 0;
  return True;
}

Boolean rocs_attribute_pack(rocs_node* node, unsigned position, char** spare, const char* value, size_t length,
                            const char* source, size_t sourceLength) {
  size_t offset = (size_t)(*spare - (char*)node);
  if (offset > USHRT_MAX) return setApart(node, position, value, length, source, sourceLength);
  ROCS_OFFSETS(node)[position] = (unsigned short)offset;
  rocs_keep(spare, value, length);
  if (node->hasSpeltValues) rocs_keep(spare, source, sourceLength);
  return True;
}

Boolean rocs_attribute_set(rocs_node* node, unsigned position, const char* value) {
  char* old = valueAt(node, position);
  size_t length = strlen(value);
  if (strcmp(old, value) == 0) return True;
  if (length <= strlen(old)) {
    memmove(old, value, length + 1);
    if (node->hasSpeltValues) old[length + 1] = '\0';
    if (node->normalized) rocs_normalized_forget(node, old);
  } else if (!setApart(node, position, value, length, "", 0)) {
    return False;
  }
  if (node->extras) rocs_attr_changed(ENTRIES(node->extras)[position].object);
  return True;
}

Boolean rocs_attribute_add(rocs_node* node, char* name, char* value) {
  Extras* extras = node->extras;
  if (!rocs_shape_open(&node->shape, 1)) return False;
  if (!extras || extras->capacity == node->shape->count) {
    extras = grown(extras, node->shape->capacity);
    if (!extras) return False;
    node->extras = extras;
  }
  ENTRIES(extras)[node->shape->count].value = value;
  rocs_shape_append(node->shape, name)->ownsName = True;
  return True;
}

Boolean rocs_attribute_add_copy(rocs_node* node, const char* name, const char* value) {
  char* nameCopy = rocs_str_dup(name);
  char* valueCopy = nameCopy ? rocs_attribute_block(value) : NULL;
  if (valueCopy && rocs_attribute_add(node, nameCopy, valueCopy)) return True;
  rocs_free(nameCopy);
  rocs_free(valueCopy);
  return False;
}

static void freeExtra(Extra* extra) {
  rocs_free(extra->value);
  rocs_attr_free(extra->object);
}

static void removeExtra(Extra* extra, Extra* last) {
  freeExtra(extra);
  for (; extra < last; extra++) {
    *extra = extra[1];
    if (extra->object) ROCS_ATTR(extra->object)->position--;
  }
  last->object = last->value = NULL;
}

Boolean rocs_attribute_remove(rocs_node* node, unsigned position) {
  unsigned short* offsets = ROCS_OFFSETS(node);
  if (!rocs_shape_open(&node->shape, 0)) return False;
  rocs_normalized_forget(node, valueAt(node, position));
  rocs_shape_remove(node->shape, position);
  if (node->extras) removeExtra(ENTRIES(node->extras) + position, ENTRIES(node->extras) + node->shape->count);
  if (position < node->offsetCount)
    memmove(offsets + position, offsets + position + 1, (--node->offsetCount - position) * sizeof *offsets);
  return True;
}

void rocs_attributes_free(rocs_node* node) {
  unsigned position;
  for (position = 0; node->extras && position < node->shape->count; position++)
    freeExtra(&ENTRIES(node->extras)[position]);
  rocs_free(node->extras);
  rocs_shape_release(node->shape);
}
