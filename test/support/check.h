/* Assertions for the C programs of the tests. */
#ifndef TEST_CHECK_H
#define TEST_CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition)                                                \
  do {                                                                  \
    if (!(condition)) {                                                 \
      fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition);   \
      exit(1);                                                          \
    }                                                                   \
  } while (0)

#define CHECK_TEXT(actual, expected)                                                                   \
  do {                                                                                                 \
    const char* text_ = (actual);                                                                      \
    if (text_ == NULL || strcmp(text_, expected) != 0) {                                               \
      fprintf(stderr, "%s:%d: %s is [%s]\n", __FILE__, __LINE__, #actual, text_ ? text_ : "(NULL)");   \
      exit(1);                                                                                         \
    }                                                                                                  \
  } while (0)

#endif
