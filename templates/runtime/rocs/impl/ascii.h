/* Letter case, white space, columns, and the parts and hashes of names, all free of the locale. */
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

/* What follows a name's prefix and colon, or all of it if it has no prefix. */
const char* rocs_local_name(const char* name);

/* The hash of a local name: the same under any prefix and in any case. */
unsigned rocs_hash_family(const char* name);

/* How many columns some UTF-8 takes: one for each unit of UTF-16, as editors and `owgen validate` count. */
size_t rocs_columns(const char* text, size_t length);

/* A bucket of a table of `mask` + 1. FNV's low bits depend on the low bits of each byte alone. */
#define ROCS_BUCKET(hash, mask) (((hash) ^ (hash) >> 15) & (mask))

#endif
