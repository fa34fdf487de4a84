/* Pinned bytes, which never move. They lie in runs of the large-object space: a large array in one
 * of its own, and small ones in a block that a worker fills by bumping a pointer.
 *
 * Note [Fresh runs]
 *
 * Most byte arrays die young, so a run is fresh until the next collection, which frees it unless it
 * meets a pointer into it. The write barrier remembers such pointers as it does young ones. Bytes
 * point to nothing, so there is no more to trace, and a run that survives is old at once. They are
 * never a thunk's value either, so updates need no such barrier. */
#ifndef KERR_GC_PINNED_H
#define KERR_GC_PINNED_H

#include "gc/large.h"

GC_INLINE bool gc_is_fresh(const KerrHeap *heap, KerrWord pointer) {
    return gc_contains(heap->large.range, pointer) &&
           __atomic_load_n(&gc_run_at(heap, pointer)->is_fresh, __ATOMIC_RELAXED);
}

/* A copying thread calls this for each pointer that is not to from-space. Relaxed: threads all
 * store the same, and the flag is read after the phase. */
GC_INLINE void gc_keep_if_fresh(const KerrHeap *heap, KerrWord pointer) {
    if (GC_UNLIKELY(gc_is_fresh(heap, pointer)))
        __atomic_store_n(&gc_run_at(heap, pointer)->is_fresh, false, __ATOMIC_RELAXED);
}

/* Before marking, which decides for all runs alike: makes every run old. */
void gc_tenure_fresh_runs(KerrHeap *heap);

/* After copying: frees the runs that are still fresh. */
void gc_sweep_fresh_runs(KerrHeap *heap);

#endif
