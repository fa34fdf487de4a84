/* Sums by a static key, such as a site or an info. For one thread at a time. Start with zeroes. */
#ifndef KERR_OBSERVE_TALLY_H
#define KERR_OBSERVE_TALLY_H

#include <stddef.h>
#include <stdint.h>

typedef struct TallyEntry {
    const void *key; /* NULL in an empty entry */
    uint64_t count;
    uint64_t amount;
} TallyEntry;

typedef struct Tally {
    TallyEntry *entries;
    size_t capacity;
    size_t used;
} Tally;

void kerr_tally_add(Tally *tally, const void *key, uint64_t count, uint64_t amount);

/* Puts the used entries first, largest amount first. Nothing can be added afterwards. */
void kerr_tally_sort(Tally *tally);

void kerr_tally_clear(Tally *tally);

#endif
