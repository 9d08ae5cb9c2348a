/*
 * The state of one writing, and its stages:
 *
 *   ow_write.c          the functions that write a document
 *   ow_walk.c           from a struct to its children
 *   ow_tags.c           the tags and the text of one element, against the rules
 *   ow_attributes.c     the same for its attributes
 *   ow_write_quickly.c  a short cut past those two
 *   ow_prefixes.c       declarations of namespaces
 *   ow_spell.c          values as text
 *   ow_respell.c        other spellings, for patterns
 *   ow_output.c         bytes to the sink, and errors
 *
 * The first fault stays. After it nothing reaches the sink, so a stage may go on to its end.
 */
#ifndef OW_WRITER_H
#define OW_WRITER_H

#include "owgen/structs/ow_fragment.h"
#include "owgen/structs/ow_shortcuts.h"
#include "owgen/structs/ow_spell.h"
#include "owgen/structs/rule-check.h"

/* An element that is being written. It is kept for the next one of its depth. */
typedef struct OwElement {
  struct OwElement *up, *down;
  const CommonMember* member;
  unsigned position;
  const OwStruct* type; /* NULL for one that is only a value */
  const char* value;
  const OwDocument* document; /* which may have notes on it and on what it holds */
  const OwNote* note;

  const OwStep *step, *lastStep; /* those that are left; the last is one too far */
  size_t index;                  /* in the array of the step */
  OwBuffer counts;               /* of each kind of item so far */

  size_t outerPrefixes; /* the length of `prefixes` before it */
  size_t prefix;
  bool isFlat; /* white space in it would be data, or is not wanted */
  CommonFrame frame;
  OwBuffer memory; /* of the element itself */
} OwElement;

/* One occurrence of a part. `thing` is the struct itself, or the place of what else the field holds. */
typedef struct OwChild {
  int part;
  unsigned position;
  const OwField* field;
  const char* thing;
  const void* member; /* with `index`, what a note on a value goes by */
  size_t index;
  bool isNil;
} OwChild;

typedef struct OwWriter {
  char *at, *limit; /* in `output`, which has OW_SLACK more bytes after the limit */
  OwElement *element, *first;
  unsigned depth;
  bool isInTag; /* the innermost start tag still lacks its end */
  bool isStopped;
  const char* attribute; /* the one that is being written */

  const OwSchema* schema;
  CommonCheck check;
  CommonScope scope;
  OwBuffer prefixes;
  int defaultSpace; /* the number of the default namespace in the rules, or COMMON_NONE */

  const void* fed; /* what the feed gave last, until it is written */
  bool isFeedFound, isFeedOver;

  OwBuffer output, text;
  OwHeap heap;
  OwSink sink;
  OwReader* reader; /* for fragments */
  OwOptions options;
  OwError error;
} OwWriter;

/* ---- ow_output.c ---- */

/* After any function here, so many bytes may be put at `at` without asking. */
enum { OW_SLACK = 128 };

void ow_flush(OwWriter* writer);
void ow_emit(OwWriter* writer, const char* bytes, size_t size);
void ow_emit_string(OwWriter* writer, const char* text);

/* Refuses what is not UTF-8, and characters that XML lacks. */
void ow_emit_escaped(OwWriter* writer, CommonText text, bool inAttribute);

/* Emits `="text"`. */
void ow_emit_quoted(OwWriter* writer, CommonText text);

/* Stops with the status and message that the error has. Its path is that of the innermost element, a mark and `last`. */
void ow_halt(OwWriter* writer, const char* mark, const char* last);

/* Each stops, unless that has happened, and gives false. The first is a fault of the innermost element or attribute. */
bool ow_refuse(OwWriter* writer, const char* format, ...) OW_PRINTF(2, 3);
bool ow_refuse_memory(OwWriter* writer);
void ow_refuse_breach(void* writer, const CommonBreach* breach);

static inline CommonText ow_text_of(const char* text) { return (CommonText){text, text + strlen(text), COMMON_PRESERVE}; }
static inline size_t ow_length_of(CommonText text) { return (size_t)(text.end - text.at); }

/* ---- ow_prefixes.c. A prefix goes by a number, and 0 is none. ---- */

bool ow_start_prefixes(OwWriter* writer);
const char* ow_uri_of_prefix(void* writer, const char* prefix, size_t length);

/* Takes the declarations among some attributes, before the name of their element is written. */
void ow_take_declarations(OwWriter* writer, const OwAttribute* attributes, size_t count);

/* The prefix for the name of the innermost element, before that is written. */
size_t ow_prefix_for_element(OwWriter* writer);

/* The prefix for an attribute or a value, which is declared if need be. The URI may be NULL. */
size_t ow_prefix_for(OwWriter* writer, const char* uri, bool isAttribute);

/* It lasts until the next declaration. */
const char* ow_prefix_text(const OwWriter* writer, size_t prefix);

/* Emits it with its colon. */
void ow_emit_prefix(OwWriter* writer, size_t prefix);

/* Emits what the innermost element has declared before its name. Later ones are emitted as they are made. */
void ow_emit_declarations(OwWriter* writer);
void ow_end_declarations(OwWriter* writer);

/* ---- ow_spell.c ---- */

/*
 * Gives the text of a value or a list, which lasts until the next. `place` is that of the member. The result is true if
 * the text surely keeps the rule, which may be NULL.
 */
bool ow_spell(OwWriter* writer, const OwField* field, const CommonRule* rule, const char* place, CommonText* text);

/* The text of a name, as ow_spell gives it. */
CommonText ow_spell_name(OwWriter* writer, OwName name);

/* ---- ow_attributes.c ---- */

/* Writes those of the innermost element: its members if it `hasSlots`, some others, and those of its note. */
void ow_write_attributes(OwWriter* writer, bool hasSlots, const OwAttribute* others, size_t count);
void ow_write_xsi(OwWriter* writer, const char* local, CommonText text);

/* ---- ow_tags.c ---- */

/*
 * Starts the innermost element, up to its children. `number` is that of its name, and `declared` the struct of its
 * member. For one that is only a value, `field` says what its `value` is.
 */
void ow_start_element(OwWriter* writer, int number, const OwStruct* declared, const OwField* field, bool isNil);
void ow_end_element(OwWriter* writer);

/* Ends any start tag, and begins a line for a child of the innermost element. */
void ow_start_child(OwWriter* writer);

/* Text between the children of the innermost element. */
void ow_write_text(OwWriter* writer, const char* text);

/* ---- ow_write_quickly.c ---- */

/* Does what ow_start_element does, and for one without children ow_end_element too; or else nothing, and gives false. */
bool ow_write_quickly(OwWriter* writer, const OwChild* child);

/* ---- ow_walk.c ---- */

/* Makes a child the innermost element, which gives it a path. NULL after a fault. */
OwElement* ow_enter(OwWriter* writer, const OwChild* child);

void ow_walk(OwWriter* writer, int root, const OwStruct* type, const void* value);

/* What the feed gives next for an array, or NULL. It gives the same again until `fed` is set to NULL. */
const void* ow_next_fed(OwWriter* writer, const void* array);

/* Whether a member of a struct has a value that counts. A list is one value. */
static inline bool ow_is_present(const char* value, const OwField* field) {
  if (field->has != OW_NOWHERE) return OW_FLAG(value, field->has);
  if (field->shape != OW_SINGLE) return OW_COUNT(value, field) > 0 || OW_IS_LIST(field);
  if (field->holds == OW_HOLDS_STRING || field->holds == OW_HOLDS_STRUCT) return ow_pointer_at(value + field->offset) != NULL;
  return !OW_HOLDS(field, ANY, OPEN_ELEMENTS) || ((const OwAny*)(const void*)(value + field->offset))->xml != NULL;
}

#endif
