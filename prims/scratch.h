/* GMP's temporary memory, for a computation that must stay within the heap's limit and may be
 * called off. GMP's allocator cannot fail, so such a computation is left by a jump. */
#ifndef KERR_PRIMS_SCRATCH_H
#define KERR_PRIMS_SCRATCH_H

#include "kerr/heap.h"

#include <stdatomic.h>

typedef enum ScratchOutcome {
    SCRATCH_FINISHED,
    SCRATCH_CANCELLED,
    SCRATCH_EXHAUSTED
} ScratchOutcome;

typedef struct ScratchBudget {
    KerrHeap *heap;
    size_t ceiling;        /* from kerr_gc_lendable */
    size_t needed;         /* after SCRATCH_EXHAUSTED: the bytes that it wanted at once */
    atomic_bool cancelled; /* any thread may set it; it orders nothing */
} ScratchBudget;

/* Calls `compute` on this thread. However it ends, all that GMP allocated for it is freed. */
ScratchOutcome kerr_with_scratch(ScratchBudget *budget, void (*compute)(void *), void *argument);

#endif
