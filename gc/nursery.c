#include "gc/nursery.h"

#define MAX_ADAPTIVE_NURSERY (32 * GC_MIB)

/* However little is alive, the nurseries may take FREE_NURSERIES in all, or FREE_NURSERY each. */
#define FREE_NURSERIES (8 * GC_MIB)
#define FREE_NURSERY (4 * GC_MIB)

/* At most this share of what was allocated gets to age. When more survives, the program is building
 * something that lasts, and ageing it would only copy it twice. */
#define SURVIVOR_SHARE 4

/* Nurseries double when a collection handles more than 1/BUSY_SHARE of what was allocated, and
 * halve after CALM_COLLECTIONS in a row that handle less than 1/CALM_SHARE. */
#define BUSY_SHARE 32
#define CALM_SHARE 256
#define CALM_COLLECTIONS 16

/* Stopping and restarting one more running worker costs as much as copying this. */
#define STOP_COST_BYTES (48 * GC_KIB)

#define RATIONED_NURSERY (64 * GC_KIB)

static size_t clamp(size_t size, size_t least, size_t most) {
    return gc_max(least, gc_min(size, most));
}

static bool collects_often(const KerrHeap *heap) {
    return heap->options.stress || heap->options.census;
}

static size_t survivor_bytes_for(size_t nurseries_bytes) {
    return gc_round_up(nurseries_bytes / SURVIVOR_SHARE, GC_BLOCK_BYTES);
}

static size_t needed_nursery(const KerrHeap *heap) {
    size_t words = gc_max(heap->options.largest_allocation + KERR_MAX_SMALL_WORDS,
                          heap->options.least_nursery);
    return gc_round_up(gc_max(GC_MIN_NURSERY_BYTES, words * GC_WORD_BYTES), GC_PAGE_BYTES);
}

static void set_nursery(KerrHeap *heap, size_t bytes, size_t busy_workers) {
    GcPolicy *policy = &heap->policy;
    policy->nursery =
        gc_round_up(clamp(bytes, policy->min_nursery, policy->max_nursery), GC_PAGE_BYTES);
    policy->survivor_limit = survivor_bytes_for(policy->nursery * busy_workers);
}

void gc_init_nurseries(KerrHeap *heap) {
    GcPolicy *policy = &heap->policy;
    size_t share = policy->limit / heap->options.workers;
    size_t least = clamp(kerr_core_cache_bytes(), 512 * GC_KIB, 2 * GC_MIB);
    size_t most =
        gc_min(clamp(kerr_shared_cache_bytes(), FREE_NURSERIES, MAX_ADAPTIVE_NURSERY), share / 16);
    if (collects_often(heap)) {
        least = 0;
    } else if (heap->options.nursery_bytes) {
        least = heap->options.nursery_bytes;
        most = gc_min(least, share / 4);
    }
    policy->running_workers = gc_min(heap->options.workers, kerr_usable_cores());
    size_t needed = needed_nursery(heap);
    policy->max_nursery = gc_round_up(gc_max(most, needed), GC_PAGE_BYTES);
    policy->min_nursery = clamp(least, needed, policy->max_nursery);
    set_nursery(heap, policy->min_nursery, 1);
}

size_t gc_max_survivor_bytes(const KerrHeap *heap) {
    return survivor_bytes_for(heap->policy.max_nursery * heap->options.workers);
}

/* Big nurseries must not dominate the program's memory, nor take what the old generation needs. */
static size_t affordable_nursery(const KerrHeap *heap) {
    const GcPolicy *policy = &heap->policy;
    size_t workers = heap->options.workers;
    size_t tenured = gc_tenured_bytes(heap) + policy->outside_bytes;
    size_t free = clamp(tenured, FREE_NURSERIES, gc_min(workers, 2) * FREE_NURSERIES);
    size_t in_all = gc_max(free, tenured / 4);
    size_t modest = gc_max(FREE_NURSERY, in_all / policy->running_workers);
    return gc_min(modest, gc_subtract(policy->limit, tenured) / 8 / workers);
}

static size_t adapted_nursery(KerrHeap *heap, GcYoungResult last) {
    GcPolicy *policy = &heap->policy;
    if (collects_often(heap)) /* as often as keeps the total cost linear */
        return heap->stats.live_bytes / 16;
    size_t cost = last.copied_bytes + last.root_bytes / 4;
    if (last.allocated_bytes > policy->nursery)
        cost += STOP_COST_BYTES * (last.allocated_bytes / policy->nursery);
    size_t allocated = gc_max(last.allocated_bytes, policy->nursery);
    policy->calm = cost < allocated / CALM_SHARE ? policy->calm + 1 : 0;
    if (policy->calm == CALM_COLLECTIONS) {
        policy->calm = 0;
        return policy->nursery / 2;
    }
    size_t affordable = affordable_nursery(heap);
    if (cost > allocated / BUSY_SHARE && 2 * policy->nursery <= affordable)
        return 2 * policy->nursery;
    return policy->nursery > 2 * affordable ? policy->nursery / 2 : policy->nursery;
}

static void release_tail(KerrWord start, size_t keep, size_t resident) {
    KerrWord first = gc_round_up(start + keep, HUGE_PAGE_BYTES);
    KerrWord end = gc_round_up(start + resident, HUGE_PAGE_BYTES);
    if (first < end)
        gc_release((GcRange){first, end - first});
}

/* Tells the workers the nurseries' size, and releases what they no longer use. */
static void apply_nursery(KerrHeap *heap, size_t before) {
    const GcPolicy *policy = &heap->policy;
    for (unsigned i = 0; i < heap->options.workers; i++) {
        KerrMutator *mutator = heap->threads[i].mutator;
        mutator->nursery_end = mutator->nursery_start + policy->nursery / GC_WORD_BYTES;
        mutator->outside_allowance = (intptr_t)policy->nursery;
        release_tail((KerrWord)mutator->nursery_start, policy->nursery, before);
    }
    size_t keep = gc_max(policy->survivor_limit, heap->survivor_bytes);
    for (int side = 0; side < 2; side++)
        release_tail(heap->survivor_spaces[side].start, keep, heap->survivor_resident);
    heap->survivor_resident = gc_min(heap->survivor_resident, keep);
}

void gc_resize_nurseries(KerrHeap *heap, GcYoungResult last) {
    size_t before = heap->policy.nursery;
    size_t busy_workers = gc_max(1, (last.allocated_bytes + before / 2) / before);
    heap->survivor_resident = gc_max(heap->survivor_resident, heap->survivor_bytes);
    set_nursery(heap, adapted_nursery(heap, last), busy_workers);
    if (heap->policy.nursery != before)
        apply_nursery(heap, before);
}

void gc_ration_nurseries(KerrHeap *heap) {
    GcPolicy *policy = &heap->policy;
    size_t before = policy->nursery;
    policy->nursery = gc_min(before, gc_max(RATIONED_NURSERY, needed_nursery(heap)));
    apply_nursery(heap, before);
}
