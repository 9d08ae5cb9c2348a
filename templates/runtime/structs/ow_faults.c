/* The errors of a reading, with their place and path. */
#include "owgen/structs/ow_path.h"
#include "owgen/structs/ow_reader.h"
#include "owgen/structs/rule-words.h"

/* `last` is an attribute or a missing child of the innermost element, or NULL. */
static void findPath(OwReader* reader, const char* mark, const char* last) {
  OwPath path = ow_path_in(&reader->error);
  if (last) ow_path_prepend(&path, mark, last, 0);
#ifdef OW_SHORTCUTS
  if (reader->leaf) ow_path_prepend(&path, "/", reader->leaf->frame.element->name, reader->level->counts[reader->level->frame.previous]);
#endif
  for (const OwLevel* level = reader->level; level; level = level->up) {
    const char* name = level->nameAt != SIZE_MAX ? reader->names.bytes + level->nameAt
                       : level->up               ? level->up->frame.type->elements[level->frame.number].name
                       : reader->outer           ? reader->outer->type->elements[level->frame.number].name
                                                 : reader->check.schema->roots[level->frame.number].name;
    ow_path_prepend(&path, "/", name, level->position);
  }
  ow_path_end(&path);
}

static bool endsLine(const char* at) { return *at == '\n' || (*at == '\r' && at[1] != '\n'); }

static long countCharacters(const char* at, const char* end) {
  long count = 0;
  for (; at < end; at++) count += ((unsigned char)*at & 0xC0) != 0x80;
  return count;
}

/*
 * Moves the place of an error back to a start tag, if that is within the kilobyte which expat always keeps. To ask for
 * the place of every element in advance would cost far more.
 */
static void goBack(OwReader* reader, unsigned long target) {
  enum { KEPT = OW_KEPT_CONTEXT };
  int offset = 0, size = 0;
  const char* context = XML_GetInputContext(reader->parser, &offset, &size);
  const unsigned long distance = ow_offset(reader) - target;
  if (!context || distance >= KEPT || distance > (unsigned long)offset) return;
  const char *now = context + offset, *tag = now - distance, *first = offset > KEPT ? now - KEPT : context, *line = tag;
  long lines = 0;
  for (const char* at = tag; at < now; at++) lines += endsLine(at);
  while (line > first && !endsLine(line - 1)) line--;
  if (lines > 0 && line == now - KEPT) return;
  reader->error.line -= lines;
  reader->error.column = lines > 0 ? countCharacters(line, tag) + 1 : reader->error.column - countCharacters(tag, now);
}

static void locate(OwReader* reader, const OwLevel* level, const char* mark, const char* last) {
  OwError* error = &reader->error;
  findPath(reader, mark, last);
  if (reader->fragment) return;
  error->line = (long)XML_GetCurrentLineNumber(reader->parser);
  error->column = (long)XML_GetCurrentColumnNumber(reader->parser) + 1;
  if (level) goBack(reader, level->at);
#ifdef OW_SHORTCUTS
  ow_correct_place(&reader->restart, error);
#endif
}

void ow_stop(OwReader* reader) {
  if (!reader->isStopped) XML_StopParser(reader->parser, XML_FALSE);
  reader->isStopped = true;
  reader->quick = NULL;
  reader->leaf = NULL;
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
  if (cause == COMMON_NOT_NILLABLE || cause == COMMON_FIXED_NIL || cause == COMMON_BAD_NIL) {
    reader->hasWrongNil = true;
    reader->level->frame.isNil = false;
  }
  reader->error.status = OW_INVALID;
  ows_describe_breach(reader->error.message, sizeof reader->error.message, reader->check.schema, breach);
  conclude(reader, reader->skipDepth || cause == COMMON_STRAY_TEXT ? NULL : reader->level,
           cause == COMMON_TOO_FEW_CHILDREN ? "/" : "/@", isMissing ? breach->member->name : reader->attribute);
}
