/* Creates and destroys a heap. state.h draws its layout. */
#include "gc/bitmap.h"
#include "gc/blocks.h"
#include "gc/crew.h"
#include "gc/full.h"
#include "gc/lock.h"
#include "gc/nursery.h"
#include "gc/policy.h"
#include "gc/verify.h"
#include "gc/weak.h"

#include <stdlib.h>

/* Pages of the large-object space are numbered in 32 bits. */
#define MAX_LIMIT ((size_t)1 << 42)

/* If the system refuses the address space for even this, give up. */
#define MIN_FALLBACK_LIMIT (4 * GC_MIB)

/* For the threads that make blocking calls, for files' buffers and the like. */
#define MISCELLANEOUS_BYTES (16 * GC_MIB)

#define SMALL_PAGED_BYTES (256 * GC_KIB)

const KerrInfo kerr_array_info = {.kind = KERR_ARRAY};
const KerrInfo kerr_bytes_info = {.kind = KERR_BYTES};
const KerrInfo kerr_cell_info = {KERR_LAYOUT(KERR_CELL, 1, 0)};

static void *allocate_zeroed(size_t bytes) {
    void *memory = aligned_alloc(CACHE_LINE, bytes);
    return memory ? memset(memory, 0, bytes) : NULL;
}

static size_t block_table_bytes(const KerrHeap *heap) {
    return heap->all.bytes / GC_BLOCK_BYTES * sizeof(GcBlock);
}

static size_t page_table_bytes(const KerrHeap *heap) {
    return heap->all.bytes / GC_PAGE_BYTES * sizeof(GcPage);
}

static void unreserve_all(KerrHeap *heap) {
    kerr_pages_unreserve((void *)heap->all.start, heap->all.bytes);
    kerr_pages_unreserve(heap->marks, gc_bitmap_bytes(heap->all.bytes));
    kerr_pages_unreserve(heap->blocks, block_table_bytes(heap));
    kerr_pages_unreserve(heap->large.pages, page_table_bytes(heap));
}

static void size_spaces(KerrHeap *heap, bool addresses_are_scarce) {
    size_t workers = heap->options.workers;
    size_t limit = gc_round_up(heap->policy.limit, HUGE_PAGE_BYTES);
    /* Each space has one more huge page, which place_space mostly skips. */
    size_t survivors = gc_round_up(gc_max_survivor_bytes(heap), HUGE_PAGE_BYTES) + HUGE_PAGE_BYTES;
    heap->nursery_stride = HUGE_PAGE_BYTES;
    while (heap->nursery_stride < heap->policy.max_nursery)
        heap->nursery_stride *= 2;
    heap->nurseries.bytes = workers * heap->nursery_stride;
    heap->survivor_spaces[0].bytes = survivors;
    heap->survivor_spaces[1].bytes = survivors;
    heap->young.bytes = heap->nurseries.bytes + 2 * survivors;
    /* A collection must be able to finish past the limit, and so must a handler for exhaustion. */
    size_t promotable = workers * heap->policy.max_nursery + gc_max_survivor_bytes(heap);
    heap->old.range.bytes =
        gc_round_up(limit + 2 * (promotable + workers * GC_BLOCK_BYTES), HUGE_PAGE_BYTES) +
        (addresses_are_scarce ? 0 : 2 * heap->young.bytes) + HUGE_PAGE_BYTES;
    /* Large objects never move, so the gaps between them need addresses too. */
    heap->large.range.bytes = (addresses_are_scarce ? 1 : 2) * limit + HUGE_PAGE_BYTES;
    heap->all.bytes = heap->young.bytes + heap->old.range.bytes + heap->large.range.bytes;
}

/* A space starts with a few small pages, so that a small program stays small, and goes on in huge
 * ones. Returns the address after it. */
static KerrWord place_space(GcRange *range, KerrWord start) {
    size_t skipped = HUGE_PAGE_BYTES - SMALL_PAGED_BYTES;
    kerr_pages_prefer_huge((char *)start + HUGE_PAGE_BYTES, range->bytes - HUGE_PAGE_BYTES);
    *range = (GcRange){start + skipped, range->bytes - skipped};
    return range->start + range->bytes;
}

static void place_spaces(KerrHeap *heap) {
    heap->young.start = heap->all.start;
    heap->nurseries.start = place_space(&heap->survivor_spaces[0], heap->young.start);
    KerrWord next = heap->nurseries.start + heap->nurseries.bytes;
    next = place_space(&heap->survivor_spaces[1], next);
    next = place_space(&heap->large.range, next);
    place_space(&heap->old.range, next);
    heap->old.blocks = gc_block_at(heap, heap->old.range.start);
    if (heap->policy.max_nursery >= HUGE_PAGE_BYTES)
        kerr_pages_prefer_huge((void *)heap->nurseries.start, heap->nurseries.bytes);
}

/* Whether the rest of the process still has room. Tasks may take the whole of the heap's limit. */
static bool leaves_enough(const KerrHeap *heap) {
    size_t bytes = heap->policy.limit + heap->options.c_stack_bytes + MISCELLANEOUS_BYTES;
    void *trial = kerr_pages_reserve(bytes);
    kerr_pages_unreserve(trial, bytes);
    return trial != NULL;
}

static bool reserve_spaces(KerrHeap *heap, size_t limit, bool addresses_are_scarce) {
    gc_init_policy(heap, limit);
    size_spaces(heap, addresses_are_scarce);
    heap->all.start = (KerrWord)kerr_pages_reserve(heap->all.bytes);
    heap->marks = kerr_pages_reserve(gc_bitmap_bytes(heap->all.bytes));
    heap->blocks = kerr_pages_reserve(block_table_bytes(heap));
    heap->large.pages = kerr_pages_reserve(page_table_bytes(heap));
    if (!heap->all.start || !heap->marks || !heap->blocks || !heap->large.pages ||
        (addresses_are_scarce && !leaves_enough(heap))) {
        unreserve_all(heap);
        return false;
    }
    place_spaces(heap);
    return true;
}

/* The default leaves a quarter of the memory to the rest of the process and the system. */
static size_t wanted_limit(const KerrGcOptions *options) {
    size_t limit = options->max_heap_bytes;
    if (limit == 0)
        limit = kerr_machine_bytes() / 4 * 3;
    return gc_min(limit, MAX_LIMIT);
}

/* Small objects, large ones and tasks each need addresses for the whole limit. */
static bool reserve_what_is_allowed(KerrHeap *heap) {
    size_t mappable = kerr_mappable_bytes();
    bool addresses_are_scarce = mappable != SIZE_MAX;
    if (addresses_are_scarce)
        kerr_conserve_addresses();
    size_t limit = gc_min(wanted_limit(&heap->options), mappable / 3);
    while (!reserve_spaces(heap, limit, addresses_are_scarce)) {
        if (limit < MIN_FALLBACK_LIMIT)
            return false;
        limit -= limit / 16;
    }
    return true;
}

KerrHeap *kerr_gc_create(const KerrGcOptions *options, const KerrGcClient *client) {
    KerrHeap *heap = allocate_zeroed(sizeof *heap);
    if (!heap)
        return NULL;
    heap->options = *options;
    heap->client = *client;
    heap->copy_order = options->copy_order;
    heap->threads = allocate_zeroed(options->workers * sizeof *heap->threads);
    if (!gc_init_crew(heap) || !heap->threads || !reserve_what_is_allowed(heap)) {
        gc_destroy_crew(&heap->crew);
        free(heap->threads);
        free(heap);
        return NULL;
    }
    gc_init_mutex(&heap->space_lock);
    pthread_mutex_init(&heap->refs.names_lock, NULL);
    return heap;
}

void kerr_gc_attach(KerrHeap *heap, unsigned index, KerrMutator *mutator) {
    KerrWord *nursery = (KerrWord *)(heap->nurseries.start + index * heap->nursery_stride);
    *mutator = (KerrMutator){
        .young_start = heap->young.start,
        .young_bytes = heap->young.bytes,
        .watched_bytes = heap->large.range.start + heap->large.range.bytes - heap->young.start,
        .nurseries_start = heap->nurseries.start,
        .nursery_shift = (KerrWord)__builtin_ctzll(heap->nursery_stride),
        .nursery_start = nursery,
        .nursery_end = nursery + heap->policy.nursery / GC_WORD_BYTES,
        .nursery_top = nursery,
        .heap = heap,
        .outside_allowance = (intptr_t)heap->policy.nursery,
    };
    heap->threads[index].heap = heap;
    heap->threads[index].mutator = mutator;
}

void kerr_gc_destroy(KerrHeap *heap) {
    for (KerrCaf *caf = heap->cafs; caf; caf = caf->next)
        gc_reset_caf(caf);
    for (unsigned i = 0; i < heap->options.workers; i++) {
        if (heap->threads[i].mutator)
            free(heap->threads[i].mutator->remembered);
        free(heap->threads[i].spare_remembered);
    }
    gc_destroy_refs(heap);
    pthread_mutex_destroy(&heap->refs.names_lock);
    gc_destroy_verifier(heap);
    gc_destroy_crew(&heap->crew);
    pthread_mutex_destroy(&heap->space_lock);
    unreserve_all(heap);
    free(heap->threads);
    free(heap);
}
