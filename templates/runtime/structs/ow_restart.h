/*
 * After each chunk, expat goes through all its bytes again to count lines, which takes an eighth of its time. It does not
 * if it has been stopped. So this short cut stops it at a start tag near the end of a chunk, counts the lines itself, and
 * starts expat anew: with the open start tags, which no handler sees, and then with the rest of the chunk.
 *
 * No event or error shows that this has happened. A document with a DOCTYPE is left alone, since expat would forget it.
 */
#ifndef OW_RESTART_H
#define OW_RESTART_H

#include "owgen/structs/ow_fragment.h"

/* A place in the input, counted from 0. */
typedef struct OwPlace {
  long line, column;
  size_t lineBytes; /* as the column, but in bytes; it stops growing at OW_KEPT_CONTEXT */
  bool isAfterReturn;
} OwPlace;

/* It starts as all zero. */
typedef struct OwRestart {
  OwPlace chunk;        /* where the chunk starts that expat has */
  unsigned long window; /* a start tag may stop expat if fewer bytes than this are left from there */
  size_t left;          /* how many were left when one did; else 0 */
  bool isOff;
  OwBuffer bytes;

  /* What turns expat's figures into those of the input. Only its second line lacks a start. */
  unsigned long offset;
  long lines, columns;
} OwRestart;

/* Call these before and after expat parses a chunk. The second parses what a stop has left of it. */
void ow_begin_chunk(OwReader* reader, size_t size);
void ow_end_chunk(OwReader* reader, const char* chunk, size_t size);

/* For a start tag within the window. After true, the tag will come again. */
bool ow_stop_for_restart(OwReader* reader, unsigned long at);

/* Corrects the line and column that expat has given. */
void ow_correct_place(const OwRestart* restart, OwError* error);

#endif
