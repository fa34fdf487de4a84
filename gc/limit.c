#include "gc/limit.h"

#include "gc/bitmap.h"

/* With less than this share of the limit free, the program would do nothing but collect. */
#define MIN_FREE_SHARE 32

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
    return gc_subtract(policy->limit,
                       young + policy->outside_bytes + gc_bitmap_bytes(policy->limit));
}

size_t gc_tenured_room(const KerrHeap *heap) {
    return gc_subtract(room_without_borrowing(heap),
                       __atomic_load_n(&heap->policy.borrowed_bytes, __ATOMIC_RELAXED));
}

size_t kerr_gc_lendable(KerrHeap *heap) {
    pthread_mutex_lock(&heap->space_lock);
    size_t bytes = gc_subtract(room_without_borrowing(heap), gc_tenured_bytes(heap));
    pthread_mutex_unlock(&heap->space_lock);
    return bytes;
}

size_t kerr_gc_borrow(KerrHeap *heap, size_t bytes) {
    return __atomic_add_fetch(&heap->policy.borrowed_bytes, bytes, __ATOMIC_RELAXED);
}

void kerr_gc_repay(KerrHeap *heap, size_t bytes) {
    __atomic_sub_fetch(&heap->policy.borrowed_bytes, bytes, __ATOMIC_RELAXED);
}

bool gc_is_exhausted(const KerrHeap *heap) {
    return gc_tenured_bytes(heap) + heap->policy.limit / MIN_FREE_SHARE > gc_tenured_room(heap);
}
