#include "sched/turn.h"

#include "sched/idle.h"
#include "sched/search.h"

static Priority priority_of(Task *task, Priority if_unneeded) {
    return kerr_task_is_needed(task) ? PRIORITY_DEMANDED : if_unneeded;
}

/* The hint is cleared, so that the next demanded task picks another worker. */
static bool preempt_if_speculating(Worker *worker) {
    if (!kerr_is_speculating(worker) ||
        !atomic_exchange_explicit(&worker->speculating, false, memory_order_relaxed))
        return false;
    kerr_worker_request(worker, REQUEST_YIELD);
    return true;
}

static void preempt_speculation(Worker *first) {
    for (unsigned i = 0; i < first->sched->options.workers; i++)
        if (preempt_if_speculating(kerr_worker_after(first, i)))
            return;
}

/* Sees to it that a worker comes for a task that is now in one of `owner`'s lists. */
static void advertise(Worker *owner, Priority priority, bool is_thread) {
    Sched *sched = owner->sched;
    if (is_thread && kerr_sched_has_dozer(sched))
        return;
    if ((is_thread || kerr_sched_room_left(sched) > 0) && kerr_sched_wake_searcher(sched))
        return;
    if (priority == PRIORITY_DEMANDED)
        preempt_speculation(owner);
}

static void offer(Worker *worker, Task *task, Priority priority) {
    bool is_thread = !task->speculative;
    Worker *home = task->home;
    Worker *owner = home ? home : worker;
    kerr_queue_push(&owner->queue, task, priority);
    if (kerr_worker_state(owner) == WORKER_IDLE && kerr_worker_rouse(owner))
        return;
    if (home)
        preempt_if_speculating(home);
    else
        advertise(owner, priority, is_thread);
}

void kerr_worker_post(Worker *worker, Task *task) {
    offer(worker, task, priority_of(task, PRIORITY_WOKEN));
}

/* Speculation does not block soon, so a thread that it wakes gains nothing by staying here. */
static bool suits_slot(Worker *worker, const Task *task) {
    return !task->speculative && !task->home && !worker->slot_is_closed &&
           !(worker->task && worker->task->speculative);
}

/* Nothing orders the fill before the look for searchers. If they miss each other, the thread waits
 * for this worker, or for the monitor's next tick. */
static inline void fill_slot(Worker *worker, Task *task) {
    kerr_queue_fill_slot(&worker->queue, task);
    if (kerr_sched_needs_searcher(worker->sched) && !kerr_sched_has_dozer(worker->sched))
        kerr_sched_wake_searcher(worker->sched);
}

void kerr_worker_wake(Worker *worker, Task *task) {
    if (suits_slot(worker, task) && !kerr_queue_slot_is_full(&worker->queue))
        fill_slot(worker, task);
    else
        kerr_worker_post(worker, task);
}

void kerr_worker_enqueue(Worker *worker, Task *task) {
    if (kerr_queue_has_listed(&worker->queue))
        kerr_worker_post(worker, task);
    else
        kerr_worker_wake(worker, task);
}

void kerr_worker_hurry(Worker *worker, Task *task) {
    Task *displaced = suits_slot(worker, task) ? kerr_worker_take_slot(worker) : NULL;
    kerr_worker_wake(worker, task);
    if (displaced)
        kerr_worker_post(worker, displaced);
}

void kerr_worker_promote(Worker *worker, Task *task) {
    if (kerr_task_is_needed(task))
        return;
    atomic_store_explicit(&task->needed, true, memory_order_relaxed);
    if (kerr_queue_extract(task))
        offer(worker, task, PRIORITY_DEMANDED);
}

/* A thread makes way only for its own worker's queue; idle workers do the balancing. Speculation
 * makes way for anything, anywhere. */
static Task *take_rival(Worker *worker) {
    Task *rival = kerr_worker_take_slot(worker);
    if (rival) {
        /* Or threads that keep waking each other would never let the lists be served. */
        worker->slot_is_closed = true;
        kerr_count(&worker->slices);
        return rival;
    }
    rival = kerr_queue_pop(&worker->queue, PRIORITY_DEMANDED);
    if (!rival && worker->task->speculative)
        rival = kerr_worker_find_rival(worker, priority_of(worker->task, PRIORITY_PREEMPTED));
    if (rival)
        kerr_worker_start_slice(worker);
    return rival;
}

void kerr_worker_yield(Worker *worker) {
    Task *task = worker->task;
    Task *rival = take_rival(worker);
    if (!rival) {
        kerr_set_speculating(worker, task->speculative);
        return;
    }
    kerr_stack_pack(worker, task);
    kerr_worker_drop(worker);
    /* Speculation that only makes way for a thread has not used up its slice. */
    bool displaced = kerr_task_is_needed(rival);
    offer(worker, task, priority_of(task, displaced ? PRIORITY_WOKEN : PRIORITY_PREEMPTED));
    kerr_worker_take(worker, rival);
}
