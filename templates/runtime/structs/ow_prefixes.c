/* Declares namespaces as a writing needs them. A prefix of our own choice never hides another. */
#include "owgen/structs/ow_writer.h"

/* The number of a prefix is the place of its declaration. */
typedef struct Declaration {
  const char* uri;
  const char* given; /* NULL for a prefix that is made up */
  char made[16];
} Declaration;

static const Declaration ALWAYS[] = {{"", "", ""}, {OW_XML, "xml", ""}};

static const Declaration* declarationAt(const OwWriter* writer, size_t at) {
  return (const Declaration*)(const void*)(writer->prefixes.bytes + at);
}

bool ow_start_prefixes(OwWriter* writer) { return ow_buffer_add(&writer->heap, &writer->prefixes, ALWAYS, sizeof ALWAYS); }

const char* ow_prefix_text(const OwWriter* writer, size_t prefix) {
  const Declaration* declaration = declarationAt(writer, prefix);
  return declaration->given ? declaration->given : declaration->made;
}

/* The innermost declaration of a prefix, or SIZE_MAX. */
static size_t find(const OwWriter* writer, const char* prefix, size_t length) {
  for (size_t at = writer->prefixes.length; at > 0;) {
    if (ows_spells(prefix, length, ow_prefix_text(writer, at -= sizeof(Declaration)))) return at;
  }
  return SIZE_MAX;
}

const char* ow_uri_of_prefix(void* writer, const char* prefix, size_t length) {
  const size_t at = find(writer, prefix, length);
  return at != SIZE_MAX && (length == 0 || *declarationAt(writer, at)->uri) ? declarationAt(writer, at)->uri : NULL;
}

static int spaceOf(const OwWriter* writer, const char* uri) {
  int space = writer->check.schema->namespaceCount - 1;
  while (space >= 0 && strcmp(writer->check.schema->namespaces[space].uri, uri) != 0) space--;
  return space;
}

static void findDefault(OwWriter* writer) { writer->defaultSpace = spaceOf(writer, ow_uri_of_prefix(writer, "", 0)); }

static void emitDeclaration(OwWriter* writer, size_t at) {
  const char* prefix = ow_prefix_text(writer, at);
  ow_emit(writer, " xmlns:", *prefix ? 7 : 6);
  ow_emit_string(writer, prefix);
  ow_emit_quoted(writer, ow_text_of(declarationAt(writer, at)->uri));
}

/* Gives the number of the prefix. */
static size_t declare(OwWriter* writer, const Declaration* declaration) {
  const size_t at = writer->prefixes.length;
  if (!ow_buffer_add(&writer->heap, &writer->prefixes, declaration, sizeof *declaration)) return ow_refuse_memory(writer);
  if (writer->isInTag) emitDeclaration(writer, at);
  if (*ow_prefix_text(writer, at) != '\0') return at;
  findDefault(writer);
  return 0;
}

/* Declares a prefix that someone else has chosen. */
static void demand(OwWriter* writer, const char* prefix, const char* uri) {
  const size_t at = find(writer, prefix, strlen(prefix));
  const bool isHere = at != SIZE_MAX && at >= writer->element->outerPrefixes;
  if (at != SIZE_MAX && strcmp(declarationAt(writer, at)->uri, uri) == 0) return;
  const bool isReserved = strcmp(prefix, "xml") == 0 || strcmp(prefix, "xmlns") == 0 || strcmp(uri, ALWAYS[1].uri) == 0;
  const bool lacksUri = !*uri && COMMON_IS_STRICT(writer->check.schema);
  if (OW_KEEPS_PREFIXES && (isHere || isReserved || (*prefix && (lacksUri || !ows_has_form(ow_text_of(prefix), COMMON_NC_NAME))))) {
    ow_refuse(writer, "the prefix \"%.60s\" cannot stand for \"%.120s\" here", prefix, uri);
  } else {
    declare(writer, &(Declaration){uri, prefix, ""});
  }
}

void ow_take_declarations(OwWriter* writer, const OwAttribute* attributes, size_t count) {
  for (; count > 0; count--, attributes++) {
    const OwName name = attributes->name;
    if (name.uri && name.local && attributes->value && strcmp(name.uri, OW_XMLNS) == 0) demand(writer, name.local, attributes->value);
  }
}

size_t ow_prefix_for(OwWriter* writer, const char* uri, bool isAttribute) {
  if (!uri) uri = "";
  if (strcmp(uri, isAttribute ? "" : ow_uri_of_prefix(writer, "", 0)) == 0) return 0;
  if (!*uri) return ow_refuse(writer, "a name without a namespace cannot stand under a default namespace");
  for (size_t at = writer->prefixes.length; (at -= sizeof(Declaration)) > 0;) {
    const char *prefix = ow_prefix_text(writer, at), *known = declarationAt(writer, at)->uri;
    if (*prefix && (known == uri || strcmp(known, uri) == 0) && find(writer, prefix, strlen(prefix)) == at) return at;
  }
  const int space = spaceOf(writer, uri);
  Declaration fresh = {uri, strcmp(uri, COMMON_XSI) == 0 ? "xsi" : space > 0 ? writer->check.schema->namespaces[space].prefix : "", "ns"};
  const char* prefix = fresh.given;
  for (unsigned number = 1; find(writer, prefix, strlen(prefix)) != SIZE_MAX; number++) {
    char digits[COMMON_NUMBER_SIZE];
    memcpy(fresh.made + 2, digits, ows_write_unsigned(digits, number));
    fresh.given = NULL;
    prefix = fresh.made;
  }
  return declare(writer, &fresh);
}

static bool holdsNames(const CommonRule* rule) { return COMMON_HAS(QNAME) && rule && ows_holds_names(rule); }

static bool needsNoDefault(const CommonSchema* rules, const CommonMember* members, int count, bool areElements) {
  for (; count > 0; count--, members++) {
    if (!areElements ? holdsNames(members->value)
                     : members->space == 0 || (members->type >= 0 && holdsNames(rules->types[members->type].value))) {
      return true;
    }
  }
  return false;
}

/* A default namespace is safe unless an element, a type or a value may need to say that it has none. */
static bool mayHaveDefault(const CommonSchema* rules, const CommonMember* root) {
  for (int i = 0; COMMON_HAS(XSI_TYPE) && i < rules->typeNameCount; i++) {
    if (rules->typeNames[i].space == 0) return false;
  }
  for (const CommonType* type = rules->types; type < rules->types + rules->nodeCount; type++) {
    if (needsNoDefault(rules, type->elements, type->elementCount, true)) return false;
    if (needsNoDefault(rules, type->attributes, type->attributeCount, false)) return false;
  }
  return !needsNoDefault(rules, root, 1, true);
}

static bool hasElementIn(const CommonSchema* rules, int space) {
  for (const CommonType* type = rules->types; type < rules->types + rules->nodeCount; type++) {
    for (int i = 0; i < type->elementCount; i++) {
      if (type->elements[i].space == space) return true;
    }
  }
  return false;
}

size_t ow_prefix_for_element(OwWriter* writer) {
  const CommonSchema* rules = writer->check.schema;
  const OwElement* element = writer->element;
  const CommonMember* member = element->member;
  const char* uri = rules->namespaces[member->space].uri;
  const bool mayChoose = !element->up && writer->defaultSpace == 0;
  if (member->space == 0 || (mayChoose && (COMMON_IS_STRICT(rules) || member->skip == 0) && mayHaveDefault(rules, member))) {
    demand(writer, "", uri);
  }
  const size_t prefix = ow_prefix_for(writer, uri, false);
  /* The root declares the namespaces of the schema's elements, or each leaf would have to. */
  for (int space = 1; !element->up && element->frame.type->elementCount > 0 && space < rules->namespaceCount; space++) {
    if (space != member->space && hasElementIn(rules, space)) ow_prefix_for(writer, rules->namespaces[space].uri, false);
  }
  return prefix;
}

void ow_emit_prefix(OwWriter* writer, size_t prefix) {
  if (prefix == 0) return;
  ow_emit_string(writer, ow_prefix_text(writer, prefix));
  *writer->at++ = ':';
}

void ow_emit_declarations(OwWriter* writer) {
  for (size_t at = writer->element->outerPrefixes; at < writer->prefixes.length; at += sizeof(Declaration)) emitDeclaration(writer, at);
}

void ow_end_declarations(OwWriter* writer) {
  writer->prefixes.length = writer->element->outerPrefixes;
  findDefault(writer);
}
