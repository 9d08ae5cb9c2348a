/* Holds an element against the rules, and finds its place in the structs. */
#include "owgen/structs/ow_events.h"

static const OwSlot NOWHERE = {NULL, COMMON_NONE};

static const OwStruct* structFor(const OwReader* reader, const CommonType* type) {
  return reader->schema->structs[type - reader->check.schema->types];
}

/* Gives a level the struct of its type, or else the declared one, which may be NULL. */
static void chooseStruct(const OwReader* reader, OwLevel* level, const OwStruct* declared) {
  const OwStruct* own = structFor(reader, level->frame.type);
  level->hasSlots = own && (own == declared || !declared || ow_is_a(own, declared));
  level->type = level->hasSlots ? own : declared;
}

static bool makeStruct(OwReader* reader, OwLevel* level) {
  if (!(level->value = ow_make_struct(reader->document, level->type))) return ow_abort_memory(reader);
  if (COMMON_IS_NIL(&level->frame) && level->type->nil != OW_NOWHERE) OW_FLAG(level->value, level->type->nil) = true;
  return true;
}

void ow_begin_capture(OwReader* reader, OwSlot slot) {
  reader->captureDepth = reader->depth;
  reader->captureSlot = slot;
  reader->usedDefault = false;
}

static void placeRoot(OwReader* reader, OwLevel* level, const OwTag* tag) {
  OwDocument* document = reader->document;
  const OwStruct* declared = reader->schema->roots[level->frame.number];
  if (declared) chooseStruct(reader, level, declared);
  if (!declared) {
    ow_reject(reader, "there is no struct for <%.100s>", tag->typed);
  } else if (reader->wanted && !ow_is_a(level->type, reader->wanted)) {
    ow_reject(reader, "<%.60s> is a %.80s, not a %.80s", tag->typed, level->type->name, reader->wanted->name);
  } else if (makeStruct(reader, level)) {
    document->root = level->value;
    document->type = level->type;
    document->rootNumber = level->frame.number;
  }
}

/* Where a child goes in the struct of its parent. */
static OwSlot slotOf(const OwLevel* parent, const CommonFrame* frame) {
  if (!parent->type) return NOWHERE;
  return frame->number >= 0 && !COMMON_WILDCARD_OF(frame) && parent->hasSlots ? parent->type->elements[frame->number]
                                                                    : parent->type->otherElements;
}

/* Outside the elements that a stream visits, nothing is kept. */
static void placeInStream(OwReader* reader, OwLevel* level) {
  const OwSlot slot = level->up ? slotOf(level->up, &level->frame) : NOWHERE;
  const CommonMember* element = level->frame.element;
  if (!level->up) chooseStruct(reader, level, reader->schema->roots[level->frame.number]);
  else chooseStruct(reader, level, slot.field && ow_held(slot)->holds == OW_HOLDS_STRUCT ? ow_held(slot)->detail : NULL);
  if (!level->type || !ow_is_a(level->type, reader->wanted)) return;
  if (reader->visited && !(element && ow_is_named(reader->check.schema, element, reader->visited))) return;
  if (makeStruct(reader, level)) reader->itemDepth = reader->depth;
}

/* `isQuiet`: the rules have found nothing to say of it. */
static void placeChild(OwReader* reader, OwLevel* level, bool isOpen, bool isQuiet) {
  OwLevel* parent = level->up;
  const OwSlot slot = slotOf(parent, &level->frame);
  const OwField* held = slot.field ? ow_held(slot) : NULL;
  if (!held || (!isOpen && !OW_HOLDS(held, ANY, OPEN_ELEMENTS))) {
    ow_reject(reader, "no member can hold this element here");
  } else if (level->position > 1 && slot.field->shape != OW_REPEATED) {
    if (isQuiet) ow_reject(reader, "there must be at most one of this element");
  } else if (held->holds == OW_HOLDS_STRUCT) {
    chooseStruct(reader, level, held->detail);
    if (makeStruct(reader, level)) ow_put(reader, parent, slot, &level->value);
  } else if (OW_HOLDS(held, ANY, OPEN_ELEMENTS)) {
    ow_begin_capture(reader, slot);
  } else {
    level->slot = slot;
  }
}

void ow_note_type(OwReader* reader, const OwLevel* level) {
  const CommonFrame* frame = &level->frame;
  const CommonType* declared = frame->element ? &reader->check.schema->types[frame->element->type] : NULL;
  if (level->hasSlots && declared && structFor(reader, declared) != level->type) return;
  OwNote* note = frame->type->name >= 0 ? ow_note_of(reader, level) : NULL;
  if (note) note->type = frame->type;
}

bool ow_open_element(OwReader* reader, OwLevel* level, const OwTag* tag) {
  OwLevel* parent = level->up;
  CommonFrame* above = parent ? &parent->frame : reader->outer;
  const int number = level->frame.number, state = above ? above->state : 0;
  const unsigned long errors = reader->check.errors;
  const bool hasXsi = (tag->xsi.type || tag->xsi.nil) && (above || number >= 0);
  reader->isRefused = reader->hasWrongNil = false;
  const bool isOpen = ows_open(&reader->check, above, &level->frame, number, &tag->name, hasXsi ? &tag->xsi : NULL);
  if (reader->isStopped) return false;
  if (level->frame.wildcard && parent && number >= 0) parent->counts[number]--;
  if (reader->isRefused && !isOpen) {
    if (number < 0 && !level->frame.wildcard) above->state = state; /* so that a lenient reading goes on checking the order */
  } else if (parent && parent->value && !OW_IS_CAPTURING(reader)) {
    placeChild(reader, level, isOpen, errors == reader->check.errors);
  } else if (parent && parent->slot.field) {
    ow_reject(reader, "no member can hold an element inside a value");
  } else if (reader->visit) {
    if (isOpen && !reader->itemDepth) placeInStream(reader, level);
  } else if (!parent && !reader->fragment) {
    if (isOpen) placeRoot(reader, level, tag);
    else ow_reject(reader, "there is no struct for <%.100s>", tag->typed);
  }
  if (!parent) reader->isLenient = reader->options.lenient;
  return isOpen && !reader->isStopped;
}
