/* Large objects. Each has its own run of pages, and never moves. An array is old from birth.
 *
 * An array has one card for every GC_CARD_SLOTS elements. A card is dirty if one of its elements
 * may be young. A new array's cards are all dirty, so filling it in needs no barrier. */
#ifndef KERR_GC_LARGE_H
#define KERR_GC_LARGE_H

#include "gc/state.h"

#define GC_CARD_SLOTS 64

GC_INLINE KerrWord *gc_large_object(GcLarge *large) {
    return (KerrWord *)(large + 1);
}

/* The first page of the used run that holds `address`. */
GC_INLINE GcPage *gc_run_at(const KerrHeap *heap, KerrWord address) {
    GcPage *pages = heap->large.pages;
    return &pages[pages[(address - heap->large.range.start) / GC_PAGE_BYTES].first];
}

/* The object whose run holds `address`. */
GC_INLINE GcLarge *gc_large_at(const KerrHeap *heap, KerrWord address) {
    const GcLargeSpace *space = &heap->large;
    size_t first = space->pages[(address - space->range.start) / GC_PAGE_BYTES].first;
    return (GcLarge *)(space->range.start + first * GC_PAGE_BYTES);
}

GC_INLINE unsigned char *gc_large_cards(GcLarge *large) {
    return (unsigned char *)(gc_large_object(large) + large->words);
}

GC_INLINE unsigned char *gc_card_of(GcLarge *large, const KerrWord *slot) {
    size_t index = (size_t)(slot - gc_large_object(large)) - KERR_VECTOR_HEADER_WORDS;
    return gc_large_cards(large) + index / GC_CARD_SLOTS;
}

/* A run with room for `words`, or NULL if the worker must collect first. */
GcLarge *gc_allocate_run(KerrMutator *mutator, size_t words, bool is_pinned_block);

/* Any thread may call this. */
void gc_dirty_card(KerrHeap *heap, KerrWord *slot);

/* Cleans every card, and visits the elements under those that were dirty. `visit` may be NULL. It
 * may dirty cards that it has been given, on any thread. */
void gc_take_dirty_cards(KerrHeap *heap, KerrSlotVisitor *visit, void *visitor);

/* Visits the elements of every large array. */
void gc_visit_large_arrays(KerrHeap *heap, KerrSlotVisitor *visit, void *visitor);

/* Whether an object of this size fits within the heap's limit now. */
bool gc_large_fits(KerrHeap *heap, size_t words);

/* Frees one run. It goes back to the system if more than `keep_bytes` would be idle. Afterwards
 * the second offers the freed runs again, given the first pages of the lowest and the highest. */
void gc_free_run(GcLargeSpace *space, GcPage *run, size_t keep_bytes);
void gc_reopen_runs(GcLargeSpace *space, size_t lowest, size_t highest);

/* Frees the unmarked objects and clears the marks of the rest. Returns the words in the rest.
 * Free runs go back to the system, except the first `keep_bytes` of them. */
size_t gc_sweep_large(KerrHeap *heap, size_t keep_bytes);

#endif
