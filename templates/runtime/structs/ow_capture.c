/* Turns the events of an element back into XML, for an OwAny. */
#include "owgen/structs/ow_reader.h"

static void addBytes(OwReader* reader, const char* bytes, size_t size) {
  if (!ow_buffer_add(reader->heap, &reader->capture, bytes, size)) ow_abort_memory(reader);
}

static void add(OwReader* reader, const char* text) { addBytes(reader, text, strlen(text)); }

static void addEscaped(OwReader* reader, const char* text, size_t length, bool inAttribute) {
  const char *plain = text, *end = text + length;
  for (; text < end; text++) {
    const char* reference = (unsigned char)*text > '>' ? NULL : ow_reference_for(*text, inAttribute);
    if (!reference) continue;
    addBytes(reader, plain, (size_t)(text - plain));
    add(reader, reference);
    plain = text + 1;
  }
  addBytes(reader, plain, (size_t)(end - plain));
}

static void addAttribute(OwReader* reader, const char* start, const char* name, const char* value) {
  add(reader, start);
  add(reader, name);
  add(reader, "=\"");
  addEscaped(reader, value, strlen(value), true);
  add(reader, "\"");
}

void ow_capture_start(OwReader* reader, const char* tag, const char** attributes, size_t count) {
  if (ow_has_bare_name(tag, attributes)) ow_use_default(reader);
  add(reader, "<");
  add(reader, tag);
  for (size_t i = 0; i < count; i += 2) {
    /* XML that stands alone has no default namespace to undo. Writing adds this again where it is needed. */
    const bool isIdle = reader->depth == reader->captureDepth && !*attributes[i + 1] && strcmp(attributes[i], "xmlns") == 0;
    if (!isIdle) addAttribute(reader, " ", attributes[i], attributes[i + 1]);
  }
  add(reader, ">");
  reader->isTagEmpty = true;
}

void ow_capture_text(OwReader* reader, const char* text, size_t length) {
  addEscaped(reader, text, length, false);
  reader->isTagEmpty = false;
}

/* Adds, after the element, the declarations from outside it that its names and values may need. */
static void addDeclarations(OwReader* reader) {
  CommonText xml = ows_text_of(reader->capture.bytes, reader->capture.length, COMMON_PRESERVE);
  OwBinding* binding = reader->usedDefault ? ow_find_binding(reader, "", 0) : NULL;
  if (binding && binding->uriLength > 0) binding->isUsed = true;
  while ((binding = ow_next_prefix(reader, &xml)) != NULL) binding->isUsed = true;
  for (size_t at = 0; at < reader->bindings.length; at += sizeof *binding) {
    binding = (OwBinding*)(void*)(reader->bindings.bytes + at);
    const char* prefix = reader->scopeText.bytes + binding->at;
    if (binding->isUsed && binding->depth < reader->depth) {
      addAttribute(reader, *prefix ? " xmlns:" : " xmlns", prefix, prefix + binding->prefixLength + 1);
    }
    binding->isUsed = false;
  }
}

static void finish(OwReader* reader, const char* tag, OwLevel* holder) {
  const size_t head = strlen(tag) + 1, length = reader->capture.length;
  CommonName name;
  addDeclarations(reader);
  const char* bytes = reader->capture.bytes;
  const size_t size = reader->capture.length, added = size - length;
  char* xml = ow_take_text(reader->document, size + 1);
  if (!xml || reader->isStopped) {
    ow_abort_memory(reader);
    return;
  }
  memcpy(xml, bytes, head);
  memcpy(xml + head, bytes + length, added);
  memcpy(xml + head + added, bytes + head, length - head);
  xml[size] = '\0';
  ow_resolve(reader, tag, false, &name);
  ow_put(reader, holder, reader->captureSlot, &(OwAny){ow_copy_name(reader, &name), xml, size});
  reader->capture.length = reader->captureDepth = 0;
}

void ow_capture_end(OwReader* reader, const char* tag, OwLevel* holder) {
  if (reader->isTagEmpty) {
    reader->capture.length--;
    add(reader, "/>");
  } else {
    add(reader, "</");
    add(reader, tag);
    add(reader, ">");
  }
  reader->isTagEmpty = false;
  if (reader->depth == reader->captureDepth && !reader->isStopped) finish(reader, tag, holder);
}
