/* Shortcuts through indirections and selector thunks, for both the copier and the marker.
 * Nothing here looks inside an object outside `heap->condemned`. */
#ifndef KERR_GC_SELECTOR_H
#define KERR_GC_SELECTOR_H

#include "gc/state.h"

/* Follows updated thunks and aliases to the end of their chain. */
KerrWord gc_follow(const KerrHeap *heap, KerrWord pointer);

/* Tries to turn a live selector thunk into an indirection to its field. If that cannot be done,
 * its header becomes KERR_STUCK, which whoever copies or marks it must clear. If another thread is
 * already trying, this does nothing. Either way the caller must read the header again. */
void gc_reduce_selector(GcThread *thread, KerrWord *selector);

/* Gives the thread that holds a KERR_SELECTING header time to finish. Any other header is fatal. */
void gc_await_selector(const KerrWord *object, KerrWord header);

#endif
