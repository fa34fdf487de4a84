#include "gc/pinned.h"

#include "gc/policy.h"
#include "gc/verify.h"

/* With its record and its cards, a block fills two pages. One live array keeps it all, so it is
 * small. */
#define BLOCK_WORDS ((size_t)1018)

KerrWord *kerr_allocate_pinned_slow(KerrMutator *mutator, size_t words, size_t alignment) {
    size_t padded = words + alignment / GC_WORD_BYTES;
    bool is_small = padded <= BLOCK_WORDS / 2;
    GcLarge *run = gc_allocate_run(mutator, is_small ? BLOCK_WORDS : padded, true);
    if (!run)
        return NULL;
    run->marked_pages =
        (uint32_t)((is_small ? BLOCK_WORDS * GC_WORD_BYTES : alignment + sizeof *run) /
                       GC_PAGE_BYTES +
                   1);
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

static GcLarge *take_fresh_runs(GcLargeSpace *space) {
    GcLarge *runs = space->fresh;
    space->fresh = NULL;
    space->fresh_bytes = 0;
    return runs;
}

void gc_tenure_fresh_runs(KerrHeap *heap) {
    for (GcLarge *run = take_fresh_runs(&heap->large); run; run = run->next_to_scan)
        gc_run_at(heap, (KerrWord)run)->is_fresh = false;
    for (unsigned i = 0; i < heap->options.workers; i++)
        heap->threads[i].mutator->pinned_top = heap->threads[i].mutator->pinned_end = 0;
}

void gc_sweep_fresh_runs(KerrHeap *heap) {
    if (!heap->large.fresh)
        return;
    for (unsigned i = 0; i < heap->options.workers; i++) {
        KerrMutator *mutator = heap->threads[i].mutator;
        if (gc_is_fresh(heap, mutator->pinned_end - 1))
            mutator->pinned_top = mutator->pinned_end = 0;
    }
    size_t lowest = SIZE_MAX;
    size_t highest = 0;
    for (GcLarge *next = take_fresh_runs(&heap->large); next;) {
        GcLarge *run = next;
        next = run->next_to_scan;
        GcPage *page = gc_run_at(heap, (KerrWord)run);
        if (!page->is_fresh)
            continue;
        lowest = gc_min(lowest, page->first);
        highest = gc_max(highest, page->first);
        gc_poison(heap, (GcRange){(KerrWord)run, page->count * GC_PAGE_BYTES});
        gc_free_run(&heap->large, page, gc_spare_bytes(heap));
    }
    if (lowest <= highest)
        gc_reopen_runs(&heap->large, lowest, highest);
}
