/* A worker's sparks: the growable deque of Chase and Lev (Dynamic Circular Work-Stealing Deque).
 *
 * It departs from the paper in one way. The owner never pops: like a thief it takes the oldest
 * spark, which is usually the largest. So a push needs no fence, and is inlined in kerr/abi.h.
 * The owner's end lives in its KerrWorker. Sparks lie in [top, spark_bottom). */
#ifndef KERR_SCHED_DEQUE_H
#define KERR_SCHED_DEQUE_H

#include "kerr/worker.h"
#include "sched/rcu.h"

#include <stdbool.h>

typedef struct SparkBuffer {
    Retired link;
    KerrWord mask;
    KerrWord slots[];
} SparkBuffer;

typedef struct SparkDeque {
    _Atomic KerrWord top;          /* takers race to advance it */
    _Atomic(SparkBuffer *) buffer; /* the owner replaces it; thieves read it under RCU */
    KerrWorker *owner;
    size_t max_capacity;
    bool always_slow; /* the inline push is never allowed */
    uint64_t pruned;  /* by collections */
    KerrWord settled; /* while the world is stopped: sparks before it are not young */
} SparkDeque;

/* What became of the sparks that one worker made or took. */
typedef struct SparkCounts {
    uint64_t converted;
    uint64_t overflowed;
    uint64_t collected;
    uint64_t fizzled;
} SparkCounts;

typedef void SparkVisitor(void *visitor, KerrWord *slots, size_t count);

/* The acquire pairs with a taker's release, so the owner reuses only slots that have been read. */
static inline KerrWord kerr_deque_top(SparkDeque *deque) {
    return atomic_load_explicit(&deque->top, memory_order_acquire);
}

/* `max_capacity` is a power of two. */
void kerr_deque_init(SparkDeque *deque, KerrWorker *owner, size_t max_capacity);
void kerr_deque_destroy(SparkDeque *deque);

/* For the owner. Grows the buffer if need be, and resets the inline push's limit.
 * Returns false if the deque is full. */
bool kerr_deque_push(SparkDeque *deque, Reclaimer *reclaimer, KerrWord thunk);

/* For any running worker. Takes the oldest spark that is still unclaimed, or returns 0. */
KerrWord kerr_deque_steal(SparkDeque *deque, SparkCounts *counts);

/* A hint, for any thread. */
bool kerr_deque_looks_empty(SparkDeque *deque);

/* The steps of a collection: drop fizzled sparks, show the rest to the collector, and drop those
 * that it zeroed. A young collection skips the settled sparks. */
void kerr_deque_begin_collection(SparkDeque *deque, SparkCounts *counts);
void kerr_deque_visit(SparkDeque *deque, bool full, SparkVisitor *visit, void *visitor);
void kerr_deque_end_collection(SparkDeque *deque, SparkCounts *counts);

#endif
