/* SHA-256 (FIPS 180-4). The cache knows a request only by its digest, so it holds no credential. */
#ifndef OW_CLIENT_DIGEST_H
#define OW_CLIENT_DIGEST_H

#include <stddef.h>
#include <stdint.h>

enum { OW_DIGEST_SIZE = 32 };

typedef struct OwDigest {
  uint32_t state[8];
  uint64_t size;
  unsigned char block[64];
} OwDigest;

void ow_digest_start(OwDigest* digest);
void ow_digest_add(OwDigest* digest, const void* bytes, size_t size);

/* Adds a text with its NUL, so that no two lists of texts are the same bytes. NULL counts as empty. */
void ow_digest_add_text(OwDigest* digest, const char* text);

void ow_digest_end(OwDigest* digest, unsigned char result[OW_DIGEST_SIZE]);

#endif
