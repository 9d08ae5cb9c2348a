#include "value-time.h"

#include <string.h>

#define TIME_ORDER(a, b) (((a) > (b)) - ((a) < (b)))

enum { TIME_DAY_MINUTES = 24 * 60, TIME_MOST_ZONE = 14 * 60 };

/* A letter stands for a field, but T, like all else, for itself. */
static const char TIME_LAYOUTS[][12] = {
  "Y-M-DTh:m:s", "Y-M-D", "h:m:s", "Y-M", "Y", "--M-D", "--M", "---D"
};

/* A moment, or the size of a duration, in the parts that comparing needs. */
typedef struct TimeSpan {
  int sign;
  CommonSigned months, days, seconds;
  CommonText fraction;
} TimeSpan;

static CommonSigned divideDown(CommonSigned number, int divisor) {
  return number >= 0 ? number / divisor : -((divisor - 1 - number) / divisor);
}

/* The days from the start of 1970 to the first of a month, which is counted from January of the year 0. */
static CommonSigned daysBeforeMonth(CommonSigned months) {
  CommonSigned year = divideDown(months - 2, 12);
  CommonSigned leapDays = divideDown(year, 4) - divideDown(year, 100) + divideDown(year, 400);
  return year * 365 + leapDays + (153 * (int)(months - 2 - year * 12) + 2) / 5 - 719468L;
}

/* The most, where the year or the month is 0 for not given. */
static int daysInMonth(long year, int month) {
  if (month != 2) return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
}

static int takeTimeMark(CommonText* text, char mark) {
  if (text->at == text->end || *text->at != mark) return 0;
  text->at++;
  return 1;
}

/* Takes digits, and gives them as a text. Their value goes to *number; a larger one counts as 10^13. */
static CommonText takeTimeDigits(CommonText* text, CommonSigned* number) {
  const CommonSigned most = (CommonSigned)10000000L * 1000000L;
  CommonText digits = *text;
  CommonSigned value = 0;
  for (; text->at < text->end && COMMON_IS_DIGIT(*text->at); text->at++) {
    value = value * 10 + (*text->at - '0');
    if (value > most) value = most;
  }
  digits.end = text->at;
  *number = value;
  return digits;
}

static int takeTwoDigits(CommonText* text, int least, int most, int* field) {
  const char* at = text->at;
  if (text->end - at < 2 || !COMMON_IS_DIGIT(at[0]) || !COMMON_IS_DIGIT(at[1])) return 0;
  *field = (at[0] - '0') * 10 + (at[1] - '0');
  text->at += 2;
  return *field >= least && *field <= most;
}

static int takeYear(CommonText* text, long* year) {
  int isNegative = takeTimeMark(text, '-');
  CommonSigned number;
  CommonText digits = takeTimeDigits(text, &number);
  size_t count = (size_t)(digits.end - digits.at);
  if (count < 4 || count > 9 || number == 0 || (count > 4 && *digits.at == '0')) return 0;
  *year = (long)(isNegative ? -number : number);
  return 1;
}

/* Takes the digits after a point, and gives whether there are any. *fraction is left without trailing zeros. */
static int takeFraction(CommonText* text, CommonText* fraction) {
  CommonSigned unused;
  *fraction = takeTimeDigits(text, &unused);
  while (fraction->end > fraction->at && fraction->end[-1] == '0') fraction->end--;
  return fraction->at < text->at;
}

static int takeZone(CommonText* text, CommonTime* time) {
  int hours, minutes, isWest;
  time->hasZone = text->at < text->end;
  if (!time->hasZone || takeTimeMark(text, 'Z')) return 1;
  isWest = takeTimeMark(text, '-');
  if (!isWest && !takeTimeMark(text, '+')) return 0;
  if (!takeTwoDigits(text, 0, 14, &hours) || !takeTimeMark(text, ':')) return 0;
  if (!takeTwoDigits(text, 0, 59, &minutes)) return 0;
  minutes += hours * 60;
  time->zoneMinutes = isWest ? -minutes : minutes;
  return minutes <= TIME_MOST_ZONE;
}

/* Reads the fields as they stand, so the hour of a date and time may be 24. */
static int readTimeFields(CommonText text, int form, CommonTime* time, CommonText* fraction) {
  const char* layout = TIME_LAYOUTS[form - COMMON_DATE_TIME];
  int isGood = 1;
  memset(time, 0, sizeof *time);
  fraction->at = fraction->end = text.at;
  for (; isGood && *layout != '\0'; layout++) {
    switch (*layout) {
      case 'Y': isGood = takeYear(&text, &time->year); break;
      case 'M': isGood = takeTwoDigits(&text, 1, 12, &time->month); break;
      case 'D': isGood = takeTwoDigits(&text, 1, daysInMonth(time->year, time->month), &time->day); break;
      case 'h': isGood = takeTwoDigits(&text, 0, 24, &time->hour); break;
      case 'm': isGood = takeTwoDigits(&text, 0, 59, &time->minute); break;
      case 's':
        isGood = takeTwoDigits(&text, 0, 59, &time->second);
        if (isGood && takeTimeMark(&text, '.')) isGood = takeFraction(&text, fraction);
        break;
      default: isGood = takeTimeMark(&text, *layout);
    }
  }
  if (time->hour == 24 && (time->minute != 0 || time->second != 0 || fraction->at < fraction->end)) return 0;
  if (form == COMMON_TIME) time->hour %= 24;
  return isGood && takeZone(&text, time) && text.at == text.end;
}

COMMON_API int common_read_time(CommonText text, int form, CommonTime* time) {
  CommonText fraction;
  long unit = 100000000L;
  if (!readTimeFields(text, form, time, &fraction)) return 0;
  for (; fraction.at < fraction.end && unit > 0; unit /= 10) time->nanosecond += (*fraction.at++ - '0') * unit;
  if (time->hour == 24) {
    time->hour = 0;
    time->day = time->day % daysInMonth(time->year, time->month) + 1;
    if (time->day == 1) time->month = time->month % 12 + 1;
    if (time->day == 1 && time->month == 1) time->year += time->year == -1 ? 2 : 1;
  }
  return 1;
}

COMMON_API CommonSigned common_unix_time(const CommonTime* time) {
  /* Without a year, February has 29 days. */
  CommonSigned year = time->year != 0 ? time->year : time->month != 0 ? 1972 : 1970;
  CommonSigned days = daysBeforeMonth(year * 12 + time->month - (time->month != 0)) + time->day - (time->day != 0);
  return ((days * 24 + time->hour) * 60 + time->minute - (time->hasZone ? time->zoneMinutes : 0)) * 60 + time->second;
}

static int readDuration(CommonText text, TimeSpan* span) {
  const long daySeconds = 86400L;
  CommonSigned fields[6] = { 0, 0, 0, 0, 0, 0 }, minutes, rest;
  int isNegative = takeTimeMark(&text, '-'), i;
  memset(span, 0, sizeof *span);
  span->fraction.at = span->fraction.end = text.at;
  if (!takeTimeMark(&text, 'P') || text.at == text.end) return 0;
  for (i = 0; i < 6 && text.at < text.end; i++) {
    CommonText ahead;
    CommonSigned number;
    int hasDigits;
    if (i == 3 && (!takeTimeMark(&text, 'T') || text.at == text.end)) return 0;
    ahead = text;
    takeTimeDigits(&ahead, &number);
    hasDigits = ahead.at > text.at;
    if (i == 5 && takeTimeMark(&ahead, '.')) hasDigits |= takeFraction(&ahead, &span->fraction);
    if (!hasDigits || !takeTimeMark(&ahead, "YMDHMS"[i])) continue;
    fields[i] = number;
    text = ahead;
  }
  minutes = fields[3] * 60 + fields[4];
  rest = minutes % TIME_DAY_MINUTES * 60 + fields[5];
  span->months = fields[0] * 12 + fields[1];
  span->days = fields[2] + minutes / TIME_DAY_MINUTES + rest / daySeconds;
  span->seconds = rest % daySeconds;
  if (span->months + span->days + rest != 0 || span->fraction.at < span->fraction.end) span->sign = isNegative ? -1 : 1;
  return text.at == text.end;
}

COMMON_API int common_is_duration(CommonText text) {
  TimeSpan span;
  return readDuration(text, &span);
}

/* Compares the seconds of two spans, with some added to the first. */
static int compareSeconds(const TimeSpan* a, long added, const TimeSpan* b) {
  const char* x = a->fraction.at;
  const char* y = b->fraction.at;
  if (a->seconds + added != b->seconds) return TIME_ORDER(a->seconds + added, b->seconds);
  for (; x < a->fraction.end && y < b->fraction.end; x++, y++) {
    if (*x != *y) return TIME_ORDER(*x, *y);
  }
  return (x < a->fraction.end) - (y < b->fraction.end);
}

/* XML Schema adds both to each of four months. They have an order if it is the same from all. */
static int compareDurations(const TimeSpan* a, const TimeSpan* b) {
  static const short starts[] = { 1696 * 12 + 8, 1697 * 12 + 1, 1903 * 12 + 2, 1903 * 12 + 6 };
  int first = 0, i;
  if (a->sign != b->sign) return TIME_ORDER(a->sign, b->sign);
  for (i = 0; i < 4; i++) {
    CommonSigned days = daysBeforeMonth(starts[i] + a->sign * a->months) + a->sign * a->days -
                        daysBeforeMonth(starts[i] + b->sign * b->months) - b->sign * b->days;
    int order = days != 0 ? TIME_ORDER(days, 0) : a->sign * compareSeconds(a, 0, b);
    if (i > 0 && order != first) return COMMON_UNORDERED;
    first = order;
  }
  return first != 0 || a->months == b->months ? first : COMMON_UNORDERED;
}

/* Gives whether the moment has a zone. */
static int readMoment(CommonText text, int form, TimeSpan* span) {
  CommonTime time;
  readTimeFields(text, form, &time, &span->fraction);
  span->seconds = common_unix_time(&time);
  return time.hasZone;
}

COMMON_API int common_compare_times(CommonText a, CommonText b, int form) {
  TimeSpan x, y;
  long doubt;
  int order;
  if (COMMON_IS(form, DURATION)) {
    readDuration(a, &x);
    readDuration(b, &y);
    return compareDurations(&x, &y);
  }
  /* A moment without a zone may be in any. */
  doubt = readMoment(a, form, &x) == readMoment(b, form, &y) ? 0 : TIME_MOST_ZONE * 60L;
  order = compareSeconds(&x, -doubt, &y);
  return order == compareSeconds(&x, doubt, &y) ? order : COMMON_UNORDERED;
}

/* Writes a number with at least so many digits, and gives the end. */
static char* putTimeField(char* out, CommonSigned number, size_t width) {
  char digits[COMMON_NUMBER_SIZE];
  size_t count = common_write_unsigned(digits, common_whole_of(number).magnitude);
  if (number < 0) *out++ = '-';
  for (; width > count; width--) *out++ = '0';
  memcpy(out, digits, count);
  return out + count;
}

COMMON_API size_t common_write_time(char* buffer, int form, const CommonTime* time) {
  const char* layout = TIME_LAYOUTS[form - COMMON_DATE_TIME];
  char* out = buffer;
  for (; *layout != '\0'; layout++) {
    switch (*layout) {
      case 'Y': out = putTimeField(out, time->year, 4); break;
      case 'M': out = putTimeField(out, time->month, 2); break;
      case 'D': out = putTimeField(out, time->day, 2); break;
      case 'h': out = putTimeField(out, time->hour, 2); break;
      case 'm': out = putTimeField(out, time->minute, 2); break;
      case 's': out = putTimeField(out, time->second, 2); break;
      default: *out++ = *layout;
    }
  }
  if (layout[-1] == 's' && time->nanosecond != 0) {
    *out++ = time->nanosecond < 1000000000L ? '.' : '+';
    out = putTimeField(out, time->nanosecond, 9);
    while (out[-1] == '0') out--;
  }
  if (time->hasZone && time->zoneMinutes == 0) {
    *out++ = 'Z';
  } else if (time->hasZone) {
    CommonSigned minutes = (CommonSigned)common_whole_of(time->zoneMinutes).magnitude;
    *out++ = time->zoneMinutes < 0 ? '-' : '+';
    out = putTimeField(out, minutes / 60, 2);
    *out++ = ':';
    out = putTimeField(out, minutes % 60, 2);
  }
  *out = '\0';
  return (size_t)(out - buffer);
}
