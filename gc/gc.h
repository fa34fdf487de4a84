/* The collector's interface to the runtime. docs/collector.md describes how it works.
 *
 * The collector knows nothing of workers or scheduling. The runtime stops the world, calls
 * kerr_gc_collect on one thread, and lends other threads when asked to. */
#ifndef KERR_GC_GC_H
#define KERR_GC_GC_H

#include "kerr/heap.h"
#include "kerr/roots.h"

#include <stdbool.h>

typedef enum KerrCopyOrder {
    KERR_COPY_CLARK,
    KERR_COPY_CHENEY
} KerrCopyOrder;

/* Zero is the default for every field but `workers`. */
typedef struct KerrGcOptions {
    unsigned workers;
    size_t nursery_bytes;      /* -A; by default it follows the caches and the survival rate */
    size_t max_heap_bytes;     /* -M; by default a share of kerr_machine_bytes() */
    size_t c_stack_bytes;      /* of all the workers, for which addresses must be left */
    size_t largest_allocation; /* the most words that the program takes from a nursery at once */
    size_t least_nursery;      /* in words; it overrides every other option */
    KerrCopyOrder copy_order;  /* --copy=clark|cheney */
    bool always_compact;       /* -c */
    bool verify;               /* --gc-verify: check the heap around each phase; abort on a fault */
    bool stress;               /* --gc-stress: tiny nurseries, and every algorithm in turn */
    bool census;          /* --census: collect fully and often, to find the peak of live data */
    bool keep_redexes;    /* --keep-redexes: a blackhole keeps its payload alive */
    bool always_parallel; /* ask for helpers however small the job */
} KerrGcOptions;

/* What keeps a task alive in a full collection. A task is also alive once the collector reaches
 * a KERR_TASK_HANDLE for it, or a blackhole whose signature names it. */
typedef enum KerrTaskHold {
    KERR_HOLD_ROOT,       /* it can run, or time or input will wake it; or a worker is running it */
    KERR_HOLD_WAITING,    /* only another task can wake it: it waits on an MVar, or on a chain of
                             blackholes that ends in such a task */
    KERR_HOLD_SPECULATIVE /* it matters only through the blackholes that it owns */
} KerrTaskHold;

typedef void KerrSlotVisitor(void *visitor, KerrWord *slots, size_t count);
typedef void KerrTaskVisitor(void *visitor, KerrTaskRoots *task);

/* How the collector asks the runtime. Any function may be NULL. They are called while the world is
 * stopped, on the thread in kerr_gc_collect unless stated. They must not read heap objects, except
 * `task_hold`, which runs before anything has changed. */
typedef struct KerrGcClient {
    void *context;
    /* Visits every root outside tasks, each slot once. Slots must stay put during a collection. */
    void (*roots)(void *context, KerrSlotVisitor *visit, void *visitor);
    /* Likewise for sparks. The collector zeroes those that are dead, claimed or evaluated. Unless
     * `all` is set, sparks that are not young may be left out. */
    void (*sparks)(void *context, bool all, KerrSlotVisitor *visit, void *visitor);
    /* NULL means that every task is a root. */
    KerrTaskHold (*task_hold)(void *context, KerrTaskRoots *task);
    /* Visits the owner of the blackhole with this header, and its waiters that are not
     * speculative. Called on any collecting thread, on several at once. */
    void (*blackhole_tasks)(void *context, KerrWord header, KerrTaskVisitor *visit, void *visitor);
    /* A waiting task that nothing alive can wake. It and all that it holds are kept. If it waits on
     * an MVar itself, note it, and raise its exception after the collection. */
    void (*task_stuck)(void *context, KerrTaskRoots *task);
    /* A speculative task that nothing needs. It has been removed from the heap, and its stack and
     * slots dangle. Take it off any queue and free it, now or later. */
    void (*task_dead)(void *context, KerrTaskRoots *task);
    /* Asks up to `count` other workers to call kerr_gc_help once each, and does not wait for them.
     * Called at most once a collection, and only for a job that is worth sharing. */
    void (*request_helpers)(void *context, unsigned count);
    /* A phase begins, and the one before it has ended. The name is a static string. */
    void (*phase)(void *context, const char *name);
    /* A full collection reports each live object. A blackhole has no info. */
    void (*live_object)(void *context, const KerrInfo *info, size_t words);
} KerrGcClient;

typedef enum KerrGcRequest {
    KERR_GC_AS_NEEDED, /* a nursery is full, or kerr_allocate_large said no */
    KERR_GC_FULL,      /* also finds stuck and dead tasks */
    KERR_GC_COMPACT
} KerrGcRequest;

typedef enum KerrGcResult {
    KERR_GC_OK,
    KERR_GC_EXHAUSTED /* the heap is sound, but what is live or wanted exceeds the limit */
} KerrGcResult;

typedef struct KerrGcStats {
    uint64_t allocated_bytes; /* up to the last collection */
    uint64_t copied_bytes;
    uint64_t live_bytes;      /* objects and frames, at the last full collection */
    uint64_t peak_live_bytes; /* over all full collections */
    uint64_t heap_bytes;      /* memory held from the system, after the last collection */
    uint64_t peak_heap_bytes;
    uint64_t max_heap_bytes; /* the limit in force */
    uint64_t young_collections;
    uint64_t full_collections;
    uint64_t compactions;
    uint64_t parallel_collections; /* those in which a helper did some of the work */
    uint64_t young_ns;             /* elapsed times */
    uint64_t full_ns;
    uint64_t mark_ns;     /* part of full_ns */
    uint64_t parallel_ns; /* the part of young_ns + full_ns in phases that threads can share */
    uint64_t longest_pause_ns;
} KerrGcStats;

/* Returns NULL if the system refuses the memory. Both arguments are copied. */
KerrHeap *kerr_gc_create(const KerrGcOptions *options, const KerrGcClient *client);

/* Also returns every evaluated CAF to its unevaluated state. Mutators must still exist. */
void kerr_gc_destroy(KerrHeap *heap);

/* Gives worker number `index` its nursery. Call it for every worker before any of them runs. */
void kerr_gc_attach(KerrHeap *heap, unsigned index, KerrMutator *mutator);

/* Note [Task lists]
 *
 * Each worker lists the tasks that it made, and those that it has touched, so neither takes a lock.
 * Young collections scan only touched tasks. So whoever holds a task touches it when its stack or
 * slots may have changed since the last collection. A new task counts as touched. */
void kerr_gc_add_task(KerrMutator *mutator, KerrTaskRoots *task);
void kerr_gc_touch_task_slow(KerrMutator *mutator, KerrTaskRoots *task);

static inline void kerr_gc_touch_task(KerrMutator *mutator, KerrTaskRoots *task) {
    mutator->last_touched = task;
    if (!task->touched)
        kerr_gc_touch_task_slow(mutator, task);
}

/* Only while the world is stopped. */
void kerr_gc_remove_task(KerrHeap *heap, KerrTaskRoots *task);

/* Visits every task, while the world is stopped. A visitor may remove and free the one it gets. */
void kerr_gc_each_task(KerrHeap *heap, KerrTaskVisitor *visit, void *visitor);

/* Collects, on a worker's thread. The world must be stopped, with every `nursery_top` and every
 * stack's `top` saved. Afterwards each nursery is empty, and has room for at least 3 *
 * KERR_MAX_SMALL_WORDS, and for KERR_MAX_SMALL_WORDS more than `largest_allocation`. */
KerrGcResult kerr_gc_collect(KerrMutator *leader, KerrGcRequest request);

/* Another worker works for the collection in progress until it ends. A late call returns at once.
 */
void kerr_gc_help(KerrMutator *helper);

/* Memory that another thread takes from malloc, against the heap's limit. A worker asks how much
 * may be borrowed in all. Any thread may borrow, which gives the new total, and repay. */
size_t kerr_gc_lendable(KerrHeap *heap);
size_t kerr_gc_borrow(KerrHeap *heap, size_t bytes);
void kerr_gc_repay(KerrHeap *heap, size_t bytes);

/* Read these between collections. */
const KerrGcStats *kerr_gc_stats(const KerrHeap *heap);

#endif
