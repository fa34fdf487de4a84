/* When to collect fully, when to compact, and how much free memory to keep. */
#ifndef KERR_GC_POLICY_H
#define KERR_GC_POLICY_H

#include "gc/compact.h"
#include "gc/young.h"

/* Sets the first sizes, for a heap of at most `limit` bytes. */
void gc_init_policy(KerrHeap *heap, size_t limit);

/* How much free memory is worth keeping after a full collection, rather than releasing. */
size_t gc_spare_bytes(const KerrHeap *heap);

/* Whether a worker may make a large or pinned object before the next collection. */
bool gc_may_allocate_large(const KerrHeap *heap);

/* Whether there is room now for each large object that was refused. */
bool gc_wanted_objects_fit(KerrHeap *heap);

bool gc_needs_full(KerrHeap *heap);

/* Call after each copying phase, for the next choice between a young and a full collection. */
void gc_record_cost(KerrHeap *heap, GcYoungResult last, bool was_full);

/* Call this after the sweep. `live_bytes` counts the marked objects that are not large. */
GcCompaction gc_choose_compaction(const KerrHeap *heap, size_t live_bytes);

void gc_plan_next_full(KerrHeap *heap);

/* After exhaustion: leaves a handler just enough to run, and makes the next collection a full one.
 * So a program that ignores the exception cannot go far past the limit. */
void gc_ration(KerrHeap *heap);

#endif
