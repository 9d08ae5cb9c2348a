/* The bytes of a writing, and its errors. */
#include <errno.h>

#include "owgen/structs/encoding.h"
#include "owgen/structs/ow_path.h"
#include "owgen/structs/ow_writer.h"
#include "owgen/structs/rule-words.h"

void ow_flush(OwWriter* writer) {
  const size_t size = (size_t)(writer->at - writer->output.bytes);
  writer->at = writer->output.bytes;
  if (writer->isStopped || size == 0) return;
  errno = 0;
  if (writer->sink.write && writer->sink.write(writer->sink.context, writer->at, size)) return;
  const int code = errno;
  ow_error_set(&writer->error, OW_IO, code, "cannot write: %s", code ? strerror(code) : "the sink has failed");
  writer->isStopped = true;
}

void ow_emit(OwWriter* writer, const char* bytes, size_t size) {
  for (ptrdiff_t room; (room = writer->limit - writer->at) < (ptrdiff_t)size; ow_flush(writer)) {
    if (room <= 0) continue;
    memcpy(writer->at, bytes, (size_t)room);
    writer->at += room;
    bytes += room;
    size -= (size_t)room;
  }
  writer->at = (char*)memcpy(writer->at, bytes, size) + size;
}

void ow_emit_string(OwWriter* writer, const char* text) { ow_emit(writer, text, strlen(text)); }

/* Takes one character that is not plain ASCII, and gives what stands for it. */
static CommonText escape(OwWriter* writer, CommonText* text, bool inAttribute) {
  const char* start = text->at;
  const long code = ows_utf8_next(&text->at, text->end);
  const char* reference = code < 0x80 ? ow_reference_for(*start, inAttribute) : NULL;
  if (reference) return ow_text_of(reference);
  if (code < 0 || (code | 1) == 0xFFFF) ow_refuse(writer, "the text is not UTF-8, or has a character that XML lacks");
  else if (code < ' ' && code != '\t' && code != '\n') ow_refuse(writer, "XML has no character U+%04lX", (unsigned long)code);
  return (CommonText){start, text->at, COMMON_PRESERVE};
}

void ow_emit_escaped(OwWriter* writer, CommonText text, bool inAttribute) {
  for (const char* at = text.at;; at = text.at) {
    while (text.end - at >= (ptrdiff_t)sizeof(size_t) && ow_is_plain_word(at)) at += sizeof(size_t);
    while (at < text.end && ow_is_plain(*at)) at++;
    ow_emit(writer, text.at, (size_t)(at - text.at));
    if (at == text.end) return;
    text.at = at;
    const CommonText piece = escape(writer, &text, inAttribute);
    ow_emit(writer, piece.at, ow_length_of(piece));
  }
}

void ow_emit_quoted(OwWriter* writer, CommonText text) {
  writer->at = (char*)memcpy(writer->at, "=\"", 2) + 2;
  ow_emit_escaped(writer, text, true);
  *writer->at++ = '"';
}

void ow_halt(OwWriter* writer, const char* mark, const char* last) {
  OwPath path = ow_path_in(&writer->error);
  if (last) ow_path_prepend(&path, mark, last, 0);
  for (const OwElement* element = writer->element; element; element = element->up) {
    ow_path_prepend(&path, "/", element->member->name, element->position);
  }
  ow_path_end(&path);
  writer->isStopped = true;
}

bool ow_refuse(OwWriter* writer, const char* format, ...) {
  va_list arguments;
  if (writer->isStopped) return false;
  va_start(arguments, format);
  ow_error_vset(&writer->error, OW_INVALID, 0, format, arguments);
  va_end(arguments);
  ow_halt(writer, "/@", writer->attribute);
  return false;
}

bool ow_refuse_memory(OwWriter* writer) {
  if (writer->isStopped) return false;
  ow_heap_fail(&writer->heap, &writer->error);
  ow_halt(writer, NULL, NULL);
  return false;
}

void ow_refuse_breach(void* context, const CommonBreach* breach) {
  OwWriter* writer = context;
  const int cause = breach->cause;
  const bool isMissing = breach->member && (cause == COMMON_MISSING_ATTRIBUTE || cause == COMMON_TOO_FEW_CHILDREN);
  if (!breach->isError || writer->isStopped) return;
  writer->error.status = OW_INVALID;
  ows_describe_breach(writer->error.message, sizeof writer->error.message, writer->check.schema, breach);
  ow_halt(writer, cause == COMMON_TOO_FEW_CHILDREN ? "/" : "/@", isMissing ? breach->member->name : writer->attribute);
}
