/* Prefixes. expat's own namespace mode is much slower, since it spells out the URI in every name. */
#include "owgen/structs/ow_reader.h"

/* Each prefixed name may search them all. */
enum { MOST_BINDINGS = 1024 };

static const char XML_URI[] = OW_XML;

static OwBinding* bindingsOf(const OwReader* reader) { return (OwBinding*)(void*)reader->bindings.bytes; }
static size_t bindingCount(const OwReader* reader) { return reader->bindings.length / sizeof(OwBinding); }

static const char* uriOf(const OwReader* reader, const OwBinding* binding) {
  return binding->known ? binding->known : reader->scopeText.bytes + binding->at + binding->prefixLength + 1;
}

OwBinding* ow_find_binding(OwReader* reader, const char* prefix, size_t length) {
  for (size_t i = bindingCount(reader); i-- > 0;) {
    OwBinding* binding = &bindingsOf(reader)[i];
    if (binding->prefixLength == length && memcmp(reader->scopeText.bytes + binding->at, prefix, length) == 0) return binding;
  }
  return NULL;
}

static void refresh(OwReader* reader) {
  const OwBinding* binding = ow_find_binding(reader, "", 0);
  size_t count = bindingCount(reader);
  reader->unprefixed.uri = binding ? uriOf(reader, binding) : reader->check.schema->namespaces[0].uri;
  reader->unprefixed.uriLength = binding ? binding->uriLength : 0;
  reader->bindingDepth = count > 0 ? bindingsOf(reader)[count - 1].depth : 0;
}

bool ow_declare(OwReader* reader, const char* name, const char* uri) {
  const CommonSchema* rules = reader->check.schema;
  const char* prefix = name[5] == ':' ? name + 6 : "";
  OwBinding binding = {reader->scopeText.length, strlen(prefix), strlen(uri), NULL, reader->depth, false};
  /* What cannot be declared stays undeclared. */
  if (strcmp(prefix, "xml") == 0 || strcmp(prefix, "xmlns") == 0 || strcmp(uri, OW_XMLNS) == 0) return true;
  if (name[5] == ':' && !ow_is_local_name(prefix)) return true;
  if (bindingCount(reader) == MOST_BINDINGS) return ow_abort(reader, OW_LIMIT, "over 1024 namespaces are declared at once");
  for (int i = 0; i < rules->namespaceCount; i++) {
    if (strcmp(rules->namespaces[i].uri, uri) == 0) binding.known = rules->namespaces[i].uri;
  }
  for (size_t i = bindingCount(reader); *prefix && i-- > 0;) {
    const OwBinding* other = &bindingsOf(reader)[i];
    if (other->prefixLength > 0 && strcmp(uriOf(reader, other), uri) == 0) reader->hasTwins = true;
  }
  if (strcmp(uri, XML_URI) == 0) reader->hasTwins = true;
  if (strcmp(uri, COMMON_XSI) == 0) reader->initials |= OW_INITIAL(*prefix);
  if (!ow_buffer_add(reader->heap, &reader->scopeText, prefix, binding.prefixLength + 1) ||
      !ow_buffer_add(reader->heap, &reader->scopeText, uri, binding.uriLength + 1) ||
      !ow_buffer_add(reader->heap, &reader->bindings, &binding, sizeof binding)) {
    return ow_abort_memory(reader);
  }
  refresh(reader);
  return true;
}

void ow_end_scope(OwReader* reader) {
  for (size_t i = bindingCount(reader); i-- > 0 && bindingsOf(reader)[i].depth == reader->depth;) {
    reader->scopeText.length = bindingsOf(reader)[i].at;
    reader->bindings.length -= sizeof(OwBinding);
  }
  refresh(reader);
}

/* NULL for a prefix that is not declared. */
static const char* namespaceOf(OwReader* reader, const char* prefix, size_t length, size_t* uriLength) {
  const OwBinding* binding = ow_find_binding(reader, prefix, length);
  if (length == 3 && memcmp(prefix, "xml", 3) == 0) return *uriLength = sizeof XML_URI - 1, XML_URI;
  *uriLength = binding ? binding->uriLength : 0;
  return *uriLength > 0 ? uriOf(reader, binding) : NULL;
}

bool ow_has_bare_name(const char* tag, const char** attributes) {
  for (; *attributes; attributes += 2) {
    const char* colon = strchr(attributes[0], ':');
    if (colon && strcmp(colon, ":type") == 0 && !ow_is_declaration(attributes[0]) && !strchr(attributes[1], ':')) return true;
  }
  return !strchr(tag, ':');
}

void ow_use_default(OwReader* reader) {
  const OwBinding* binding = ow_find_binding(reader, "", 0);
  if (!binding || binding->depth < reader->captureDepth) reader->usedDefault = true;
}

const char* ow_find_namespace(void* context, const char* prefix, size_t length) {
  OwReader* reader = context;
  size_t uriLength;
  if (length == 0) ow_use_default(reader);
  return namespaceOf(reader, prefix, length, &uriLength);
}

void ow_resolve_prefix(OwReader* reader, CommonName* name, const char* colon) {
  name->prefixLength = (size_t)(colon - name->prefix);
  name->uri = NULL;
  name->uriLength = 0;
  if (name->prefixLength > 0) {
    name->local = colon + 1;
    name->uri = namespaceOf(reader, name->prefix, name->prefixLength, &name->uriLength);
  }
  name->localLength = strlen(name->local);
}

static bool isInName(unsigned char c) {
  return c >= 0x80 || (unsigned)((c | 0x20) - 'a') < 26 || COMMON_IS_DIGIT(c) || c == '_' || c == '-' || c == '.';
}

OwBinding* ow_next_prefix(OwReader* reader, CommonText* text) {
  for (const char* colon; (colon = memchr(text->at, ':', (size_t)(text->end - text->at))) != NULL;) {
    const char* start = colon;
    while (start > text->at && isInName((unsigned char)start[-1])) start--;
    text->at = colon + 1;
    OwBinding* binding = start < colon ? ow_find_binding(reader, start, (size_t)(colon - start)) : NULL;
    /* xmlns:p="" undoes a prefix, which only rules that are not strict then let a name have. */
    if (binding && (binding->uriLength > 0 || !COMMON_IS_STRICT(reader->check.schema))) return binding;
  }
  return NULL;
}
