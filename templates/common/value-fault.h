/* The words for what is wrong with a value. */
#ifndef COMMON_VALUE_FAULT_H
#define COMMON_VALUE_FAULT_H

#include "value.h"

/* A message that is being written. It always ends with a NUL, and is cut between characters where it does not fit. */
typedef struct CommonWords {
  char* at;
  size_t room; /* with that for the NUL */
} CommonWords;

COMMON_API void common_say(CommonWords* words, const char* text);
COMMON_API void common_say_bytes(CommonWords* words, const char* text, size_t length);
COMMON_API void common_say_number(CommonWords* words, const char* before, size_t number, const char* after);
COMMON_API void common_say_quoted(CommonWords* words, const char* text, size_t length);

/* Each function below fills a buffer whose size is not 0, cuts between characters what does not fit, and gives the length. */

/* Writes what follows the quoted value in a message, such as: must be below 360 */
COMMON_API size_t common_describe_fault(char* buffer, size_t size, const CommonFault* fault);

/* Writes a text in quotes. Of more than 80 characters it shows only the start. */
COMMON_API size_t common_quote(char* buffer, size_t size, const char* text, size_t length);

#endif
