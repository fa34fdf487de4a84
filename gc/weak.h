/* What a collection does with references. See Note [References].
 *
 * A young collection leaves out those in `heap->refs.old`, which point to nothing young. */
#ifndef KERR_GC_WEAK_H
#define KERR_GC_WEAK_H

#include "gc/state.h"

typedef void GcRefVisitor(void *visitor, KerrRef *ref);

/* The leader calls these three in a marking or a copying phase, once the roots are traced. */

/* Both trace what live keys keep, until no more keys are found alive. The second is for when more
 * has been reached since the first. */
void gc_open_refs(GcThread *leader);
void gc_trace_refs(GcThread *leader);

/* The keys that are still undecided are dead. Their finalizers are kept, and fall due. */
void gc_bury_refs(GcThread *leader);

/* Once the objects have stopped moving: sorts the survivors by age, and indexes the names. */
void gc_file_refs(KerrHeap *heap);

/* Ends a reference without calling its cleanups. Returns false if it had ended. */
bool gc_close_ref(KerrRef *ref, KerrCleanup **cleanups);

/* While the world is stopped. A visitor may free the reference that it gets. */
void gc_each_ref(KerrHeap *heap, GcRefVisitor *visit, void *visitor);
void gc_visit_ref_slots(KerrHeap *heap, KerrSlotVisitor *visit, void *visitor);

void gc_destroy_refs(KerrHeap *heap);

#endif
