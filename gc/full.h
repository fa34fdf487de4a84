/* A full collection: marks everything alive, then frees or compacts the old generation.
 * Young objects stay where they are. A young collection must follow, and copies just the live. */
#ifndef KERR_GC_FULL_H
#define KERR_GC_FULL_H

#include "gc/state.h"

void gc_collect_full(KerrHeap *heap, bool must_compact);

/* Returns a CAF to its unevaluated state. The caller takes it off the heap's list. */
void gc_reset_caf(KerrCaf *caf);

#endif
