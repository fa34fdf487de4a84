#include "gc/young.h"

#include "gc/copy.h"
#include "gc/crew.h"
#include "gc/large.h"
#include "gc/layout.h"
#include "gc/pinned.h"
#include "gc/remembered.h"
#include "gc/tasks.h"
#include "gc/verify.h"
#include "gc/weak.h"

/* Condemns the nurseries and the survivors, and makes the other survivor space the target. */
static void flip(KerrHeap *heap) {
    GcRange survivors = heap->survivor_spaces[heap->survivor_side];
    heap->condemned.start = gc_min(survivors.start, heap->nurseries.start);
    heap->condemned.bytes =
        gc_max(survivors.start + survivors.bytes, heap->nurseries.start + heap->nurseries.bytes) -
        heap->condemned.start;
    heap->survivor_side = 1 - heap->survivor_side;
    heap->survivor_bytes = 0;
    for (unsigned i = 0; i < heap->options.workers; i++) {
        GcThread *thread = &heap->threads[i];
        thread->survivor = (GcCursor){0};
        thread->survivors_full = false;
        thread->old.scan = thread->old.top;
        thread->object_words = 0;
        thread->root_words = 0;
        gc_detach_remembered(thread);
    }
}

static void copy_roots(void *leader, KerrWord *slots, size_t count) {
    gc_copy_roots(leader, slots, count);
}

static void copy_cards(void *leader, KerrWord *slots, size_t count) {
    gc_copy_fields(leader, slots, count);
}

/* A spark lives on if it is an unclaimed thunk that something else keeps alive. */
static KerrWord surviving_spark(const KerrHeap *heap, KerrWord spark) {
    if (spark == 0 || kerr_tag(spark) != 0)
        return 0;
    KerrWord header = *(KerrWord *)spark;
    if (gc_contains(heap->condemned, spark)) {
        if (gc_state(header) != KERR_FORWARDED)
            return 0;
        spark = kerr_header_payload(header);
        header = *(KerrWord *)spark;
    }
    return gc_is_info(header) ? spark : 0;
}

static void update_sparks(void *heap, KerrWord *slots, size_t count) {
    for (size_t i = 0; i < count; i++)
        slots[i] = surviving_spark(heap, slots[i]);
}

/* What the old generation holds goes first: it will be promoted anyway, and this way a stack that
 * also holds it does not make it take two copies to get there. */
static void copy_share(GcThread *thread, size_t worker) {
    KerrHeap *heap = thread->heap;
    const GcThread *owner = &heap->threads[worker];
    gc_copy_remembered(thread, owner->spare_remembered, owner->spare_count);
    if (owner == heap->leader) {
        gc_take_dirty_cards(heap, copy_cards, thread);
        if (heap->client.roots)
            heap->client.roots(heap->client.context, copy_roots, thread);
    }
    gc_copy_tasks(thread, owner->mutator->tasks[KERR_TOUCHED_TASKS], SIZE_MAX);
}

static void copy_everything(KerrHeap *heap) {
    GcThread *leader = heap->leader;
    gc_expect_work(leader, heap->policy.young_cost / GC_WORD_BYTES);
    gc_for_each_worker(leader, copy_share);
    gc_open_refs(leader);
    gc_bury_refs(leader);
    gc_file_refs(heap);
}

GcYoungResult gc_collect_young(KerrHeap *heap) {
    GcRange old_survivors = gc_survivors(heap);
    flip(heap);
    copy_everything(heap);
    if (heap->client.sparks)
        heap->client.sparks(heap->client.context, false, update_sparks, heap);
    gc_settle_tasks(heap);
    gc_sweep_fresh_runs(heap);

    GcYoungResult result = {0};
    gc_poison(heap, old_survivors);
    for (unsigned i = 0; i < heap->options.workers; i++) {
        GcThread *thread = &heap->threads[i];
        GcRange nursery = gc_nursery_in_use(heap, i);
        gc_poison(heap, nursery);
        thread->mutator->nursery_top = thread->mutator->nursery_start;
        result.allocated_bytes += nursery.bytes;
        result.copied_bytes += thread->object_words * GC_WORD_BYTES;
        result.root_bytes += thread->root_words * GC_WORD_BYTES;
    }
    return result;
}
