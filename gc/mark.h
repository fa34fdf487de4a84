/* Marks what is reachable, young or old, by pointer reversal.
 *
 * On the way it shortcuts every pointer to an indirection, so none is left alive in the heap, and
 * it enters every old slot that points to a young object in a remembered set. */
#ifndef KERR_GC_MARK_H
#define KERR_GC_MARK_H

#include "gc/state.h"

/* Marks all that these slots reach within the heap's small objects. Tasks, large arrays and static
 * data go on the thread's pending lists. `are_old` says that the slots are old objects' fields. */
void gc_mark_slots(GcThread *thread, KerrWord *slots, size_t count, bool are_old);

/* Likewise for the frames of a stack chunk. Returns whether they point to anything young. */
bool gc_mark_frames(GcThread *thread, const KerrChunk *chunk);

#endif
