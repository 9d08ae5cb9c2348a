/* The kinds of OwTime and OwBytes. They stand apart, since only some definitions need the runtime's part `base`. */
#ifndef OGEN_WIDE_TABLES_H
#define OGEN_WIDE_TABLES_H

#include "owgen/base/base.h"
#include "tables.h"

#define OGEN_TIME ((OgenKind)(OGEN_BORROWED_OBJECT + 1))
#define OGEN_BYTES ((OgenKind)(OGEN_BORROWED_OBJECT + 2))
#define OGEN_BORROWED_BYTES ((OgenKind)(OGEN_BORROWED_OBJECT + 3))

#endif
