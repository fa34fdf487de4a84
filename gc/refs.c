#include "gc/refs.h"

#include "gc/weak.h"

#include <stdlib.h>

/* Its address marks a reference that has ended. */
static KerrCleanup ended;

KerrRef *kerr_ref_create(KerrMutator *mutator, const KerrWord slots[KERR_REF_SLOTS]) {
    KerrRef *ref = kerr_must_allocate(sizeof *ref);
    *ref = (KerrRef){.next = mutator->refs};
    for (size_t i = 0; i < KERR_REF_SLOTS; i++)
        ref->slots[i] = slots[i];
    mutator->refs = ref;
    mutator->outside_bytes += (intptr_t)sizeof *ref;
    return ref;
}

bool kerr_ref_has_ended(const KerrRef *ref) {
    /* Pairs with the exchange below: the thread that ended it is done with the record. */
    return __atomic_load_n(&ref->cleanups, __ATOMIC_ACQUIRE) == &ended;
}

bool kerr_ref_add_cleanup(KerrRef *ref, KerrCleanup cleanup) {
    KerrCleanup *added = kerr_must_allocate(sizeof *added);
    *added = cleanup;
    added->next = __atomic_load_n(&ref->cleanups, __ATOMIC_RELAXED);
    while (added->next != &ended) {
        /* Pairs with the exchange below, and publishes `added`. */
        if (__atomic_compare_exchange_n(&ref->cleanups, &added->next, added, true, __ATOMIC_RELEASE,
                                        __ATOMIC_RELAXED))
            return true;
    }
    free(added);
    return false;
}

bool gc_close_ref(KerrRef *ref, KerrCleanup **cleanups) {
    *cleanups = __atomic_exchange_n(&ref->cleanups, &ended, __ATOMIC_ACQ_REL);
    return *cleanups != &ended;
}

bool kerr_ref_end(KerrRef *ref) {
    KerrCleanup *cleanups;
    if (!gc_close_ref(ref, &cleanups))
        return false;
    kerr_run_cleanups(cleanups);
    return true;
}

void kerr_run_cleanups(KerrCleanup *cleanups) {
    while (cleanups) {
        KerrCleanup cleanup = *cleanups;
        free(cleanups);
        if (cleanup.has_environment)
            ((void (*)(void *, void *))cleanup.function)(cleanup.environment, cleanup.argument);
        else
            ((void (*)(void *))cleanup.function)(cleanup.argument);
        cleanups = cleanup.next;
    }
}

KerrDue kerr_gc_take_due(KerrHeap *heap) {
    KerrDue due = heap->refs.due;
    heap->refs.due = (KerrDue){0};
    return due;
}

static void end_ref(void *visitor, KerrRef *ref) {
    (void)visitor;
    kerr_ref_end(ref);
}

void kerr_gc_end_refs(KerrHeap *heap) {
    gc_each_ref(heap, end_ref, NULL);
}
