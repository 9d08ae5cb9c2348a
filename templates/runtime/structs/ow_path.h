/* The path of an error, which is built from its end. One that is too long loses its start. */
#ifndef OW_PATH_H
#define OW_PATH_H

#include "owgen/base/ow_error.h"

typedef struct OwPath {
  char *start, *at;
  bool isCut;
} OwPath;

OwPath ow_path_in(OwError* error);

/* Puts a step such as `/trk[2]` in front. A position below 2 is not shown. */
void ow_path_prepend(OwPath* path, const char* mark, const char* name, unsigned position);

void ow_path_end(OwPath* path);

#endif
