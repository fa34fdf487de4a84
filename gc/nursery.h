/* The size of the nurseries. Small ones stay in the cache; big ones let more objects die. */
#ifndef KERR_GC_NURSERY_H
#define KERR_GC_NURSERY_H

#include "gc/young.h"

void gc_init_nurseries(KerrHeap *heap);

/* The most that the survivor space can be asked to hold. */
size_t gc_max_survivor_bytes(const KerrHeap *heap);

void gc_resize_nurseries(KerrHeap *heap, GcYoungResult last);

/* Makes them tiny until the next collection. */
void gc_ration_nurseries(KerrHeap *heap);

#endif
