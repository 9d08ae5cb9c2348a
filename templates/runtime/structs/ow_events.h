/* What the stages of the general way share. ow_reader.h lists them. */
#ifndef OW_EVENTS_H
#define OW_EVENTS_H

#include "owgen/structs/ow_reader.h"

/* A start tag. `count` is that of the names and values together. */
typedef struct OwTag {
  const char* typed;
  CommonName name;
  const char** attributes;
  size_t count;
  CommonXsi xsi;
  bool isPlain; /* it has no declaration, and nothing of xsi */
} OwTag;

static inline bool ow_is_kept(const OwLevel* level) { return level->value || level->slot.field; }

/* ---- ow_start_tag.c ---- */

bool ow_read_declarations(OwReader* reader, OwTag* tag);

/* Rules that are not strict disregard an xsi:type that does not fit. */
bool ow_has_named_type(const OwReader* reader, const OwLevel* level, const char* text);

void ow_read_attributes(OwReader* reader, OwLevel* level, const OwTag* tag);

/* Where no rule looks, prefixes must still be declared, or the XML could not stand alone. */
void ow_check_prefixes(OwReader* reader, const OwTag* tag);

/* ---- ow_place.c ---- */

void ow_begin_capture(OwReader* reader, OwSlot slot);

/* Keeps an xsi:type that the struct does not show. */
void ow_note_type(OwReader* reader, const OwLevel* level);

/* Gives whether the rules look into it. */
bool ow_open_element(OwReader* reader, OwLevel* level, const OwTag* tag);

/* ---- ow_content.c ---- */

/* Text between children is an item of its own. */
void ow_flush_text(OwReader* reader, OwLevel* level);

void ow_keep_text(OwReader* reader, OwLevel* level, int outcome, CommonValue* value, const char* text, size_t length);

#endif
