/* A worker takes a task, and lets go of it. It opens its nursery before it does so, because the
 * task may go on elsewhere; see Note [Biased claims]. */
#include "sched/bias.h"
#include "sched/handoff.h"

void kerr_worker_take(Worker *worker, Task *task) {
    worker->task = task;
    worker->fast.signature = kerr_task_signature(task);
    uint64_t turns = atomic_load_explicit(&worker->turns, memory_order_relaxed);
    atomic_store_explicit(&worker->turns, turns + 1, memory_order_relaxed);
    atomic_store_explicit(&worker->speculating, task->speculative, memory_order_relaxed);
    kerr_event(worker, KERR_EVENT_RUN, task, NULL);
}

void kerr_worker_drop(Worker *worker) {
    kerr_event(worker, KERR_EVENT_LEAVE, worker->task, NULL);
    kerr_bias_open(worker);
    atomic_store_explicit(&worker->speculating, false, memory_order_relaxed);
    worker->task = NULL;
}

void kerr_worker_park(Worker *worker) {
    Task *task = worker->task;
    if (!kerr_task_is_waiting(task))
        return;
    kerr_stack_pack(&worker->chunks, task);
    kerr_worker_drop(worker);
    kerr_jitter(worker);
    TaskState parking = TASK_PARKING;
    if (!atomic_compare_exchange_strong(&task->state, &parking, TASK_BLOCKED))
        kerr_worker_take(worker, task);
}

void kerr_worker_yield(Worker *worker) {
    Task *task = worker->task;
    kerr_handoff_release(worker);
    Task *rival = kerr_sched_dequeue_rival(worker->sched, task);
    if (!rival) {
        atomic_store_explicit(&worker->speculating, task->speculative, memory_order_relaxed);
        return;
    }
    kerr_stack_pack(&worker->chunks, task);
    kerr_worker_drop(worker);
    kerr_sched_requeue(worker->sched, task, rival);
    kerr_worker_take(worker, rival);
}
