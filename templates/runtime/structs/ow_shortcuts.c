/*
 * The short cut for the usual event: a known element in its place, in a struct that is being filled. Whatever is
 * unusual or wrong goes to ow_events.c before anything has changed, so only that gives verdicts.
 *
 * An element that is only a value is a `leaf`. It gets no level unless it turns out to need one.
 */
#include "owgen/structs/ow_reader.h"

#ifdef OW_SHORTCUTS

/* After an event that went the long way: whether the next may take the short cut. */
static void review(OwReader* reader) {
  OwLevel* level = reader->level;
  const bool isBusy = reader->isStopped || reader->skipDepth || reader->captureDepth || reader->entities.count > 0;
  const bool isPlain = level && level->value && level->hasSlots && !level->frame.isNil && level->type->text.choice < 0;
  reader->quick = isPlain && !isBusy ? level : NULL;
}

static inline int findMember(const OwReader* reader, const CommonMember* members, int count, int from, const char* local,
                             const char* uri) {
  const CommonSchema* rules = reader->check.schema;
  for (int left = count, i = from; left > 0; left--, i++) {
    if (i >= count) i = 0;
    const CommonMember* member = &members[i];
    if (ow_is_word(local, member->name + member->skip) && rules->namespaces[member->space].uri == uri) {
      return rules->isStrict || member->skip == 0 ? i : COMMON_NONE;
    }
  }
  return COMMON_NONE;
}

static inline int findElement(OwReader* reader, const CommonFrame* frame, const char* typed) {
  const CommonType* type = frame->type;
  const int from = frame->previous < 0 ? 0 : frame->previous;
  CommonName name;
  name.local = typed;
  name.uri = reader->unprefixed.uri;
  if (reader->hasPrefixedElements) ow_resolve(reader, typed, false, &name);
  const int number = findMember(reader, type->elements, type->elementCount, from, name.local, name.uri);
  if (number < 0 && reader->check.schema->isStrict && strchr(typed, ':')) reader->hasPrefixedElements = true;
  return number;
}

static inline bool admit(const CommonSchema* rules, OwLevel* parent, int number) {
  ow_count_child(parent, COMMON_NONE); /* which starts the counts, before the first */
  if (!ow_admit(rules, &parent->frame, number)) return false;
  parent->counts[number]++;
  return true;
}

/* Gives the child that was admitted last its level. */
static inline OwLevel* enter(OwReader* reader, OwLevel* parent, const CommonMember* element) {
  OwLevel* level = ow_begin_level(reader, parent->down, parent->frame.previous);
  ows_enter(&reader->check, &level->frame, element, &reader->check.schema->types[element->type], NULL);
  level->frame.number = parent->frame.previous;
  level->position = parent->counts[level->frame.number];
  level->keepsText = level->frame.needsText || level->frame.type->text >= COMMON_ANY_TEXT;
  return level;
}

static void promoteLeaf(OwReader* reader) {
  OwLevel* parent = reader->level;
  OwLevel* level = enter(reader, parent, reader->leaf);
  level->slot = parent->type->elements[level->frame.number];
  level->at = reader->leafAt;
  level->textStart = reader->leafStart;
  if (reader->text.length > level->textStart) {
    ows_text(&reader->check, &level->frame, reader->text.bytes + level->textStart, reader->text.length - level->textStart);
  }
  reader->leaf = NULL;
  reader->quick = NULL;
}

/* The text has a NUL after it. */
static inline bool putPlainly(OwReader* reader, OwLevel* level, OwSlot slot, const CommonRule* rule, const char* text,
                              size_t length) {
  const OwField* field = slot.field;
  OwValue value;
  if (field->shape != OW_SINGLE) {
    return field->shape == OW_REPEATED && ow_read_plainly(reader, rule, ow_held(slot), text, length, &value) &&
           ow_put(reader, level, slot, &value);
  }
  if (!ow_read_plainly(reader, rule, field, text, length, level->value + field->offset)) return false;
  if (field->has != OW_NOWHERE) OW_FLAG(level->value, field->has) = true;
  return true;
}

/* A buffer always has room for one more byte. */
static inline bool putText(OwReader* reader, OwLevel* level, OwSlot slot, const CommonRule* rule, size_t start) {
  OwBuffer* text = &reader->text;
  if (text->length == start) return false;
  text->bytes[text->length] = '\0';
  return putPlainly(reader, level, slot, rule, text->bytes + start, text->length - start) && (text->length = start, true);
}

static void readAttributes(OwReader* reader, OwLevel* level, const char** attributes, const char** end) {
  CommonFrame* frame = &level->frame;
  const CommonType* type = frame->type;
  const char* none = reader->check.schema->namespaces[0].uri;
  for (; attributes < end && !reader->isStopped; attributes += 2) {
    const int number = findMember(reader, type->attributes, type->attributeCount, frame->previous + 1, attributes[0], none);
    const CommonMember* member = number >= 0 ? &type->attributes[number] : NULL;
    if (member && member->value && !member->variable && level->type->attributes[number].field &&
        putPlainly(reader, level, level->type->attributes[number], member->value, attributes[1], strlen(attributes[1]))) {
      COMMON_MARK_ATTRIBUTE(frame, number);
      frame->previous = number;
    } else {
      ow_read_attribute(reader, level, attributes);
    }
  }
}

static inline bool startStruct(OwReader* reader, OwLevel* parent, int number, const char* typed, const char** attributes) {
  const CommonSchema* rules = reader->check.schema;
  const CommonMember* element = &parent->frame.type->elements[number];
  const OwSlot slot = parent->type->elements[number];
  const OwStruct* own = reader->schema->structs[element->type];
  const char** end = attributes;
  if (own != ow_held(slot)->detail || own->whole || own->text.choice >= 0) return false;
  for (; *end; end += 2) {
    if (reader->hasTwins || (reader->initials & OW_INITIAL(**end) && strchr(*end, ':')) || ow_is_declaration(*end)) return false;
  }
  if (reader->hasDoctype && end > attributes) {
    end = attributes + XML_GetSpecifiedAttributeCount(reader->parser);
    if (!ow_check_entities(reader, typed, attributes, (size_t)(end - attributes))) return false;
  }
  if (!admit(rules, parent, number)) return false;
  reader->depth++;
  OwLevel* level = reader->quick = enter(reader, parent, element);
  level->at = ow_offset(reader);
  level->type = own;
  level->hasSlots = level->isQuick = true;
  if (!(level->value = ow_make_struct(reader->document, own))) ow_abort_memory(reader);
  else ow_put(reader, parent, slot, &level->value);
  level->pileStart = reader->pile.length;
  if (end > attributes) readAttributes(reader, level, attributes, end);
  if (level->frame.type->flags & COMMON_NEEDS_ATTRIBUTES) ows_end_attributes(&reader->check, &level->frame);
  level->frame.previous = COMMON_NONE;
  return true;
}

static inline bool start(OwReader* reader, OwLevel* parent, const char* typed, const char** attributes) {
  const CommonSchema* rules = reader->check.schema;
  const int number = findElement(reader, &parent->frame, typed);
  if (number < 0 || !parent->down || reader->depth >= reader->options.max_depth) return false;
  const CommonMember* element = &parent->frame.type->elements[number];
  const OwSlot slot = parent->type->elements[number];
  if (!slot.field || element->type < 0 || rules->types[element->type].flags & COMMON_ABSTRACT) return false;
  const int holds = ow_held(slot)->holds;
  if (holds == OW_HOLDS_STRUCT) return startStruct(reader, parent, number, typed, attributes);
  const CommonType* type = &rules->types[element->type];
  if (holds > OW_HOLDS_NAME || *attributes || !type->value || type->attributeCount > 0) return false;
  if (!admit(rules, parent, number)) return false;
  reader->depth++;
  reader->leaf = element;
  reader->leafAt = ow_offset(reader);
  reader->leafStart = reader->text.length;
  return true;
}

void XMLCALL ow_quick_start(void* data, const char* typed, const char** attributes) {
  OwReader* reader = data;
  if (reader->leaf) promoteLeaf(reader);
  if (reader->quick && start(reader, reader->quick, typed, attributes)) return;
  ow_on_start(reader, typed, attributes);
  review(reader);
}

static inline bool isIndentation(const char* text, size_t length) {
  uint32_t four;
  if (length == 1) return *text == '\n' || *text == ' ' || *text == '\t';
  if (length < 4) return length > 1 && text[0] == text[1] && text[1] == text[length - 1] && (*text == ' ' || *text == '\t');
  const uint32_t blank = *text == '\t' ? 0x09090909 : 0x20202020;
  for (size_t at = 0; at < length - 4; at += 4) {
    if (memcpy(&four, text + at, 4), four != blank) return false;
  }
  return memcpy(&four, text + length - 4, 4), four == blank;
}

static void keepText(OwReader* reader, const char* text, size_t length) {
  char* place = ow_buffer_extend(reader->heap, &reader->text, length);
  if (!place) ow_abort_memory(reader);
  else if (length == 1) *place = *text;
  else memcpy(place, text, length);
}

void XMLCALL ow_quick_text(void* data, const char* text, int size) {
  OwReader* reader = data;
  OwLevel* level = reader->quick;
  if (reader->leaf) {
    keepText(reader, text, (size_t)size);
  } else if (level && level->keepsText) {
    if (level->frame.type->text != COMMON_VALUE_TEXT || size == 0 || (unsigned char)*text <= ' ') {
      ow_on_text(reader, text, size);
      return;
    }
    level->frame.seen = COMMON_SEEN_WORDS;
    keepText(reader, text, (size_t)size);
  } else if (!level || level->frame.type->text != COMMON_SPACE_ONLY || !isIndentation(text, (size_t)size)) {
    ow_on_text(reader, text, size);
  }
}

static inline bool endStruct(OwReader* reader, OwLevel* level) {
  const CommonFrame* frame = &level->frame;
  const CommonType* type = frame->type;
  if (!level->isQuick) return false;
  if (frame->state >= 0 ? !reader->check.schema->states[frame->state].isFinal : type->count > 0) return false;
  if (level->keepsText && !(type->value && !frame->element->variable && level->type->text.field &&
                            putText(reader, level, level->type->text, type->value, level->textStart))) {
    return false;
  }
  reader->quick = level->up;
  if (level->runField) ow_end_arrays(reader, level);
  reader->level = level->up;
  return true;
}

static inline bool endLeaf(OwReader* reader, OwLevel* parent) {
  const CommonMember* element = reader->leaf;
  const CommonRule* rule = reader->check.schema->types[element->type].value;
  if (!element->variable && putText(reader, parent, parent->type->elements[parent->frame.previous], rule, reader->leafStart)) {
    reader->leaf = NULL;
    return true;
  }
  if (!reader->isStopped) promoteLeaf(reader);
  return false;
}

void XMLCALL ow_quick_end(void* data, const char* typed) {
  OwReader* reader = data;
  if (reader->quick && (reader->leaf ? endLeaf(reader, reader->quick) : endStruct(reader, reader->quick))) {
    reader->depth--;
    return;
  }
  ow_on_end(reader, typed);
  review(reader);
}

#endif
