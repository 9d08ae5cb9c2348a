/* The words for what is wrong with a value. */
#ifndef COMMON_VALUE_FAULT_H
#define COMMON_VALUE_FAULT_H

#include "value.h"

/* Each function fills a buffer whose size is not 0, cuts between characters what does not fit, and gives the length. */

/* Writes what follows the quoted value in a message, such as: must be below 360 */
COMMON_API size_t common_describe_fault(char* buffer, size_t size, const CommonFault* fault);

/* Writes a text in quotes. Of more than 80 characters it shows only the start. */
COMMON_API size_t common_quote(char* buffer, size_t size, const char* text, size_t length);

#endif
