/* Values as text, and the rules that can be held against a value without reading its text again. */
#ifndef OW_SPELL_H
#define OW_SPELL_H

#include "owgen/structs/number.h"
#include "owgen/structs/ow_members.h"

/* Room for any spelling of a number or a time. */
enum { OW_SPELLING_SIZE = COMMON_DECIMAL_SIZE + 48 };

/* Spells a truth value, a number or a time, and gives the length. It clears `*isSure` unless the bounds and the form surely hold. */
size_t ow_spell_scalar(char* out, const OwField* field, const CommonRule* rule, const void* place, bool* isSure);

/* Changes a text, in a buffer of OW_SPELLING_SIZE, to a spelling of its value that the patterns allow, if it finds one. */
size_t ow_respell(const CommonRule* rule, char* text, size_t length);

/* Each of these may say no to what is valid. A rule may be NULL. */

static inline bool ow_has_no_facets(const CommonRule* rule) { return !rule || !(COMMON_IS_PATTERNED(rule) || rule->enumeration || COMMON_IS_LIMITED(rule)); }

static inline bool ow_is_within_bounds(const CommonRule* rule, double number) {
  return !rule || !COMMON_IS_BOUNDED(rule) || (number > rule->bounds->above && number < rule->bounds->below);
}

/* For a finite number that a float can hold. */
static inline bool ow_allows_real(const CommonRule* rule, double real) {
  return !rule || (COMMON_IS(rule->form, FLOAT) ? !rule->bounds : rule->form >= COMMON_DECIMAL && ow_is_within_bounds(rule, real));
}

static inline bool ow_is_ordinary(const OwTime* time) {
  return time->year > 0 && time->year < 10000 && time->month >= 1 && time->month <= 12 && time->day >= 1 &&
         time->day <= (time->month == 2 ? 28 : 30) && (unsigned)time->hour < 24 && (unsigned)time->minute < 60 &&
         (unsigned)time->second < 60 && (uint32_t)time->nanosecond < 1000000000 && time->zone_minutes >= -14 * 60 &&
         time->zone_minutes <= 14 * 60;
}

/* The rule may be that of a narrower type, with a list of its own. */
static inline bool ow_is_listed(const CommonRule* rule, const OwEnumeration* enumeration, int index) {
  const char* name = enumeration->names[index];
  if (!rule || !rule->enumeration || rule->patterns || rule->limits || rule->bounds) return false;
  if (rule->enumeration == enumeration->names) return true;
  for (const char* const* listed = rule->enumeration; *listed; listed++) {
    if (index-- == 0) return *listed == name || strcmp(*listed, name) == 0;
  }
  return false;
}

/* Whether a var allows all that a member can hold and its rule allows. */
static inline bool ow_asks_no_more(const CommonVariable* variable, const OwField* field) {
  return !variable || (!variable->fixed && !variable->rangeText && (field->holds != OW_HOLDS_STRING || variable->kind == COMMON_AS_STRING));
}

/* Whether a byte stands for itself in XML. " and & differ in one bit, as do < and >. */
static inline bool ow_is_plain(char byte) {
  return (signed char)byte > '>' || ((signed char)byte >= ' ' && (byte | 4) != '&' && (byte | 2) != '>');
}

/* The same for as many as a size_t has. */
static inline bool ow_is_plain_word(const char* at) {
  const size_t ones = (size_t)-1 / 255;
  size_t word;
  memcpy(&word, at, sizeof word);
  const size_t quotes = (word | ones * 4) ^ ones * '&', brackets = (word | ones * 2) ^ ones * '>';
  return !((word | (word - ones * ' ') | (quotes - ones) | (brackets - ones)) & ones * 128);
}

#endif
