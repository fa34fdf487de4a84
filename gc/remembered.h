/* The remembered sets: the slots outside the young generation that may point into it.
 *
 * An entry is the address of an old object's field, or of the header of an updated old thunk or
 * CAF. Elements of large arrays have cards instead. */
#ifndef KERR_GC_REMEMBERED_H
#define KERR_GC_REMEMBERED_H

#include "gc/state.h"

/* Records a slot on behalf of a collecting thread. */
void gc_remember(GcThread *thread, KerrWord *slot);

/* Readies the sets for a collection: frees the mark bitmap, and leaves plain addresses. */
void gc_settle_remembered(KerrHeap *heap);

/* Drops the entries that pass the test. */
void gc_forget_slots(KerrHeap *heap, bool (*is_dropped)(const KerrHeap *, const KerrWord *slot));

/* Drops every entry and cleans every card. */
void gc_forget_all(KerrHeap *heap);

/* Moves the entries of the thread's mutator to the thread's spare set. */
void gc_detach_remembered(GcThread *thread);

#endif
