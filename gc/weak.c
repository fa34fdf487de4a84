#include "gc/weak.h"

#include "gc/bitmap.h"
#include "gc/copy.h"
#include "gc/crew.h"
#include "gc/layout.h"
#include "gc/mark.h"
#include "gc/names.h"
#include "gc/reach.h"
#include "gc/selector.h"

#include <stdlib.h>

static void push(KerrRef **list, KerrRef *ref) {
    ref->next = *list;
    *list = ref;
}

/* Each move reverses a list, so a chain of keys is followed in two passes whichever way it runs. */
static void move_each(KerrRef **list, GcRefVisitor *visit, void *visitor) {
    KerrRef *next = *list;
    *list = NULL;
    while (next) {
        KerrRef *ref = next;
        next = ref->next;
        visit(visitor, ref);
    }
}

static void each_in_list(KerrRef *next, GcRefVisitor *visit, void *visitor) {
    move_each(&next, visit, visitor);
}

static void file(void *visitor, KerrRef *ref) {
    KerrHeap *heap = visitor;
    if (ref->is_name)
        gc_index_name(&heap->refs.names, ref);
    bool is_young = false;
    for (size_t i = 0; i < KERR_REF_SLOTS; i++)
        is_young |= gc_contains(heap->young, ref->slots[i]);
    push(is_young ? &heap->refs.young : &heap->refs.old, ref);
}

void gc_file_refs(KerrHeap *heap) {
    move_each(&heap->refs.young, file, heap);
}

static void keep(GcThread *leader, KerrWord *slots, size_t count) {
    if (leader->heap->marking)
        gc_mark_slots(leader, slots, count);
    else
        gc_copy_roots(leader, slots, count);
}

static void finish_keeping(GcThread *leader) {
    gc_scan_pending(leader);
    gc_finish_phase(leader);
}

/* Helpers may still be tracing, so only a yes is final. */
static bool is_reached(const KerrHeap *heap, KerrWord key) {
    key = gc_follow(heap, key);
    if (!gc_contains(heap->condemned, key))
        return true;
    if (heap->marking)
        return gc_bit_test(gc_marks(heap), key);
    return gc_state(gc_load(kerr_untag(key))) == KERR_FORWARDED;
}

static void keep_if_reached(void *visitor, KerrRef *ref) {
    GcThread *leader = visitor;
    GcRefs *refs = &leader->heap->refs;
    bool is_alive = !kerr_ref_has_ended(ref) && is_reached(leader->heap, ref->slots[KERR_REF_KEY]);
    if (is_alive)
        keep(leader, ref->slots, KERR_REF_SLOTS);
    push(is_alive ? &refs->young : &refs->undecided, ref);
}

static void open_ref(void *visitor, KerrRef *ref) {
    GcThread *leader = visitor;
    if (ref->is_name)
        gc_unindex_name(&leader->heap->refs.names, ref);
    keep_if_reached(leader, ref);
}

void gc_open_refs(GcThread *leader) {
    KerrHeap *heap = leader->heap;
    move_each(&heap->refs.young, open_ref, leader);
    if (heap->marking)
        move_each(&heap->refs.old, open_ref, leader);
    for (unsigned i = 0; i < heap->options.workers; i++)
        move_each(&heap->threads[i].mutator->refs, open_ref, leader);
    if (heap->refs.young) {
        finish_keeping(leader);
        gc_trace_refs(leader);
    }
}

void gc_trace_refs(GcThread *leader) {
    GcRefs *refs = &leader->heap->refs;
    while (refs->undecided) {
        const KerrRef *last_kept = refs->young;
        move_each(&refs->undecided, keep_if_reached, leader);
        if (refs->young == last_kept)
            return;
        finish_keeping(leader);
    }
}

static void make_cleanups_due(KerrDue *due, KerrCleanup *first) {
    KerrCleanup *last = first;
    while (last->next)
        last = last->next;
    last->next = due->cleanups;
    due->cleanups = first;
}

/* It may have been copied, or be copied later for a finalizer's sake, or be dead. */
static void detach_handle(KerrWord *handle) {
    if (gc_state(handle[0]) == KERR_FORWARDED)
        handle = (KerrWord *)kerr_header_payload(handle[0]);
    handle[1] = 0;
}

/* One with a finalizer stays undecided, as the reference that holds the finalizer. */
static void bury(void *visitor, KerrRef *ref) {
    KerrHeap *heap = visitor;
    GcRefs *refs = &heap->refs;
    if (ref->slots[KERR_REF_HANDLE])
        detach_handle(kerr_untag(ref->slots[KERR_REF_HANDLE]));
    KerrCleanup *cleanups;
    bool has_died = gc_close_ref(ref, &cleanups);
    if (has_died && cleanups)
        make_cleanups_due(&refs->due, cleanups);
    KerrWord finalizer = has_died ? ref->slots[KERR_REF_FINALIZER] : 0;
    if (!finalizer) {
        free(ref);
        heap->policy.outside_bytes -= sizeof *ref;
        return;
    }
    *ref = (KerrRef){.slots[KERR_REF_VALUE] = finalizer, .link = refs->due.finalizers};
    refs->due.finalizers = ref;
    push(&refs->undecided, ref);
}

void gc_bury_refs(GcThread *leader) {
    move_each(&leader->heap->refs.undecided, bury, leader->heap);
    gc_trace_refs(leader);
}

void gc_each_ref(KerrHeap *heap, GcRefVisitor *visit, void *visitor) {
    KERR_ASSERT(!heap->refs.undecided, "no phase is deciding references");
    for (unsigned i = 0; i < heap->options.workers; i++) {
        if (heap->threads[i].mutator)
            each_in_list(heap->threads[i].mutator->refs, visit, visitor);
    }
    each_in_list(heap->refs.young, visit, visitor);
    each_in_list(heap->refs.old, visit, visitor);
}

typedef struct SlotVisit {
    KerrSlotVisitor *visit;
    void *visitor;
} SlotVisit;

static void visit_slots(void *context, KerrRef *ref) {
    const SlotVisit *slots = context;
    slots->visit(slots->visitor, ref->slots, KERR_REF_SLOTS);
}

void gc_visit_ref_slots(KerrHeap *heap, KerrSlotVisitor *visit, void *visitor) {
    gc_each_ref(heap, visit_slots, &(SlotVisit){visit, visitor});
}

static void free_ref(void *visitor, KerrRef *ref) {
    (void)visitor;
    free(ref);
}

void gc_destroy_refs(KerrHeap *heap) {
    kerr_run_cleanups(kerr_gc_take_due(heap).cleanups);
    kerr_gc_end_refs(heap);
    gc_each_ref(heap, free_ref, NULL);
    free(heap->refs.names.buckets);
}
