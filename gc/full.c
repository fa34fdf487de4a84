#include "gc/full.h"

#include "gc/bitmap.h"
#include "gc/blocks.h"
#include "gc/census.h"
#include "gc/compact.h"
#include "gc/crew.h"
#include "gc/large.h"
#include "gc/mark.h"
#include "gc/pinned.h"
#include "gc/policy.h"
#include "gc/reach.h"
#include "gc/remembered.h"
#include "gc/tasks.h"
#include "gc/verify.h"
#include "gc/weak.h"
#include "os/clock.h"

/* CAFs and their sets outlive a heap, so no two markings in a process may share an epoch. */
static KerrWord last_epoch; /* atomic; it need only be unique */

static void start_marking(KerrHeap *heap) {
    heap->epoch = __atomic_add_fetch(&last_epoch, 1, __ATOMIC_RELAXED);
    heap->condemned = heap->all;
    heap->marking = true;
    gc_forget_all(heap);
    gc_tenure_fresh_runs(heap);
    for (unsigned i = 0; i < heap->options.workers; i++) {
        heap->threads[i].object_words = 0;
        heap->threads[i].root_words = 0;
    }
}

static void reach_if_root(void *visitor, KerrTaskRoots *task) {
    GcThread *leader = visitor;
    const KerrHeap *heap = leader->heap;
    /* With redexes kept, no header is a blackhole, so none would lead to its owner. */
    bool ask = heap->client.task_hold && !heap->options.keep_redexes;
    task->hold = ask ? heap->client.task_hold(heap->client.context, task) : KERR_HOLD_ROOT;
    if (task->hold == KERR_HOLD_ROOT)
        gc_reach_task(leader, task);
}

static void mark_roots(void *leader, KerrWord *slots, size_t count) {
    gc_mark_slots(leader, slots, count);
}

/* All the stuck tasks are found before any is scanned, so none hides another. */
static void reach_if_stuck(void *visitor, KerrTaskRoots *task) {
    GcThread *leader = visitor;
    const KerrHeap *heap = leader->heap;
    if (task->epoch == heap->epoch || task->hold != KERR_HOLD_WAITING)
        return;
    gc_reach_task(leader, task);
    if (heap->client.task_stuck)
        heap->client.task_stuck(heap->client.context, task);
}

static void mark_everything(KerrHeap *heap) {
    GcThread *leader = heap->leader;
    gc_expect_work(leader, heap->stats.live_bytes / GC_WORD_BYTES);
    kerr_gc_each_task(heap, reach_if_root, leader);
    if (heap->client.roots)
        heap->client.roots(heap->client.context, mark_roots, leader);
    gc_scan_pending(leader);
    gc_finish_phase(leader);
    gc_open_refs(leader);

    /* A stuck task will run again, so the keys that it holds are alive. */
    kerr_gc_each_task(heap, reach_if_stuck, leader);
    gc_scan_pending(leader);
    gc_finish_phase(leader);
    gc_trace_refs(leader);
    gc_bury_refs(leader);
    heap->marking = false;
}

static void sweep_task(void *visitor, KerrTaskRoots *task) {
    KerrMutator *maker = visitor;
    KerrHeap *heap = maker->heap;
    if (task->epoch == heap->epoch) {
        gc_rejuvenate_task(maker, task);
        return;
    }
    kerr_gc_remove_task(heap, task);
    if (heap->client.task_dead)
        heap->client.task_dead(heap->client.context, task);
}

static bool spark_is_alive(const KerrHeap *heap, KerrWord spark) {
    if (spark == 0 || kerr_tag(spark) != 0)
        return false;
    if (gc_contains(heap->all, spark))
        return gc_bit_test(gc_marks(heap), spark);
    return ((KerrCaf *)spark)->epoch == heap->epoch;
}

static void sweep_sparks(void *heap, KerrWord *slots, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!spark_is_alive(heap, slots[i]))
            slots[i] = 0;
    }
}

void gc_reset_caf(KerrCaf *caf) {
    caf->header = (KerrWord)caf->info;
    caf->listed = 0;
}

static void sweep_cafs(KerrHeap *heap) {
    KerrCaf **link = &heap->cafs;
    while (*link) {
        KerrCaf *caf = *link;
        if (caf->epoch == heap->epoch) {
            link = &caf->next;
        } else {
            *link = caf->next;
            gc_reset_caf(caf);
        }
    }
}

/* Returns the words in marked objects. */
static size_t record_live_data(KerrHeap *heap) {
    size_t object_words = 0;
    size_t frame_words = 0;
    for (unsigned i = 0; i < heap->options.workers; i++) {
        object_words += heap->threads[i].object_words;
        frame_words += heap->threads[i].root_words;
    }
    heap->policy.live_object_bytes = object_words * GC_WORD_BYTES;
    heap->stats.live_bytes = (object_words + frame_words) * GC_WORD_BYTES;
    heap->stats.peak_live_bytes = gc_max(heap->stats.peak_live_bytes, heap->stats.live_bytes);
    return object_words;
}

static void unmark_young(KerrHeap *heap) {
    gc_unmark(heap, gc_survivors(heap));
    for (unsigned i = 0; i < heap->options.workers; i++)
        gc_unmark(heap, gc_nursery_in_use(heap, i));
}

static void reclaim_blocks(KerrHeap *heap, bool must_compact, size_t live_bytes) {
    gc_sweep_blocks(heap->leader);
    GcCompaction compaction =
        must_compact ? GC_COMPACT_ALL : gc_choose_compaction(heap, live_bytes);
    if (compaction == GC_COMPACT_NOTHING) {
        gc_for_each_item(heap->leader, gc_unmark_region, gc_region_count(heap));
        return;
    }
    gc_begin_phase(heap, "compact");
    gc_compact(heap->leader, compaction);
    heap->stats.compactions++;
}

void gc_collect_full(KerrHeap *heap, bool must_compact) {
    uint64_t start = kerr_now();
    gc_begin_phase(heap, "mark");
    start_marking(heap);
    mark_everything(heap);
    uint64_t marking_ns = kerr_now() - start;
    heap->stats.mark_ns += marking_ns;
    heap->stats.parallel_ns += marking_ns;

    gc_begin_phase(heap, "sweep");
    gc_take_census(heap);
    for (unsigned i = 0; i < heap->options.workers; i++) {
        KerrMutator *maker = heap->threads[i].mutator;
        gc_each_task_in(maker, KERR_ALL_TASKS, sweep_task, maker);
    }
    if (heap->client.sparks)
        heap->client.sparks(heap->client.context, true, sweep_sparks, heap);
    sweep_cafs(heap);
    gc_verify(heap, GC_AFTER_MARKING);

    size_t small_words = record_live_data(heap);
    small_words -= gc_sweep_large(heap, gc_spare_bytes(heap));
    uint64_t swept = kerr_now();
    reclaim_blocks(heap, must_compact, small_words * GC_WORD_BYTES);
    heap->stats.parallel_ns += kerr_now() - swept;
    unmark_young(heap);
    gc_file_refs(heap);
    gc_verify(heap, GC_AFTER_RECLAIMING);
}
