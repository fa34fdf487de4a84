/* What a collection does with references. See Note [References].
 *
 * A collection examines the references in `heap->refs.young`: those that may point to something
 * young, and in a full collection all the others too. */
#ifndef KERR_GC_WEAK_H
#define KERR_GC_WEAK_H

#include "gc/state.h"

typedef void GcRefVisitor(void *visitor, KerrRef *ref);

/* These two go around the phases of a collection. */
void gc_gather_refs(KerrHeap *heap, bool is_full);
void gc_file_refs(KerrHeap *heap);

/* The leader calls these three, in a marking or a copying phase, once the roots are traced. */

/* Makes every reference undecided, and frees those that have ended. */
void gc_open_refs(GcThread *leader);

/* Traces what live keys keep, until no more keys are found alive. */
void gc_trace_refs(GcThread *leader);

/* The keys that are still undecided are dead. Their finalizers are kept, and fall due. */
void gc_bury_refs(GcThread *leader);

/* Ends a reference without calling its cleanups. Returns false if it had ended. */
bool gc_close_ref(KerrRef *ref, KerrCleanup **cleanups);

/* While the world is stopped. A visitor may free the reference that it gets. */
void gc_each_ref(KerrHeap *heap, GcRefVisitor *visit, void *visitor);
void gc_visit_ref_slots(KerrHeap *heap, KerrSlotVisitor *visit, void *visitor);

void gc_destroy_refs(KerrHeap *heap);

#endif
