#include "gc/threading.h"

#include "gc/bitmap.h"
#include "gc/blocks.h"
#include "gc/crew.h"
#include "gc/large.h"
#include "gc/tasks.h"
#include "gc/weak.h"

/* The slot gets the rest of the list before the swap publishes it, so a list is always whole. */
static void thread_shared_slot(KerrWord *slot, KerrWord pointer) {
    KerrWord *object = kerr_untag(pointer);
    KerrWord header = gc_load(object);
    do
        gc_store(slot, header);
    while (!__atomic_compare_exchange_n(object, &header, gc_threaded_link(slot, pointer), true,
                                        __ATOMIC_RELEASE, __ATOMIC_RELAXED));
}

/* Returns the plan of the target's block if the target will slide, and otherwise NULL. */
GC_INLINE GcBlockPlan *thread_slot(const GcThread *thread, KerrWord *slot) {
    const KerrHeap *heap = thread->heap;
    KerrWord pointer = *slot;
    if (!gc_contains(heap->old.range, pointer))
        return NULL;
    GcBlockPlan *plan = &gc_block_at(heap, pointer)->plan;
    if (!plan->slides)
        return NULL;
    if (thread->shared)
        thread_shared_slot(slot, pointer);
    else
        gc_thread_slot(slot, pointer);
    return plan;
}

void gc_thread_objects(GcThread *thread, GcRange range, GcRange home) {
    const KerrHeap *heap = thread->heap;
    bool slides =
        gc_contains(heap->old.range, range.start) && gc_block_at(heap, range.start)->plan.slides;
    GcBitWalk walk = gc_bit_walk(gc_marks(heap), range);
    for (KerrWord *object = gc_bit_next(&walk); object; object = gc_bit_next(&walk)) {
        GcShape shape = gc_threaded_shape(object);
        for (size_t i = shape.first; i < shape.first + shape.pointers; i++) {
            gc_prefetch_ahead(heap->old.range, object + i);
            GcBlockPlan *target =
                gc_contains(home, object[i]) ? NULL : thread_slot(thread, object + i);
            /* Relaxed: the flag is read in the next phase. */
            if (slides && target && !__atomic_load_n(&target->is_pointed_into, __ATOMIC_RELAXED))
                __atomic_store_n(&target->is_pointed_into, true, __ATOMIC_RELAXED);
        }
    }
}

static void thread_slots(GcThread *thread, void *start, size_t count) {
    GcRest rest;
    gc_begin_loop(thread, &rest, (GcWork){thread_slots, start, count}, gc_split_words);
    while (rest.work.count > 0) {
        thread_slot(thread, gc_take_word(&rest));
        gc_spend(thread, 1);
    }
    gc_end_loop(thread, &rest);
}

static void thread_visited_slots(void *thread, KerrWord *slots, size_t count) {
    thread_slots(thread, slots, count);
}

static void thread_task(void *thread, KerrTaskRoots *task) {
    thread_slots(thread, task->slots, KERR_TASK_SLOTS);
    for (KerrChunk *chunk = task->stack; chunk; chunk = chunk->older)
        gc_visit_chunk(chunk, thread_visited_slots, thread);
}

static void thread_common_roots(GcThread *leader) {
    KerrHeap *heap = leader->heap;
    const KerrGcClient *client = &heap->client;
    if (client->roots)
        client->roots(client->context, thread_visited_slots, leader);
    if (client->sparks)
        client->sparks(client->context, true, thread_visited_slots, leader);
    gc_visit_ref_slots(heap, thread_visited_slots, leader);
    for (KerrCaf *caf = heap->cafs; caf; caf = caf->next) {
        caf->target = gc_is_indirection(caf->header) ? kerr_header_payload(caf->header) : 0;
        thread_slot(leader, &caf->target);
    }
    gc_visit_large_arrays(heap, thread_visited_slots, leader);
    gc_thread_objects(leader, gc_survivors(heap), (GcRange){0});
}

void gc_thread_roots(GcThread *thread, size_t worker) {
    KerrHeap *heap = thread->heap;
    if (&heap->threads[worker] == heap->leader)
        thread_common_roots(thread);
    gc_each_task_in(heap->threads[worker].mutator, KERR_ALL_TASKS, thread_task, thread);
    gc_thread_objects(thread, gc_nursery_in_use(heap, (unsigned)worker), (GcRange){0});
}

void gc_restore_cafs(KerrHeap *heap) {
    for (KerrCaf *caf = heap->cafs; caf; caf = caf->next) {
        if (caf->target)
            caf->header = gc_indirection_to(caf->target);
    }
}
