/* Slides the old space's live objects down, in place and in address order. */
#ifndef KERR_GC_COMPACT_H
#define KERR_GC_COMPACT_H

#include "gc/state.h"

typedef enum GcCompaction {
    GC_COMPACT_NOTHING,
    GC_COMPACT_SPARSE, /* leave alone the nearly full blocks at the bottom */
    GC_COMPACT_ALL
} GcCompaction;

/* Needs the marks, and no dead task, spark, CAF or large object. Clears the old space's. */
void gc_compact(GcThread *leader, GcCompaction compaction);

#endif
