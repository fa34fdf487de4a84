#include "gc/policy.h"

#include "gc/bitmap.h"
#include "gc/large.h"

/* The old generation may always grow by this much between full collections. It is small because a
 * dead old thunk promotes the whole of a lazy stream until a full collection frees it. */
#define MIN_HEADROOM GC_MIB

#define HEADROOM_PERCENT 60
#define MIN_SPARE (8 * GC_MIB)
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

/* A full collection costs as much as copying FULL_COST_BYTES, and FULL_COST_PER_BYTE for each live
 * byte. The estimate for a young one fades with each full one, so that it is tried again. */
#define FULL_COST_BYTES (64 * GC_KIB)
#define FULL_COST_PER_BYTE 2
#define YOUNG_COST_DECAY 32

/* The heap is exhausted when less than this share of the limit is free. */
#define MIN_FREE_SHARE 32
#define RATIONED_NURSERY (64 * GC_KIB)

static size_t clamp(size_t size, size_t least, size_t most) {
    return gc_max(least, gc_min(size, most));
}

static size_t subtract(size_t from, size_t amount) {
    return from > amount ? from - amount : 0;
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

void gc_init_policy(KerrHeap *heap, size_t limit) {
    GcPolicy *policy = &heap->policy;
    size_t share = limit / heap->options.workers;
    size_t least = clamp(kerr_core_cache_bytes(), 512 * GC_KIB, 2 * GC_MIB);
    size_t most =
        gc_min(clamp(kerr_shared_cache_bytes(), FREE_NURSERIES, MAX_ADAPTIVE_NURSERY), share / 16);
    if (collects_often(heap)) {
        least = 0;
    } else if (heap->options.nursery_bytes) {
        least = heap->options.nursery_bytes;
        most = gc_min(least, share / 4);
    }
    size_t needed = needed_nursery(heap);
    policy->limit = limit;
    policy->max_nursery = gc_round_up(gc_max(most, needed), GC_PAGE_BYTES);
    policy->min_nursery = clamp(least, needed, policy->max_nursery);
    set_nursery(heap, policy->min_nursery, 1);
    policy->next_full = gc_min(MIN_HEADROOM, gc_tenured_room(heap));
    heap->stats.max_heap_bytes = limit;
}

size_t gc_max_survivor_bytes(const KerrHeap *heap) {
    return survivor_bytes_for(heap->policy.max_nursery * heap->options.workers);
}

void gc_gather_charges(KerrHeap *heap) {
    for (unsigned i = 0; i < heap->options.workers; i++) {
        KerrMutator *mutator = heap->threads[i].mutator;
        heap->policy.outside_bytes += (size_t)mutator->outside_bytes;
        mutator->outside_bytes = 0;
    }
    KERR_ASSERT((intptr_t)heap->policy.outside_bytes >= 0, "no more is freed than was charged");
}

static size_t room_without_borrowing(const KerrHeap *heap) {
    const GcPolicy *policy = &heap->policy;
    size_t young = policy->nursery * heap->options.workers + 2 * policy->survivor_limit;
    return subtract(policy->limit, young + gc_max(policy->stack_bytes, policy->outside_bytes) +
                                       gc_bitmap_bytes(policy->limit));
}

size_t gc_tenured_room(const KerrHeap *heap) {
    return subtract(room_without_borrowing(heap),
                    __atomic_load_n(&heap->policy.borrowed_bytes, __ATOMIC_RELAXED));
}

size_t kerr_gc_lendable(KerrHeap *heap) {
    pthread_mutex_lock(&heap->space_lock);
    size_t bytes = subtract(room_without_borrowing(heap), gc_tenured_bytes(heap));
    pthread_mutex_unlock(&heap->space_lock);
    return bytes;
}

size_t kerr_gc_borrow(KerrHeap *heap, size_t bytes) {
    return __atomic_add_fetch(&heap->policy.borrowed_bytes, bytes, __ATOMIC_RELAXED);
}

void kerr_gc_repay(KerrHeap *heap, size_t bytes) {
    __atomic_sub_fetch(&heap->policy.borrowed_bytes, bytes, __ATOMIC_RELAXED);
}

/* What the program may tenure before the next full collection. It is in proportion to what that
 * will have to mark, so that marking costs a constant for each word. A small heap still gets room
 * for what one young collection may promote. */
static size_t headroom(const KerrHeap *heap) {
    size_t least =
        gc_max(MIN_HEADROOM, gc_min(heap->policy.nursery * heap->options.workers, FREE_NURSERIES));
    return gc_max(least, heap->stats.live_bytes / 100 * HEADROOM_PERCENT);
}

size_t gc_spare_bytes(const KerrHeap *heap) {
    return gc_min(MIN_SPARE + 2 * heap->stats.live_bytes,
                  subtract(gc_tenured_room(heap), heap->stats.live_bytes) / 2);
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
    size_t traced = heap->stats.live_bytes;
    return heap->stats.full_collections > 0 &&
           FULL_COST_BYTES + FULL_COST_PER_BYTE * traced < heap->policy.young_cost;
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

GcCompaction gc_choose_compaction(const KerrHeap *heap, size_t live_bytes) {
    size_t waste = subtract(heap->old.used * GC_BLOCK_BYTES, live_bytes);
    size_t free = subtract(gc_tenured_room(heap), gc_tenured_bytes(heap));
    if (waste > free / 2)
        return GC_COMPACT_ALL;
    return waste > gc_max(MIN_HEADROOM, heap->stats.live_bytes / 2) ? GC_COMPACT_SPARSE
                                                                    : GC_COMPACT_NOTHING;
}

bool gc_is_exhausted(const KerrHeap *heap) {
    return gc_tenured_bytes(heap) + heap->policy.limit / MIN_FREE_SHARE > gc_tenured_room(heap);
}

void gc_plan_next_full(KerrHeap *heap) {
    size_t live = subtract(heap->stats.live_bytes, heap->policy.stack_bytes);
    /* Waste counts against the headroom, so that the peak stays below twice the live data. */
    heap->policy.next_full =
        heap->policy.outside_bytes +
        gc_max(live + headroom(heap), gc_tenured_bytes(heap) + headroom(heap) / 2);
}

/* Big nurseries must not dominate the program's memory, nor take what the old generation needs. */
static size_t affordable_nursery(const KerrHeap *heap) {
    const GcPolicy *policy = &heap->policy;
    size_t workers = heap->options.workers;
    size_t tenured = gc_tenured_bytes(heap) + policy->stack_bytes;
    size_t free = clamp(tenured, FREE_NURSERIES, gc_min(workers, 2) * FREE_NURSERIES);
    size_t in_all = gc_max(free, tenured / 4);
    size_t modest = gc_max(FREE_NURSERY, in_all / workers);
    return gc_min(modest, subtract(policy->limit, tenured) / 8 / workers);
}

static size_t adapted_nursery(KerrHeap *heap, GcYoungResult last) {
    GcPolicy *policy = &heap->policy;
    if (collects_often(heap)) /* as often as keeps the total cost linear */
        return gc_max(heap->stats.live_bytes, policy->stack_bytes) / 16;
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

void gc_ration(KerrHeap *heap) {
    GcPolicy *policy = &heap->policy;
    size_t before = policy->nursery;
    policy->nursery = gc_min(before, gc_max(RATIONED_NURSERY, needed_nursery(heap)));
    policy->next_full = 0;
    apply_nursery(heap, before);
}
