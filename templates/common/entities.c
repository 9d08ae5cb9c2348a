#include "entities.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Entities may add this much memory, and so many times the size of the input. */
#define ENTITIES_FREE_EXPANSION (8.0 * 1024 * 1024)
#define ENTITIES_MAX_AMPLIFICATION 32

/* In its block follow the name, a `;`, the replacement text and a NUL. */
typedef struct CommonEntity {
  const char *name, *text;
  int isSeen;                      /* its text has been checked, or is waiting for that */
  struct CommonEntity* nextWaiting; /* a list, since entities may nest more deeply than the stack allows */
} CommonEntity;

COMMON_API int common_entities_expand(CommonEntities* entities, size_t size, double bytesRead) {
  entities->expansion += (double)size;
  return entities->expansion <= ENTITIES_FREE_EXPANSION + ENTITIES_MAX_AMPLIFICATION * bytesRead;
}

COMMON_API int common_entities_declare(CommonEntities* entities, const char* name, const char* text, size_t length) {
  size_t nameLength = strlen(name);
  CommonEntity* entity;
  char* strings;
  if (entities->count == entities->capacity) {
    size_t capacity = entities->capacity * 2 + 8;
    CommonEntity** declared =
        (CommonEntity**)entities->resize(entities->declared, capacity * sizeof entity, entities->context);
    if (!declared) return 0;
    entities->declared = declared;
    entities->capacity = capacity;
  }
  if (!text) length = 0;
  entity = (CommonEntity*)entities->resize(NULL, sizeof *entity + nameLength + length + 2, entities->context);
  if (!entity) return 0;
  entity->name = strings = (char*)memcpy(entity + 1, name, nameLength);
  strings[nameLength] = ';';
  entity->text = (char*)memcpy(strings + nameLength + 1, text ? text : "", length);
  strings[nameLength + 1 + length] = '\0';
  entity->isSeen = 0;
  entities->declared[entities->count++] = entity;
  return 1;
}

/* Both names end with a `;`. */
static int compareEntityNames(const char* a, const char* b) {
  for (; *a == *b && *a != ';'; a++) b++;
  return (unsigned char)*a - (unsigned char)*b;
}

static int compareEntities(const void* a, const void* b) {
  return compareEntityNames((*(CommonEntity* const*)a)->name, (*(CommonEntity* const*)b)->name);
}

static CommonEntity* findEntity(CommonEntities* entities, const char* name) {
  CommonEntity wanted, *key = &wanted, **found;
  if (entities->count == 0) return NULL;
  if (entities->sorted < entities->count) qsort(entities->declared, entities->count, sizeof key, compareEntities);
  entities->sorted = entities->count;
  wanted.name = name;
  found = (CommonEntity**)bsearch(&key, entities->declared, entities->count, sizeof key, compareEntities);
  return found ? *found : NULL;
}

static int needsNoDeclaration(const char* name) {
  static const char builtIn[][6] = {"amp;", "lt;", "gt;", "quot;", "apos;"};
  size_t i;
  for (i = 0; i < sizeof builtIn / sizeof *builtIn; i++)
    if (compareEntityNames(name, builtIn[i]) == 0) return 1;
  return *name == '#';
}

/* Passes a comment, an instruction or CDATA, in which `&` is only a character. `text` ends with a NUL. */
static const char* passLiteralMarkup(const char* text, const char* end) {
  const char* closing = text[1] == '?' ? "?>" : text[1] != '!' ? NULL : text[2] == '-' ? "-->" : "]]>";
  if (!closing) return text + 1;
  text = strstr(text + 1 + (text[2] == '-' && text[1] == '!' ? 3 : 1), closing);
  return text ? text : end;
}

/* Moves `*text` to the next reference that needs a declaration, and gives its name; or NULL at the end. */
static const char* nextEntityName(const char** text, const char* end) {
  while (*text < end) {
    const char* name = *text + 1;
    if (**text == '&' && !memchr(name, ';', (size_t)(end - name))) break; /* malformed, which expat reports */
    if (**text == '&' && !needsNoDeclaration(name)) return name;
    *text = **text == '<' ? passLiteralMarkup(*text, end) : name;
  }
  return NULL;
}

/* Puts an entity that has not been seen on the list. Gives 0 if it is not declared. */
static int awaitEntity(CommonEntities* entities, const char* name, CommonEntity** waiting) {
  CommonEntity* entity = findEntity(entities, name);
  if (entity && !entity->isSeen) {
    entity->isSeen = 1;
    entity->nextWaiting = *waiting;
    *waiting = entity;
  }
  return entity != NULL;
}

/* The first undeclared entity that a reference leads to, or NULL. Each text is read once in all. */
static const char* undeclaredBehind(CommonEntities* entities, const char* name) {
  CommonEntity* waiting = NULL;
  if (!awaitEntity(entities, name, &waiting)) return name;
  while (waiting) {
    const char *text = waiting->text, *end = text + strlen(text);
    waiting = waiting->nextWaiting;
    for (; (name = nextEntityName(&text, end)) != NULL; text = name)
      if (!awaitEntity(entities, name, &waiting)) return name;
  }
  return NULL;
}

COMMON_API const char* common_entities_check(CommonEntities* entities, const char** source, const char* end) {
  const char *name, *undeclared;
  if (!memchr(*source, '&', (size_t)(end - *source))) return NULL;
  for (; (name = nextEntityName(source, end)) != NULL; *source = name)
    if ((undeclared = undeclaredBehind(entities, name)) != NULL) return undeclared;
  return NULL;
}

COMMON_API void common_entity_fault(char* fault, const char* name) {
  size_t length = strcspn(name, ";");
  if (length > 80)
    for (length = 80; ((unsigned char)name[length] & 0xC0) == 0x80;) length--;
  sprintf(fault, "undefined entity &%.*s;: the document does not declare it, and an external DTD is never loaded",
          (int)length, name);
}

COMMON_API void common_entities_close(CommonEntities* entities) {
  while (entities->count > 0) entities->resize(entities->declared[--entities->count], 0, entities->context);
  entities->resize(entities->declared, 0, entities->context);
}
