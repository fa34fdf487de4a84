/* Marks what is reachable, young or old, by pointer reversal.
 *
 * On the way it shortcuts every pointer to an indirection, so none is left alive in the heap, and
 * it enters every old slot that points to a young object in a remembered set. */
#ifndef KERR_GC_MARK_H
#define KERR_GC_MARK_H

#include "gc/state.h"

/* Marks all that these slots reach within the heap's small objects. Tasks, large arrays and static
 * data go on the thread's pending lists. Another thread may be left doing part of it. */
void gc_mark_slots(GcThread *thread, KerrWord *slots, size_t count);

/* Likewise for the frames of a stack. Chunks that point to anything young become dirty. */
void gc_mark_stack(GcThread *thread, KerrChunk *newest);

#endif
