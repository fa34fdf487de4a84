/* What counts against -M: the young generation, the mark bitmap, old and large objects, and the
 * memory outside the heap that workers have charged and other threads have borrowed. */
#ifndef KERR_GC_LIMIT_H
#define KERR_GC_LIMIT_H

#include "gc/state.h"

/* Moves what the mutators have charged to the heap's total. */
void gc_gather_charges(KerrHeap *heap);

/* How much of the limit is left for old and large objects. */
size_t gc_tenured_room(const KerrHeap *heap);

bool gc_is_exhausted(const KerrHeap *heap);

#endif
