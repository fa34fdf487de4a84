/* Cheney's breadth-first copy, which uses the copies as its queue. */
#ifndef KERR_GC_CHENEY_H
#define KERR_GC_CHENEY_H

#include "gc/state.h"

/* Both do nothing in Clark's order. */

/* Queues the unscanned objects of a block that the thread has filled. */
void gc_queue_block(GcThread *thread, GcCursor full);

/* Scans until the thread's queue is empty. */
void gc_trace_breadth_first(GcThread *thread);

#endif
