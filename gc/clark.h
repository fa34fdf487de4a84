/* Clark's depth-first copy. */
#ifndef KERR_GC_CLARK_H
#define KERR_GC_CLARK_H

#include "gc/state.h"

/* Copies all that the `count` fields of a fresh copy reach. */
void gc_trace_depth_first(GcThread *thread, KerrWord *original, KerrWord *fields, size_t count);

#endif
