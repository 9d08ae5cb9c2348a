/* The walk through the table of a pattern. */
#ifndef COMMON_VALUE_PATTERN_H
#define COMMON_VALUE_PATTERN_H

#include "value-text.h"

COMMON_API int common_matches(const CommonPattern* pattern, CommonText text);

#endif
