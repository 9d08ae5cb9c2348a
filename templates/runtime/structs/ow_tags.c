/* Writes the tags and the text of one element, and holds it against the rules. */
#include "owgen/structs/ow_writer.h"

/* Deeper elements are indented no further. */
enum { MOST_INDENT = 80 };

static void endStartTag(OwWriter* writer) {
  if (writer->isInTag) *writer->at++ = '>';
  writer->isInTag = false;
}

static void startLine(OwWriter* writer, unsigned depth) {
  *writer->at = '\n';
  memset(writer->at + 1, ' ', MOST_INDENT);
  writer->at += 1 + (depth < MOST_INDENT / 2 ? depth * 2 : MOST_INDENT);
}

void ow_start_child(OwWriter* writer) {
  endStartTag(writer);
  if (writer->element && !writer->element->isFlat) startLine(writer, writer->depth);
}

static void emitName(OwWriter* writer, const OwElement* element) {
  if (element->prefix) ow_emit_prefix(writer, element->prefix);
  ow_emit(writer, element->member->name + element->member->skip, element->member->length);
}

static void emitText(OwWriter* writer, CommonText text) {
  if (text.at == text.end) return;
  endStartTag(writer);
  ow_emit_escaped(writer, text, false);
}

void ow_write_text(OwWriter* writer, const char* string) {
  CommonFrame* frame = &writer->element->frame;
  const CommonText text = ow_text_of(string);
  emitText(writer, text);
  ows_text(&writer->check, frame, text.at, ow_length_of(text));
  if (frame->needsText && !ow_buffer_add(&writer->heap, &writer->text, text.at, ow_length_of(text))) ow_refuse_memory(writer);
}

/* The whole text of an element. */
static void writeValue(OwWriter* writer, OwElement* element, const OwField* field, const char* place, bool isRetyped) {
  CommonFrame* frame = &element->frame;
  const CommonVariable* variable = element->member->variable;
  CommonText text;
  CommonValue value;
  const bool isSure = ow_spell(writer, field, frame->type->value, place, &text);
  const size_t length = ow_length_of(text);
  emitText(writer, text);
  if (isSure && !isRetyped && length > 0 && !COMMON_IS_SPACE(*text.at) && ow_asks_no_more(variable, field)) {
    frame->seen = COMMON_SEEN_WORDS;
    return;
  }
  ows_text(&writer->check, frame, text.at, length);
  if (ows_end_text(&writer->check, frame, text.at, length, &value) != COMMON_PRESET || !COMMON_HAS(PRESETS)) return;
  if (variable->preset && !ows_spells(text.at, length, variable->preset)) {
    ow_refuse(writer, "an empty element would be read as its default, \"%.100s\"", variable->preset);
  }
}

/* The type that xsi:type must name, or NULL. */
static const CommonType* chosenType(const OwSchema* schema, const OwElement* element, const OwStruct* declared) {
  const OwStruct* type = element->type;
  if (!COMMON_HAS(XSI_TYPE)) return NULL;
  if (element->note && element->note->type) return element->note->type;
  if (!type || !type->family) return NULL;
  if (element->member->type >= 0 && schema->structs[element->member->type]) declared = schema->structs[element->member->type];
  return type != declared ? &schema->rules.types[type->type] : NULL;
}

static bool openFrame(OwWriter* writer, OwElement* element, int number, const CommonType* chosen, bool isNil) {
  CommonXsi xsi = {NULL, isNil ? "true" : NULL, 0, 4, chosen};
  if (chosen && chosen->name < 0) return ow_refuse(writer, "xsi:type has no name for a %s", element->type->name);
  if (chosen) xsi.typeLength = strlen(xsi.type = writer->check.schema->typeNames[chosen->name].name);
  CommonFrame *parent = element->up ? &element->up->frame : NULL, *frame = &element->frame;
  const bool isOpen = ows_open(&writer->check, parent, frame, number, NULL, chosen || isNil ? &xsi : NULL);
  if (!isOpen || COMMON_WILDCARD_OF(frame)) return ow_refuse(writer, "only a wildcard allows this element here");
  if (isNil && !frame->isNil) return ow_refuse(writer, "this element cannot be nil");
  if (chosen && chosen->identity != frame->type->identity) return ow_refuse(writer, "this element cannot have the type %s", xsi.type);
  return !writer->isStopped;
}

/* Whether a member of a struct, or of a base, is one that its type writes. */
static bool isWritten(const OwElement* element, const OwField* field, bool hasSlots) {
  const OwStruct* type = element->type;
  if (field == type->text.field || field == type->otherAttributes) return true;
  for (int i = 0; hasSlots && i < element->frame.type->attributeCount; i++) {
    if (type->attributes[i].field == field) return true;
  }
  for (const OwStep* step = element->step; step != element->lastStep; step++) {
    if (step->field == field) return true;
  }
  return false;
}

/* A derived type may lack what its base has. A value that cannot be absent says nothing by being there. */
static void refuseUnwritten(OwWriter* writer, const OwElement* element, bool hasSlots) {
  const char* value = element->value;
  for (const OwStruct* type = hasSlots ? element->type->base : element->type; type; type = type->base) {
    for (const OwField* field = type->fields; field != type->fields + type->fieldCount; field++) {
      bool hasData = ow_is_present(value, field);
      if (field->has == OW_NOWHERE && field->shape == OW_LIST) hasData = OW_COUNT(value, field) > 0;
      if (field->has == OW_NOWHERE && field->shape == OW_SINGLE && field->holds < OW_HOLDS_STRUCT) {
        const void* initial = element->type->initial;
        hasData = hasData && field->holds == OW_HOLDS_STRING && !(initial && ow_is_present(initial, field));
      }
      if (field->nil != OW_NOWHERE) hasData |= OW_FLAG(value, field->nil);
      if (hasData && !isWritten(element, field, hasSlots)) {
        ow_refuse(writer, "a member of %s has data that a %s cannot hold there", type->name, element->type->name);
      }
    }
  }
}

/* What comes after the attributes of a struct, and before its children. */
static void startContent(OwWriter* writer, OwElement* element, bool hasSlots, bool isRetyped) {
  const OwStruct* type = element->type;
  const OwField* text = OW_TEXT(type);
  if (hasSlots && type->stepCount > 0) element->lastStep = (element->step = type->steps) + type->stepCount;
  if (!hasSlots || OW_BASE(type)) refuseUnwritten(writer, element, hasSlots);
  if (text || element->frame.type->text == COMMON_NO_TEXT) element->isFlat = true;
  if (COMMON_IS_NIL(&element->frame)) return;
  if (text && !OW_IS_CHOICE(type->text)) {
    CommonValue value;
    if (ow_is_present(element->value, text)) writeValue(writer, element, text, element->value + text->offset, isRetyped);
    else ows_end_text(&writer->check, &element->frame, "", 0, &value);
  } else if (OW_KEEPS_STRAY_TEXT && element->note && element->note->text) {
    element->isFlat = true;
    ow_write_text(writer, element->note->text);
  } else {
    writer->text.length = 0;
  }
}

void ow_start_element(OwWriter* writer, int number, const OwStruct* declared, const OwField* field, bool isNil) {
  const OwSchema* schema = writer->schema;
  OwElement* element = writer->element;
  const OwStruct* type = element->type;
  const OwNote* note = element->note;
  if (!COMMON_HAS(NIL)) isNil = false;
  const CommonType* chosen = chosenType(schema, element, declared);
  const OwField* open = type ? OW_OTHER_ATTRIBUTES(type) : NULL;
  const size_t count = open ? OW_COUNT(element->value, open) : 0;
  const OwAttribute* others = count > 0 ? ow_pointer_at(element->value + open->offset) : NULL;
  if (count > 0 && !others) ow_refuse(writer, "the array of attributes is NULL");
  if (!openFrame(writer, element, number, chosen, isNil)) return;

  if (count > 0) ow_take_declarations(writer, others, count);
  if (OW_KEEPS_PREFIXES && note) ow_take_declarations(writer, note->attributes, note->count);
  element->prefix = element->member->space == writer->defaultSpace && element->up ? 0 : ow_prefix_for_element(writer);
  *writer->at++ = '<';
  emitName(writer, element);
  writer->isInTag = true;
  if (writer->prefixes.length > element->outerPrefixes) ow_emit_declarations(writer);
  if (chosen) {
    const CommonMember* name = &schema->rules.typeNames[chosen->name];
    ow_write_xsi(writer, "type", ow_spell_name(writer, (OwName){schema->rules.namespaces[name->space].uri, name->name + name->skip}));
  }
  if (isNil) ow_write_xsi(writer, "nil", ow_text_of("true"));

  const bool hasSlots = type && (!COMMON_HAS(XSI_TYPE) || schema->structs[element->frame.type - schema->rules.types] == type);
  if (element->frame.type->attributeCount > 0 || count > 0 || note || !element->up) ow_write_attributes(writer, hasSlots, others, count);
  if (type) startContent(writer, element, hasSlots, chosen != NULL);
  else if (!isNil) writeValue(writer, element, field, element->value, chosen != NULL);
}

void ow_end_element(OwWriter* writer) {
  OwElement* element = writer->element;
  CommonFrame* frame = &element->frame;
  CommonValue value;
  const bool isDone = frame->state >= 0 && writer->check.schema->states[frame->state].isFinal && !frame->needsText;
  if (!isDone && (element->type || element->note)) {
    /* Only mixed text has not been checked yet. */
    const bool isMixed = frame->needsText && element->type && OW_IS_CHOICE(element->type->text);
    ows_close(&writer->check, frame, isMixed ? writer->text.bytes : NULL, isMixed ? writer->text.length : 0, &value);
  }
  if (writer->isInTag) {
    writer->isInTag = false;
    ow_emit(writer, "/>", 2);
  } else {
    if (!element->isFlat) startLine(writer, writer->depth - 1);
    writer->at = (char*)memcpy(writer->at, "</", 2) + 2;
    emitName(writer, element);
    *writer->at++ = '>';
  }
  if (writer->prefixes.length > element->outerPrefixes) ow_end_declarations(writer);
  writer->element = element->up;
  writer->depth--;
}
