#ifndef OBJBASE_H
#define OBJBASE_H

#include <stdlib.h>

#include "rocs/public/rocs.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What every object starts with, so that any of them can be used as an `obj`. */
typedef struct OBase {
  /** The instance's private data. */
  void* data;
  /** Frees the instance. */
  void (*del)(void* inst);
  /** The name of the type, such as "ONode". */
  const char* (*name)(void);
  /** The instance as bytes, which the caller frees with freeMem, or NULL. */
  unsigned char* (*serialize)(void* inst, long* size);
  /** Sets the instance from what serialize gave. */
  void (*deserialize)(void* inst, unsigned char* bytes);
  /** The instance as text, which the caller frees with StrOp.free, or NULL. */
  char* (*toString)(void* inst);
  /** How many instances of the type exist. */
  int (*count)(void);
  /** A copy, which the caller deletes, or NULL. */
  struct OBase* (*clone)(void* inst);
  /** True if the two have the same content. */
  Boolean (*equals)(void* inst, void* other);
  /** The instance's properties, usually a node, or NULL. */
  void* (*properties)(void* inst);
  /** The instance's identity, borrowed, or NULL. */
  const char* (*id)(void* inst);
  /** Hands the instance an event; the object says what both pointers mean. */
  void* (*event)(void* inst, const void* event);
} *iOBase, *obj;

#ifdef __cplusplus
}
#endif

#endif
