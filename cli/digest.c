#include "cli/digest.h"

#include "compiler/base/arena.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

static unsigned __int128 wide(uint64_t high, uint64_t low) {
    return (unsigned __int128)high << 64 | low;
}

Digest digest_start(void) {
    return (Digest){wide(0x6c62272e07bb0142, 0x62b821756295c58d)};
}

static void mix(Digest *digest, const unsigned char *bytes, size_t size) {
    unsigned __int128 prime = wide(0x1000000, 0x13b);
    unsigned __int128 state = digest->state;
    size_t i = 0;
    for (uint64_t word; i + sizeof word <= size; i += sizeof word) {
        memcpy(&word, bytes + i, sizeof word);
        state = (state ^ word) * prime;
        state ^= state >> 64; // Multiplying carries a change only upwards.
    }
    for (; i < size; i++) {
        state = (state ^ bytes[i]) * prime;
    }
    digest->state = state;
}

void digest_add(Digest *digest, const void *bytes, size_t size) {
    mix(digest, (const unsigned char *)&size, sizeof size);
    mix(digest, bytes, size);
}

void digest_add_text(Digest *digest, const char *text) {
    digest_add(digest, text, strlen(text));
}

void digest_add_words(Digest *digest, Words words) {
    digest_add(digest, &words.count, sizeof words.count);
    VEC_EACH (i, words) {
        digest_add_text(digest, words.items[i]);
    }
}

void digest_add_identity(Digest *digest, const char *path) {
    digest_add_text(digest, path);
    struct stat file;
    if (stat(path, &file) == 0) {
        int64_t identity[] = {(int64_t)file.st_ino, file.st_size, file.st_ctim.tv_sec,
                              file.st_ctim.tv_nsec};
        digest_add(digest, identity, sizeof identity);
    }
}

const char *digest_hex(Digest digest) {
    return arena_format("%016" PRIx64 "%016" PRIx64, (uint64_t)(digest.state >> 64),
                        (uint64_t)digest.state);
}
