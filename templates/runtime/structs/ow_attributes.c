/* The attributes of the element that is being written. */
#include "owgen/structs/ow_writer.h"

/* Whether one of these has a prefix but no namespace, and would be read as `name` because that prefix is declared here. */
static bool hasTwin(OwWriter* writer, OwName name, const OwAttribute* attributes, size_t count) {
  for (; count > 0; count--, attributes++) {
    const OwName other = attributes->name;
    const char* colon = other.local && (!other.uri || !*other.uri) ? strchr(other.local, ':') : NULL;
    if (colon && ow_same_name(name, (OwName){ow_uri_of_prefix(writer, other.local, (size_t)(colon - other.local)), colon + 1})) return true;
  }
  return false;
}

static void refuseTwins(OwWriter* writer, size_t prefix, const char* local) {
  const OwElement* element = writer->element;
  const OwField* open = element->type ? element->type->otherAttributes : NULL;
  const char* typed = ow_prefix_text(writer, prefix);
  const OwName name = {ow_uri_of_prefix(writer, typed, strlen(typed)), local};
  if ((open && hasTwin(writer, name, ow_pointer_at(element->value + open->offset), OW_COUNT(element->value, open))) ||
      (element->note && hasTwin(writer, name, element->note->attributes, element->note->count))) {
    ow_refuse(writer, "the attribute \"%.60s:%.100s\" is repeated, once without a namespace", typed, local);
  }
}

static void emitAttribute(OwWriter* writer, size_t prefix, const char* local, size_t length, CommonText text) {
  if (prefix && !COMMON_IS_STRICT(writer->check.schema) && !writer->isStopped) refuseTwins(writer, prefix, local);
  *writer->at++ = ' ';
  if (prefix) ow_emit_prefix(writer, prefix);
  ow_emit(writer, local, length);
  ow_emit_quoted(writer, text);
}

void ow_write_xsi(OwWriter* writer, const char* local, CommonText text) {
  emitAttribute(writer, ow_prefix_for(writer, COMMON_XSI, true), local, strlen(local), text);
}

/* Whether a member is as in a new struct. */
static bool isUnset(const OwElement* element, const OwField* field) {
  const char *place = element->value + field->offset, *initial = element->type->initial;
  if (field->has != OW_NOWHERE) return !OW_FLAG(element->value, field->has);
  if (field->holds == OW_HOLDS_STRING) return ow_same_string(ow_pointer_at(place), initial ? ow_pointer_at(initial + field->offset) : NULL);
  size_t i = 0;
  while (i < field->size && place[i] == (initial ? initial[field->offset + i] : 0)) i++;
  return i == field->size;
}

/* The wrong value that a lenient reading passed over, unless the member has been set since; or NULL. */
static const char* wrongValue(const OwElement* element, int number, const OwField* field) {
  const OwName name = {OW_PASSED_OVER, element->frame.type->attributes[number].name};
  for (size_t i = 0; i < element->note->count; i++) {
    if (ow_same_name(name, element->note->attributes[i].name)) return isUnset(element, field) ? element->note->attributes[i].value : NULL;
  }
  return NULL;
}

static void writeMember(OwWriter* writer, OwElement* element, int number, const OwField* field, const char* wrong) {
  const CommonMember* member = &element->frame.type->attributes[number];
  CommonText text;
  CommonValue value;
  writer->attribute = member->name;
  if (wrong) text = ow_text_of(wrong);
  const bool isSure = wrong || (ow_spell(writer, field, member->value, element->value + field->offset, &text) && ow_asks_no_more(member->variable, field));
  const size_t prefix = member->space != 0 ? ow_prefix_for(writer, writer->check.schema->namespaces[member->space].uri, true) : 0;
  emitAttribute(writer, prefix, member->name + member->skip, member->length, text);
  if (isSure) COMMON_MARK_ATTRIBUTE(&element->frame, number);
  else ows_attribute(&writer->check, &element->frame, number, NULL, text.at, ow_length_of(text), &value);
}

static bool isAmong(OwName name, const OwAttribute* attributes, size_t count) {
  while (count > 0 && !ow_same_name(name, attributes[count - 1].name)) count--;
  return count > 0;
}

/* Unless the rules are strict, a name may have a prefix that nothing declares. */
static bool isGoodName(const OwWriter* writer, OwName name) {
  const bool mayHaveColon = !name.uri && !COMMON_IS_STRICT(writer->check.schema);
  return name.local && ows_has_form(ow_text_of(name.local), mayHaveColon ? COMMON_NAME : COMMON_NC_NAME) &&
         (name.uri || strncmp(name.local, "xmlns", 5) != 0 || (name.local[5] != '\0' && name.local[5] != ':'));
}

static bool isOverruled(const OwWriter* writer, const char* local) {
  return !writer->element->up && writer->options.schema_location && strstr(local, "chemaLocation");
}

/* One that no member has. A note is trusted with xsi:nil, since it holds only what has been read. */
static void writeOther(OwWriter* writer, OwElement* element, const OwAttribute* attribute, bool isNoted, bool isRepeated) {
  const OwName given = {attribute->name.uri && *attribute->name.uri ? attribute->name.uri : NULL, attribute->name.local};
  const char* uri = given.uri ? given.uri : "";
  CommonFrame* frame = &element->frame;
  CommonValue value;
  writer->attribute = NULL;
  if (strcmp(uri, OW_XMLNS) == 0 && given.local && attribute->value) return;
  if (COMMON_HAS(LOOSE_RULES) && isNoted && strcmp(uri, OW_PASSED_OVER) == 0) return;
  if (!isGoodName(writer, given)) {
    ow_refuse(writer, "the name of an attribute is not valid");
    return;
  }
  writer->attribute = given.local;
  if (!attribute->value) {
    ow_refuse(writer, "the string is NULL");
    return;
  }
  if (strcmp(uri, COMMON_XSI) == 0) {
    const bool isOurs = strcmp(given.local, "nil") == 0 || strcmp(given.local, "type") == 0;
    if (isOurs && !isNoted) ow_refuse(writer, "xsi:%s comes from the struct, not from its attributes", given.local);
    if (isOurs ? frame->isNil : isOverruled(writer, given.local)) return;
  }
  const size_t prefix = ow_prefix_for(writer, uri, true);
  const char* typed = ow_prefix_text(writer, prefix);
  const CommonName name = {uri, given.local, typed, strlen(uri), strlen(given.local), strlen(typed)};
  const CommonText text = ow_text_of(attribute->value);
  const int number = ows_find_attribute(&writer->check, frame, &name);
  if (number >= 0 && COMMON_HAS_ATTRIBUTE(frame, number)) {
    isRepeated |= ows_find_exactly(writer->check.schema, &frame->type->attributes[number], 1, 0, &name) >= 0;
  }
  if (isRepeated) ows_refuse(&writer->check, COMMON_REPEATED_ATTRIBUTE, frame, &name, NULL);
  emitAttribute(writer, prefix, name.local, name.localLength, text);
  ows_attribute(&writer->check, frame, number, &name, text.at, ow_length_of(text), &value);
}

void ow_write_attributes(OwWriter* writer, bool hasSlots, const OwAttribute* others, size_t count) {
  OwElement* element = writer->element;
  const OwNote* note = element->note;
  const char* location = element->up ? NULL : writer->options.schema_location;
  const int memberCount = element->frame.type->attributeCount;
  if (location) {
    const CommonText words = ows_text_of(location, strlen(location), COMMON_COLLAPSE);
    const bool isOneWord = strcspn(words.at, " \t\r\n") >= ow_length_of(words);
    ow_write_xsi(writer, isOneWord ? "noNamespaceSchemaLocation" : "schemaLocation", ow_text_of(location));
  }
  for (int i = 0; hasSlots && i < memberCount; i++) {
    const OwField* field = element->type->attributes[i].field;
    const char* wrong = COMMON_HAS(LOOSE_RULES) && field && note && writer->options.lenient ? wrongValue(element, i, field) : NULL;
    if (wrong || (field && ow_is_present(element->value, field))) writeMember(writer, element, i, field, wrong);
  }
  for (size_t i = 0; COMMON_HAS(OPEN_ATTRIBUTES) && i < count && !writer->isStopped; i++) {
    writeOther(writer, element, &others[i], false, isAmong(others[i].name, others, i));
  }
  for (size_t i = 0; note && i < note->count && !writer->isStopped; i++) {
    const OwAttribute* noted = &note->attributes[i];
    if (OW_KEEPS_PREFIXES) {
      if (!isAmong(noted->name, others, count)) writeOther(writer, element, noted, true, false);
    } else if (!isOverruled(writer, noted->name.local)) {
      ow_write_xsi(writer, noted->name.local, ow_text_of(noted->value)); /* no other is ever noted */
    }
  }
  writer->attribute = NULL;
  if (memberCount > 0) ows_end_attributes(&writer->check, &element->frame);
}
