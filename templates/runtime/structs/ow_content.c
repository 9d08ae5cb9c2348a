/* The text of an element: a value, a default, or a piece between children. */
#include "owgen/structs/ow_events.h"

void ow_flush_text(OwReader* reader, OwLevel* level) {
  const size_t length = reader->text.length - level->textStart;
  const char* text = length > 0 ? ow_copy_text(reader->document, reader->text.bytes + level->textStart, length) : NULL;
  if (text) ow_put(reader, level, level->type->text, &text);
  else if (length > 0) ow_abort_memory(reader);
  reader->text.length = level->textStart;
}

/* Reads the default of an empty element, whose names are {uri}local and which no pattern judges. */
static void putPreset(OwReader* reader, OwLevel* holder, OwSlot slot, const OwLevel* level) {
  const CommonFrame* frame = &level->frame;
  CommonDemands demands = {NULL, NULL, NULL, frame->element->variable, NULL};
  const char* text = demands.variable->preset;
  CommonRule rule;
  CommonValue value;
  if (!text) return;
  if (frame->type->value) rule = *frame->type->value, rule.patterns = NULL, demands.rule = &rule;
  reader->check.scope = NULL;
  ows_check_value(&reader->check, frame, &demands, text, strlen(text), &value);
  if (!reader->isRefused) ow_put_value(reader, holder, slot, level, &value);
  reader->check.scope = &reader->scope;
}

void ow_keep_text(OwReader* reader, OwLevel* level, int outcome, CommonValue* value, const char* text, size_t length) {
  OwLevel* holder = level->value ? level : level->up;
  const OwSlot slot = level->value ? level->type->text : level->slot;
  OwNote* note;
  if (COMMON_IS_NIL(&level->frame)) {
    if (level->value || slot.field->nil == OW_NOWHERE) return;
    OW_FLAG(holder->value, slot.field->nil) = true;
  } else if (!slot.field) {
    if (!OW_KEEPS_STRAY_TEXT || level->frame.seen != COMMON_SEEN_WORDS || !(note = ow_note_of(reader, level))) return;
    if (!(note->text = ow_copy_text(reader->document, text, length))) ow_abort_memory(reader);
  } else if (COMMON_HAS(PRESETS) && outcome == COMMON_PRESET) {
    putPreset(reader, holder, slot, level);
  } else if (level->frame.type->text == COMMON_VALUE_TEXT && outcome != COMMON_ABSENT) {
    ow_put_value(reader, holder, slot, level, value);
  } else if (level->value && OW_IS_CHOICE(slot)) {
    ow_flush_text(reader, level);
  } else if (slot.field->holds == OW_HOLDS_STRING && slot.field->shape == OW_SINGLE) {
    value->rule = NULL;
    value->text = ows_text_of(text, length, COMMON_PRESERVE);
    ow_put_value(reader, holder, slot, level, value);
  }
}
