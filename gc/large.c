#include "gc/large.h"

#include "gc/bitmap.h"
#include "gc/layout.h"
#include "gc/limit.h"
#include "gc/policy.h"

static size_t card_count(size_t slots) {
    return (slots + GC_CARD_SLOTS - 1) / GC_CARD_SLOTS;
}

static size_t pages_for(size_t words) {
    size_t bytes = sizeof(GcLarge) + words * GC_WORD_BYTES + card_count(words);
    return gc_round_up(bytes, GC_PAGE_BYTES) / GC_PAGE_BYTES;
}

static GcLarge *run_object(const GcLargeSpace *space, size_t first) {
    return (GcLarge *)(space->range.start + first * GC_PAGE_BYTES);
}

static void list_as_dirty(GcLargeSpace *space, GcLarge *large) {
    /* Relaxed: the list is read only after the world has stopped again. */
    if (__atomic_load_n(&large->dirty, __ATOMIC_RELAXED) ||
        __atomic_exchange_n(&large->dirty, true, __ATOMIC_RELAXED))
        return;
    large->next_dirty = __atomic_exchange_n(&space->dirty, large, __ATOMIC_RELAXED);
}

/* The first page of a free run that is long enough, or the end of the runs. Each size class moves
 * on from where it last looked, so between sweeps it passes each run once. */
static size_t find_run(GcLargeSpace *space, size_t count) {
    size_t *rover = &space->rovers[__builtin_clz((unsigned)count)];
    while (*rover < space->high &&
           (space->pages[*rover].used || space->pages[*rover].count < count))
        *rover += space->pages[*rover].count;
    return *rover;
}

bool gc_large_fits(KerrHeap *heap, size_t words) {
    size_t room = gc_tenured_room(heap);
    if (words > room / GC_WORD_BYTES)
        return false;
    size_t count = pages_for(words);
    if (gc_tenured_bytes(heap) + count * GC_PAGE_BYTES > room)
        return false;
    return (find_run(&heap->large, count) + count) * GC_PAGE_BYTES <= heap->large.range.bytes;
}

static GcLarge *take_run(GcLargeSpace *space, size_t count, bool is_pinned_block) {
    size_t first = find_run(space, count);
    GcPage *run = &space->pages[first];
    if (first == space->high) {
        space->high += count;
    } else {
        if (run->count > count)
            run[count] = (GcPage){.count = run->count - count, .resident = run->resident};
        if (run->resident)
            space->idle_bytes -= gc_min(space->idle_bytes, count * GC_PAGE_BYTES);
    }
    for (size_t i = 0; i < count; i++)
        run[i] = (GcPage){.first = first, .count = count, .used = true, .resident = true};
    run->is_pinned_block = run->is_fresh = is_pinned_block;
    space->used_bytes += count * GC_PAGE_BYTES;
    return run_object(space, first);
}

GcLarge *gc_allocate_run(KerrMutator *mutator, size_t words, bool is_pinned_block) {
    KerrHeap *heap = mutator->heap;
    GcLargeSpace *space = &heap->large;
    GcLarge *large = NULL;
    pthread_mutex_lock(&heap->space_lock);
    if (gc_may_allocate_large(heap) && gc_large_fits(heap, words)) {
        large = take_run(space, pages_for(words), is_pinned_block);
        *large = (GcLarge){.words = words, .marked_pages = 1};
        space->allocated_bytes += words * GC_WORD_BYTES;
    }
    if (large && is_pinned_block) {
        large->next_to_scan = space->fresh;
        space->fresh = large;
        space->fresh_bytes += pages_for(words) * GC_PAGE_BYTES;
    }
    pthread_mutex_unlock(&heap->space_lock);
    if (!large)
        mutator->wanted_words = words;
    return large;
}

KerrWord *kerr_allocate_large(KerrMutator *mutator, size_t words) {
    GcLarge *large = gc_allocate_run(mutator, words, false);
    if (!large)
        return NULL;
    memset(gc_large_cards(large), 1, card_count(words));
    list_as_dirty(&mutator->heap->large, large);
    return gc_large_object(large);
}

void gc_dirty_card(KerrHeap *heap, KerrWord *slot) {
    GcLarge *large = gc_large_at(heap, (KerrWord)slot);
    unsigned char *card = gc_card_of(large, slot);
    /* Relaxed: cards are read in a later collection. */
    if (__atomic_load_n(card, __ATOMIC_RELAXED))
        return;
    __atomic_store_n(card, 1, __ATOMIC_RELAXED);
    list_as_dirty(&heap->large, large);
}

static void take_cards(GcLarge *large, KerrSlotVisitor *visit, void *visitor) {
    KerrWord *object = gc_large_object(large);
    GcShape shape = gc_shape_of(object);
    unsigned char *cards = gc_large_cards(large);
    size_t count = card_count(shape.pointers);
    size_t end = 0;
    while (end < count) {
        unsigned char *dirty = memchr(cards + end, 1, count - end);
        if (!dirty)
            return;
        size_t first = (size_t)(dirty - cards);
        for (end = first; end < count && cards[end]; end++)
            cards[end] = 0;
        if (visit)
            visit(visitor, object + shape.first + first * GC_CARD_SLOTS,
                  gc_min(end * GC_CARD_SLOTS, shape.pointers) - first * GC_CARD_SLOTS);
    }
}

void gc_take_dirty_cards(KerrHeap *heap, KerrSlotVisitor *visit, void *visitor) {
    GcLarge *next = heap->large.dirty;
    heap->large.dirty = NULL;
    while (next) {
        GcLarge *large = next;
        next = large->next_dirty;
        large->dirty = false;
        take_cards(large, visit, visitor);
    }
}

void gc_visit_large_arrays(KerrHeap *heap, KerrSlotVisitor *visit, void *visitor) {
    GcLargeSpace *space = &heap->large;
    for (size_t first = 0; first < space->high; first += space->pages[first].count) {
        if (!space->pages[first].used || space->pages[first].is_pinned_block)
            continue;
        KerrWord *object = gc_large_object(run_object(space, first));
        GcShape shape = gc_shape_of(object);
        visit(visitor, object + shape.first, shape.pointers);
    }
}

/* Clears a run's marks, and returns the words in the objects that had them. */
static size_t unmark_run(KerrHeap *heap, size_t first) {
    const GcLarge *run = run_object(&heap->large, first);
    GcRange range = {(KerrWord)run, run->marked_pages * GC_PAGE_BYTES};
    size_t words = 0;
    GcBitWalk walk = gc_bit_walk(gc_marks(heap), range);
    for (const KerrWord *object = gc_bit_next(&walk); object; object = gc_bit_next(&walk))
        words += gc_shape_of(object).words;
    if (words > 0)
        gc_bits_clear(gc_marks(heap), range);
    return words;
}

static size_t free_unmarked(KerrHeap *heap) {
    GcLargeSpace *space = &heap->large;
    size_t live_words = 0;
    for (size_t first = 0; first < space->high; first += space->pages[first].count) {
        GcPage *run = &space->pages[first];
        if (!run->used)
            continue;
        size_t words = unmark_run(heap, first);
        live_words += words;
        if (words == 0) {
            run->used = false;
            space->used_bytes -= run->count * GC_PAGE_BYTES;
        }
    }
    return live_words;
}

static void absorb_free_neighbours(GcLargeSpace *space, size_t first) {
    GcPage *run = &space->pages[first];
    while (first + run->count < space->high && !run[run->count].used) {
        run->resident |= run[run->count].resident;
        run->count += run[run->count].count;
    }
}

void gc_free_run(GcLargeSpace *space, GcPage *run, size_t keep_bytes) {
    size_t bytes = run->count * GC_PAGE_BYTES;
    run->used = run->is_fresh = false;
    run->resident = space->idle_bytes + bytes <= keep_bytes;
    space->used_bytes -= bytes;
    if (run->resident)
        space->idle_bytes += bytes;
    else
        gc_release((GcRange){(KerrWord)run_object(space, run->first), bytes});
}

void gc_reopen_runs(GcLargeSpace *space, size_t lowest, size_t highest) {
    for (size_t first = lowest; first <= highest; first += space->pages[first].count) {
        if (!space->pages[first].used)
            absorb_free_neighbours(space, first);
    }
    for (size_t i = 0; i < GC_SIZE_CLASSES; i++)
        space->rovers[i] = gc_min(space->rovers[i], lowest);
}

static void release_beyond(GcLargeSpace *space, size_t first, size_t keep_bytes) {
    GcPage *run = &space->pages[first];
    size_t bytes = run->count * GC_PAGE_BYTES;
    size_t kept = gc_min(bytes, keep_bytes - space->idle_bytes);
    gc_release((GcRange){(KerrWord)run_object(space, first) + kept, bytes - kept});
    run->resident = kept > 0;
    space->idle_bytes += kept;
}

size_t gc_sweep_large(KerrHeap *heap, size_t keep_bytes) {
    GcLargeSpace *space = &heap->large;
    size_t live_words = free_unmarked(heap);
    space->idle_bytes = 0;
    memset(space->rovers, 0, sizeof space->rovers);
    for (size_t first = 0; first < space->high; first += space->pages[first].count) {
        if (space->pages[first].used)
            continue;
        absorb_free_neighbours(space, first);
        if (space->pages[first].resident)
            release_beyond(space, first, keep_bytes);
    }
    return live_words;
}
