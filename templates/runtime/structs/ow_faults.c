/* The errors of a reading, with their place and path. */
#include "owgen/structs/ow_path.h"
#include "owgen/structs/ow_reader.h"
#include "owgen/structs/rule-words.h"

/* `last` is an attribute or a missing child of the innermost element, or NULL. */
static void findPath(OwReader* reader, const char* mark, const char* last) {
  OwPath path = ow_path_in(&reader->error);
  if (last) ow_path_prepend(&path, mark, last, 0);
  for (const OwLevel* level = reader->level; level; level = level->up) {
    const char* name = level->nameAt != SIZE_MAX ? reader->names.bytes + level->nameAt
                       : level->up               ? level->up->frame.type->elements[level->frame.number].name
                       : reader->outer           ? reader->outer->type->elements[level->frame.number].name
                                                 : reader->check.schema->roots[level->frame.number].name;
    ow_path_prepend(&path, "/", name, level->position);
  }
  ow_path_end(&path);
}

static void locate(OwReader* reader, const OwLevel* level, const char* mark, const char* last) {
  OwError* error = &reader->error;
  findPath(reader, mark, last);
  if (reader->fragment) return;
  error->line = (long)(level ? level->line : XML_GetCurrentLineNumber(reader->parser));
  error->column = (long)(level ? level->column : XML_GetCurrentColumnNumber(reader->parser)) + 1;
}

void ow_stop(OwReader* reader) {
  if (!reader->isStopped) XML_StopParser(reader->parser, XML_FALSE);
  reader->isStopped = true;
}

bool ow_abort(OwReader* reader, OwStatus status, const char* format, ...) {
  va_list arguments;
  if (reader->isStopped) return false;
  va_start(arguments, format);
  ow_error_vset(&reader->error, status, 0, format, arguments);
  va_end(arguments);
  locate(reader, NULL, NULL, NULL);
  ow_stop(reader);
  return false;
}

bool ow_abort_memory(OwReader* reader) {
  OwError cause;
  ow_heap_fail(reader->heap, &cause);
  return ow_abort(reader, cause.status, "%s", cause.message);
}

/* The error has its status and message. */
static void conclude(OwReader* reader, const OwLevel* level, const char* mark, const char* last) {
  locate(reader, level, mark, last);
  if (!reader->isLenient) {
    ow_stop(reader);
    return;
  }
  if (reader->options.report) reader->options.report(&reader->error, reader->options.context);
  ow_error_clear(&reader->error);
}

bool ow_reject(OwReader* reader, const char* format, ...) {
  va_list arguments;
  if (reader->isStopped) return false;
  va_start(arguments, format);
  ow_error_vset(&reader->error, OW_INVALID, 0, format, arguments);
  va_end(arguments);
  conclude(reader, reader->skipDepth ? NULL : reader->level, "/@", reader->attribute);
  return false;
}

void ow_on_breach(void* context, const CommonBreach* breach) {
  OwReader* reader = context;
  const int cause = breach->cause;
  const bool isMissing = breach->member && (cause == COMMON_MISSING_ATTRIBUTE || cause == COMMON_TOO_FEW_CHILDREN);
  if (!breach->isError || reader->isStopped) return;
  if (cause != COMMON_MISPLACED_CHILD && cause != COMMON_SURPLUS_CHILD) reader->isRefused = true;
  reader->error.status = OW_INVALID;
  ows_describe_breach(reader->error.message, sizeof reader->error.message, reader->check.schema, breach);
  conclude(reader, reader->skipDepth || cause == COMMON_STRAY_TEXT ? NULL : reader->level,
           cause == COMMON_TOO_FEW_CHILDREN ? "/" : "/@", isMissing ? breach->member->name : reader->attribute);
}
