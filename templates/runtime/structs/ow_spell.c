/* Values as text. Where a rule can be held against the value itself, the text need not be read again. */
#include <float.h>

#include "owgen/structs/ow_writer.h"
#include "owgen/structs/value-bytes.h"

/* What stands for no rule, by what a member holds. */
static const unsigned char FORMS[] = {
  COMMON_STRING, COMMON_BOOLEAN, COMMON_INTEGER, COMMON_INTEGER, COMMON_DOUBLE, COMMON_STRING, COMMON_DATE_TIME, COMMON_BASE64_BINARY, COMMON_QNAME
};

/* These add to the writer's text. */
static void add(OwWriter* writer, const char* text) {
  if (!ow_buffer_add(&writer->heap, &writer->text, text, strlen(text))) ow_refuse_memory(writer);
}

static void addName(OwWriter* writer, OwName name) {
  if (!name.local || !ows_has_form(ow_text_of(name.local), COMMON_NC_NAME)) {
    ow_refuse(writer, "the local part of the name is not valid");
    return;
  }
  const size_t prefix = ow_prefix_for(writer, name.uri, false);
  add(writer, ow_prefix_text(writer, prefix));
  if (prefix) add(writer, ":");
  add(writer, name.local);
}

static bool hasNoFacets(const CommonRule* rule) { return !rule || !(rule->patterns || rule->enumeration || rule->limits); }

static bool isWithinBounds(const CommonRule* rule, double number) {
  return !rule || !rule->bounds || (number > rule->bounds->above && number < rule->bounds->below);
}

/* The rule may be that of a narrower type, with a list of its own. */
static bool isListed(const CommonRule* rule, const char* name, int index) {
  if (!rule || !rule->enumeration || rule->patterns || rule->limits || rule->bounds) return false;
  for (const char* const* listed = rule->enumeration; *listed; listed++) {
    if (index-- == 0) return *listed == name || strcmp(*listed, name) == 0;
  }
  return false;
}

static bool isOrdinary(const OwTime* time) {
  return time->year > 0 && time->year < 10000 && time->month >= 1 && time->month <= 12 && time->day >= 1 && time->day <= 28 &&
         (unsigned)time->hour < 24 && (unsigned)time->minute < 60 && (unsigned)time->second < 60 &&
         (uint32_t)time->nanosecond < 1000000000 && time->zone_minutes >= -14 * 60 && time->zone_minutes <= 14 * 60;
}

static size_t spellReal(OwWriter* writer, char* out, int form, double real) {
  if (!(real >= -DBL_MAX && real <= DBL_MAX)) return strlen(strcpy(out, real > 0 ? "INF" : real < 0 ? "-INF" : "NaN"));
  /* From half way to the next power of two, it would be read as INF. */
  if (form == COMMON_FLOAT && (real < 0 ? -real : real) >= 3.4028235677973366e38) ow_refuse(writer, "the number is too large for a float");
  return form >= COMMON_FLOAT ? ows_write_double(out, real) : ows_write_decimal(out, real);
}

/* Adds what is neither a string nor a name. */
static bool addScalar(OwWriter* writer, const OwField* field, const CommonRule* rule, const void* place) {
  const int holds = field->holds, form = rule ? rule->form : FORMS[holds];
  const OwBytes* bytes = place;
  const OwTime* time = place;
  size_t length, room = OW_SPELLING_SIZE;
  bool isSure = hasNoFacets(rule);
  if (holds == OW_HOLDS_BYTES) {
    if (bytes->size > 0 && !bytes->data) return ow_refuse(writer, "the bytes are NULL");
    room = bytes->size < SIZE_MAX / 4 ? room + bytes->size * 2 : SIZE_MAX;
  }
  char* out = ow_buffer_extend(&writer->heap, &writer->text, room);
  if (!out) return ow_refuse_memory(writer);
  if (holds == OW_HOLDS_DOUBLE) {
    const double real = *(const double*)place;
    length = spellReal(writer, out, form, real);
    isSure = isSure && real - real == 0 && (form == COMMON_FLOAT ? !rule->bounds : form >= COMMON_DECIMAL && isWithinBounds(rule, real));
  } else if (holds == OW_HOLDS_TIME) {
    length = ows_write_time(out, form, &(CommonTime){time->year, time->month, time->day, time->hour, time->minute, time->second,
                                                    time->nanosecond, time->has_zone, time->zone_minutes});
    isSure = isSure && rule && !rule->bounds && isOrdinary(time);
  } else if (holds == OW_HOLDS_BYTES) {
    length = ows_write_bytes(out, form, bytes->data, bytes->size);
  } else if (holds == OW_HOLDS_BOOL) {
    length = *(const bool*)place ? 4 : 5;
    memcpy(out, length == 4 ? "true" : "false", 5);
  } else {
    const uint64_t whole = ow_integer_at(place, field->size, holds != OW_HOLDS_UNSIGNED);
    const bool isNegative = holds != OW_HOLDS_UNSIGNED && whole >> 63;
    const uint64_t magnitude = isNegative ? 0 - whole : whole;
    *out = '-';
    length = isNegative + ows_write_unsigned(out + isNegative, magnitude);
    isSure = isSure && isWithinBounds(rule, isNegative ? -(double)magnitude : (double)magnitude);
  }
  if (rule && rule->patterns) length = ow_respell(rule, out, length);
  writer->text.length -= room - length;
  return isSure;
}

/* Gives a value as a string that is there already, in `word`; or else adds it, and leaves that NULL. */
static bool spellOne(OwWriter* writer, const OwField* field, const CommonRule* rule, const void* place, const char** word) {
  const OwEnumeration* enumeration = field->detail;
  *word = NULL;
  if (field->holds == OW_HOLDS_STRING) {
    if (!(*word = ow_pointer_at(place))) return ow_refuse(writer, "the string is NULL");
    return !rule || (rule->form == COMMON_STRING && hasNoFacets(rule));
  }
  if (field->holds == OW_HOLDS_ENUM && !enumeration->numbers) {
    const int index = (int)ow_integer_at(place, field->size, false);
    if (!(*word = ow_enum_name(enumeration, index))) return ow_refuse(writer, "%d is no value of its enum", index);
    return isListed(rule, *word, index);
  }
  if (field->holds != OW_HOLDS_NAME) return addScalar(writer, field, rule, place);
  addName(writer, *(const OwName*)place);
  return false;
}

static bool addList(OwWriter* writer, const OwField* field, const CommonRule* rule, const char* place) {
  const CommonRule* itemRule = rule && rule->form == COMMON_LIST ? rule->parts[0] : NULL;
  const char *array = ow_pointer_at(place), *word;
  const size_t count = OW_COUNT(place - field->offset, field);
  bool isSure = itemRule && hasNoFacets(rule);
  if (count > 0 && !array) return ow_refuse(writer, "the array is NULL");
  for (size_t i = 0; !writer->isStopped; i++) {
    const void* item = i < count ? array + i * field->size : ow_next_fed(writer, place);
    if (!item) break;
    if (i >= count) writer->fed = NULL;
    if (i > 0) add(writer, " ");
    const size_t start = writer->text.length;
    if (!spellOne(writer, field, itemRule, item, &word)) isSure = false;
    if (word) add(writer, word);
    if (writer->text.length == start || (word && strpbrk(word, " \t\r\n"))) {
      ow_refuse(writer, "an item of a list cannot be empty or hold white space");
    }
  }
  return isSure;
}

static CommonText spelt(const OwWriter* writer) {
  return (CommonText){writer->text.bytes, writer->text.bytes + writer->text.length, COMMON_PRESERVE};
}

bool ow_spell(OwWriter* writer, const OwField* field, const CommonRule* rule, const char* place, CommonText* text) {
  const char* word = NULL;
  writer->text.length = 0;
  const bool isSure = field->shape == OW_LIST ? addList(writer, field, rule, place) : spellOne(writer, field, rule, place, &word);
  *text = word ? ow_text_of(word) : spelt(writer);
  return isSure;
}

CommonText ow_spell_name(OwWriter* writer, OwName name) {
  writer->text.length = 0;
  addName(writer, name);
  return spelt(writer);
}
