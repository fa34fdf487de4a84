// 128-bit digests, after FNV-1a but a word at a time, which name and seal the entries of the cache.
// They guard against accidents only: nobody but its owner can write to the cache.
#ifndef KERR_CLI_DIGEST_H
#define KERR_CLI_DIGEST_H

#include "cli/words.h"

#include <stddef.h>

typedef struct {
    unsigned __int128 state;
} Digest;

Digest digest_start(void);

// Each addition includes its own length, so ("ab", "c") differs from ("a", "bc").
void digest_add(Digest *digest, const void *bytes, size_t size);
void digest_add_text(Digest *digest, const char *text);
void digest_add_words(Digest *digest, Words words);

// Adds a file's path, size and time of change, for files that are too large to read on each run.
void digest_add_identity(Digest *digest, const char *path);

const char *digest_hex(Digest digest);

#endif
