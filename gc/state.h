/* The collector's own data, shared by its files and by nothing else.
 *
 * The heap is one reserved range of addresses:
 *
 *   [survivors 0][nursery, nursery, ...][survivors 1][large objects][old blocks]
 *   |<--------------- young generation ------------>|
 *
 * One survivor space is in use at a time. With the nurseries it makes a contiguous from-space, so
 * "young?" and "to be copied?" are each one comparison.
 *
 * Unless a field says otherwise, only the leader (the thread in kerr_gc_collect) changes it, while
 * no helper has work. */
#ifndef KERR_GC_STATE_H
#define KERR_GC_STATE_H

#include "gc/gc.h"
#include "gc/refs.h"
#include "os/machine.h"
#include "os/memory.h"
#include "os/panic.h"

#include <pthread.h>

#define GC_KIB ((size_t)1 << 10)
#define GC_MIB ((size_t)1 << 20)
#define GC_WORD_BYTES sizeof(KerrWord)
#define GC_PAGE_BYTES (4 * GC_KIB)
#define GC_BLOCK_BYTES (32 * GC_KIB)
#define GC_BLOCK_WORDS (GC_BLOCK_BYTES / GC_WORD_BYTES)
#define GC_MIN_NURSERY_BYTES (GC_WORD_BYTES * 3 * KERR_MAX_SMALL_WORDS)
#define GC_SIZE_CLASSES 32

#define GC_INLINE static inline __attribute__((always_inline))
#define GC_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define GC_UNLIKELY(condition) __builtin_expect(!!(condition), 0)

typedef struct GcRange {
    KerrWord start;
    KerrWord bytes;
} GcRange;

typedef enum GcBlockState {
    GC_BLOCK_RELEASED,
    GC_BLOCK_FREE,
    GC_BLOCK_USED
} GcBlockState;

/* A stretch of Cheney's queue, which belongs to the thread that filled the block. */
typedef struct GcBlockScan {
    struct GcBlock *next;
    KerrWord *start;
    KerrWord *end;
} GcBlockScan;

/* What a compaction does with a block. The thread that has its region writes it. */
typedef struct GcBlockPlan {
    KerrWord *top; /* the free space that its objects start to fill */
    KerrWord *top_end;
    bool slides;
    bool points_out;      /* of its region */
    bool is_pointed_into; /* by another region's sliding objects; atomic, for any thread */
} GcBlockPlan;

/* Describes one block of the old or survivor space. No object crosses the end of a block. */
typedef struct GcBlock {
    GcBlockState state;     /* old blocks only */
    bool locked;            /* atomic; see Note [Block locks] */
    unsigned char lockings; /* atomic, and changed under that lock; in this marking */
    union {
        GcBlockScan scan;
        GcBlockPlan plan;
    };
} GcBlock;

/* Guarded by `space_lock` while threads share a collection. */
typedef struct GcOldSpace {
    GcRange range;
    GcBlock *blocks;
    size_t used;              /* counts of blocks */
    size_t resident;          /* used or free */
    size_t rover;             /* every block below this is used */
    size_t high;              /* every block from this one up is released */
    size_t region_blocks;     /* in this full collection */
    bool spares_dense_blocks; /* in this compaction */
} GcOldSpace;

/* Describes one page of the large-object space, which is a sequence of runs of pages. */
typedef struct GcPage {
    uint32_t first; /* in a used run: the run's first page */
    uint32_t count; /* this and the rest are valid in a run's first page */
    bool used;
    bool resident;
    bool is_pinned_block; /* it holds any number of byte arrays, and not one object */
    bool is_fresh;        /* atomic; see Note [Fresh runs] */
} GcPage;

/* Precedes each large object. Its cards follow it. */
typedef struct GcLarge {
    struct GcLarge *next_dirty;
    struct GcLarge *next_to_scan; /* by the marker, or by the sweep of fresh runs */
    size_t words;
    uint32_t marked_pages; /* how many of its pages an object may start in */
    bool dirty;            /* atomic; whoever sets it puts the object on the dirty list */
} GcLarge;

_Static_assert(sizeof(GcLarge) % 16 == 0, "a large payload is aligned for any C type");

/* Guarded by `space_lock` while workers run, except `dirty`. */
typedef struct GcLargeSpace {
    GcRange range;
    GcPage *pages;
    size_t high;                    /* pages in runs */
    size_t rovers[GC_SIZE_CLASSES]; /* where to look for a run, by the logarithm of its size */
    size_t used_bytes;
    size_t idle_bytes;      /* free but not released, as of the last sweep */
    size_t allocated_bytes; /* since the last collection */
    size_t fresh_bytes;     /* part of `used_bytes` */
    GcLarge *fresh;
    GcLarge *dirty; /* objects with dirty cards; pushed by atomic exchange */
} GcLargeSpace;

/* A chained hash table of 2^bits buckets. */
typedef struct GcNames {
    KerrRef **buckets;
    unsigned bits;
    size_t count;
} GcNames;

/* Each reference is in one of these lists, or in that of the mutator that has just made it. */
typedef struct GcRefs {
    KerrRef *young;
    KerrRef *old;
    KerrRef *undecided; /* during a phase: its key has not been reached yet */
    KerrDue due;
    pthread_mutex_t names_lock; /* guards `names` while workers run */
    GcNames names;
} GcRefs;

typedef struct GcThread GcThread;
typedef void GcJob(GcThread *thread, void *start, size_t count);
typedef void GcItemJob(GcThread *thread, size_t index);

typedef struct GcWork {
    GcJob *job;
    void *start;
    size_t count;
} GcWork;

/* The threads that share a collection. Guarded by `lock`; see crew.c. */
typedef struct GcCrew {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    unsigned capacity; /* the most threads that may take part; never changes */
    bool open;
    bool helped;
    uint64_t serial; /* counts the collections that asked for help */
    unsigned members;
    unsigned busy;
    unsigned queued;
    GcWork *slots; /* `capacity` of them */
    /* For a phase of items; the leader sets them before it offers any. */
    GcWork for_all;
    GcItemJob *item_job;
    size_t next_item; /* atomic */
    /* Atomic hints, written under the lock and read without it. They order nothing. */
    _Alignas(CACHE_LINE) int hunger; /* idle threads less queued work */
    unsigned outstanding;            /* busy + queued */
    unsigned patience;
    unsigned version;
} GcCrew;

/* Where one thread copies objects to. */
typedef struct GcCursor {
    KerrWord *top;
    KerrWord *end;
    KerrWord *scan; /* Cheney's: objects in [scan, top) have not been scanned */
} GcCursor;

/* One worker's whole workspace as a collector. Only its thread touches it while it has work. */
struct GcThread {
    _Alignas(CACHE_LINE) KerrHeap *heap;
    KerrMutator *mutator; /* whose remembered set this thread adds to */
    bool shared;          /* another thread may be working, so blocks must be locked */
    int fuel;             /* steps until the next checkpoint */
    unsigned checkpoints; /* since this thread last gave or took work */
    size_t object_words;  /* copied or marked in this phase */
    size_t root_words;    /* frames and remembered slots scanned in this phase */

    struct GcRest *rest; /* of the innermost loop over roots */
    bool claimed;        /* atomic; some thread has taken this worker's share of the phase */

    bool survivors_full;
    GcCursor survivor;
    GcCursor old;
    GcBlock *first_to_scan;
    GcBlock *last_to_scan;
    KerrWord **spare_remembered; /* swapped with the mutator's set as a young collection starts */
    size_t spare_count;
    size_t spare_capacity;

    KerrWord locked_block; /* the address of the block that this thread has locked, or 0 */
    /* Reached by the marker but not yet scanned. Each list is linked through its members. */
    KerrTaskRoots *pending_tasks;
    GcLarge *pending_arrays;
    KerrCaf *pending_cafs;
    KerrWord *pending_sets;
};

/* How big things are, and when to collect fully; see nursery.c, limit.c and policy.c. */
typedef struct GcPolicy {
    size_t limit;
    size_t min_nursery;
    size_t max_nursery;
    size_t running_workers; /* the most that can run at once */
    size_t nursery;
    size_t survivor_limit;
    size_t next_full; /* collect fully once old objects and outside memory come to this much */
    size_t live_object_bytes; /* at the last full collection */
    size_t outside_bytes;     /* what the mutators have charged, up to the last collection */
    size_t borrowed_bytes;    /* atomic, for any thread; a count that orders nothing */
    size_t young_cost;        /* what a young collection is expected to copy */
    unsigned calm;            /* young collections in a row that found little alive */
} GcPolicy;

typedef struct GcVerifier GcVerifier;

struct KerrHeap {
    KerrGcOptions options;
    KerrGcClient client;
    GcRange all;
    GcRange young;
    GcRange nurseries;
    size_t nursery_stride;
    GcRange survivor_spaces[2];
    uint64_t *marks;   /* see bitmap.h */
    GcBlock *blocks;   /* for every block of `young` and of the old space */
    GcThread *threads; /* by worker */

    GcThread *leader;
    GcRange condemned; /* what the current phase may move or free */
    bool marking;
    KerrCopyOrder copy_order;
    KerrWord epoch; /* stamps the tasks, CAFs and sets that this marking has reached */

    _Alignas(CACHE_LINE) pthread_mutex_t space_lock;
    unsigned survivor_side;
    size_t survivor_bytes; /* handed out from that side; guarded like `old` */
    size_t survivor_resident;
    GcOldSpace old;
    GcLargeSpace large;
    KerrCaf *cafs; /* those that have been updated; pushed by atomic exchange */
    GcRefs refs;
    GcPolicy policy;
    KerrGcStats stats;
    GcVerifier *verifier;
    GcCrew crew;
};

GC_INLINE bool gc_contains(GcRange range, KerrWord address) {
    return address - range.start < range.bytes;
}

GC_INLINE size_t gc_min(size_t a, size_t b) {
    return a < b ? a : b;
}

GC_INLINE size_t gc_max(size_t a, size_t b) {
    return a > b ? a : b;
}

/* Stops at 0. */
GC_INLINE size_t gc_subtract(size_t from, size_t amount) {
    return from > amount ? from - amount : 0;
}

GC_INLINE size_t gc_round_up(size_t size, size_t unit) {
    return (size + unit - 1) / unit * unit;
}

GC_INLINE GcThread *gc_thread_of(const KerrMutator *mutator) {
    return &mutator->heap->threads[kerr_nursery_owner(mutator, (KerrWord)mutator->nursery_start)];
}

GC_INLINE void gc_release(GcRange range) {
    kerr_pages_release((void *)range.start, range.bytes);
}

/* The part of the current survivor space that holds objects. */
GC_INLINE GcRange gc_survivors(const KerrHeap *heap) {
    return (GcRange){heap->survivor_spaces[heap->survivor_side].start, heap->survivor_bytes};
}

/* The part of a worker's nursery that holds objects. */
GC_INLINE GcRange gc_nursery_in_use(const KerrHeap *heap, unsigned worker) {
    const KerrMutator *mutator = heap->threads[worker].mutator;
    KerrWord start = (KerrWord)mutator->nursery_start;
    return (GcRange){start, (KerrWord)mutator->nursery_top - start};
}

GC_INLINE size_t gc_tenured_bytes(const KerrHeap *heap) {
    return heap->old.used * GC_BLOCK_BYTES + heap->large.used_bytes;
}

GC_INLINE void gc_begin_phase(const KerrHeap *heap, const char *name) {
    if (heap->client.phase)
        heap->client.phase(heap->client.context, name);
}

#endif
