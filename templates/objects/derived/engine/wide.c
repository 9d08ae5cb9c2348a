#include "wide.h"

#include <string.h>

#include "value-bytes.h"
#include "value-time.h"

static int hasDate(const OwTime* time) {
  return time->year != 0 || time->month != 0 || time->day != 0;
}

COMMON_API int ogen_isNoTime(const OwTime* time) {
  return !hasDate(time) && !time->hour && !time->minute && !time->second && !time->nanosecond && !time->has_zone;
}

static int equalTimes(const OwTime* a, const OwTime* b) {
  return a->year == b->year && a->month == b->month && a->day == b->day && a->hour == b->hour &&
         a->minute == b->minute && a->second == b->second && a->nanosecond == b->nanosecond &&
         (a->has_zone ? a->zone_minutes : 0) == (b->has_zone ? b->zone_minutes : 0) &&
         ogen_isNoTime(a) == ogen_isNoTime(b);
}

COMMON_API int ogen_equalWide(const OgenField* field, const void* a, const void* b) {
  const OwBytes *left = (const OwBytes*)a, *right = (const OwBytes*)b;
  if (field->kind == OGEN_TIME) return equalTimes((const OwTime*)a, (const OwTime*)b);
  return left->size == right->size && (left->size == 0 || memcmp(left->data, right->data, left->size) == 0);
}

/* XSD has no year 0, no leap second and no zone beyond 14 hours, so its reader gets the parts of a time one by one. */
static int readTimePart(const char* text, size_t length, int form, CommonTime* part) {
  return common_read_time(common_text_of(text, length, COMMON_PRESERVE), form, part) && !part->hasZone;
}

static int readDate(const char* text, size_t length, OwTime* time) {
  char leapYear[] = "2000-MM-DD";
  int isYearZero = length == 10 && memcmp(text, "0000", 4) == 0;
  CommonTime part;
  if (isYearZero) memcpy(leapYear + 4, text + 4, 6);
  if (!readTimePart(isYearZero ? leapYear : text, length, COMMON_DATE, &part)) return 0;
  time->year = isYearZero ? 0 : (int)part.year;
  time->month = part.month;
  time->day = part.day;
  return 1;
}

static int readClock(const char* text, size_t length, OwTime* time) {
  char clock[sizeof "hh:mm:ss.nnnnnnnnn" - 1];
  size_t kept = length < sizeof clock ? length : sizeof clock;
  int isLeap = length >= 8 && memcmp(text + 6, "60", 2) == 0;
  CommonTime part;
  memcpy(clock, text, kept);
  if (isLeap) memcpy(clock + 6, "59", 2);
  if (strspn(text + kept, "0123456789") != length - kept || !readTimePart(clock, kept, COMMON_TIME, &part)) return 0;
  time->hour = memcmp(text, "24", 2) == 0 ? 24 : part.hour;
  time->minute = part.minute;
  time->second = part.second + isLeap;
  time->nanosecond = (int32_t)part.nanosecond;
  return 1;
}

static int readZone(const char* text, OwTime* time) {
  char clock[] = "hh:mm:00";
  CommonTime part;
  time->has_zone = *text != '\0';
  if (*text != '+' && *text != '-') return *text == '\0' || text[1] == '\0';
  if (strlen(text) != 6 || memcmp(text + 1, "24", 2) == 0) return 0;
  memcpy(clock, text + 1, 5);
  if (!readTimePart(clock, 8, COMMON_TIME, &part)) return 0;
  time->zone_minutes = (*text == '-' ? -1 : 1) * (part.hour * 60 + part.minute);
  return 1;
}

static int readTime(const char* text, OwTime* time) {
  const char* mark = strpbrk(text, "Tt");
  const char* clock = mark == NULL ? text : mark + 1;
  size_t length = strcspn(clock, "Zz+-");
  memset(time, 0, sizeof *time);
  if (*text == '\0') return 1;
  if (mark != NULL && !readDate(text, (size_t)(mark - text), time)) return 0;
  return readClock(clock, length, time) && readZone(clock + length, time);
}

static Boolean writeTime(OgenText* text, const OwTime* time) {
  char buffer[COMMON_TIME_SIZE];
  CommonTime parts;
  OwTime back;
  if (ogen_isNoTime(time)) return True;
  parts.year = time->year;
  parts.month = time->month;
  parts.day = time->day;
  parts.hour = time->hour;
  parts.minute = time->minute;
  parts.second = time->second;
  parts.nanosecond = time->nanosecond;
  parts.hasZone = time->has_zone;
  parts.zoneMinutes = time->zone_minutes;
  ogen_writeBytes(text, buffer, common_write_time(buffer, hasDate(time) ? COMMON_DATE_TIME : COMMON_TIME, &parts));
  return readTime(buffer, &back) && equalTimes(time, &back) ? True : False;
}

COMMON_API Boolean ogen_writeWide(OgenText* text, const OgenField* field, const void* value) {
  enum { PIECE = 3 * 128 };
  const OwBytes* bytes = (const OwBytes*)value;
  char buffer[2 * PIECE + 3];
  size_t at;
  if (field->kind == OGEN_TIME) return writeTime(text, (const OwTime*)value);
  if (bytes->size > 0 && bytes->data == NULL) return False;
  for (at = 0; at < bytes->size; at += PIECE) {
    size_t size = bytes->size - at < PIECE ? bytes->size - at : (size_t)PIECE;
    ogen_writeBytes(text, buffer, common_write_bytes(buffer, COMMON_BASE64_BINARY, bytes->data + at, size));
  }
  return True;
}

COMMON_API OwStatus ogen_readWide(const char* text, const OgenField* field, void* value) {
  CommonText digits = common_text_of(text, strlen(text), COMMON_PRESERVE);
  OwBytes* bytes = (OwBytes*)value;
  unsigned char* data;
  size_t size;
  if (field->kind == OGEN_TIME) return readTime(text, (OwTime*)value) ? OW_OK : OW_INVALID;
  if (!common_measure_bytes(digits, COMMON_BASE64_BINARY, &size)) return OW_INVALID;
  data = size == 0 ? NULL : (unsigned char*)ogen_allocate(size, 1);
  if (size > 0 && data == NULL) return OW_MEMORY;
  if (size > 0) common_decode_bytes(data, digits, COMMON_BASE64_BINARY);
  ogen_freeValue(OGEN_BYTES, bytes);
  bytes->data = data;
  bytes->size = size;
  return OW_OK;
}

COMMON_API void ogen_showWide(OgenText* text, const OgenField* field, const void* value) {
  char number[COMMON_NUMBER_SIZE];
  if (field->kind != OGEN_TIME) {
    size_t size = ((const OwBytes*)value)->size;
    ogen_writeBytes(text, number, common_write_unsigned(number, size));
    ogen_write(text, size == 1 ? " byte" : " bytes");
  } else if (ogen_isNoTime((const OwTime*)value)) {
    ogen_write(text, "none");
  } else {
    writeTime(text, (const OwTime*)value);
  }
}
