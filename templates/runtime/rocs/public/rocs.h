#ifndef ROCS_H
#define ROCS_H

/** The runtime's interface number. The real Rocs library does not define it. */
#define OWGEN_RUNTIME 2

typedef unsigned char byte;
typedef enum { False, True } Boolean;

#endif
