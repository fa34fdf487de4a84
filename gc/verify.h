/* The heap verifier, which --gc-verify turns on. It shares no traversal with the collector. */
#ifndef KERR_GC_VERIFY_H
#define KERR_GC_VERIFY_H

#include "gc/state.h"

typedef enum GcStage {
    GC_BEFORE_COLLECTING,
    GC_AFTER_MARKING,
    GC_AFTER_RECLAIMING,
    GC_AFTER_COPYING
} GcStage;

/* Checks everything reachable, and aborts at the first fault with its place. */
void gc_verify(KerrHeap *heap, GcStage stage);

/* Overwrites abandoned memory, so that a stale pointer into it fails at once. */
void gc_poison(const KerrHeap *heap, GcRange range);

void gc_destroy_verifier(KerrHeap *heap);

#endif
