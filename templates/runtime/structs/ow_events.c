/* The general way through the events of expat: it keeps the stack of levels, and calls the other stages. */
#include "owgen/structs/ow_events.h"

/* ---- The start of an element ---- */

static OwLevel* addLevel(OwReader* reader) {
  const size_t room = reader->check.schema->room;
  OwBuffer memory = {NULL, 0, 0};
  OwLevel* level = ow_buffer_extend(reader->heap, &memory, sizeof *level + (room + reader->mostElements) * sizeof(unsigned));
  if (!level) return ow_abort_memory(reader), NULL;
  *level = (OwLevel){.up = reader->level, .memory = memory};
  level->frame.room = (unsigned*)(level + 1);
  level->counts = level->frame.room + room;
  return *(reader->level ? &reader->level->down : &reader->first) = level;
}

static bool enterLevel(OwReader* reader, const OwTag* tag, int number) {
  OwLevel* parent = reader->level;
  OwLevel* level = parent ? parent->down : reader->first;
  if (!level && !(level = addLevel(reader))) return false;
  const size_t nameAt = reader->names.length;
  if (number < 0 && !ow_buffer_add(reader->heap, &reader->names, tag->typed, strlen(tag->typed) + 1)) return ow_abort_memory(reader);
  ow_begin_level(reader, level, number);
  if (number < 0) level->nameAt = nameAt;
  level->position = parent ? ow_count_child(parent, number) : 1;
  level->at = ow_offset(reader);
  return true;
}

static void leaveLevel(OwReader* reader) {
  if (reader->level->nameAt != SIZE_MAX) reader->names.length = reader->level->nameAt;
  reader->level = reader->level->up;
}

/* Unless the rules are strict, several roots may have one name. */
static int findRoot(OwReader* reader, const CommonName* name) {
  const OwSchema* schema = reader->schema;
  for (int i = 0; COMMON_HAS(LOOSE_RULES) && reader->wanted && !reader->visit && i < schema->rules.rootCount; i++) {
    if (schema->roots[i] == reader->wanted && ows_find_member(&schema->rules, &schema->rules.roots[i], 1, 0, name) >= 0) return i;
  }
  return ows_find_element(&reader->check, NULL, name);
}

static void startChecked(OwReader* reader, const OwTag* tag) {
  OwLevel* parent = reader->level;
  const CommonFrame* above = parent ? &parent->frame : reader->outer;
  const int number = above ? ows_find_element(&reader->check, above, &tag->name) : findRoot(reader, &tag->name);
  if (parent && parent->value && OW_IS_CHOICE(parent->type->text) && OW_TEXT(parent->type)) ow_flush_text(reader, parent);
  if (!enterLevel(reader, tag, number)) return;
  OwLevel* level = reader->level;
  if (COMMON_HAS(NAMED_XML) && !parent && reader->fragment && reader->part >= 0 && number != reader->part) {
    const CommonMember* members = above ? above->type->elements : reader->check.schema->roots;
    ow_reject(reader, "the XML must be an element <%.100s>", members[reader->part].name);
  } else if (!ow_open_element(reader, level, tag)) {
    if (!reader->isRefused) ow_check_prefixes(reader, tag);
    leaveLevel(reader);
    reader->skipDepth = reader->depth;
  } else {
    if (level->value && OW_WHOLE(level->type)) ow_begin_capture(reader, (OwSlot){level->type->whole, COMMON_NONE});
    level->pileStart = reader->pile.length;
    char* const value = level->value;
    if (OW_IS_CAPTURING(reader)) level->value = NULL;
    level->keepsText = level->frame.needsText || (ow_is_kept(level) && level->frame.type->text >= COMMON_ANY_TEXT);
    if (COMMON_HAS(XSI_TYPE) && tag->xsi.type && ow_is_kept(level) && ow_has_named_type(reader, level, tag->xsi.type)) ow_note_type(reader, level);
    if (tag->count > 0 || level->frame.type->attributeCount > 0) ow_read_attributes(reader, level, tag);
    level->value = value;
  }
}

void XMLCALL ow_on_start(void* data, const char* typed, const char** attributes) {
  OwReader* reader = data;
  OwTag tag;
  if (reader->isStopped) return;
  if (++reader->depth > reader->options.max_depth) {
    ow_abort(reader, OW_LIMIT, "elements nest more deeply than options.max_depth allows");
    return;
  }
  tag.typed = typed;
  tag.attributes = attributes;
  tag.isPlain = true;
  tag.xsi = (CommonXsi){NULL, NULL, 0, 0, NULL};
  for (tag.count = 0; attributes[tag.count]; tag.count += 2) {
    if (reader->initials & OW_INITIAL(*attributes[tag.count])) tag.isPlain = false;
  }
  if (OW_HAS_DOCTYPE(reader)) {
    tag.count = (size_t)XML_GetSpecifiedAttributeCount(reader->parser); /* not those of an ATTLIST */
    if (!ow_check_entities(reader, typed, attributes, tag.count)) return;
  }
  if (!tag.isPlain && !ow_read_declarations(reader, &tag)) return;
  ow_resolve(reader, typed, false, &tag.name);
  if (reader->skipDepth) ow_check_prefixes(reader, &tag);
  else startChecked(reader, &tag);
  if (OW_IS_CAPTURING(reader)) ow_capture_start(reader, typed, attributes, tag.count);
}

/* ---- Text, and the end of an element ---- */

void XMLCALL ow_on_text(void* data, const char* text, int size) {
  OwReader* reader = data;
  OwLevel* level = reader->level;
  const size_t length = (size_t)size;
  if (reader->isStopped || (OW_HAS_DOCTYPE(reader) && !ow_count_expansion(reader, length))) return;
  if (OW_IS_CAPTURING(reader)) ow_capture_text(reader, text, length);
  if (reader->skipDepth || !level) return;
  ows_text(&reader->check, &level->frame, text, length);
  if (level->keepsText && !ow_buffer_add(reader->heap, &reader->text, text, length)) ow_abort_memory(reader);
}

static void endChecked(OwReader* reader, OwLevel* level) {
  const size_t length = reader->text.length - level->textStart;
  const char* text = !level->keepsText ? NULL : length > 0 ? reader->text.bytes + level->textStart : "";
  CommonValue value;
  reader->isRefused = false;
  const int outcome = ows_close(&reader->check, &level->frame, text, length, &value);
  if (reader->isStopped) return;
  /* A missing child is no reason to pass over the text. */
  if (outcome != COMMON_REFUSED) reader->isRefused = false;
  if (text && ow_is_kept(level) && !reader->isRefused && !OW_IS_CAPTURING(reader)) ow_keep_text(reader, level, outcome, &value, text, length);
  reader->text.length = level->textStart;
  if (level->runField && !reader->isStopped) ow_end_arrays(reader, level);
}

static void handOver(OwReader* reader, const void* item) {
  if (!reader->isStopped && !reader->visit(item, reader->context)) ow_stop(reader);
  ow_document_clear(reader->document);
  reader->itemDepth = 0;
}

void XMLCALL ow_on_end(void* data, const char* typed) {
  OwReader* reader = data;
  OwLevel* level = reader->level;
  const bool isChecked = !reader->skipDepth;
  if (reader->isStopped) return;
  if (isChecked) endChecked(reader, level);
  else if (reader->skipDepth == reader->depth) reader->skipDepth = 0;
  if (OW_IS_CAPTURING(reader) && !reader->isStopped) ow_capture_end(reader, typed, !isChecked || level->value ? level : level->up);
  if (reader->itemDepth == reader->depth) handOver(reader, level->value);
  if (isChecked) leaveLevel(reader);
  if (reader->bindingDepth == reader->depth) ow_end_scope(reader);
  reader->depth--;
}
