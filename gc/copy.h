/* Copies young objects out of from-space, in Clark's order or in Cheney's. */
#ifndef KERR_GC_COPY_H
#define KERR_GC_COPY_H

#include "gc/state.h"

/* Each of these is a GcJob that also copies all that its slots reach. */

/* `start` is an array of slots outside the heap. Nursery objects get to age. */
void gc_copy_roots(GcThread *thread, void *start, size_t count);

/* `start` is an array of fields of a copied or old object. What an old object holds is promoted. */
void gc_copy_fields(GcThread *thread, void *start, size_t count);

/* `start` is an array of entries of a remembered set. */
void gc_copy_remembered(GcThread *thread, void *start, size_t count);

/* `start` is a touched task, and the work is it and those after it, up to `count` in all. */
void gc_copy_tasks(GcThread *thread, void *start, size_t count);

#endif
