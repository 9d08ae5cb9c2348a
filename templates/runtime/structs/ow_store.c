/* Puts what has been read into members. Repeated things wait on a pile, so that each array is made once, at its size. */
#include <float.h>

#include "owgen/structs/ow_reader.h"
#include "owgen/structs/ow_spell.h"
#include "owgen/structs/value-bytes.h"
#include "owgen/structs/value-fault.h"

/* On the pile, `size` bytes for one member follow this. */
typedef struct Run {
  const OwField* field;
  size_t size;
} Run;

static size_t aligned(size_t at) { return (at + OW_ALIGNMENT - 1) & ~(size_t)(OW_ALIGNMENT - 1); }
static Run* runAt(const OwReader* reader, size_t at) { return (Run*)(void*)(reader->pile.bytes + at); }

static char* pileUp(OwReader* reader, OwLevel* level, const OwField* field) {
  OwBuffer* pile = &reader->pile;
  if (level->runField != field) {
    level->runAt = aligned(pile->length);
    if (!ow_buffer_extend(reader->heap, pile, level->runAt - pile->length + sizeof(Run))) return NULL;
    *runAt(reader, level->runAt) = (Run){level->runField = field, 0};
  }
  char* place = ow_buffer_extend(reader->heap, pile, field->size);
  if (!place) return NULL;
  runAt(reader, level->runAt)->size += field->size;
  OW_COUNT(level->value, field)++;
  return place;
}

bool ow_put(OwReader* reader, OwLevel* level, OwSlot slot, const void* thing) {
  const OwField* field = slot.field;
  char* place = field->shape == OW_REPEATED ? pileUp(reader, level, field) : level->value + field->offset;
  if (!place) return ow_abort_memory(reader);
  ow_fill_slot(place, slot, thing);
  return true;
}

void ow_end_arrays(OwReader* reader, OwLevel* level) {
  for (size_t at = aligned(level->pileStart); at < reader->pile.length;) {
    const Run* run = runAt(reader, at);
    const OwField* field = run->field;
    char* array = ow_pointer_at(level->value + field->offset);
    size_t* count = &OW_COUNT(level->value, field);
    if (!array) {
      if (!(array = ow_take(reader->document, *count * field->size))) {
        ow_abort_memory(reader);
        return;
      }
      ow_set_pointer(level->value + field->offset, array);
      *count = 0;
    }
    memcpy(array + *count * field->size, run + 1, run->size);
    *count += run->size / field->size;
    at = aligned(at + sizeof *run + run->size);
  }
  reader->pile.length = level->pileStart;
}

static size_t lengthOf(CommonText text) { return (size_t)(text.end - text.at); }

static const char* copyText(OwReader* reader, const char* text, size_t length) {
  const char* copy = ow_copy_text(reader->document, text, length);
  if (!copy) ow_abort_memory(reader);
  return copy;
}

static const char* copyUri(OwReader* reader, const char* uri, size_t length) {
  const CommonSchema* rules = reader->check.schema;
  for (int i = 1; i < rules->namespaceCount; i++) {
    if (rules->namespaces[i].uri == uri) return uri;
  }
  return length > 0 ? copyText(reader, uri, length) : NULL;
}

/* A prefix that is not declared stays part of the local name. */
OwName ow_copy_name(OwReader* reader, const CommonName* name) {
  const char* local = name->uri ? name->local : name->prefix;
  return (OwName){copyUri(reader, name->uri, name->uriLength), copyText(reader, local, strlen(local))};
}

OwNote* ow_note_of(OwReader* reader, const OwLevel* level) {
  const OwField* field = level->slot.field;
  OwNote* note = level->value ? ow_make_note(reader->document, level->value, OW_OF_STRUCT)
                              : ow_make_note(reader->document, level->up->value + field->offset,
                                             field->shape == OW_REPEATED ? OW_COUNT(level->up->value, field) : 0);
  if (!note) ow_abort_memory(reader);
  return note;
}

static void addToNote(OwReader* reader, OwNote* note, OwAttribute attribute) {
  OwAttribute* attributes = (OwAttribute*)note->attributes;
  if ((note->count & (note->count - 1)) == 0) {
    if (!(attributes = ow_take(reader->document, (note->count > 0 ? note->count * 2 : 1) * sizeof attribute))) {
      ow_abort_memory(reader);
      return;
    }
    if (note->count > 0) memcpy(attributes, note->attributes, note->count * sizeof attribute);
    note->attributes = attributes;
  }
  attributes[note->count++] = attribute;
}

static void keepPrefix(OwReader* reader, const OwLevel* level, const OwBinding* binding) {
  static const char xmlns[] = OW_XMLNS;
  const char* prefix = reader->scopeText.bytes + binding->at;
  OwNote* note = strcmp(prefix + binding->prefixLength + 1, OW_XML) != 0 ? ow_note_of(reader, level) : NULL;
  size_t i = 0;
  if (!note) return;
  while (i < note->count && (note->attributes[i].name.uri != xmlns || strcmp(note->attributes[i].name.local, prefix))) i++;
  if (i < note->count || !(prefix = copyText(reader, prefix, binding->prefixLength + 1 + binding->uriLength))) return;
  addToNote(reader, note, (OwAttribute){{xmlns, prefix}, prefix + binding->prefixLength + 1});
}

/* A value that stays text may hold names, which mean nothing without their prefixes. */
static void keepPrefixes(OwReader* reader, const OwLevel* level, CommonText text) {
  for (const OwBinding* binding; !reader->isStopped && (binding = ow_next_prefix(reader, &text)) != NULL;) keepPrefix(reader, level, binding);
}

/* The same where the rules say that it does, so that a name without a prefix counts too. */
static void keepNames(OwReader* reader, const OwLevel* level, CommonText text) {
  const OwBinding* binding = ow_find_binding(reader, "", 0);
  if (binding && binding->uriLength > 0) keepPrefix(reader, level, binding);
  keepPrefixes(reader, level, text);
}

void ow_keep_attribute(OwReader* reader, OwLevel* level, const CommonName* name, const char* value) {
  const OwField* field = level->value && level->hasSlots ? OW_OTHER_ATTRIBUTES(level->type) : NULL;
  const bool isOfXsi = name->uri && ows_spells(name->uri, name->uriLength, COMMON_XSI);
  const size_t length = strlen(value);
  OwAttribute attribute = {ow_copy_name(reader, name), copyText(reader, value, length)};
  OwNote* note;
  if (COMMON_HAS(OPEN_ATTRIBUTES) && name->uri && name->prefixLength > 0 && !ow_is_local_name(name->local)) {
    ow_reject(reader, "what follows the prefix is not a name");
    return;
  }
  if (field && !isOfXsi) ow_put(reader, level, (OwSlot){field, COMMON_NONE}, &attribute);
  else if ((note = ow_note_of(reader, level)) != NULL) addToNote(reader, note, attribute);
  /* Such rules let a prefix go undeclared, so one that the writer made up could give another name a namespace. */
  if (!COMMON_IS_STRICT(reader->check.schema) && name->prefixLength > 0) {
    keepPrefixes(reader, level, ows_text_of(name->prefix, name->prefixLength + 1, COMMON_PRESERVE));
  }
  if (COMMON_HAS(OPEN_ATTRIBUTES) && (!isOfXsi || strcmp(name->local, "type") == 0)) {
    keepPrefixes(reader, level, ows_text_of(value, length, COMMON_PRESERVE));
  }
}

void ow_keep_wrong_attribute(OwReader* reader, OwLevel* level, int number, const char* value) {
  const OwAttribute attribute = {{OW_PASSED_OVER, level->frame.type->attributes[number].name}, copyText(reader, value, strlen(value))};
  OwNote* note = ow_note_of(reader, level);
  if (note) addToNote(reader, note, attribute);
}

static bool refuseValue(OwReader* reader, const CommonValue* value, const char* cause, unsigned bits) {
  char quoted[sizeof reader->error.message / 2];
  ows_quote(quoted, sizeof quoted, value->text.at, lengthOf(value->text));
  return bits ? ow_reject(reader, "%s does not fit %s%u_t", quoted, cause, bits) : ow_reject(reader, "%s %s", quoted, cause);
}

static bool toInteger(OwReader* reader, const OwField* field, const CommonValue* value, void* place) {
  const bool isSigned = field->holds != OW_HOLDS_UNSIGNED;
  const CommonWhole whole = value->whole;
  if (ows_fit_whole(whole, field->size, isSigned).faults) return refuseValue(reader, value, isSigned ? "int" : "uint", field->size * 8u);
  ow_set_integer(place, field->size, whole.isNegative ? 0 - whole.magnitude : whole.magnitude);
  return true;
}

static bool toEnum(OwReader* reader, const OwField* field, const CommonValue* value, void* place) {
  const OwEnumeration* enumeration = field->detail;
  const char* const* names = enumeration->names;
  int found = value->index;
  if (enumeration->numbers) {
    ow_set_integer(place, field->size, (uint64_t)ows_signed_of(value->whole));
    return true;
  }
  /* The rule may be that of a narrower type, with a list of its own. */
  if (found < 0 || found >= enumeration->count || names[found] != value->rule->enumeration[found]) {
    for (found = 0; found < enumeration->count; found++) {
      if (ows_same_text(value->text, ows_text_of(names[found], strlen(names[found]), COMMON_PRESERVE))) break;
    }
    if (found == enumeration->count) return refuseValue(reader, value, "is no value of its enum", 0);
  }
  ow_set_integer(place, field->size, (uint64_t)found);
  return true;
}

/* A valid decimal may round to a double that is not, as 179.99999999999999999 does to 180. A neighbour then stands for it. */
static double keptWithin(const CommonRule* rule, double real) {
  static const signed char steps[] = {0, -1, 1};
  for (size_t i = 0; i < sizeof steps; i++) {
    char text[COMMON_DECIMAL_SIZE];
    CommonValue value;
    CommonFault fault;
    uint64_t bits;
    double near;
    memcpy(&bits, &real, sizeof bits);
    bits += (uint64_t)steps[i];
    memcpy(&near, &bits, sizeof near);
    const bool isValid = ows_read_value(rule, text, ows_write_decimal(text, near), NULL, &value, &fault);
    if (isValid || fault.cause == COMMON_NO_MATCH) return near;
  }
  return real;
}

static bool toDouble(OwReader* reader, const CommonValue* value, double* place) {
  const int form = value->rule ? value->rule->form : COMMON_DOUBLE;
  int faults;
  if (value->rule && value->isTooLarge && form <= COMMON_DECIMAL) return refuseValue(reader, value, "does not fit a double", 0);
  *place = value->real;
  const bool mayBeRounded = form <= COMMON_DECIMAL && lengthOf(value->text) > DBL_DIG;
  if (mayBeRounded && (COMMON_IS_LIMITED(value->rule) || !ow_is_within_bounds(value->rule, *place))) *place = keptWithin(value->rule, *place);
  /* The rules have rounded a float to its own width, and 0.1 should be 0.1. */
  if (COMMON_IS(form, FLOAT) && value->real - value->real == 0) {
    *place = ows_read_double(value->text.at, lengthOf(value->text), &faults);
  }
  return true;
}

static bool toString(OwReader* reader, const OwLevel* of, const CommonValue* value, const char** place) {
  char* bytes = ow_take_text(reader->document, lengthOf(value->text) + 1);
  if (!bytes) return ow_abort_memory(reader);
  ows_copy_text(bytes, value->text);
  *place = bytes;
  if (COMMON_HAS(QNAME) && value->rule && value->rule->form >= COMMON_QNAME && ows_holds_names(value->rule)) keepNames(reader, of, value->text);
  return true;
}

static bool toBytes(OwReader* reader, const CommonValue* value, OwBytes* place) {
  unsigned char* bytes = (unsigned char*)ow_take_text(reader->document, value->count);
  if (!bytes) return ow_abort_memory(reader);
  ows_decode_bytes(bytes, value->text, value->rule->form);
  *place = (OwBytes){bytes, value->count};
  return true;
}

/* Leaves `place` as it is after a fault. */
static bool convert(OwReader* reader, const OwField* field, const OwLevel* of, const CommonValue* value, void* place) {
  if (field->holds == OW_HOLDS_STRING) return toString(reader, of, value, place);
  if (OW_HOLDS(field, DOUBLE, DECIMAL)) return toDouble(reader, value, place);
  if (OW_HOLDS(field, ENUM, ENUMS)) return toEnum(reader, field, value, place);
  if (OW_HOLDS(field, BYTES, BYTES)) return toBytes(reader, value, place);
  if (OW_HOLDS(field, BOOL, BOOLEAN)) return *(bool*)place = value->truth, true;
  if (OW_HOLDS(field, TIME, TIME)) return *(OwTime*)place = ow_time_of(&value->time), true;
  if (!OW_HOLDS(field, NAME, QNAME)) return COMMON_HAS(INTEGER) && toInteger(reader, field, value, place);
  *(OwName*)place = (OwName){copyUri(reader, value->uri.at, lengthOf(value->uri)), copyText(reader, value->local.at, lengthOf(value->local))};
  return true;
}

static bool putList(OwReader* reader, char* holder, const OwField* field, const OwLevel* of, const CommonValue* list) {
  CommonText rest = list->text, word;
  CommonValue item;
  CommonFault fault;
  char* array = NULL;
  if (list->count > 0 && !(array = ow_take(reader->document, list->count <= SIZE_MAX / field->size ? list->count * field->size : SIZE_MAX))) {
    return ow_abort_memory(reader);
  }
  for (char* place = array; ows_next_item(&rest, &word); place += field->size) {
    ows_read_value(list->rule->parts[0], word.at, lengthOf(word), reader->check.scope, &item, &fault);
    if (!convert(reader, field, of, &item, place)) return false;
  }
  ow_set_pointer(holder + field->offset, array);
  OW_COUNT(holder, field) = list->count;
  return true;
}

void ow_put_value(OwReader* reader, OwLevel* level, OwSlot slot, const OwLevel* of, const CommonValue* value) {
  const OwField* field = slot.field;
  OwValue thing;
  if (field->shape == OW_REPEATED) {
    if (convert(reader, ow_held(slot), of, value, &thing)) ow_put(reader, level, slot, &thing);
  } else if (OW_IS_LIST(field) ? putList(reader, level->value, field, of, value)
                               : convert(reader, field, of, value, level->value + field->offset)) {
    if (field->has != OW_NOWHERE) OW_FLAG(level->value, field->has) = true;
  }
}
