/*
 * What the structs of all modules share. It is C99 and C++, and has no global state: threads may work on different
 * documents, or only read the same one. Wherever a function takes `options` or `error`, that may be NULL.
 */
#ifndef OW_STRUCTS_H
#define OW_STRUCTS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "owgen/base/base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The rules and the structs of a module, such as `gpx_schema`. */
typedef struct OwSchema OwSchema;

/** Owns a root and all memory that hangs from it. */
typedef struct OwDocument OwDocument;

/**
 * An element that the schema leaves open. `xml` is the whole element in UTF-8, with the namespaces that it needs, so
 * another module's `parse` can read it. For writing, `xml` alone is enough: a `size` of 0 means up to its NUL.
 */
typedef struct OwAny {
  OwName name;
  const char* xml;
  size_t size;
} OwAny;

/** An attribute that the schema leaves open. */
typedef struct OwAttribute {
  OwName name;
  const char* value;
} OwAttribute;

/** Stand-ins for malloc, realloc and free: all three, or none. expat uses them too, which is why they have no context. */
typedef struct OwAllocator {
  void* (*allocate)(size_t size);
  void* (*resize)(void* block, size_t size);
  void (*release)(void* block);
} OwAllocator;

/**
 * Gives the items of one array while they are written, so that they need not be in memory together.
 *
 *     options.feed = (OwFeed){&segment->trkpt, nextPoint, &gps};
 *
 * `next` gives a pointer to a struct, or to a value or an item, and NULL after the last. That need only last until
 * the next call. What the array itself holds is written first.
 */
typedef struct OwFeed {
  const void* array;
  const void* (*next)(void* context);
  void* context;
} OwFeed;

#define OW_DEFAULT_MAX_DEPTH 256
#define OW_DEFAULT_MAX_MEMORY ((size_t)1 << 31)

/** Of structs that nest more deeply than this, as in a circle, `T_copy` gives NULL and `T_equals` false. */
#define OW_MAX_NESTING 4096

/** All zero is the default. */
typedef struct OwOptions {
  /**
   * Reading takes children in any order, and passes over what is unknown or wrong. Under rules that are not strict,
   * writing puts back the wrong value of an attribute that was passed over, unless its member has been set since.
   */
  bool lenient;
  /** Is told of each fault that `lenient` lets pass. */
  void (*report)(const OwError* fault, void* context);
  void* context;

  /** Writing adds no line ends or indentation. */
  bool compact;
  /** The name of the root, where several elements have its type: `name`, `prefix:name` or `{uri}name`. */
  const char* root;
  /** Is written as `xsi:schemaLocation`, or for one word as `xsi:noNamespaceSchemaLocation`, in place of what was read. */
  const char* schema_location;
  OwFeed feed;

  /** How deeply elements may nest. */
  unsigned max_depth;
  /** How many bytes a document may take, with the buffers that read it. */
  size_t max_memory;
  OwAllocator allocator;
} OwOptions;

/** Sets an optional value, and its `has_` member: `OW_SET(point, ele, 1396)`. `object` is evaluated twice. */
#define OW_SET(object, member, ...) ((void)((object)->member = (__VA_ARGS__)), (void)((object)->has_##member = true))

#ifndef OW_NO_FILES

/** Reads and checks a file with any root of a module. `T_root` tells which it is. NULL on a fault. */
void* ow_load(const OwSchema* schema, const char* path, const OwOptions* options, OwError* error);

/** Checks and writes the root of a document. The file is replaced in one step, or not at all. */
bool ow_save(const void* root, const char* path, const OwOptions* options, OwError* error);

#endif

/** As ow_load, from memory or from a source. */
void* ow_parse(const OwSchema* schema, const void* bytes, size_t size, const OwOptions* options, OwError* error);
void* ow_read(const OwSchema* schema, OwSource source, const OwOptions* options, OwError* error);

/** As ow_save, to a sink. After a fault, the sink may have had the start of the document. */
bool ow_write(const void* root, OwSink sink, const OwOptions* options, OwError* error);

/** The name of a document's root element. Both parts are NULL for what is not the root of a document. */
OwName ow_root_name(const void* root);

/** A copy that lasts as long as the document. NULL for NULL, and without memory. */
const char* ow_string(void* root, const char* text);

/** Zeroed memory, aligned for any member, that lasts as long as the document. NULL without memory. */
void* ow_alloc(void* root, size_t size);

/** Whether the document has ever lacked memory. It cannot be saved then. True for NULL. */
bool ow_failed(const void* root);

/** Frees a document and all in it. It does nothing for NULL, or for what is not the root of a document. */
void ow_free(void* root);

#ifdef __cplusplus
}
#endif

#endif
