/* The --keep-redexes mode, which shows what blackholing saves.
 *
 * For the length of a collection, each thunk under evaluation gets its info back from its update
 * frame, and the frame holds the signature. So the thunk's payload is traced as if it had never
 * been blackholed. */
#ifndef KERR_GC_REDEX_H
#define KERR_GC_REDEX_H

#include "gc/state.h"

/* Call this before and after each collection. It undoes itself. */
void gc_swap_redex_headers(KerrHeap *heap);

#endif
