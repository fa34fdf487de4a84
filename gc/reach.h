/* The things that marking reaches but cannot reverse pointers through: tasks, large arrays, CAFs
 * and CAF sets. The thread that reaches one first links it into a list of its own, through a field
 * that the thing has for the purpose, and scans it once its current traversal is over. */
#ifndef KERR_GC_REACH_H
#define KERR_GC_REACH_H

#include "gc/layout.h"

/* The words of a CAF set. */
enum {
    GC_SET_EPOCH,
    GC_SET_NEXT,
    GC_SET_COUNT,
    GC_SET_ITEMS
};

void gc_reach_task(GcThread *thread, KerrTaskRoots *task);
void gc_reach_blackhole(GcThread *thread, KerrWord header);
void gc_reach_large(GcThread *thread, GcLarge *large);
void gc_reach_caf(GcThread *thread, KerrCaf *caf);
void gc_reach_new_set(GcThread *thread, KerrWord *set);

GC_INLINE void gc_reach_set(GcThread *thread, KerrWord *set) {
    if (gc_load(set + GC_SET_EPOCH) != thread->heap->epoch)
        gc_reach_new_set(thread, set);
}

/* For any pointer outside the heap, or 0. */
GC_INLINE void gc_reach_static(GcThread *thread, KerrWord pointer) {
    if (pointer < GC_PAGE_BYTES)
        return;
    if (kerr_tag(pointer) == 0)
        gc_reach_caf(thread, (KerrCaf *)pointer);
    else if (GC_UNLIKELY(kerr_untag(pointer)[-1]))
        gc_reach_set(thread, (KerrWord *)kerr_untag(pointer)[-1]);
}

/* Scans until the thread's lists are empty. */
void gc_scan_pending(GcThread *thread);

/* Offers tasks or arrays from those lists to an idle thread. Returns false if there are none. */
bool gc_offer_pending(GcThread *thread);

#endif
