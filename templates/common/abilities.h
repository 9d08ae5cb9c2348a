/*
 * What this build of the engine can do: here, everything. For a small device, `owgen runtime --for` writes another
 * version of this file, in which all that some structs do not need is 0, and the compiler then drops that code.
 */
#ifndef COMMON_ABILITIES_H
#define COMMON_ABILITIES_H

#define COMMON_HAS(ability) 1

#endif
