#include "rocs/impl/document.h"

#include <string.h>

#include "rocs/impl/files.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/platform.h"
#include "rocs/impl/writer.h"

Boolean rocs_fail(DocError* error, DocStatus status, const char* format, ...) {
  va_list arguments;
  if (error->status != DOC_OK) return False;
  error->status = status;
  va_start(arguments, format);
  rocs_vformat(error->message, sizeof error->message, format, arguments);
  va_end(arguments);
  return False;
}

Boolean rocs_fail_memory(DocError* error) { return rocs_fail(error, DOC_MEMORY, "out of memory"); }

Boolean rocs_fail_because(DocError* error, int number, const char* cause, const char* action, const char* path) {
  char reason[80], message[COMMON_FILE_FAULT_SIZE];
  if (error->status == DOC_OK) error->systemError = number;
  rocs_describe_errno(number, reason, sizeof reason);
  rocs_file_fault(message, action, path, *cause ? cause : reason);
  return rocs_fail(error, DOC_IO, "%s", message);
}

Boolean rocs_fail_system(DocError* error, int number, const char* action, const char* path) {
  return rocs_fail_because(error, number, "", action, path);
}

Boolean rocs_document_write(const rocs_document* document, rocs_buffer* out, Boolean* hasWideName, DocError* error) {
  rocs_writer writer;
  Boolean valid;
  if (!document->root) return rocs_fail(error, DOC_SYNTAX, "the document has no root");
  rocs_writer_init(&writer);
  writer.encoding = document->encoding;
  writer.doctype = document->doctype;
  if (document->hasCrLf) writer.newline = "\r\n";
  if (document->hasByteOrderMark) rocs_buffer_add_string(&writer.out, COMMON_UTF8_MARK);
  rocs_buffer_add_string(&writer.out,
                         document->prolog ? document->prolog : "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  valid = rocs_write_root(&writer, document->root);
  rocs_buffer_add_string(&writer.out, document->epilog ? document->epilog : "\n");
  *out = writer.out;
  *hasWideName = writer.hasWideName;
  if (valid) return !out->failed || rocs_fail_memory(error);
  error->line = writer.refused->line;
  return rocs_fail(error, writer.tooDeep ? DOC_LIMIT : DOC_SYNTAX, "%s", writer.refusal);
}

Boolean rocs_document_encode(const rocs_document* document, rocs_buffer* text, DocError* error) {
  rocs_buffer encoded = ROCS_EMPTY_BUFFER;
  if (document->encoding == COMMON_UTF8) return True;
  if (rocs_buffer_reserve(&encoded, rocs_array_size(0, text->length, COMMON_ENCODED_SIZE)))
    encoded.length = rocs_encode(document->encoding, text->bytes, text->length, encoded.bytes);
  rocs_free(text->bytes);
  *text = encoded;
  return !encoded.failed || rocs_fail_memory(error);
}

Boolean rocs_document_copy(const rocs_document* from, rocs_document* to) {
  *to = *from;
  to->root = from->root ? rocs_node_clone(from->root) : NULL;
  to->prolog = rocs_str_dup(from->prolog);
  to->epilog = rocs_str_dup(from->epilog);
  return !to->root == !from->root && !to->prolog == !from->prolog && !to->epilog == !from->epilog;
}
