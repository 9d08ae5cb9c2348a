/* A trace's file, which may be rotated by size. Its user holds the runtime's lock. */
#ifndef ROCS_LOGFILE_H
#define ROCS_LOGFILE_H

#include <stdio.h>

typedef struct {
  FILE* file;
  char* path;
  int kilobytes; /* 0 for no limit */
  int fileCount;
} rocs_logfile;

/* Appends a line. It allocates nothing, so it also works when memory has run out. */
void rocs_logfile_write(rocs_logfile* log, const char* prefix, const char* message);

#endif
