/* A young collection: finds the roots, has them copied, and empties the nurseries. */
#ifndef KERR_GC_YOUNG_H
#define KERR_GC_YOUNG_H

#include "gc/state.h"

typedef struct GcYoungResult {
    size_t allocated_bytes;
    size_t copied_bytes;
    size_t root_bytes;
} GcYoungResult;

GcYoungResult gc_collect_young(KerrHeap *heap);

#endif
