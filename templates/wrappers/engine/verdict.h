/* ---- Checking a value against its type and its range ---- */
#ifndef WRAPPER_VERDICT_H
#define WRAPPER_VERDICT_H

#include "linkage.h"
#include "tables.h"
#include "number.h"

/* What can be amiss with a value, beside COMMON_MALFORMED and COMMON_TOO_LARGE. */
enum { OUT_OF_RANGE = 8, OTHER_CASE = 16 };

/* All that is amiss with a value. The range is held against what a getter reads. */
COMMON_API int judge(const char* text, const WrapperVar* var);

enum { MESSAGE_SIZE = 320 };

/* Puts the worst of some faults into words, in a buffer of MESSAGE_SIZE, and gives that. */
COMMON_API const char* explain(char* message, const char* text, const WrapperVar* var, int faults);

#endif
