#include "owgen/base/ow_time.h"

/* Years here start in March, so that a leap day is their last. The calendar repeats after an era of 400 years. */
#define DAYS_IN_ERA 146097
#define DAYS_BEFORE_1970 719468 /* since 0000-03-01 */
#define SECONDS_IN_DAY 86400
#define MAX_SECONDS (INT64_C(5000000) * DAYS_IN_ERA * SECONDS_IN_DAY)

static int64_t divideDown(int64_t a, int64_t b) { return a / b - (a % b < 0); }

static int64_t daysBeforeYear(int64_t year) {
  return year * 365 + divideDown(year, 4) - divideDown(year, 100) + divideDown(year, 400);
}

/* March is month 0. From there, each five months have 153 days. */
static int64_t daysBeforeMonth(int64_t month) { return (153 * month + 2) / 5; }

static int64_t daysSince1970(OwTime time) {
  int64_t months = (int64_t)time.year * 12 + time.month - 3, year = divideDown(months, 12);
  if (time.year == 0 && time.month == 0 && time.day == 0) return 0;
  return daysBeforeYear(year) + daysBeforeMonth(months - year * 12) + time.day - 1 - DAYS_BEFORE_1970;
}

int64_t ow_time_to_unix(OwTime time) {
  int64_t minutes = (int64_t)time.hour * 60 + time.minute - (time.has_zone ? time.zone_minutes : 0);
  return daysSince1970(time) * SECONDS_IN_DAY + minutes * 60 + time.second;
}

OwTime ow_time_from_unix(int64_t seconds) {
  if (seconds > MAX_SECONDS) seconds = MAX_SECONDS;
  if (seconds < -MAX_SECONDS) seconds = -MAX_SECONDS;
  int64_t days = divideDown(seconds, SECONDS_IN_DAY), ofDay = seconds - days * SECONDS_IN_DAY;
  days += DAYS_BEFORE_1970;
  int64_t year = divideDown(days * 400, DAYS_IN_ERA) + 1; /* at most two too many */
  while (daysBeforeYear(year) > days) year--;
  days -= daysBeforeYear(year);
  int64_t month = (5 * days + 2) / 153;
  return (OwTime){.year = (int)(year + (month >= 10)),
                  .month = (int)((month + 2) % 12 + 1),
                  .day = (int)(days - daysBeforeMonth(month) + 1),
                  .hour = (int)(ofDay / 3600),
                  .minute = (int)(ofDay / 60 % 60),
                  .second = (int)(ofDay % 60),
                  .has_zone = true};
}
