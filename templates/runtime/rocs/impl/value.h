/* The values of NodeOp and AttrOp as text, by the rules of number.h. */
#ifndef ROCS_VALUE_H
#define ROCS_VALUE_H

#include "rocs/impl/number.h"
#include "rocs/public/rocs.h"

/* Each reads the leading number, after any white space, or gives 0. Overflow saturates. */
int rocs_parse_int(const char* text);
long rocs_parse_long(const char* text);
double rocs_parse_double(const char* text);
Boolean rocs_parse_bool(const char* text);

enum { ROCS_NUMBER_SIZE = COMMON_NUMBER_SIZE };

/* Each writes into a buffer of ROCS_NUMBER_SIZE, and gives it. A double reads back exactly. */
const char* rocs_print_long(long value, char* buffer);
const char* rocs_print_double(double value, char* buffer);
const char* rocs_print_bool(Boolean value);

#endif
