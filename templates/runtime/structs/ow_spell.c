/* Values as text. Where a rule can be held against the value itself, the text need not be read again. */
#include <float.h>

#include "owgen/structs/ow_writer.h"
#include "owgen/structs/value-bytes.h"
#include "owgen/structs/value-number.h"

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

static double sizeOf(double real) { return real < 0 ? -real : real; }

/*
 * Sums of doubles are a little off, as 0.1 + 0.2 is. That much is rounded away where a rule limits the digits: a
 * millionth of the last place, or the last bits of the double. Any more stays, and is refused.
 */
static size_t spellLimited(char* out, const CommonRule* rule, double real) {
  const long places = rule->limits->fractionDigits;
  const double slack = sizeOf(real) * (4 * DBL_EPSILON) + (places == COMMON_ANY ? 0 : ows_nearest_double(1, -6 - places));
  const size_t length = ows_spell_real(out, rule, real);
  int faults = 0;
  return sizeOf(ows_read_double(out, length, &faults) - real) <= slack ? length : ows_write_decimal(out, real);
}

static size_t spellReal(char* out, const CommonRule* rule, double real) {
  if (!(real >= -DBL_MAX && real <= DBL_MAX)) return strlen(strcpy(out, real > 0 ? "INF" : real < 0 ? "-INF" : "NaN"));
  if (COMMON_HAS(FLOAT) && (!rule || rule->form >= COMMON_FLOAT)) return ows_write_double(out, real);
  return rule->form == COMMON_DECIMAL && COMMON_IS_LIMITED(rule) ? spellLimited(out, rule, real) : ows_write_decimal(out, real);
}

/* From half way to the next power of two, a number would be read as INF. */
static bool fitsFloat(double real) { return sizeOf(real) < 3.4028235677973366e38; }

size_t ow_spell_scalar(char* out, const OwField* field, const CommonRule* rule, const void* place, bool* isSure) {
  const int holds = field->holds;
  if (OW_HOLDS(field, DOUBLE, DECIMAL)) {
    const double real = *(const double*)place;
    if (!fitsFloat(real) || !ow_allows_real(rule, real)) *isSure = false;
    return spellReal(out, rule, real);
  }
  if (OW_HOLDS(field, TIME, TIME)) {
    const OwTime* time = place;
    if (rule->bounds || !ow_is_ordinary(time)) *isSure = false;
    return ows_write_time(out, rule->form, &(CommonTime){time->year, time->month, time->day, time->hour, time->minute, time->second,
                                                        time->nanosecond, time->has_zone, time->zone_minutes});
  }
  if (OW_HOLDS(field, BOOL, BOOLEAN)) return strlen(strcpy(out, *(const bool*)place ? "true" : "false"));
  const uint64_t whole = ow_integer_at(place, field->size, holds != OW_HOLDS_UNSIGNED);
  const bool isNegative = holds != OW_HOLDS_UNSIGNED && whole >> 63;
  const uint64_t magnitude = isNegative ? 0 - whole : whole;
  if (!ow_is_within_bounds(rule, isNegative ? -(double)magnitude : (double)magnitude)) *isSure = false;
  *out = '-';
  return isNegative + ows_write_unsigned(out + isNegative, magnitude);
}

/* Adds what is neither a string nor a name. Times and bytes always have a rule. */
static bool addScalar(OwWriter* writer, const OwField* field, const CommonRule* rule, const void* place) {
  const OwBytes* bytes = OW_HOLDS(field, BYTES, BYTES) ? place : NULL;
  const size_t room = !bytes ? OW_SPELLING_SIZE : bytes->size < SIZE_MAX / 4 ? bytes->size * 2 + 4 : SIZE_MAX;
  bool isSure = ow_has_no_facets(rule);
  if (bytes && bytes->size > 0 && !bytes->data) return ow_refuse(writer, "the bytes are NULL");
  char* out = ow_buffer_extend(&writer->heap, &writer->text, room);
  if (!out) return ow_refuse_memory(writer);
  size_t length = bytes ? ows_write_bytes(out, rule->form, bytes->data, bytes->size) : ow_spell_scalar(out, field, rule, place, &isSure);
  if (rule && COMMON_IS(rule->form, FLOAT) && COMMON_IS_DIGIT(out[length - 1]) && !fitsFloat(*(const double*)place)) {
    ow_refuse(writer, "the number is too large for a float");
  }
  if (rule && COMMON_IS_PATTERNED(rule)) length = ow_respell(rule, out, length);
  writer->text.length -= room - length;
  return isSure;
}

/* Gives a value as a string that is there already, in `word`; or else adds it, and leaves that NULL. */
static bool spellOne(OwWriter* writer, const OwField* field, const CommonRule* rule, const void* place, const char** word) {
  const OwEnumeration* enumeration = field->detail;
  *word = NULL;
  if (field->holds == OW_HOLDS_STRING) {
    if (!(*word = ow_pointer_at(place))) return ow_refuse(writer, "the string is NULL");
    return !rule || (rule->form == COMMON_STRING && ow_has_no_facets(rule));
  }
  if (OW_HOLDS(field, ENUM, ENUMS) && !enumeration->numbers) {
    const int index = (int)ow_integer_at(place, field->size, false);
    if (!(*word = ow_enum_name(enumeration, index))) return ow_refuse(writer, "%d is no value of its enum", index);
    return ow_is_listed(rule, enumeration, index);
  }
  if (!OW_HOLDS(field, NAME, QNAME)) return addScalar(writer, field, rule, place);
  addName(writer, *(const OwName*)place);
  return false;
}

static bool addList(OwWriter* writer, const OwField* field, const CommonRule* rule, const char* place) {
  const CommonRule* itemRule = rule && rule->form == COMMON_LIST ? rule->parts[0] : NULL;
  const char *array = ow_pointer_at(place), *word;
  const size_t count = OW_COUNT(place - field->offset, field);
  bool isSure = itemRule && ow_has_no_facets(rule);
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
  const bool isSure = OW_IS_LIST(field) ? addList(writer, field, rule, place) : spellOne(writer, field, rule, place, &word);
  *text = word ? ow_text_of(word) : spelt(writer);
  return isSure;
}

CommonText ow_spell_name(OwWriter* writer, OwName name) {
  writer->text.length = 0;
  addName(writer, name);
  return spelt(writer);
}
