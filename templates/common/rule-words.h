/* The words for a breach. They are those of `owgen validate`, without the path. */
#ifndef COMMON_RULE_WORDS_H
#define COMMON_RULE_WORDS_H

#include "rule-events.h"

/*
 * Fills a buffer whose size is not 0, cuts between characters what does not fit, and gives the length. Call it while
 * the breach is being reported.
 */
COMMON_API size_t common_describe_breach(char* buffer, size_t size, const CommonSchema* schema, const CommonBreach* breach);

#endif
