/* Letter case, white space and hashes of names, all free of the locale. */
#ifndef ROCS_ASCII_H
#define ROCS_ASCII_H

#include <stddef.h>

#include "rocs/public/rocs.h"

/* XML's white space. */
#define ROCS_SPACES " \t\r\n"
#define ROCS_IS_SPACE(c) ((c) == ' ' || (c) == '\n' || (c) == '\t' || (c) == '\r')
#define ROCS_IS_DIGIT(c) ((c) >= '0' && (c) <= '9')
#define ROCS_LOWER(c) ((c) >= 'A' && (c) <= 'Z' ? (c) + ('a' - 'A') : (c))

/* True if the first `count` bytes, or the whole strings if shorter, differ at most in case. */
Boolean rocs_alike_n(const char* a, const char* b, size_t count);
Boolean rocs_alike(const char* a, const char* b);

Boolean rocs_is_blank(const char* text, size_t length);

/* 32-bit FNV-1a. That of a name has A to Z lowered, as rocs_node_lookup wants it. */
unsigned rocs_hash(const char* text);
unsigned rocs_hash_name(const char* name);

/* A bucket of a table of `mask` + 1. FNV's low bits depend on the low bits of each byte alone. */
#define ROCS_BUCKET(hash, mask) (((hash) ^ (hash) >> 15) & (mask))

#endif
