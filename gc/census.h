/* Shows the client every live object, for a heap profile. */
#ifndef KERR_GC_CENSUS_H
#define KERR_GC_CENSUS_H

#include "gc/state.h"

/* Call this after marking, before anything is freed. */
void gc_take_census(KerrHeap *heap);

#endif
