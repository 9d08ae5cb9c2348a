/* ---- Values and collections ---- */

/* Pointers in fields have many types, so they are read and written as bytes. */
static char* stringAt(const void* value) {
  char* string;
  memcpy(&string, value, sizeof string);
  return string;
}

static obj objectAt(const void* value) {
  obj object;
  memcpy(&object, value, sizeof object);
  return object;
}

static void* allocate(size_t count, size_t size) {
  return count > (size_t)LONG_MAX / size ? NULL : allocMem((long)(count * size));
}

static void release(void* block) {
  if (block != NULL) freeMem(block);
}

static void freeString(char* string) {
  if (string != NULL) StrOp.free(string);
}

static void freeValue(OgenKind kind, const void* value) {
  if (kind == OGEN_STRING) {
    freeString(stringAt(value));
  } else if (kind == OGEN_OBJECT || kind == OGEN_NODE) {
    obj object = objectAt(value);
    if (object != NULL) object->del(object);
  }
}

Boolean ogen_setString(char** field, const char* value) {
  char* copy = value == NULL ? NULL : StrOp.dup(value);
  if (value != NULL && copy == NULL) return False;
  freeString(*field);
  *field = copy;
  return True;
}

static char* itemAt(const OgenItems* items, int index, size_t size) {
  return (char*)items->values + (size_t)index * size;
}

static Boolean makeRoom(OgenItems* items, size_t size, Boolean hasKeys) {
  size_t count = (size_t)items->count, capacity = count * 2 + 4;
  void* values;
  char** keys;
  if (items->count < items->capacity) return True;
  values = capacity > INT_MAX ? NULL : allocate(capacity, size);
  keys = values != NULL && hasKeys ? (char**)allocate(capacity, sizeof *keys) : NULL;
  if (values == NULL || (hasKeys && keys == NULL)) {
    release(values);
    return False;
  }
  if (count > 0) memcpy(values, items->values, count * size);
  if (count > 0 && hasKeys) memcpy(keys, items->keys, count * sizeof *keys);
  release(items->values);
  release(items->keys);
  items->values = values;
  items->keys = keys;
  items->capacity = (int)capacity;
  return True;
}

/* Puts in a value of zero bytes, under a copy of the key if there is one. NULL if memory has run out. */
static void* insert(OgenItems* items, int index, const char* key, size_t size) {
  size_t after = (size_t)(items->count - index);
  char* copy = NULL;
  if (!makeRoom(items, size, key != NULL ? True : False) || !ogen_setString(&copy, key)) return NULL;
  if (key != NULL) {
    memmove(items->keys + index + 1, items->keys + index, after * sizeof copy);
    items->keys[index] = copy;
  }
  memmove(itemAt(items, index + 1, size), itemAt(items, index, size), after * size);
  items->count++;
  return memset(itemAt(items, index, size), 0, size);
}

/* For a key that is not there, it gives -1 less the index that the key would get. */
int ogen_find(const OgenItems* map, const char* key) {
  int low = 0, high = key == NULL ? 0 : map->count;
  while (low < high) {
    int middle = low + (high - low) / 2, order = strcmp(key, map->keys[middle]);
    if (order == 0) return middle;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  return -1 - low;
}

static Boolean add(OgenItems* items, int index, const char* key, OgenKind kind, const void* value, size_t size) {
  char* copy = NULL;
  void* place;
  if (kind == OGEN_STRING && !ogen_setString(&copy, stringAt(value))) return False;
  place = insert(items, index, key, size);
  if (place == NULL) {
    freeString(copy);
    return False;
  }
  memcpy(place, kind == OGEN_STRING ? &copy : value, size);
  return True;
}

Boolean ogen_append(OgenItems* list, OgenKind kind, const void* value, size_t size) {
  return add(list, list->count, NULL, kind, value, size);
}

Boolean ogen_put(OgenItems* map, const char* key, OgenKind kind, const void* value, size_t size) {
  int index = ogen_find(map, key);
  void* place;
  if (key == NULL) return False;
  if (index < 0) return add(map, -1 - index, key, kind, value, size);
  place = itemAt(map, index, size);
  if (kind == OGEN_STRING) return ogen_setString((char**)place, stringAt(value));
  if (memcmp(place, value, size) != 0) freeValue(kind, place);
  memcpy(place, value, size);
  return True;
}

Boolean ogen_remove(OgenItems* items, int index, OgenKind kind, size_t size) {
  size_t after;
  if (index < 0 || index >= items->count) return False;
  freeValue(kind, itemAt(items, index, size));
  after = (size_t)(--items->count - index);
  memmove(itemAt(items, index, size), itemAt(items, index + 1, size), after * size);
  if (items->keys != NULL) {
    freeString(items->keys[index]);
    memmove(items->keys + index, items->keys + index + 1, after * sizeof *items->keys);
  }
  return True;
}

/* ---- Fields ---- */

static int inheritedCount(const OgenType* type) {
  return type->parent == NULL ? 0 : type->parent->fieldCount;
}

/* The data of a parent stands first in that of its heir, so one pointer serves for all fields. */
static const OgenField* fieldAt(const OgenType* type, int index) {
  while (index < inheritedCount(type)) type = type->parent;
  return &type->fields[index - inheritedCount(type)];
}

static Boolean isCollection(const OgenField* field) {
  return field->shape == OGEN_LIST || field->shape == OGEN_MAP ? True : False;
}

static void* placeOf(const OgenField* field, void* data) {
  return (char*)data + field->offset;
}

/* The values of a field of any shape, to be looked at as a list. */
static OgenItems itemsOf(const OgenField* field, void* data) {
  OgenItems items;
  if (isCollection(field)) return *(OgenItems*)placeOf(field, data);
  items.values = placeOf(field, data);
  items.keys = NULL;
  items.count = items.capacity = (int)(field->size / field->valueSize);
  return items;
}

static void freeField(const OgenField* field, void* data) {
  OgenItems items = itemsOf(field, data);
  int i;
  for (i = 0; i < items.count; i++) {
    freeValue(field->kind, itemAt(&items, i, field->valueSize));
    if (items.keys != NULL) freeString(items.keys[i]);
  }
  if (!isCollection(field)) return;
  release(items.values);
  release(items.keys);
}
