/*
 * The range of a var. Its items are words, sorted with A to Z lowered; or both ends of each interval, rising, with "*"
 * for an open end.
 */
#ifndef COMMON_VALUE_RANGE_H
#define COMMON_VALUE_RANGE_H

#include "number.h"
#include "value-text.h"

/* The listed word that a text is in any case, preferring one in the same case; or NULL. */
COMMON_API const char* common_listed_word(CommonText text, const char* const* items, int count, int* isSameCase);

COMMON_API int common_has_whole(CommonWhole whole, const char* const* items, int count);

COMMON_API int common_has_real(double real, const char* const* items, int count);

#endif
