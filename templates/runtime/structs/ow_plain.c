/* The short cut for values that are plainly spelt and plainly valid. It only ever says yes; the rules judge the rest. */
#include "owgen/structs/ow_reader.h"
#include "owgen/structs/ow_spell.h"

#ifdef OW_SHORTCUTS

/* Takes a minus and at most 18 digits, with or without a point among them. */
static inline bool readNumber(const char* text, uint64_t* digits, long* places) {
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
  return *text == '\0' && text - first <= 18;
}

static OW_APART bool toDouble(const CommonRule* rule, const char* text, double* place) {
  uint64_t digits;
  long places;
  if (rule->form > COMMON_DOUBLE || !readNumber(text, &digits, &places)) return false;
  double value = ows_nearest_double(digits, -places);
  if (*text == '-') value = -value;
  return ow_allows_real(rule, value) && (*place = value, true);
}

static OW_APART bool toInteger(const CommonRule* rule, const OwField* field, const char* text, void* place) {
  const bool isSigned = field->holds == OW_HOLDS_SIGNED;
  uint64_t digits;
  long places;
  if (rule->form != COMMON_INTEGER || !readNumber(text, &digits, &places) || places > 0) return false;
  const int64_t value = *text == '-' ? -(int64_t)digits : (int64_t)digits;
  if ((*text == '-' && !isSigned) || digits >> 1 >> (field->size * 8 - 1 - isSigned) != 0) return false;
  return ow_is_within_bounds(rule, (double)value) && (ow_set_integer(place, field->size, (uint64_t)value), true);
}

/* Whether eight bytes are as in a layout, in which 0 stands for any digit. `slack` has 0x76 there, and else 0x7F. */
static inline bool isLaidOut(const char* text, const char* layout, const char* slack) {
  uint64_t given, wanted, added;
  memcpy(&given, text, 8), memcpy(&wanted, layout, 8), memcpy(&added, slack, 8);
  given ^= wanted;
  return ((given | (given + added)) & UINT64_C(0x8080808080808080)) == 0;
}

static inline unsigned pair(const char* text) { return (unsigned)(text[0] * 10 + text[1] - '0' * 11); }

/* A day that every month has, or a whole second of it in UTC. */
static bool readUsualTime(int form, const char* text, size_t length, OwTime* time) {
  if (form == COMMON_DATE ? length != 10 : form != COMMON_DATE_TIME || length != 20) return false;
  static const char layout[] = "0000-00-00T00:00:00Z", slack[] = "vvvv\177vv\177vv\177vv\177vv\177vv\177";
  const size_t middle = length > 10 ? 8 : 2, last = length - 8;
  if (!isLaidOut(text, layout, slack) || !isLaidOut(text + middle, layout + middle, slack + middle) ||
      !isLaidOut(text + last, layout + last, slack + last)) {
    return false;
  }
  const unsigned year = pair(text) * 100 + pair(text + 2), month = pair(text + 5), day = pair(text + 8);
  unsigned hour = 0, minute = 0, second = 0;
  if (length > 10) hour = pair(text + 11), minute = pair(text + 14), second = pair(text + 17);
  if (year == 0 || month - 1 >= 12 || day - 1 >= 28 || hour > 23 || minute > 59 || second > 59) return false;
  *time = (OwTime){(int)year, (int)month, (int)day, (int)hour, (int)minute, (int)second, 0, length > 10, 0};
  return true;
}

static OW_APART bool toTime(const CommonRule* rule, const char* text, OwTime* place) {
  const size_t length = strlen(text);
  CommonTime time;
  if (rule->bounds || rule->form < COMMON_DATE_TIME) return false;
  if (readUsualTime(rule->form, text, length, place)) return true;
  return ows_read_time((CommonText){text, text + length, COMMON_COLLAPSE}, rule->form, &time) && (*place = ow_time_of(&time), true);
}

static OW_APART bool toEnum(const CommonRule* rule, const OwField* field, const char* text, void* place) {
  const OwEnumeration* enumeration = field->detail;
  const char* const* listed = rule->enumeration;
  if (enumeration->numbers || rule->form != COMMON_STRING) return false;
  /* The same pointer shows that the enum has this word at this place, as the rule for white space leaves it. */
  for (int i = 0; i < enumeration->count && listed[i] == enumeration->names[i]; i++) {
    if (ow_is_word(text, listed[i])) return ow_set_integer(place, field->size, (uint64_t)i), true;
  }
  return false;
}

static OW_APART bool toString(OwReader* reader, const CommonRule* rule, const char* text, const char** place) {
  if (rule->form != COMMON_STRING) return false;
  const size_t length = strlen(text);
  char* copy = ow_take_text(reader->document, length + 1);
  if (!copy) return ow_abort_memory(reader);
  if (rule->space == COMMON_PRESERVE) memcpy(copy, text, length + 1);
  else ows_copy_text(copy, ows_text_of(text, length, rule->space));
  *place = copy;
  return true;
}

bool ow_read_plainly(OwReader* reader, const CommonRule* rule, const OwField* field, const char* text, void* place) {
  if (rule->patterns || rule->limits) return false;
  if (rule->enumeration) return field->holds == OW_HOLDS_ENUM && toEnum(rule, field, text, place);
  switch (field->holds) {
    case OW_HOLDS_STRING: return toString(reader, rule, text, place);
    case OW_HOLDS_DOUBLE: return toDouble(rule, text, place);
    case OW_HOLDS_SIGNED:
    case OW_HOLDS_UNSIGNED: return toInteger(rule, field, text, place);
    case OW_HOLDS_TIME: return toTime(rule, text, place);
    default: return false;
  }
}

#endif
