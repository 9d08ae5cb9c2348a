#ifndef ROCS_H
#define ROCS_H

/** The runtime's interface number. The real Rocs library does not define it. */
#define OWGEN_RUNTIME 2

typedef unsigned char byte;

/* Some headers, such as <X11/Xlib.h>, have False and True as macros for the same numbers. Those then serve. */
typedef enum {
#ifdef False
  RocsFalse,
#else
  False,
#endif
#ifdef True
  RocsTrue
#else
  True
#endif
} Boolean;

#endif
