/*
 * The state of one reading, and its stages:
 *
 *   ow_input.c      bytes to expat, and expat's events to ow_events.c
 *   ow_events.c     the open elements
 *   ow_place.c      each element against the rules, and to its place
 *   ow_start_tag.c  its attributes
 *   ow_content.c    its text
 *   ow_scope.c      prefixes
 *   ow_store.c      values and arrays into members
 *   ow_capture.c    elements that stay XML
 *   ow_faults.c     errors, with their place and path
 *
 * ow_shortcuts.c, ow_routes.c and ow_plain.c do the usual cases of ow_events.c faster, and ow_restart.c spares expat some
 * work. A build for size leaves them out.
 */
#ifndef OW_READER_H
#define OW_READER_H

#include <expat.h>

#include "owgen/structs/encoding.h"
#include "owgen/structs/entities.h"
#include "owgen/structs/ow_fragment.h"
#include "owgen/structs/ow_members.h"
#include "owgen/structs/ow_restart.h"
#include "owgen/structs/ow_routes.h"
#include "owgen/structs/ow_shortcuts.h"
#include "owgen/structs/rule-check.h"

#ifndef OW_CHUNK_SIZE
#define OW_CHUNK_SIZE (COMMON_HAS(ALL) ? 65536 : 1024)
#endif

/* expat always keeps so many bytes before an event. */
enum { OW_KEPT_CONTEXT = 1024 };

/* An open element that the rules look into. Levels are kept for the next element of their depth. */
typedef struct OwLevel {
  CommonFrame frame;
  struct OwLevel *up, *down;
  const OwStruct* type; /* its struct, or NULL */
  char* value;          /* that struct, where it is being filled */
  bool hasSlots;        /* the slots of the struct are those of the element's type */
  bool keepsText;
  bool isQuick; /* a short cut has opened it */
  OwSlot slot; /* where its value goes in the parent, if it is only a value */

  size_t textStart, pileStart;
  size_t runAt; /* in the pile: the run that its last repeated child went to */
  const OwField* runField;

  unsigned* counts; /* of each of its children so far */
  unsigned position;
  size_t nameAt; /* in `names`, if no rule has its name */
  unsigned long at; /* the offset of its start tag */
  OwBuffer memory;  /* of the level itself */
#ifdef OW_SHORTCUTS
  OwBuffer typed; /* for a restart: its name, unless that is the local one of its rule */
#endif
} OwLevel;

/* A declaration of a namespace. Its prefix and URI follow each other in `scopeText`, each with a NUL. */
typedef struct OwBinding {
  size_t at, prefixLength, uriLength;
  const char* known; /* the URI in the rules, or NULL */
  unsigned depth;
  bool isUsed;
} OwBinding;

struct OwReader {
  XML_Parser parser;
  CommonCheck check;
  CommonScope scope;
  const OwSchema* schema;
  const OwStruct* wanted; /* as the root, or to visit; NULL for any root */
  OwOptions options;
  OwDocument* document;
  OwHeap* heap;

  OwLevel *level, *first;
  unsigned depth;
  unsigned skipDepth, captureDepth, itemDepth; /* that of the element where each began, or 0 */
  size_t mostElements;                         /* of any type */
  OwBuffer text, pile, names;

  OwLevel* quick;           /* the innermost level, while short cuts may be taken in it */
  const OwRoute* leaf;      /* an open element that has no level */
  unsigned long tagAt;      /* the offset of the last start tag */
  size_t leafStart;
  bool hasPrefixedElements;

  OwBuffer bindings, scopeText;
  CommonName unprefixed; /* has the default namespace */
  unsigned bindingDepth;
  uint64_t initials; /* a bit for each letter that xmlns or a prefix of xsi may start with */
  bool hasTwins;     /* two prefixes have stood for one namespace */
  bool usedDefault;

  OwBuffer capture;
  OwSlot captureSlot;
  bool isTagEmpty;

  bool (*visit)(const void* item, void* context);
  void* context;
  const char* visited;

  /* Of a fragment: */
  OwFragment* fragment;
  CommonFrame* outer;
  unsigned outerDepth;
  unsigned long fragmentStart; /* as `fed` counts */
  int part;

  CommonEncoding encoding;
  CommonEntities entities;
  bool hasMark, hasDoctype;
  unsigned long fed; /* bytes given to expat; it may wrap round, as expat's index does */
  double total;

  const char* attribute; /* the one that is being checked */
  bool hasWrongNil;      /* of the element that is being opened */
  bool isLenient, isRefused, isStopped;
  OwError error;
#ifdef OW_SHORTCUTS
  OwRestart restart;
  OwRoute routes[1 << OW_ROUTE_BITS];
#endif
};

#define OW_IS_CAPTURING(reader) (COMMON_HAS(OPEN_ELEMENTS) && (reader)->captureDepth)
#define OW_HAS_DOCTYPE(reader) (COMMON_HAS(ENTITIES) && (reader)->hasDoctype)

/* ---- ow_read.c ---- */

/* NULL without memory. */
OwReader* ow_reader_new(const OwSchema* schema, const OwOptions* options);

/* ---- ow_input.c ---- */

void ow_listen(OwReader* reader);
bool ow_feed(OwReader* reader, const char* bytes, size_t size);

/* `path` is only for messages, and may be NULL. */
void ow_read_all(OwReader* reader, OwSource source, const char* path);

/* Where the event is that expat reports, as `fed` counts. */
static inline unsigned long ow_offset(const OwReader* reader) {
  unsigned long offset = (unsigned long)XML_GetCurrentByteIndex(reader->parser);
#ifdef OW_SHORTCUTS
  offset += reader->restart.offset;
#endif
  return offset;
}

/* Under a DOCTYPE: whether the entities of a start tag are declared, and expand within bounds. */
bool ow_check_entities(OwReader* reader, const char* tag, const char** attributes, size_t count);
bool ow_count_expansion(OwReader* reader, size_t size);

/* ---- ow_events.c and ow_start_tag.c ---- */

void XMLCALL ow_on_start(void* reader, const char* tag, const char** attributes);
void XMLCALL ow_on_text(void* reader, const char* text, int length);
void XMLCALL ow_on_end(void* reader, const char* tag);

void ow_read_attribute(OwReader* reader, OwLevel* level, const char** attribute);

/* Makes a level the innermost, with nothing in it yet. */
static inline OwLevel* ow_begin_level(OwReader* reader, OwLevel* level, int number) {
  level->frame.number = number;
  level->type = NULL;
  level->value = NULL;
  level->hasSlots = level->isQuick = false;
  level->slot = (OwSlot){NULL, COMMON_NONE};
  level->runField = NULL;
  level->nameAt = SIZE_MAX;
  level->textStart = reader->text.length;
  return reader->level = level;
}

/* Gives the position of a new child among those of its name. */
static inline unsigned ow_count_child(OwLevel* parent, int number) {
  if (!parent->frame.hasChildren) memset(parent->counts, 0, (size_t)parent->frame.type->elementCount * sizeof(unsigned));
  return number >= 0 ? ++parent->counts[number] : 1;
}

/* ---- ow_shortcuts.c, ow_routes.c and ow_plain.c ---- */

void XMLCALL ow_quick_start(void* reader, const char* tag, const char** attributes);
void XMLCALL ow_quick_text(void* reader, const char* text, int length);
void XMLCALL ow_quick_end(void* reader, const char* tag);

/* Fills in the route for a child, or leaves it and gives false. The parent must have a level below it. */
bool ow_plan_route(OwReader* reader, const OwLevel* parent, const char* local, const char* uri, OwRoute* route);

/* Reads a text as what a field holds. After false, `place` is as it was. */
bool ow_read_plainly(OwReader* reader, const CommonRule* rule, const OwField* field, const char* text, void* place);

/* As !strcmp, which costs more to call than short names take to compare. */
static inline bool ow_is_word(const char* a, const char* b) {
  for (size_t i = 0; a[i] == b[i]; i++) {
    if (a[i] == '\0') return true;
  }
  return false;
}

/* ---- ow_scope.c ---- */

#define OW_INITIAL(letter) ((uint64_t)1 << ((letter) & 63))

static inline bool ow_is_declaration(const char* name) {
  return name[0] == 'x' && strncmp(name, "xmlns", 5) == 0 && (name[5] == '\0' || name[5] == ':');
}

static inline bool ow_is_local_name(const char* name) {
  return ows_has_form(ows_text_of(name, strlen(name), COMMON_PRESERVE), COMMON_NC_NAME);
}

bool ow_declare(OwReader* reader, const char* name, const char* uri);
void ow_end_scope(OwReader* reader);

/* Whether an element, or what may be its xsi:type, has no prefix. */
bool ow_has_bare_name(const char* tag, const char** attributes);

/* For a name without a prefix: sets `usedDefault`, unless the capture or the fragment has its own default namespace. */
void ow_use_default(OwReader* reader);

const char* ow_find_namespace(void* reader, const char* prefix, size_t length);
void ow_resolve_prefix(OwReader* reader, CommonName* name, const char* colon);

static inline void ow_resolve(OwReader* reader, const char* typed, bool isAttribute, CommonName* name) {
  const char* end = typed;
  while ((unsigned char)*end > ':' || (*end != ':' && *end != '\0')) end++;
  name->local = name->prefix = typed;
  if (*end == ':') {
    ow_resolve_prefix(reader, name, end);
    return;
  }
  name->localLength = (size_t)(end - typed);
  name->prefixLength = 0;
  name->uri = isAttribute ? reader->check.schema->namespaces[0].uri : reader->unprefixed.uri;
  name->uriLength = isAttribute ? 0 : reader->unprefixed.uriLength;
}

/* The next declaration that a `prefix:` in a text may mean, or NULL. */
OwBinding* ow_next_prefix(OwReader* reader, CommonText* text);
OwBinding* ow_find_binding(OwReader* reader, const char* prefix, size_t length);

/* ---- ow_store.c ---- */

/* Room for any one value. */
typedef union OwValue {
  const char* string;
  bool truth;
  double real;
  uint64_t integer;
  OwTime time;
  OwBytes bytes;
  OwName name;
} OwValue;

static inline OwTime ow_time_of(const CommonTime* time) {
  return (OwTime){(int)time->year, time->month, time->day, time->hour, time->minute, time->second,
                  (int32_t)time->nanosecond, time->hasZone, time->zoneMinutes};
}

/* Puts one thing in a slot of a level, whose children have all ended. */
bool ow_put(OwReader* reader, OwLevel* level, OwSlot slot, const void* thing);

/* The same for a value that has passed the rules. `of` is the element that has it. */
void ow_put_value(OwReader* reader, OwLevel* level, OwSlot slot, const OwLevel* of, const CommonValue* value);

/* Gives the repeated members of a level their arrays. */
void ow_end_arrays(OwReader* reader, OwLevel* level);

OwName ow_copy_name(OwReader* reader, const CommonName* name);
OwNote* ow_note_of(OwReader* reader, const OwLevel* level);

/* Keeps an attribute that has no member of its own. */
void ow_keep_attribute(OwReader* reader, OwLevel* level, const CommonName* name, const char* value);

/* Keeps the wrong value of one that has a member. */
void ow_keep_wrong_attribute(OwReader* reader, OwLevel* level, int number, const char* value);

/* ---- ow_capture.c ---- */

void ow_capture_start(OwReader* reader, const char* tag, const char** attributes, size_t count);
void ow_capture_text(OwReader* reader, const char* text, size_t length);

/* The outermost element goes to `captureSlot` of `holder`. */
void ow_capture_end(OwReader* reader, const char* tag, OwLevel* holder);

/* ---- ow_faults.c ---- */

void ow_on_breach(void* reader, const CommonBreach* breach);

/* Ends the reading without an error. */
void ow_stop(OwReader* reader);

/* Ends it with an error where the parser is, unless it has ended. Both give false. */
bool ow_abort(OwReader* reader, OwStatus status, const char* format, ...) OW_PRINTF(3, 4);
bool ow_abort_memory(OwReader* reader);

/* A fault of the innermost element, which a lenient reading gets over. Gives false. */
bool ow_reject(OwReader* reader, const char* format, ...) OW_PRINTF(2, 3);

#endif
