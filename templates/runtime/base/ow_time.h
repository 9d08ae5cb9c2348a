/* Dates and times, as XSD and RFC 3339 have them. */
#ifndef OW_TIME_H
#define OW_TIME_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A date, a time of day or both, in the Gregorian calendar and as it was written. What it lacks is 0. */
typedef struct OwTime {
  int year;           /**< Year 0 is the one before year 1, as in ISO 8601. */
  int month;          /**< 1 to 12. */
  int day;            /**< 1 to 31. */
  int hour;           /**< 0 to 23; 24 stands for the end of the day. */
  int minute;         /**< 0 to 59. */
  int second;         /**< 0 to 59, or 60 for a leap second. */
  int32_t nanosecond; /**< 0 to 999,999,999. */
  bool has_zone;
  int zone_minutes; /**< How far east of UTC: 120 for `+02:00`. */
} OwTime;

/**
 * The whole seconds since 1970-01-01T00:00:00Z. A time without a zone counts as UTC, and one without a date as on that
 * day. A field beyond its range carries over, so `day + 30` is thirty days later.
 */
int64_t ow_time_to_unix(OwTime time);

/** The moment in UTC, with `has_zone` set. Beyond two thousand million years either way it gives that limit. */
OwTime ow_time_from_unix(int64_t seconds);

#ifdef __cplusplus
}
#endif

#endif
