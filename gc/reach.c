#include "gc/reach.h"

#include "gc/crew.h"
#include "gc/large.h"
#include "gc/mark.h"
#include "gc/remembered.h"
#include "gc/tasks.h"

/* Returns whether this thread is the first to reach the owner of `stamp` in this marking. */
static bool win_stamp(const GcThread *thread, KerrWord *stamp) {
    KerrWord epoch = thread->heap->epoch;
    /* Relaxed: the winner reads only what was written before the world stopped. */
    return gc_load(stamp) != epoch && __atomic_exchange_n(stamp, epoch, __ATOMIC_RELAXED) != epoch;
}

void gc_reach_task(GcThread *thread, KerrTaskRoots *task) {
    if (task && win_stamp(thread, &task->epoch)) {
        task->next_to_scan = thread->pending_tasks;
        thread->pending_tasks = task;
    }
}

static void reach_visited_task(void *thread, KerrTaskRoots *task) {
    gc_reach_task(thread, task);
}

void gc_reach_blackhole(GcThread *thread, KerrWord header) {
    const KerrGcClient *client = &thread->heap->client;
    if (client->blackhole_tasks)
        client->blackhole_tasks(client->context, header, reach_visited_task, thread);
}

void gc_reach_large(GcThread *thread, GcLarge *large) {
    large->next_to_scan = thread->pending_arrays;
    thread->pending_arrays = large;
}

void gc_reach_caf(GcThread *thread, KerrCaf *caf) {
    if (win_stamp(thread, &caf->epoch)) {
        caf->target = (KerrWord)thread->pending_cafs;
        thread->pending_cafs = caf;
    }
}

void gc_reach_new_set(GcThread *thread, KerrWord *set) {
    if (win_stamp(thread, set + GC_SET_EPOCH)) {
        set[GC_SET_NEXT] = (KerrWord)thread->pending_sets;
        thread->pending_sets = set;
    }
}

static void scan_set(GcThread *thread, const KerrWord *set) {
    for (size_t i = 0; i < set[GC_SET_COUNT]; i++) {
        KerrWord item = set[GC_SET_ITEMS + i];
        if (kerr_tag(item))
            gc_reach_set(thread, kerr_untag(item));
        else
            gc_reach_caf(thread, (KerrCaf *)item);
    }
}

static void scan_caf(GcThread *thread, KerrCaf *caf) {
    if (gc_is_indirection(caf->header)) {
        KerrWord target = kerr_header_payload(caf->header);
        gc_mark_slots(thread, &target, 1);
        caf->header = gc_indirection_to(target);
        if (gc_contains(thread->heap->young, target))
            gc_remember(thread, &caf->header);
    } else if (kerr_header_is_blackhole(caf->header)) {
        gc_reach_blackhole(thread, caf->header);
    } else if (caf->info->cafs) {
        gc_reach_set(thread, caf->info->cafs);
    }
}

static void scan_array(GcThread *thread, GcLarge *large) {
    KerrWord *object = gc_large_object(large);
    GcShape shape = gc_shape_of(object);
    gc_mark_slots(thread, object + shape.first, shape.pointers);
}

static void scan_task(GcThread *thread, KerrTaskRoots *task) {
    gc_mark_slots(thread, task->slots, KERR_TASK_SLOTS);
    gc_mark_stack(thread, task->stack);
}

void gc_scan_pending(GcThread *thread) {
    for (;;) {
        if (thread->pending_sets) {
            KerrWord *set = thread->pending_sets;
            thread->pending_sets = (KerrWord *)set[GC_SET_NEXT];
            scan_set(thread, set);
        } else if (thread->pending_cafs) {
            KerrCaf *caf = thread->pending_cafs;
            thread->pending_cafs = (KerrCaf *)caf->target;
            scan_caf(thread, caf);
        } else if (thread->pending_arrays) {
            GcLarge *large = thread->pending_arrays;
            thread->pending_arrays = large->next_to_scan;
            scan_array(thread, large);
        } else if (thread->pending_tasks) {
            KerrTaskRoots *task = thread->pending_tasks;
            thread->pending_tasks = task->next_to_scan;
            scan_task(thread, task);
        } else {
            return;
        }
    }
}

static void scan_offered_tasks(GcThread *thread, void *tasks, size_t count) {
    (void)count;
    thread->pending_tasks = tasks;
    gc_scan_pending(thread);
}

static void scan_offered_arrays(GcThread *thread, void *arrays, size_t count) {
    (void)count;
    thread->pending_arrays = arrays;
    gc_scan_pending(thread);
}

/* Keeps a batch of a long list, and nothing of a short one. */
static void offer_tasks(GcThread *thread) {
    KerrTaskRoots **link = &thread->pending_tasks;
    for (int kept = 0; *link && kept < GC_TASK_BATCH; kept++)
        link = &(*link)->next_to_scan;
    if (!*link)
        link = &thread->pending_tasks;
    if (gc_offer(thread, (GcWork){scan_offered_tasks, *link, 0}))
        *link = NULL;
}

bool gc_offer_pending(GcThread *thread) {
    if (thread->pending_tasks) {
        offer_tasks(thread);
        return true;
    }
    if (!thread->pending_arrays)
        return false;
    if (gc_offer(thread, (GcWork){scan_offered_arrays, thread->pending_arrays, 0}))
        thread->pending_arrays = NULL;
    return true;
}
