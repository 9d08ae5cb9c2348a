/* Finds the brackets, strings and numbers of a text. Whether it is JSON is for Jansson to say. */
#ifndef OWJ_SCANNER_H
#define OWJ_SCANNER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct OwjScanner {
  const char *at, *end;
  const char* number; /**< The start of the last one, which ends at `at`. */
  int depth, maxDepth;
  size_t stringBytes; /**< What all strings so far hold, keys included. */
  size_t longest;     /**< The length of the longest string, as it is written. */
} OwjScanner;

/** False at the end, and at a bracket that lies too deep. */
bool owj_next_number(OwjScanner* scanner);

/** Whether the last number is well-formed, and has a fraction, an exponent, or many digits. */
bool owj_is_hard(const OwjScanner* scanner);

#endif
