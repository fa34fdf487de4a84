/* The baseline for pointer reversal: a plain marker with a stack that grows as it needs. */
#ifndef KERR_BENCH_COLLECTOR_MARK_STACK_H
#define KERR_BENCH_COLLECTOR_MARK_STACK_H

#include "gc/state.h"

typedef struct StackMarking {
    size_t words;
    size_t stack_bytes;
    uint64_t ns;
} StackMarking;

/* Marks what `root` reaches, in the heap's own bitmap, and then clears it. Everything must be old,
 * and a constructor. */
StackMarking mark_with_stack(KerrHeap *heap, KerrWord root);

#endif
