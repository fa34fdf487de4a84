/* Which task a worker holds, and where a task goes when it can run. */
#ifndef KERR_SCHED_TURN_H
#define KERR_SCHED_TURN_H

#include "sched/bias.h"

/* The caller holds the task that it passes to any of these, and gives it up. */

/* A new or woken task runs after those that the worker has queued. */
void kerr_worker_enqueue(Worker *worker, Task *task);

/* A woken thread runs next, unless another already does; see Note [Patient thieves]. */
void kerr_worker_wake(Worker *worker, Task *task);

/* An alerted thread runs next in any case. */
void kerr_worker_hurry(Worker *worker, Task *task);

/* Like kerr_worker_enqueue, from any thread. */
void kerr_worker_post(Worker *worker, Task *task);

/* A thread waits for this task, which may be speculation. The caller does not hold it. */
void kerr_worker_promote(Worker *worker, Task *task);

/* Swaps the worker's task for one that deserves a turn as much, if there is one. The stack's `top`
 * must be saved. */
void kerr_worker_yield(Worker *worker);

static inline void kerr_count(_Atomic uint64_t *count) {
    uint64_t before = atomic_load_explicit(count, memory_order_relaxed);
    atomic_store_explicit(count, before + 1, memory_order_relaxed);
}

/* Other workers read the flag often, so it is not written needlessly. */
static inline void kerr_set_speculating(Worker *worker, bool speculating) {
    if (kerr_is_speculating(worker) != speculating)
        atomic_store_explicit(&worker->speculating, speculating, memory_order_relaxed);
}

static inline void kerr_worker_take(Worker *worker, Task *task) {
    KERR_ASSERT(!worker->task, "a worker holds one task");
    KERR_ASSERT(!kerr_task_is_waiting(task) && task->roots.stack, "the task can run");
    worker->task = task;
    worker->fast.signature = kerr_task_signature(task);
    if (atomic_load_explicit(&task->runner, memory_order_relaxed) != worker)
        atomic_store_explicit(&task->runner, worker, memory_order_seq_cst); /* see Note [Alerts] */
    kerr_count(&worker->turns);
    kerr_set_speculating(worker, task->speculative);
    kerr_event(worker, KERR_EVENT_RUN, task, NULL);
}

static inline Task *kerr_worker_take_slot(Worker *worker) {
    if (!worker->is_alone)
        return kerr_queue_take_slot(&worker->queue);
    Task *task = atomic_load_explicit(&worker->queue.slot, memory_order_relaxed);
    atomic_store_explicit(&worker->queue.slot, NULL, memory_order_relaxed);
    return task;
}

/* It opens its nursery first, because the task may go on elsewhere; see Note [Biased claims]. */
static inline void kerr_worker_drop(Worker *worker) {
    kerr_event(worker, KERR_EVENT_LEAVE, worker->task, NULL);
    kerr_bias_open(worker);
    kerr_set_speculating(worker, false);
    worker->task = NULL;
}

/* The worker has taken something other than its slot, so those queued have had their chance. */
static inline void kerr_worker_start_slice(Worker *worker) {
    worker->slot_is_closed = false;
    kerr_count(&worker->slices);
}

#endif
