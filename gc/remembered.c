#include "gc/remembered.h"

#include "gc/bitmap.h"
#include "gc/large.h"

#define FIRST_CAPACITY 1024

/* Tags an entry whose slot has its bit set in the mark bitmap. The bit keeps a field that is
 * written many times from being entered many times. A thunk is updated once, so it needs none. */
#define HAS_BIT 1

static __attribute__((noinline)) void grow(KerrMutator *mutator) {
    size_t capacity = gc_max(FIRST_CAPACITY, 2 * mutator->remembered_capacity);
    mutator->remembered =
        kerr_must_reallocate(mutator->remembered, capacity * sizeof *mutator->remembered);
    mutator->remembered_capacity = capacity;
}

GC_INLINE void add_entry(KerrMutator *mutator, KerrWord entry) {
    if (GC_UNLIKELY(mutator->remembered_count == mutator->remembered_capacity))
        grow(mutator);
    mutator->remembered[mutator->remembered_count++] = (KerrWord *)entry;
}

void kerr_remember_field(KerrMutator *mutator, KerrWord object, KerrWord *slot) {
    KerrHeap *heap = mutator->heap;
    if (gc_contains(heap->large.range, object)) {
        gc_dirty_card(heap, slot);
    } else if (!gc_bit_test(gc_marks(heap), (KerrWord)slot)) {
        /* A bit that is lost in a race only lets in a second entry. */
        gc_bit_set(gc_marks(heap), (KerrWord)slot);
        add_entry(mutator, (KerrWord)slot | HAS_BIT);
    }
}

static void list_caf(KerrHeap *heap, KerrCaf *caf) {
    /* Relaxed: the list is read only after the world has stopped. */
    if (!__atomic_exchange_n(&caf->listed, 1, __ATOMIC_RELAXED))
        caf->next = __atomic_exchange_n(&heap->cafs, caf, __ATOMIC_RELAXED);
}

void kerr_remember_thunk(KerrMutator *mutator, KerrWord *thunk, KerrWord header) {
    if (GC_UNLIKELY(!gc_contains(mutator->heap->all, (KerrWord)thunk)))
        list_caf(mutator->heap, (KerrCaf *)thunk);
    if (kerr_is_young(mutator, kerr_header_payload(header)))
        add_entry(mutator, (KerrWord)thunk);
}

void gc_remember(GcThread *thread, KerrWord *slot) {
    if (gc_contains(thread->heap->large.range, (KerrWord)slot))
        gc_dirty_card(thread->heap, slot);
    else
        add_entry(thread->mutator, (KerrWord)slot);
}

void gc_settle_remembered(KerrHeap *heap) {
    for (unsigned worker = 0; worker < heap->options.workers; worker++) {
        KerrMutator *mutator = heap->threads[worker].mutator;
        for (size_t i = 0; i < mutator->remembered_count; i++) {
            KerrWord entry = (KerrWord)mutator->remembered[i];
            if (entry & HAS_BIT) {
                *gc_bit_cell(gc_marks(heap), entry) = 0;
                mutator->remembered[i] = kerr_untag(entry);
            }
        }
    }
}

void gc_forget_slots(KerrHeap *heap, bool (*is_dropped)(const KerrHeap *, const KerrWord *slot)) {
    for (unsigned worker = 0; worker < heap->options.workers; worker++) {
        KerrMutator *mutator = heap->threads[worker].mutator;
        size_t kept = 0;
        for (size_t i = 0; i < mutator->remembered_count; i++) {
            if (!is_dropped(heap, mutator->remembered[i]))
                mutator->remembered[kept++] = mutator->remembered[i];
        }
        mutator->remembered_count = kept;
    }
}

void gc_forget_all(KerrHeap *heap) {
    for (unsigned worker = 0; worker < heap->options.workers; worker++)
        heap->threads[worker].mutator->remembered_count = 0;
    gc_take_dirty_cards(heap, NULL, NULL);
}

void gc_detach_remembered(GcThread *thread) {
    KerrMutator *mutator = thread->mutator;
    KerrWord **entries = thread->spare_remembered;
    size_t capacity = thread->spare_capacity;
    thread->spare_remembered = mutator->remembered;
    thread->spare_capacity = mutator->remembered_capacity;
    thread->spare_count = mutator->remembered_count;
    mutator->remembered = entries;
    mutator->remembered_capacity = capacity;
    mutator->remembered_count = 0;
}
