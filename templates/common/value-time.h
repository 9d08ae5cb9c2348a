/* Dates, times and durations. Each form here is one from COMMON_DATE_TIME on. */
#ifndef COMMON_VALUE_TIME_H
#define COMMON_VALUE_TIME_H

#include "number.h"
#include "value-text.h"

/* A comparison gives -1, 0, 1, or this for two values that have no order. */
enum { COMMON_UNORDERED = 2 };

/* Fields that a form lacks are 0. A year has at most nine digits, and 24:00:00 is read as the start of the next day. */
typedef struct CommonTime {
  long year;
  int month, day, hour, minute, second;
  long nanosecond;
  int hasZone, zoneMinutes;
} CommonTime;

COMMON_API int common_read_time(CommonText text, int form, CommonTime* time);

COMMON_API int common_is_duration(CommonText text);

/* Compares two valid texts of one form, which may be COMMON_DURATION too, by every digit of their seconds. */
COMMON_API int common_compare_times(CommonText a, CommonText b, int form);

enum { COMMON_TIME_SIZE = 128 };

/* Fills a buffer of COMMON_TIME_SIZE, and gives the length. A field out of its range gives a text that is not valid. */
COMMON_API size_t common_write_time(char* buffer, int form, const CommonTime* time);

/* The seconds since 1970 began. A time without a zone counts as UTC, and one without a date as of that first day. */
COMMON_API CommonSigned common_unix_time(const CommonTime* time);

#endif
