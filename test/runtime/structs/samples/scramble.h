#ifndef SCRAMBLE_H
#define SCRAMBLE_H

#include "trips.h"

/*
 * Reads a valid document, and changes one member after another at random. A change that the writer refuses is taken
 * back, and every other must be read back. The first and the last value are saved beside the document, as PATH.first
 * and PATH.last. Gives how many changes were kept.
 */
int scramble(const OwSchema* schema, const char* path, int changes);

/* Changes one member of a document at random, whatever the rules say. */
void changeAtRandom(void* root);

#endif
