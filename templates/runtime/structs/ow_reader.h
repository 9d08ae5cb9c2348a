/*
 * The state of one reading, and its stages:
 *
 *   ow_input.c     bytes to expat, and expat's events to ow_events.c
 *   ow_events.c    each element against the rules, and to its place
 *   ow_scope.c     prefixes
 *   ow_store.c     values and arrays into members
 *   ow_capture.c   elements that stay XML
 *   ow_faults.c    errors, with their place and path
 */
#ifndef OW_READER_H
#define OW_READER_H

#include <expat.h>

#include "owgen/structs/encoding.h"
#include "owgen/structs/entities.h"
#include "owgen/structs/ow_fragment.h"
#include "owgen/structs/ow_members.h"
#include "owgen/structs/rule-check.h"

/* An open element that the rules look into. Levels are kept for the next element of their depth. */
typedef struct OwLevel {
  CommonFrame frame;
  struct OwLevel *up, *down;
  const OwStruct* type; /* its struct, or NULL */
  char* value;          /* that struct, where it is being filled */
  bool hasSlots;        /* the slots of the struct are those of the element's type */
  bool keepsText;
  OwSlot slot; /* where its value goes in the parent, if it is only a value */

  size_t textStart, pileStart;
  size_t runAt; /* in the pile: the run that its last repeated child went to */
  const OwField* runField;

  unsigned* counts; /* of each of its children so far */
  unsigned position;
  size_t nameAt; /* in `names`, if no rule has its name */
  XML_Size line, column;
  OwBuffer memory; /* of the level itself */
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
  bool isLenient, isRefused, isStopped;
  OwError error;
};

/* ---- ow_read.c ---- */

/* NULL without memory. */
OwReader* ow_reader_new(const OwSchema* schema, const OwOptions* options);

/* ---- ow_input.c ---- */

void ow_listen(OwReader* reader);
bool ow_feed(OwReader* reader, const char* bytes, size_t size);

/* `path` is only for messages, and may be NULL. */
void ow_read_all(OwReader* reader, OwSource source, const char* path);

/* Under a DOCTYPE: whether the entities of a start tag are declared, and expand within bounds. */
bool ow_check_entities(OwReader* reader, const char* tag, const char** attributes, size_t count);
bool ow_count_expansion(OwReader* reader, size_t size);

/* ---- ow_events.c ---- */

void XMLCALL ow_on_start(void* reader, const char* tag, const char** attributes);
void XMLCALL ow_on_text(void* reader, const char* text, int length);
void XMLCALL ow_on_end(void* reader, const char* tag);

/* ---- ow_scope.c ---- */

#define OW_INITIAL(letter) ((uint64_t)1 << ((letter) & 63))

static inline bool ow_is_declaration(const char* name) {
  return name[0] == 'x' && strncmp(name, "xmlns", 5) == 0 && (name[5] == '\0' || name[5] == ':');
}

bool ow_declare(OwReader* reader, const char* name, const char* uri);
void ow_end_scope(OwReader* reader);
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
