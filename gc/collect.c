/* One collection from start to end: chooses the phases, runs them and keeps the statistics. */
#include "gc/blocks.h"
#include "gc/crew.h"
#include "gc/full.h"
#include "gc/limit.h"
#include "gc/nursery.h"
#include "gc/policy.h"
#include "gc/redex.h"
#include "gc/remembered.h"
#include "gc/tasks.h"
#include "gc/verify.h"
#include "os/clock.h"

/* The periods of --gc-stress have no common factor, so that every combination comes up. */
enum {
    STRESS_ORDER_PERIOD = 2,
    STRESS_FULL_PERIOD = 5,
    STRESS_COMPACT_PERIOD = 3
};

static KerrGcRequest decide(KerrHeap *heap, KerrGcRequest request) {
    if (heap->options.stress) {
        uint64_t count = heap->stats.young_collections + heap->stats.full_collections;
        heap->copy_order = count % STRESS_ORDER_PERIOD ? KERR_COPY_CHENEY : KERR_COPY_CLARK;
        if (count % STRESS_FULL_PERIOD == 0 && request != KERR_GC_COMPACT)
            request = count % STRESS_COMPACT_PERIOD ? KERR_GC_FULL : KERR_GC_COMPACT;
    }
    if (request == KERR_GC_AS_NEEDED && gc_needs_full(heap))
        request = KERR_GC_FULL;
    return request == KERR_GC_FULL && heap->options.always_compact ? KERR_GC_COMPACT : request;
}

static void record_heap_size(KerrHeap *heap) {
    KerrGcStats *stats = &heap->stats;
    stats->heap_bytes = heap->policy.nursery * heap->options.workers + 2 * heap->survivor_resident +
                        heap->old.resident * GC_BLOCK_BYTES + heap->large.used_bytes +
                        heap->large.idle_bytes;
    stats->peak_heap_bytes = gc_max(stats->peak_heap_bytes, stats->heap_bytes);
}

static void run_phases(KerrHeap *heap, KerrGcRequest request) {
    KerrGcStats *stats = &heap->stats;
    if (request != KERR_GC_AS_NEEDED)
        gc_collect_full(heap, request == KERR_GC_COMPACT);

    uint64_t start = kerr_now();
    gc_begin_phase(heap, "copy");
    GcYoungResult young = gc_collect_young(heap);
    stats->parallel_ns += kerr_now() - start;
    stats->allocated_bytes += young.allocated_bytes;
    stats->copied_bytes += young.copied_bytes;
    gc_record_cost(heap, young, request != KERR_GC_AS_NEEDED);
    gc_resize_nurseries(heap, young);
    gc_verify(heap, GC_AFTER_COPYING);
}

static bool has_room(KerrHeap *heap) {
    return gc_wanted_objects_fit(heap) && !gc_is_exhausted(heap);
}

static KerrGcResult finish_full(KerrHeap *heap, KerrGcRequest request) {
    /* Give up only when even the tightest packing is not enough. */
    if (!has_room(heap) && request != KERR_GC_COMPACT)
        run_phases(heap, KERR_GC_COMPACT);
    KerrGcResult result = has_room(heap) ? KERR_GC_OK : KERR_GC_EXHAUSTED;
    size_t spare = gc_spare_bytes(heap);
    for (unsigned i = 0; i < heap->options.workers; i++) {
        size_t wanted = heap->threads[i].mutator->wanted_words;
        spare -= gc_min(spare / GC_WORD_BYTES, wanted) * GC_WORD_BYTES;
    }
    if (result == KERR_GC_OK)
        gc_plan_next_full(heap);
    else
        gc_ration(heap);
    gc_release_blocks(heap, spare);
    return result;
}

static void record_pause(KerrGcStats *stats, bool was_full, uint64_t pause_ns) {
    if (was_full) {
        stats->full_collections++;
        stats->full_ns += pause_ns;
    } else {
        stats->young_collections++;
        stats->young_ns += pause_ns;
    }
    stats->longest_pause_ns = gc_max(stats->longest_pause_ns, pause_ns);
}

KerrGcResult kerr_gc_collect(KerrMutator *leader, KerrGcRequest request) {
    KerrHeap *heap = leader->heap;
    heap->leader = gc_thread_of(leader);
    uint64_t start = kerr_now();
    record_heap_size(heap);
    heap->stats.allocated_bytes += heap->large.allocated_bytes;
    heap->large.allocated_bytes = 0;
    gc_gather_charges(heap);
    gc_rehome_tasks(heap);
    gc_settle_remembered(heap);
    gc_swap_redex_headers(heap);
    gc_verify(heap, GC_BEFORE_COLLECTING);

    request = decide(heap, request);
    run_phases(heap, request);
    bool is_full = request != KERR_GC_AS_NEEDED;
    KerrGcResult result = is_full ? finish_full(heap, request) : KERR_GC_OK;
    for (unsigned i = 0; i < heap->options.workers; i++)
        heap->threads[i].mutator->wanted_words = 0;

    gc_swap_redex_headers(heap);
    heap->stats.parallel_collections += gc_dismiss_crew(heap);
    record_heap_size(heap);
    record_pause(&heap->stats, is_full, kerr_now() - start);
    return result;
}

const KerrGcStats *kerr_gc_stats(const KerrHeap *heap) {
    return &heap->stats;
}
