/*
 * Shared C. The files of this folder are plain C89 that needs only the C library, and each compiles alone.
 * Only files.h and save.h need the system too.
 *
 * To write one:
 * - x.h declares what x.c defines, and x.c includes it first. Include a neighbour as "x.h". Modules form no circles.
 * - What other files call is named common_..., and starts with COMMON_API in both the header and the source.
 *   Types are named Common..., and constants COMMON_... Share functions, not variables.
 * - All else is static, with a name that no other file of the folder has, since files may be joined.
 * - A definition starts in the first column, with its name on that line. If it has several lines, the last one
 *   starts with "}". Its comment stands directly above it.
 * - List the two files in src/emit/common.ts.
 *
 * They are used in two ways:
 * - Joined into one generated file, by joinSources of src/emit/join.ts. COMMON_API becomes static, and whatever is
 *   static and unused is left out, as are unused macros with parameters. So a function that is called only under an
 *   #if must stand under that #if too.
 * - Copied into a part of the runtime, by commonFiles of src/emit/common.ts. The prefix common_ becomes that of the
 *   part, and the part calls it so: common_read_double is rocs_read_double in rocs/impl. That is how any parts link
 *   together. A part's public headers include none of these.
 */
#ifndef COMMON_LINKAGE_H
#define COMMON_LINKAGE_H

#define COMMON_API

#endif
