/* The lists that compaction threads through the slots that point to an object, and the threading
 * of pointers from outside the object's region. See Note [Threading]. */
#ifndef KERR_GC_THREADING_H
#define KERR_GC_THREADING_H

#include "gc/layout.h"

GC_INLINE KerrWord gc_threaded_link(const KerrWord *slot, KerrWord pointer) {
    return KERR_THREADED | (KerrWord)slot | kerr_tag(pointer);
}

GC_INLINE KerrWord *gc_threaded_slot(KerrWord link) {
    return kerr_untag(kerr_header_payload(link));
}

/* No other thread may be using the target's header. */
GC_INLINE void gc_thread_slot(KerrWord *slot, KerrWord pointer) {
    KerrWord *object = kerr_untag(pointer);
    *slot = *object;
    *object = gc_threaded_link(slot, pointer);
}

/* Points every slot on the object's list at `address`, and restores its header. */
GC_INLINE void gc_unthread(KerrWord *object, const KerrWord *address) {
    KerrWord header = *object;
    while (gc_state(header) == KERR_THREADED) {
        KerrWord *slot = gc_threaded_slot(header);
        KerrWord tag = kerr_tag(header);
        header = *slot;
        *slot = (KerrWord)address | tag;
    }
    *object = header;
}

/* Other threads may be adding to the list: the load pairs with their swap. */
GC_INLINE GcShape gc_threaded_shape(const KerrWord *object) {
    KerrWord header = __atomic_load_n(object, __ATOMIC_ACQUIRE);
    while (gc_state(header) == KERR_THREADED)
        header = *gc_threaded_slot(header);
    return gc_shape_by(object, header);
}

/* Threads the fields of the marked objects in a range, but for those that point into `home`. */
void gc_thread_objects(GcThread *thread, GcRange range, GcRange home);

/* A GcItemJob: threads a worker's share of the slots outside the old space. */
void gc_thread_roots(GcThread *thread, size_t worker);

/* Afterwards: a CAF's header cannot be threaded, so a field of it stood in. */
void gc_restore_cafs(KerrHeap *heap);

#endif
