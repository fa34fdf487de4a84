/* What running code needs from the heap: its nursery, large objects and the write barriers.
 *
 * Invariant: every slot outside the young generation that points into it is known to the next
 * collection. Filling in a new nursery object needs no barrier, and nor does a stack. */
#ifndef KERR_HEAP_H
#define KERR_HEAP_H

#include "kerr/object.h"

typedef struct KerrHeap KerrHeap;

/* One worker's share of the heap, to embed in the worker. That worker alone touches it, and the
 * collector while the world is stopped. */
typedef struct KerrMutator {
    KerrWord young_start; /* the young generation of all workers; never changes */
    KerrWord young_bytes;
    KerrWord watched_bytes;   /* from there to the end of the large objects, which may be new too */
    KerrWord nurseries_start; /* worker i's is at this plus i << nursery_shift; never changes */
    KerrWord nursery_shift;
    /* Objects are allocated upwards. A collection empties the nursery and may move its end. */
    KerrWord *nursery_start;
    KerrWord *nursery_end;
    KerrWord *nursery_top; /* the worker saves its heap pointer here before a collection */
    KerrHeap *heap;
    /* Memory outside the heap that counts against its limit: what this worker has taken since the
     * last collection, less what it has freed. It should collect once that passes the allowance. */
    intptr_t outside_bytes;
    intptr_t outside_allowance;
    /* The free part of the block that this worker's pinned bytes come from. */
    KerrWord pinned_top;
    KerrWord pinned_end;
    /* The collector's. */
    struct KerrTaskRoots *tasks[2]; /* by KerrTaskList */
    struct KerrTaskRoots *last_touched;
    struct KerrRef *refs; /* made since the last collection */
    KerrWord **remembered;
    size_t remembered_count;
    size_t remembered_capacity;
    size_t wanted_words;
} KerrMutator;

static inline int kerr_is_young(const KerrMutator *mutator, KerrWord pointer) {
    return pointer - mutator->young_start < mutator->young_bytes;
}

/* The index of the worker whose nursery holds `pointer`, or a number that is no worker's index. */
static inline KerrWord kerr_nursery_owner(const KerrMutator *mutator, KerrWord pointer) {
    return (pointer - mutator->nurseries_start) >> mutator->nursery_shift;
}

static inline int kerr_owes_collection(const KerrMutator *mutator) {
    return mutator->outside_bytes > mutator->outside_allowance;
}

void kerr_remember_field(KerrMutator *mutator, KerrWord object, KerrWord *slot);
void kerr_remember_thunk(KerrMutator *mutator, KerrWord *thunk, KerrWord header);

/* Call this, with no safe point in between, when a slot of `object` changes to `value`. */
static inline void kerr_field_barrier(KerrMutator *mutator, KerrWord object, KerrWord *slot,
                                      KerrWord value) {
    if (!kerr_is_young(mutator, object) && value - mutator->young_start < mutator->watched_bytes)
        kerr_remember_field(mutator, object, slot);
}

/* Writes a pointer into a cell or an array. The release publishes the value's fields to a worker
 * that loads the slot with acquire. */
static inline void kerr_write_field(KerrMutator *mutator, KerrWord object, KerrWord *slot,
                                    KerrWord value) {
    kerr_field_barrier(mutator, object, slot, value);
#ifdef __TINYC__
    *slot = value;
#else
    __atomic_store_n(slot, value, __ATOMIC_RELEASE);
#endif
}

/* Call this when a thunk or CAF gets a value or an alias as its `header`. A thunk in the worker's
 * own nursery needs no call. */
static inline void kerr_update_barrier(KerrMutator *mutator, KerrWord *thunk, KerrWord header) {
    if (!kerr_is_young(mutator, (KerrWord)thunk))
        kerr_remember_thunk(mutator, thunk, header);
}

/* Room for an array or bytes of any size, which never moves; required above KERR_MAX_SMALL_WORDS.
 * Fill in the header, length and elements before the next safe point, with no barrier. Bytes are
 * not cleared. NULL means: collect, then ask again, unless that collection reports exhaustion. */
KerrWord *kerr_allocate_large(KerrMutator *mutator, size_t words);

/* Likewise for bytes of any size whose payload is aligned to a power of two. Unlike the above,
 * they may die young, and must never be the value of a thunk. */
KerrWord *kerr_allocate_pinned_slow(KerrMutator *mutator, size_t words, size_t alignment);

/* The first address from `top` at which a vector's payload is aligned. */
static inline KerrWord kerr_align_vector(KerrWord top, size_t alignment) {
    KerrWord header = KERR_VECTOR_HEADER_WORDS * sizeof(KerrWord);
    return ((top + header + alignment - 1) & -(KerrWord)alignment) - header;
}

static inline KerrWord *kerr_allocate_pinned(KerrMutator *mutator, size_t words, size_t alignment) {
    KerrWord object = kerr_align_vector(mutator->pinned_top, alignment);
    KerrWord end = object + words * sizeof(KerrWord);
    if (end > mutator->pinned_end)
        return kerr_allocate_pinned_slow(mutator, words, alignment);
    mutator->pinned_top = end;
    return (KerrWord *)object;
}

int kerr_is_pinned(const KerrMutator *mutator, KerrWord object);

#endif
