/* Pinned bytes, which never move. Small ones share a run of the large-object space, which a worker
 * fills by bumping a pointer. The run is freed once a full collection marks nothing in it. */
#include "gc/large.h"

/* With its record and its cards, a block fills two pages. One live array keeps it all, so it is
 * small. */
#define BLOCK_WORDS ((size_t)1018)

KerrWord *kerr_allocate_pinned_slow(KerrMutator *mutator, size_t words, size_t alignment) {
    size_t padded = words + alignment / GC_WORD_BYTES;
    bool is_small = padded <= BLOCK_WORDS / 2;
    GcLarge *run = gc_allocate_run(mutator, is_small ? BLOCK_WORDS : padded, true);
    if (!run)
        return NULL;
    KerrWord object = kerr_align_vector((KerrWord)gc_large_object(run), alignment);
    if (is_small) {
        mutator->pinned_top = object + words * GC_WORD_BYTES;
        mutator->pinned_end = (KerrWord)(gc_large_object(run) + BLOCK_WORDS);
    }
    return (KerrWord *)object;
}

int kerr_is_pinned(const KerrMutator *mutator, KerrWord object) {
    return gc_contains(mutator->heap->large.range, object);
}
