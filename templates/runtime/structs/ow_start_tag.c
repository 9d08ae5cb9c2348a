/* The attributes and declarations of a start tag. */
#include "owgen/structs/ow_events.h"
#include "owgen/structs/rule-types.h"

enum { MOST_TWIN_ATTRIBUTES = 1024 };

static bool isXsi(const CommonName* name, const char* local) {
  return name->uri && strcmp(name->local, local) == 0 && ows_spells(name->uri, name->uriLength, COMMON_XSI);
}

bool ow_read_declarations(OwReader* reader, OwTag* tag) {
  const char** attributes = tag->attributes;
  CommonName name;
  for (size_t i = 0; i < tag->count; i += 2) {
    if (ow_is_declaration(attributes[i]) && !ow_declare(reader, attributes[i], attributes[i + 1])) return false;
  }
  for (size_t i = 0; i < tag->count; i += 2) {
    ow_resolve(reader, attributes[i], true, &name);
    if (isXsi(&name, "type")) tag->xsi.typeLength = strlen(tag->xsi.type = attributes[i + 1]);
    if (isXsi(&name, "nil")) tag->xsi.nilLength = strlen(tag->xsi.nil = attributes[i + 1]);
  }
  return true;
}

/* Whether an attribute has the namespace and the local name of an earlier one. */
static bool isRepeated(OwReader* reader, const OwTag* tag, size_t index, const CommonName* name) {
  CommonName other;
  if (index / 2 > MOST_TWIN_ATTRIBUTES) return !ow_abort(reader, OW_LIMIT, "an element has over 1024 attributes");
  for (size_t i = 0; name->uri && i < index; i += 2) {
    ow_resolve(reader, tag->attributes[i], true, &other);
    if (other.uriLength > 0 && strcmp(other.local, name->local) == 0 && strcmp(other.uri, name->uri) == 0) {
      return !ows_refuse(&reader->check, COMMON_REPEATED_ATTRIBUTE, &reader->level->frame, name, NULL);
    }
  }
  return false;
}

bool ow_has_named_type(const OwReader* reader, const OwLevel* level, const char* text) {
  const CommonSchema* rules = reader->check.schema;
  if (COMMON_IS_STRICT(rules)) return true;
  const CommonMember* named = !COMMON_HAS(XSI_TYPE) ? NULL : ows_named_type(&reader->check, text, strlen(text));
  return named && named->type >= 0 && rules->types[named->type].identity == level->frame.type->identity;
}

/* Whether the opening of an element has dealt with an attribute. */
static bool isSettled(const OwReader* reader, const OwLevel* level, const CommonName* name, const char* text) {
  if (isXsi(name, "type")) return ow_has_named_type(reader, level, text);
  return (COMMON_IS_NIL(&level->frame) || reader->hasWrongNil) && isXsi(name, "nil");
}

/* Rules that are not strict take a name in any case, but the member is for the attribute that spells it exactly. */
static bool isOutdone(const CommonMember* member, const char** attribute) {
  while (*(attribute += 2) && strcmp(*attribute, member->name) != 0) continue;
  return *attribute != NULL;
}

/* `attribute` has its name and its value, and then those of the later ones. */
static void readAttribute(OwReader* reader, OwLevel* level, const CommonName* name, const char** attribute) {
  const char* text = attribute[1];
  const int number = ows_find_attribute(&reader->check, &level->frame, name);
  CommonValue value;
  reader->isRefused = false;
  const int outcome = ows_attribute(&reader->check, &level->frame, number, name, text, strlen(text), &value);
  if (reader->isStopped || !ow_is_kept(level)) return;
  const CommonMember* member = number >= 0 ? &level->frame.type->attributes[number] : NULL;
  if (member && !COMMON_IS_STRICT(reader->check.schema) && strcmp(*attribute, member->name) != 0 && isOutdone(member, attribute)) {
    if (!reader->isRefused) ow_keep_attribute(reader, level, name, text);
  } else if (reader->isRefused) {
    if (number >= 0 && level->value && !COMMON_IS_STRICT(reader->check.schema)) ow_keep_wrong_attribute(reader, level, number, text);
  } else if (number >= 0 && outcome != COMMON_ABSENT && level->hasSlots && level->type->attributes[number].field) {
    ow_put_value(reader, level, level->type->attributes[number], level, &value);
  } else if (!isSettled(reader, level, name, text)) {
    ow_keep_attribute(reader, level, name, text);
  }
}

void ow_read_attribute(OwReader* reader, OwLevel* level, const char** attribute) {
  CommonName name;
  ow_resolve(reader, reader->attribute = *attribute, true, &name);
  readAttribute(reader, level, &name, attribute);
  reader->attribute = NULL;
}

void ow_read_attributes(OwReader* reader, OwLevel* level, const OwTag* tag) {
  CommonName name;
  for (size_t i = 0; i < tag->count && !reader->isStopped; i += 2) {
    const char* typed = reader->attribute = tag->attributes[i];
    if (!tag->isPlain && ow_is_declaration(typed)) continue;
    ow_resolve(reader, typed, true, &name);
    if (name.prefixLength > 0 && reader->hasTwins && isRepeated(reader, tag, i, &name)) continue;
    readAttribute(reader, level, &name, tag->attributes + i);
  }
  reader->attribute = NULL;
  if (level->frame.type->attributeCount > 0) ows_end_attributes(&reader->check, &level->frame);
}

void ow_check_prefixes(OwReader* reader, const OwTag* tag) {
  CommonName name = tag->name;
  if (!COMMON_IS_STRICT(reader->check.schema) || reader->isLenient) return;
  for (size_t i = 0; name.uri && i < tag->count; i += 2) {
    if (!ow_is_declaration(tag->attributes[i])) ow_resolve(reader, tag->attributes[i], true, &name);
  }
  if (!name.uri) ows_refuse(&reader->check, COMMON_CHILD_PREFIX, NULL, &name, NULL);
}
