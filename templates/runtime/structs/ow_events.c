/* Holds each element against the rules, and finds its place in the structs. */
#include "owgen/structs/ow_reader.h"
#include "owgen/structs/rule-types.h"

enum { MOST_TWIN_ATTRIBUTES = 1024 };

static const OwSlot NOWHERE = {NULL, COMMON_NONE};

/* A start tag. `count` is that of the names and values together. */
typedef struct Tag {
  const char* typed;
  CommonName name;
  const char** attributes;
  size_t count;
  CommonXsi xsi;
  bool isPlain; /* it has no declaration, and nothing of xsi */
} Tag;

static bool isKept(const OwLevel* level) { return level->value || level->slot.field; }

/* ---- Attributes ---- */

static bool isXsi(const CommonName* name, const char* local) {
  return name->uri && strcmp(name->local, local) == 0 && ows_spells(name->uri, name->uriLength, COMMON_XSI);
}

static bool readDeclarations(OwReader* reader, Tag* tag) {
  const char** attributes = tag->attributes;
  CommonName name;
  for (size_t i = 0; i < tag->count; i += 2) {
    if (ow_is_declaration(attributes[i]) && !ow_declare(reader, attributes[i], attributes[i + 1])) return false;
  }
  for (size_t i = 0; i < tag->count; i += 2) {
    ow_resolve(reader, attributes[i], true, &name);
    if (isXsi(&name, "type")) tag->xsi.typeLength = strlen(tag->xsi.type = attributes[i + 1]);
    if (isXsi(&name, "nil")) tag->xsi.nilLength = strlen(tag->xsi.nil = attributes[i + 1]);
  }
  return true;
}

/* Whether an attribute has the namespace and the local name of an earlier one. */
static bool isRepeated(OwReader* reader, const Tag* tag, size_t index, const CommonName* name) {
  CommonName other;
  if (index / 2 > MOST_TWIN_ATTRIBUTES) return !ow_abort(reader, OW_LIMIT, "an element has over 1024 attributes");
  for (size_t i = 0; name->uri && i < index; i += 2) {
    ow_resolve(reader, tag->attributes[i], true, &other);
    if (other.uriLength > 0 && strcmp(other.local, name->local) == 0 && strcmp(other.uri, name->uri) == 0) {
      return !ows_refuse(&reader->check, COMMON_REPEATED_ATTRIBUTE, &reader->level->frame, name, NULL);
    }
  }
  return false;
}

/* Rules that are not strict disregard an xsi:type that does not fit. */
static bool hasNamedType(const OwReader* reader, const OwLevel* level, const char* text) {
  const CommonSchema* rules = reader->check.schema;
  if (rules->isStrict) return true;
  const CommonMember* named = ows_named_type(&reader->check, text, strlen(text));
  return named && named->type >= 0 && rules->types[named->type].identity == level->frame.type->identity;
}

/* Whether the opening of an element has dealt with an attribute. */
static bool isSettled(const OwReader* reader, const OwLevel* level, const CommonName* name, const char* text) {
  if (isXsi(name, "type")) return hasNamedType(reader, level, text);
  return (level->frame.isNil || reader->hasWrongNil) && isXsi(name, "nil");
}

/* Rules that are not strict take a name in any case, but the member is for the attribute that spells it exactly. */
static bool isOutdone(const CommonMember* member, const char** attribute) {
  while (*(attribute += 2) && strcmp(*attribute, member->name) != 0) continue;
  return *attribute != NULL;
}

/* `attribute` has its name and its value, and then those of the later ones. */
static void readAttribute(OwReader* reader, OwLevel* level, const CommonName* name, const char** attribute) {
  const char* text = attribute[1];
  const int number = ows_find_attribute(&reader->check, &level->frame, name);
  CommonValue value;
  reader->isRefused = false;
  const int outcome = ows_attribute(&reader->check, &level->frame, number, name, text, strlen(text), &value);
  if (reader->isStopped || !isKept(level)) return;
  const CommonMember* member = number >= 0 ? &level->frame.type->attributes[number] : NULL;
  if (member && !reader->check.schema->isStrict && strcmp(*attribute, member->name) != 0 && isOutdone(member, attribute)) {
    if (!reader->isRefused) ow_keep_attribute(reader, level, name, text);
  } else if (reader->isRefused) {
    if (number >= 0 && level->value && !reader->check.schema->isStrict) ow_keep_wrong_attribute(reader, level, number, text);
  } else if (number >= 0 && outcome != COMMON_ABSENT && level->hasSlots && level->type->attributes[number].field) {
    ow_put_value(reader, level, level->type->attributes[number], level, &value);
  } else if (!isSettled(reader, level, name, text)) {
    ow_keep_attribute(reader, level, name, text);
  }
}

void ow_read_attribute(OwReader* reader, OwLevel* level, const char** attribute) {
  CommonName name;
  ow_resolve(reader, reader->attribute = *attribute, true, &name);
  readAttribute(reader, level, &name, attribute);
  reader->attribute = NULL;
}

static void readAttributes(OwReader* reader, OwLevel* level, const Tag* tag) {
  CommonName name;
  for (size_t i = 0; i < tag->count && !reader->isStopped; i += 2) {
    const char* typed = reader->attribute = tag->attributes[i];
    if (!tag->isPlain && ow_is_declaration(typed)) continue;
    ow_resolve(reader, typed, true, &name);
    if (name.prefixLength > 0 && reader->hasTwins && isRepeated(reader, tag, i, &name)) continue;
    readAttribute(reader, level, &name, tag->attributes + i);
  }
  reader->attribute = NULL;
  if (level->frame.type->attributeCount > 0) ows_end_attributes(&reader->check, &level->frame);
}

/* Where no rule looks, prefixes must still be declared, or the XML could not stand alone. */
static void checkPrefixes(OwReader* reader, const Tag* tag) {
  CommonName name = tag->name;
  if (!reader->check.schema->isStrict || reader->isLenient) return;
  for (size_t i = 0; name.uri && i < tag->count; i += 2) {
    if (!ow_is_declaration(tag->attributes[i])) ow_resolve(reader, tag->attributes[i], true, &name);
  }
  if (!name.uri) ows_refuse(&reader->check, COMMON_CHILD_PREFIX, NULL, &name, NULL);
}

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

static bool enterLevel(OwReader* reader, const Tag* tag, int number) {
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
  for (int i = 0; reader->wanted && !reader->visit && i < schema->rules.rootCount; i++) {
    if (schema->roots[i] == reader->wanted && ows_find_member(&schema->rules, &schema->rules.roots[i], 1, 0, name) >= 0) return i;
  }
  return ows_find_element(&reader->check, NULL, name);
}

/* Text between children is an item of its own. */
static void flushText(OwReader* reader, OwLevel* level) {
  const size_t length = reader->text.length - level->textStart;
  const char* text = length > 0 ? ow_copy_text(reader->document, reader->text.bytes + level->textStart, length) : NULL;
  if (text) ow_put(reader, level, level->type->text, &text);
  else if (length > 0) ow_abort_memory(reader);
  reader->text.length = level->textStart;
}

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
  if (level->frame.isNil && level->type->nil != OW_NOWHERE) OW_FLAG(level->value, level->type->nil) = true;
  return true;
}

static void beginCapture(OwReader* reader, OwSlot slot) {
  reader->captureDepth = reader->depth;
  reader->captureSlot = slot;
  reader->usedDefault = false;
}

static void placeRoot(OwReader* reader, OwLevel* level, const Tag* tag) {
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
  return frame->number >= 0 && !frame->wildcard && parent->hasSlots ? parent->type->elements[frame->number]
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
  if (!held || (!isOpen && held->holds != OW_HOLDS_ANY)) {
    ow_reject(reader, "no member can hold this element here");
  } else if (level->position > 1 && slot.field->shape != OW_REPEATED) {
    if (isQuiet) ow_reject(reader, "there must be at most one of this element");
  } else if (held->holds == OW_HOLDS_STRUCT) {
    chooseStruct(reader, level, held->detail);
    if (makeStruct(reader, level)) ow_put(reader, parent, slot, &level->value);
  } else if (held->holds == OW_HOLDS_ANY) {
    beginCapture(reader, slot);
  } else {
    level->slot = slot;
  }
}

/* Keeps an xsi:type that the struct does not show. */
static void noteType(OwReader* reader, const OwLevel* level) {
  const CommonFrame* frame = &level->frame;
  const CommonType* declared = frame->element ? &reader->check.schema->types[frame->element->type] : NULL;
  if (level->hasSlots && declared && structFor(reader, declared) != level->type) return;
  OwNote* note = frame->type->name >= 0 ? ow_note_of(reader, level) : NULL;
  if (note) note->type = frame->type;
}

/* Gives whether the rules look into it. */
static bool openElement(OwReader* reader, OwLevel* level, const Tag* tag) {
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
  } else if (parent && parent->value && !reader->captureDepth) {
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

static void startChecked(OwReader* reader, const Tag* tag) {
  OwLevel* parent = reader->level;
  const CommonFrame* above = parent ? &parent->frame : reader->outer;
  const int number = above ? ows_find_element(&reader->check, above, &tag->name) : findRoot(reader, &tag->name);
  if (parent && parent->value && parent->type->text.choice >= 0 && parent->type->text.field) flushText(reader, parent);
  if (!enterLevel(reader, tag, number)) return;
  OwLevel* level = reader->level;
  if (!parent && reader->fragment && reader->part >= 0 && number != reader->part) {
    const CommonMember* members = above ? above->type->elements : reader->check.schema->roots;
    ow_reject(reader, "the XML must be an element <%.100s>", members[reader->part].name);
  } else if (!openElement(reader, level, tag)) {
    if (!reader->isRefused) checkPrefixes(reader, tag);
    leaveLevel(reader);
    reader->skipDepth = reader->depth;
  } else {
    if (level->value && level->type->whole) beginCapture(reader, (OwSlot){level->type->whole, COMMON_NONE});
    level->pileStart = reader->pile.length;
    char* const value = level->value;
    if (reader->captureDepth) level->value = NULL;
    level->keepsText = level->frame.needsText || (isKept(level) && level->frame.type->text >= COMMON_ANY_TEXT);
    if (tag->xsi.type && isKept(level) && hasNamedType(reader, level, tag->xsi.type)) noteType(reader, level);
    if (tag->count > 0 || level->frame.type->attributeCount > 0) readAttributes(reader, level, tag);
    level->value = value;
  }
}

void XMLCALL ow_on_start(void* data, const char* typed, const char** attributes) {
  OwReader* reader = data;
  Tag tag;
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
  if (reader->hasDoctype) {
    tag.count = (size_t)XML_GetSpecifiedAttributeCount(reader->parser); /* not those of an ATTLIST */
    if (!ow_check_entities(reader, typed, attributes, tag.count)) return;
  }
  if (!tag.isPlain && !readDeclarations(reader, &tag)) return;
  ow_resolve(reader, typed, false, &tag.name);
  if (reader->skipDepth) checkPrefixes(reader, &tag);
  else startChecked(reader, &tag);
  if (reader->captureDepth) ow_capture_start(reader, typed, attributes, tag.count);
}

/* ---- Text, and the end of an element ---- */

void XMLCALL ow_on_text(void* data, const char* text, int size) {
  OwReader* reader = data;
  OwLevel* level = reader->level;
  const size_t length = (size_t)size;
  if (reader->isStopped || (reader->hasDoctype && !ow_count_expansion(reader, length))) return;
  if (reader->captureDepth) ow_capture_text(reader, text, length);
  if (reader->skipDepth || !level) return;
  ows_text(&reader->check, &level->frame, text, length);
  if (level->keepsText && !ow_buffer_add(reader->heap, &reader->text, text, length)) ow_abort_memory(reader);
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

static void keepText(OwReader* reader, OwLevel* level, int outcome, CommonValue* value, const char* text, size_t length) {
  OwLevel* holder = level->value ? level : level->up;
  const OwSlot slot = level->value ? level->type->text : level->slot;
  OwNote* note;
  if (level->frame.isNil) {
    if (level->value || slot.field->nil == OW_NOWHERE) return;
    OW_FLAG(holder->value, slot.field->nil) = true;
  } else if (!slot.field) {
    if (level->frame.seen != COMMON_SEEN_WORDS || !(note = ow_note_of(reader, level))) return;
    if (!(note->text = ow_copy_text(reader->document, text, length))) ow_abort_memory(reader);
  } else if (outcome == COMMON_PRESET) {
    putPreset(reader, holder, slot, level);
  } else if (level->frame.type->text == COMMON_VALUE_TEXT && outcome != COMMON_ABSENT) {
    ow_put_value(reader, holder, slot, level, value);
  } else if (level->value && slot.choice >= 0) {
    flushText(reader, level);
  } else if (slot.field->holds == OW_HOLDS_STRING && slot.field->shape == OW_SINGLE) {
    value->rule = NULL;
    value->text = ows_text_of(text, length, COMMON_PRESERVE);
    ow_put_value(reader, holder, slot, level, value);
  }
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
  if (text && isKept(level) && !reader->isRefused && !reader->captureDepth) keepText(reader, level, outcome, &value, text, length);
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
  if (reader->captureDepth && !reader->isStopped) ow_capture_end(reader, typed, !isChecked || level->value ? level : level->up);
  if (reader->itemDepth == reader->depth) handOver(reader, level->value);
  if (isChecked) leaveLevel(reader);
  if (reader->bindingDepth == reader->depth) ow_end_scope(reader);
  reader->depth--;
}
