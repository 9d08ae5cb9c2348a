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

/* A route may be replaced by the next that is looked for. */
static inline const OwRoute* findRoute(OwReader* reader, const OwLevel* parent, const char* typed) {
  const CommonType* type = parent->frame.type;
  const int state = parent->frame.state;
  const char *local = typed, *uri = reader->unprefixed.uri;
  if (reader->hasPrefixedElements) {
    CommonName name;
    ow_resolve(reader, typed, false, &name);
    local = name.local, uri = name.uri;
    if (!*local) return NULL;
  }
  uint16_t letters;
  memcpy(&letters, local, sizeof letters);
  const uint32_t key = ((uint32_t)(uintptr_t)type ^ (uint32_t)letters << 16) + (uint32_t)state;
  OwRoute* route = &reader->routes[(uint32_t)(key * 2654435761u) >> (32 - OW_ROUTE_BITS)];
  const bool isKnown = route->parent == type && route->state == state && route->uri == uri && ow_is_word(local, route->local);
  return isKnown || ow_plan_route(reader, parent, local, uri, route) ? route : NULL;
}

static inline bool admit(const OwReader* reader, OwLevel* parent, const OwRoute* route) {
  const int number = route->frame.number;
  ow_count_child(parent, COMMON_NONE); /* which starts the counts, before the first */
  if (route->target >= 0) ow_follow(&parent->frame, number, route->target);
  else if (!ow_admit(reader->check.schema, &parent->frame, number)) return false;
  parent->counts[number]++;
  return true;
}

/* Gives the child that was admitted last its level. */
static inline OwLevel* enter(OwReader* reader, OwLevel* parent, const OwRoute* route) {
  OwLevel* level = ow_begin_level(reader, parent->down, route->frame.number);
  unsigned* room = level->frame.room;
  level->frame = route->frame;
  level->frame.room = room;
  *room = 0;
  for (int i = 1; i * 32 < route->frame.type->attributeCount; i++) room[i] = 0;
  level->position = parent->counts[route->frame.number];
  level->keepsText = route->keepsText;
  level->at = reader->tagAt;
  level->typed.length = 0;
  return level;
}

static void promoteLeaf(OwReader* reader) {
  OwLevel* level = enter(reader, reader->level, reader->leaf);
  level->slot = reader->leaf->slot;
  level->textStart = reader->leafStart;
  if (reader->text.length > level->textStart) {
    ows_text(&reader->check, &level->frame, reader->text.bytes + level->textStart, reader->text.length - level->textStart);
  }
  reader->leaf = NULL;
  reader->quick = NULL;
}

static bool putRepeated(OwReader* reader, OwLevel* level, OwSlot slot, const CommonRule* rule, const char* text) {
  OwValue value;
  return slot.field->shape == OW_REPEATED && ow_read_plainly(reader, rule, ow_held(slot), text, &value) &&
         ow_put(reader, level, slot, &value);
}

static inline bool putPlainly(OwReader* reader, OwLevel* level, const OwSlot* slot, const CommonRule* rule, const char* text) {
  const OwField* field = slot->field;
  if (field->shape != OW_SINGLE) return putRepeated(reader, level, *slot, rule, text);
  if (!ow_read_plainly(reader, rule, field, text, level->value + field->offset)) return false;
  if (field->has != OW_NOWHERE) OW_FLAG(level->value, field->has) = true;
  return true;
}

/* A buffer always has room for one more byte. */
static inline bool putText(OwReader* reader, OwLevel* level, const OwSlot* slot, const CommonRule* rule, size_t start) {
  OwBuffer* text = &reader->text;
  if (text->length == start) return false;
  text->bytes[text->length] = '\0';
  return putPlainly(reader, level, slot, rule, text->bytes + start) && (text->length = start, true);
}

/* Among those without a namespace. */
static inline int findAttribute(const CommonType* type, int from, const char* name) {
  for (int left = type->attributeCount, i = from; left > 0; left--, i++) {
    if (i >= type->attributeCount) i = 0;
    const CommonMember* member = &type->attributes[i];
    if (ow_is_word(name, member->name) && (member->space | member->skip) == 0) return i;
  }
  return COMMON_NONE;
}

/* Gives how many required ones it has surely read. */
static inline int readAttributes(OwReader* reader, OwLevel* level, const char** attributes, const char** end) {
  CommonFrame* frame = &level->frame;
  const CommonType* type = frame->type;
  const OwSlot* slots = level->type->attributes;
  int required = 0;
  for (; attributes < end && !reader->isStopped; attributes += 2) {
    const int number = findAttribute(type, frame->previous + 1, attributes[0]);
    const CommonMember* member = number >= 0 ? &type->attributes[number] : NULL;
    if (member && member->value && !member->variable && slots[number].field &&
        putPlainly(reader, level, &slots[number], member->value, attributes[1])) {
      COMMON_MARK_ATTRIBUTE(frame, number);
      frame->previous = number;
      required += member->flags & COMMON_REQUIRED;
    } else {
      ow_read_attribute(reader, level, attributes);
    }
  }
  return required;
}

/* For a restart, which must repeat the name. */
static void keepName(OwReader* reader, OwLevel* level, const char* typed) {
  level->typed.length = 0;
  if (!ow_buffer_add(reader->heap, &level->typed, typed, strlen(typed))) ow_abort_memory(reader);
}

static OW_APART bool startStruct(OwReader* reader, OwLevel* parent, const OwRoute* route, const char* typed, const char** attributes) {
  const char** end = attributes;
  for (; *end; end += 2) {
    if (reader->initials & OW_INITIAL(**end) && (strchr(*end, ':') || ow_is_declaration(*end))) return false;
  }
  if (end > attributes && (reader->hasTwins || reader->hasDoctype)) {
    end = attributes + XML_GetSpecifiedAttributeCount(reader->parser);
    if (reader->hasTwins || !ow_check_entities(reader, typed, attributes, (size_t)(end - attributes))) return false;
  }
  if (!admit(reader, parent, route)) return false;
  reader->depth++;
  OwLevel* level = reader->quick = enter(reader, parent, route);
  if (reader->hasPrefixedElements) keepName(reader, level, typed);
  level->type = route->own;
  level->hasSlots = level->isQuick = true;
  if (!(level->value = ow_make_struct(reader->document, route->own))) ow_abort_memory(reader);
  else ow_put(reader, parent, route->slot, &level->value);
  level->pileStart = reader->pile.length;
  if (readAttributes(reader, level, attributes, end) < route->requiredCount) ows_end_attributes(&reader->check, &level->frame);
  level->frame.previous = COMMON_NONE;
  return true;
}

static inline bool start(OwReader* reader, OwLevel* parent, const char* typed, const char** attributes) {
  const OwRoute* route = parent->down && reader->depth < reader->options.max_depth ? findRoute(reader, parent, typed) : NULL;
  if (!route) return false;
  if (route->own) return startStruct(reader, parent, route, typed, attributes);
  if (*attributes || !admit(reader, parent, route)) return false;
  reader->depth++;
  reader->leaf = route;
  reader->leafStart = reader->text.length;
  return true;
}

void XMLCALL ow_quick_start(void* data, const char* typed, const char** attributes) {
  OwReader* reader = data;
  const unsigned long at = ow_offset(reader);
  if (reader->fed - at < reader->restart.window && ow_stop_for_restart(reader, at)) return;
  if (reader->leaf) promoteLeaf(reader);
  reader->tagAt = at;
  if (reader->quick && start(reader, reader->quick, typed, attributes)) return;
  ow_on_start(reader, typed, attributes);
  if (!reader->skipDepth && !reader->isStopped) keepName(reader, reader->level, typed);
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

static OW_APART void keepText(OwReader* reader, const char* text, size_t length) {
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

static OW_APART bool endStruct(OwReader* reader, OwLevel* level) {
  const CommonFrame* frame = &level->frame;
  const CommonType* type = frame->type;
  if (!level->isQuick) return false;
  if (frame->state >= 0 ? !reader->check.schema->states[frame->state].isFinal : type->count > 0) return false;
  if (level->keepsText && !(type->value && !frame->element->variable && level->type->text.field &&
                            putText(reader, level, &level->type->text, type->value, level->textStart))) {
    return false;
  }
  reader->quick = level->up;
  if (level->runField) ow_end_arrays(reader, level);
  reader->level = level->up;
  return true;
}

static inline bool endLeaf(OwReader* reader, OwLevel* parent) {
  const OwRoute* leaf = reader->leaf;
  if (!leaf->frame.element->variable && putText(reader, parent, &leaf->slot, leaf->frame.type->value, reader->leafStart)) {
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
