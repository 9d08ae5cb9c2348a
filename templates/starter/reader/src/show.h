/* Prints the lines of an outline. `depth` is how far a line is indented. */
#ifndef SHOW_H
#define SHOW_H

#include "owgen/structs/structs.h"

/* How many entries of an array are shown. showRest says how many others there are. */
size_t few(size_t count);
void showRest(int depth, size_t count);

/* An element whose content follows, and elements whose content does not. */
void showElement(int depth, const char* name);
void showCount(int depth, const char* name, size_t count);

/* A value that is NULL is absent, and gets no line. */
void showText(int depth, const char* name, const char* value);
void showBool(int depth, const char* name, bool value);
void showInteger(int depth, const char* name, int64_t value);
void showUnsigned(int depth, const char* name, uint64_t value);
void showNumber(int depth, const char* name, double value);
void showTime(int depth, const char* name, OwTime value);
void showBytes(int depth, const char* name, OwBytes value);
void showName(int depth, const char* name, OwName value);

/* What the schema leaves open brings its own name. */
void showAny(int depth, OwAny value);
void showAttribute(int depth, OwAttribute value);

#endif
