#include "value-range.h"

#include <string.h>

/* As strcmp, with A to Z lowered. */
static int compareToWord(CommonText text, const char* word, int* isSameCase) {
  for (*isSameCase = 1; text.at < text.end; word++) {
    int given = (unsigned char)*text.at++, listed = (unsigned char)*word;
    if (text.space != COMMON_PRESERVE && COMMON_IS_SPACE(given)) {
      while (text.space == COMMON_COLLAPSE && text.at < text.end && COMMON_IS_SPACE(*text.at)) text.at++;
      given = ' ';
    }
    if (listed == '\0') return 1;
    if (COMMON_LOWER(given) != COMMON_LOWER(listed)) return COMMON_LOWER(given) - COMMON_LOWER(listed);
    if (given != listed) *isSameCase = 0;
  }
  return *word != '\0' ? -1 : 0;
}

COMMON_API const char* common_listed_word(CommonText text, const char* const* items, int count, int* isSameCase) {
  const char* found = NULL;
  int low = 0, high = count;
  while (low < high) {
    int middle = low + (high - low) / 2;
    if (compareToWord(text, items[middle], isSameCase) > 0) low = middle + 1;
    else high = middle;
  }
  for (; low < count && compareToWord(text, items[low], isSameCase) == 0; low++) {
    if (*isSameCase) return items[low];
    if (found == NULL) found = items[low];
  }
  *isSameCase = 0;
  return found;
}

/* Less than 0 if a number lies below an end of an interval, and more than 0 if above it. */
typedef int (*CompareToEnd)(const void* number, const char* end);

static int compareWholeToEnd(const void* number, const char* end) {
  CommonWhole whole = *(const CommonWhole*)number, bound = common_read_whole(end, strlen(end), 0);
  return common_is_less(bound, whole) - common_is_less(whole, bound);
}

static int compareRealToEnd(const void* number, const char* end) {
  int faults;
  double value = *(const double*)number, bound = common_read_double(end, strlen(end), &faults);
  return (value > bound) - (value < bound);
}

static int isInIntervals(const void* number, CompareToEnd compare, const char* const* items, int count) {
  int low = 0, high = count / 2;
  while (low < high) {
    int middle = low + (high - low) / 2;
    const char* const* ends = items + 2 * middle;
    if (*ends[0] != '*' && compare(number, ends[0]) < 0) high = middle;
    else if (*ends[1] != '*' && compare(number, ends[1]) > 0) low = middle + 1;
    else return 1;
  }
  return 0;
}

COMMON_API int common_has_whole(CommonWhole whole, const char* const* items, int count) {
  return isInIntervals(&whole, compareWholeToEnd, items, count);
}

COMMON_API int common_has_real(double real, const char* const* items, int count) {
  return real == real && isInIntervals(&real, compareRealToEnd, items, count);
}
