#include "observe/tally.h"

#include "os/memory.h"

#include <stdlib.h>
#include <string.h>

static TallyEntry *find(const Tally *tally, const void *key) {
    size_t index = (size_t)(((uintptr_t)key * UINT64_C(0x9e3779b97f4a7c15)) >> 32);
    for (;; index++) {
        TallyEntry *entry = &tally->entries[index & (tally->capacity - 1)];
        if (entry->key == key || !entry->key)
            return entry;
    }
}

static void grow(Tally *tally) {
    Tally old = *tally;
    tally->capacity = old.capacity ? 2 * old.capacity : 64;
    size_t bytes = tally->capacity * sizeof(TallyEntry);
    tally->entries = memset(kerr_must_allocate(bytes), 0, bytes);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.entries[i].key)
            *find(tally, old.entries[i].key) = old.entries[i];
    free(old.entries);
}

void kerr_tally_add(Tally *tally, const void *key, uint64_t count, uint64_t amount) {
    if (2 * tally->used >= tally->capacity)
        grow(tally);
    TallyEntry *entry = find(tally, key);
    tally->used += !entry->key;
    *entry = (TallyEntry){key, entry->count + count, entry->amount + amount};
}

static int largest_first(const void *left, const void *right) {
    const TallyEntry *a = left, *b = right;
    if (!a->key || !b->key)
        return !a->key - !b->key;
    return (a->amount < b->amount) - (a->amount > b->amount);
}

void kerr_tally_sort(Tally *tally) {
    if (tally->entries)
        qsort(tally->entries, tally->capacity, sizeof(TallyEntry), largest_first);
}

void kerr_tally_clear(Tally *tally) {
    free(tally->entries);
    *tally = (Tally){0};
}
