/* The short cut for values that are plainly spelt and plainly valid. It only ever says yes; the rules judge the rest. */
#include "owgen/structs/ow_reader.h"
#include "owgen/structs/ow_spell.h"

#ifdef OW_SHORTCUTS

/* Takes a minus and at most 18 digits, with or without a point among them. */
static bool readNumber(const char* text, const char* end, uint64_t* digits, long* places) {
  const char* first = text += *text == '-';
  uint64_t value = 0;
  unsigned digit;
  for (; (digit = (unsigned)(*text - '0')) < 10; text++) value = value * 10 + digit;
  *places = 0;
  if (text == first) return false;
  if (*text == '.') {
    const char* fraction = ++text;
    for (; (digit = (unsigned)(*text - '0')) < 10; text++) value = value * 10 + digit;
    if ((*places = (long)(text - fraction)) == 0) return false;
  }
  *digits = value;
  return text == end && end - first <= 18;
}

static bool toDouble(const CommonRule* rule, const char* text, const char* end, double* place) {
  uint64_t digits;
  long places;
  if (rule->form > COMMON_DOUBLE || !readNumber(text, end, &digits, &places)) return false;
  double value = ows_nearest_double(digits, -places);
  if (*text == '-') value = -value;
  return ow_allows_real(rule, value) && (*place = value, true);
}

static bool toInteger(const CommonRule* rule, const OwField* field, const char* text, const char* end, void* place) {
  const bool isSigned = field->holds == OW_HOLDS_SIGNED;
  uint64_t digits;
  long places;
  if (rule->form != COMMON_INTEGER || !readNumber(text, end, &digits, &places) || places > 0) return false;
  const int64_t value = *text == '-' ? -(int64_t)digits : (int64_t)digits;
  if ((*text == '-' && !isSigned) || digits >> 1 >> (field->size * 8 - 1 - isSigned) != 0) return false;
  return ow_is_within_bounds(rule, (double)value) && (ow_set_integer(place, field->size, (uint64_t)value), true);
}

/* Above 99 for what is not two digits. */
static unsigned pair(const char* text) {
  const unsigned high = (unsigned)(text[0] - '0'), low = (unsigned)(text[1] - '0');
  return high < 10 && low < 10 ? high * 10 + low : 100;
}

/* A day that every month has, or a whole second of it in UTC. */
static bool readUsualTime(int form, const char* text, size_t length, OwTime* time) {
  if (form == COMMON_DATE ? length != 10 : form != COMMON_DATE_TIME || length != 20) return false;
  const unsigned century = pair(text), year = pair(text + 2), month = pair(text + 5), day = pair(text + 8);
  unsigned hour = 0, minute = 0, second = 0;
  if (century - 1 >= 99 || year > 99 || month - 1 >= 12 || day - 1 >= 28 || text[4] != '-' || text[7] != '-') return false;
  if (length > 10) {
    hour = pair(text + 11), minute = pair(text + 14), second = pair(text + 17);
    if (hour > 23 || minute > 59 || second > 59 || text[10] != 'T' || text[13] != ':' || text[16] != ':' || text[19] != 'Z') return false;
  }
  *time = (OwTime){(int)(century * 100 + year), (int)month, (int)day, (int)hour, (int)minute, (int)second, 0, length > 10, 0};
  return true;
}

static bool toTime(const CommonRule* rule, const char* text, size_t length, OwTime* place) {
  CommonTime time;
  if (rule->bounds || rule->form < COMMON_DATE_TIME) return false;
  if (readUsualTime(rule->form, text, length, place)) return true;
  return ows_read_time((CommonText){text, text + length, COMMON_COLLAPSE}, rule->form, &time) && (*place = ow_time_of(&time), true);
}

static bool toEnum(const CommonRule* rule, const OwField* field, const char* text, void* place) {
  const OwEnumeration* enumeration = field->detail;
  const char* const* listed = rule->enumeration;
  if (enumeration->numbers || rule->form != COMMON_STRING) return false;
  /* The same pointer shows that the enum has this word at this place, as the rule for white space leaves it. */
  for (int i = 0; i < enumeration->count && listed[i] == enumeration->names[i]; i++) {
    if (ow_is_word(text, listed[i])) return ow_set_integer(place, field->size, (uint64_t)i), true;
  }
  return false;
}

static bool toString(OwReader* reader, const CommonRule* rule, const char* text, size_t length, const char** place) {
  if (rule->form != COMMON_STRING) return false;
  char* copy = ow_take_text(reader->document, length + 1);
  if (!copy) return ow_abort_memory(reader);
  if (rule->space == COMMON_PRESERVE) memcpy(copy, text, length + 1);
  else ows_copy_text(copy, ows_text_of(text, length, rule->space));
  *place = copy;
  return true;
}

bool ow_read_plainly(OwReader* reader, const CommonRule* rule, const OwField* field, const char* text, size_t length,
                     void* place) {
  if (rule->patterns || rule->limits) return false;
  if (rule->enumeration) return field->holds == OW_HOLDS_ENUM && toEnum(rule, field, text, place);
  switch (field->holds) {
    case OW_HOLDS_STRING: return toString(reader, rule, text, length, place);
    case OW_HOLDS_DOUBLE: return toDouble(rule, text, text + length, place);
    case OW_HOLDS_SIGNED:
    case OW_HOLDS_UNSIGNED: return toInteger(rule, field, text, text + length, place);
    case OW_HOLDS_TIME: return toTime(rule, text, length, place);
    default: return false;
  }
}

#endif
