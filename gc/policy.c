#include "gc/policy.h"

#include "gc/large.h"
#include "gc/limit.h"
#include "gc/nursery.h"

/* The old generation may always grow by this much between full collections. It is small because a
 * dead old thunk promotes the whole of a lazy stream until a full collection frees it. */
#define MIN_HEADROOM GC_MIB

#define HEADROOM_PERCENT 60
#define MAX_LEAST_HEADROOM (8 * GC_MIB)
#define MIN_SPARE (8 * GC_MIB)

/* A full collection costs as much as copying FULL_COST_BYTES, and FULL_COST_PER_BYTE for each live
 * byte. The estimate for a young one fades with each full one, so that it is tried again. */
#define FULL_COST_BYTES (64 * GC_KIB)
#define FULL_COST_PER_BYTE 2
#define YOUNG_COST_DECAY 32

void gc_init_policy(KerrHeap *heap, size_t limit) {
    heap->policy.limit = limit;
    heap->stats.max_heap_bytes = limit;
    gc_init_nurseries(heap);
    heap->policy.next_full = gc_min(MIN_HEADROOM, gc_tenured_room(heap));
}

/* What a full collection is expected to go through. */
static size_t traced_bytes(const KerrHeap *heap) {
    return heap->policy.live_object_bytes + heap->policy.outside_bytes;
}

/* What the program may tenure before the next full collection. It is in proportion to what that
 * will have to mark, so that marking costs a constant for each word. A small heap still gets room
 * for what one young collection may promote. */
static size_t headroom(const KerrHeap *heap) {
    size_t least = gc_max(MIN_HEADROOM,
                          gc_min(heap->policy.nursery * heap->options.workers, MAX_LEAST_HEADROOM));
    return gc_max(least, traced_bytes(heap) / 100 * HEADROOM_PERCENT);
}

size_t gc_spare_bytes(const KerrHeap *heap) {
    return gc_min(MIN_SPARE + 2 * heap->policy.live_object_bytes,
                  gc_subtract(gc_tenured_room(heap), heap->policy.live_object_bytes) / 2);
}

static bool has_outgrown_headroom(const KerrHeap *heap) {
    return gc_tenured_bytes(heap) - heap->large.fresh_bytes + heap->policy.outside_bytes >=
           heap->policy.next_full;
}

bool gc_may_allocate_large(const KerrHeap *heap) {
    return heap->large.fresh_bytes < heap->policy.nursery * heap->options.workers &&
           !has_outgrown_headroom(heap);
}

bool gc_wanted_objects_fit(KerrHeap *heap) {
    for (unsigned i = 0; i < heap->options.workers; i++) {
        size_t wanted = heap->threads[i].mutator->wanted_words;
        if (wanted > 0 && !gc_large_fits(heap, wanted))
            return false;
    }
    return true;
}

/* A young collection copies whatever a dead old thunk points to, which can be all of a lazy tree
 * that the program has finished with. With little alive, a full collection is then the cheaper. */
static bool full_is_cheaper(const KerrHeap *heap) {
    return heap->stats.full_collections > 0 &&
           FULL_COST_BYTES + FULL_COST_PER_BYTE * traced_bytes(heap) < heap->policy.young_cost;
}

void gc_record_cost(KerrHeap *heap, GcYoungResult last, bool was_full) {
    size_t *cost = &heap->policy.young_cost;
    *cost = was_full ? *cost - *cost / YOUNG_COST_DECAY : last.copied_bytes;
}

bool gc_needs_full(KerrHeap *heap) {
    size_t promotable = heap->survivor_bytes + heap->policy.nursery * heap->options.workers;
    bool nears_limit = gc_tenured_bytes(heap) + promotable > gc_tenured_room(heap);
    return heap->options.census || has_outgrown_headroom(heap) || full_is_cheaper(heap) ||
           nears_limit || !gc_wanted_objects_fit(heap);
}

/* Compaction costs about twice what marking does, so it must win back much, or be needed. */
GcCompaction gc_choose_compaction(const KerrHeap *heap, size_t live_bytes) {
    size_t waste = gc_subtract(heap->old.used * GC_BLOCK_BYTES, live_bytes);
    size_t free = gc_subtract(gc_tenured_room(heap), gc_tenured_bytes(heap));
    if (waste > free / 2)
        return GC_COMPACT_ALL;
    return waste > gc_max(MIN_HEADROOM, heap->policy.live_object_bytes / 2) ? GC_COMPACT_SPARSE
                                                                            : GC_COMPACT_NOTHING;
}

void gc_plan_next_full(KerrHeap *heap) {
    size_t live = heap->policy.live_object_bytes;
    /* Waste counts against the headroom, so that the peak stays below twice the live data. */
    heap->policy.next_full =
        heap->policy.outside_bytes +
        gc_max(live + headroom(heap), gc_tenured_bytes(heap) + headroom(heap) / 2);
}

void gc_ration(KerrHeap *heap) {
    heap->policy.next_full = 0;
    gc_ration_nurseries(heap);
}
