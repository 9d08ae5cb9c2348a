/*
 * The files of this folder are joined into each module's wrapper.c, by the rules of templates/common/linkage.h.
 * To compile one alone, put templates/common and any generated wrapper/public on the include path.
 * What stands under #ifdef WRAPPER_FORMERS is kept only where a var has a former name, and holds no other #if.
 */
#ifndef WRAPPER_TABLES_H
#define WRAPPER_TABLES_H

#define WRAPPER_IMPLEMENTATION
#include "wrapper.h"

#endif
