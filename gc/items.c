/* Phases that are a number of items, which the threads claim one at a time. A claim orders nothing:
 * the crew's lock has already passed on what the items need. */
#include "gc/crew.h"

static bool claim_worker(GcThread *owner) {
    return !__atomic_load_n(&owner->claimed, __ATOMIC_RELAXED) &&
           !__atomic_exchange_n(&owner->claimed, true, __ATOMIC_RELAXED);
}

static void run_workers(GcThread *thread, void *unused, size_t count) {
    (void)unused;
    KerrHeap *heap = thread->heap;
    size_t own = (size_t)(thread - heap->threads);
    for (size_t turn = 0; turn < count; turn++) {
        size_t index = (own + turn) % count;
        if (claim_worker(&heap->threads[index]))
            heap->crew.item_job(thread, index);
    }
}

void gc_for_each_worker(GcThread *leader, GcItemJob *job) {
    KerrHeap *heap = leader->heap;
    for (unsigned i = 0; i < heap->options.workers; i++)
        heap->threads[i].claimed = &heap->threads[i] == leader;
    heap->crew.item_job = job;
    gc_offer_to_all(leader, (GcWork){run_workers, NULL, heap->options.workers});
    job(leader, (size_t)(leader - heap->threads));
    run_workers(leader, NULL, heap->options.workers);
    gc_finish_phase(leader);
}

static void run_items(GcThread *thread, void *unused, size_t count) {
    (void)unused;
    GcCrew *crew = &thread->heap->crew;
    for (size_t index; (index = __atomic_fetch_add(&crew->next_item, 1, __ATOMIC_RELAXED)) < count;)
        crew->item_job(thread, index);
}

void gc_for_each_item(GcThread *leader, GcItemJob *job, size_t count) {
    GcCrew *crew = &leader->heap->crew;
    crew->item_job = job;
    crew->next_item = 0;
    gc_offer_to_all(leader, (GcWork){run_items, NULL, count});
    run_items(leader, NULL, count);
    gc_finish_phase(leader);
}
