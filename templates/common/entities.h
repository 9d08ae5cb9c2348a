/*
 * What a reader on expat must add about entities: a bound on what they expand to, and, for a reader that keeps no
 * source, the refusal of one that the document does not declare. Where a DTD is external, expat reads such a reference
 * as nothing. In text it tells the handler of skipped entities, but in an attribute's value it tells nobody, so the
 * start tags are checked here.
 */
#ifndef COMMON_ENTITIES_H
#define COMMON_ENTITIES_H

#include <stddef.h>

#include "linkage.h"

/* The deepest nesting of elements that is read or written. */
enum { COMMON_MAX_DEPTH = 256 };

#define COMMON_EXPANSION_FAULT "entities expand to far more than the document's size"

enum { COMMON_ENTITY_FAULT_SIZE = 200 };

/* Those of one document. It starts as all zero, and needs `resize` before the first declaration. */
typedef struct CommonEntities {
  void* (*resize)(void* block, size_t size, void* context); /* as realloc; a size of 0 frees, and may come with NULL */
  void* context;
  struct CommonEntity** declared;
  size_t count, capacity, sorted;
  double expansion;
} CommonEntities;

/*
 * Under a DOCTYPE, counts the memory that some text or a node takes. Gives 0 once all that is out of proportion to
 * the bytes read so far.
 */
COMMON_API int common_entities_expand(CommonEntities* entities, size_t size, double bytesRead);

/* For each general entity that expat reports; `text` is NULL for an external one. Gives 0 without memory. */
COMMON_API int common_entities_declare(CommonEntities* entities, const char* name, const char* text, size_t length);

/*
 * Under a DOCTYPE, checks the source of a start tag in UTF-8, or the reference that it came out of. Gives NULL, or the
 * name of an undeclared entity that it leads to, up to a `;`. `*source` is then at the reference that does so.
 */
COMMON_API const char* common_entities_check(CommonEntities* entities, const char** source, const char* end);

/* Says in COMMON_ENTITY_FAULT_SIZE bytes that an entity is not declared. The name ends with a NUL or a `;`. */
COMMON_API void common_entity_fault(char* fault, const char* name);

COMMON_API void common_entities_close(CommonEntities* entities);

#endif
