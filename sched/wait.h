/* Blocking, waking and interrupting a task, for every kind of wait.
 *
 * Note [Waits]
 *
 *   READY --its worker begins a wait--> PARKING --its worker lets go--> BLOCKED, CALLING or DEAF
 *     ^                                    |                                  |
 *     +-------------- a waker -------------+-- a waker or a canceller, who ---+
 *                                              then holds it, and queues it
 *
 * To wait on an object, a task takes the object's lock, calls kerr_wait_begin, adds itself to the
 * object's waiters, unlocks, and returns to the worker's loop. It can be woken at any moment of
 * that, but its worker keeps it until it has finished with it.
 *
 * Whoever moves the state to READY has claimed the task, so exactly one wins. A waker claims under
 * the object's lock, and passes over a waiter that it fails to claim. A canceller claims first, and
 * then takes the same lock to remove the waiter. So a task never runs while a waker of its last
 * wait can still reach it. The waker queues what it has claimed after it unlocks.
 *
 * A wait may be cancelled for no reason, so the task's newest frame tries the operation again.
 *
 * Note [Alerts]
 *
 * To interrupt a task, set a bit of its alerts and then look for it: in a wait, in a queue or on a
 * worker. A worker does the opposite: it parks or takes a task, and then reads the alerts. These
 * accesses are sequentially consistent, so one of the two sees the other. Nobody else is stopped.
 */
#ifndef KERR_SCHED_WAIT_H
#define KERR_SCHED_WAIT_H

#include "sched/turn.h"

typedef struct WaitKind {
    TaskWait name;
    Waker waker;
    TaskMask deaf_from; /* this mask, or a stronger one, keeps alerts from ending the wait */
    int stuck_fault;    /* for WAKER_ANY_TASK: the FaultKind to raise if none can reach it */

    /* Takes a cancelled task off the object's waiters, under the object's lock, unless a waker has.
     * NULL for a system call, which is sent a signal instead. */
    void (*leave)(Worker *worker, Task *task);

    /* Optional. Runs when the task next does, however the wait ended, and before any exception is
     * raised. It may record the outcome in the newest frame, and returns the new `sp`. */
    KerrWord *(*resume)(Worker *worker, KerrWord *sp);
} WaitKind;

static inline void kerr_count_waiter(Worker *worker, Waker waker, int change) {
    long count = atomic_load_explicit(&worker->waiters[waker], memory_order_relaxed);
    atomic_store_explicit(&worker->waiters[waker], count + change, memory_order_relaxed);
}

/* For the running task. The lock under which it joins the waiters publishes these stores. */
static inline void kerr_wait_begin(Worker *worker, const WaitKind *kind) {
    Task *task = worker->task;
    KERR_ASSERT(!task->wait_kind && !kerr_task_is_waiting(task), "a task has one wait at a time");
    task->wait_kind = kind;
    atomic_store_explicit(&task->wait, kind->name, memory_order_relaxed);
    atomic_store_explicit(&task->state, TASK_PARKING, memory_order_relaxed);
    kerr_count_waiter(worker, kind->waker, 1);
}

/* For the holder of a task that is about to run again, or to be freed. Returns its last wait. */
static inline const WaitKind *kerr_wait_end(Worker *worker, Task *task) {
    const WaitKind *kind = task->wait_kind;
    if (kind) {
        task->wait_kind = NULL;
        atomic_store_explicit(&task->wait, WAIT_NONE, memory_order_relaxed);
        kerr_count_waiter(worker, kind->waker, -1);
    }
    return kind;
}

/* Fails if another waker or a canceller got there first. The task may run at once, so write its
 * result before this. If its worker has let go of it, it is added to `woken`. `worker` is the
 * caller's, or NULL for a WAKER_OUTSIDE. The exchange pairs with the compare-and-swap that parks.
 */
static inline bool kerr_wait_claim(const Worker *worker, Task *task, TaskList *woken) {
    TaskState before;
    if (worker && worker->is_alone) {
        before = atomic_load_explicit(&task->state, memory_order_relaxed);
        atomic_store_explicit(&task->state, TASK_READY, memory_order_relaxed);
    } else {
        before = atomic_exchange_explicit(&task->state, TASK_READY, memory_order_acq_rel);
    }
    if (before > TASK_PARKING)
        kerr_list_insert(woken, task, NULL);
    return before != TASK_READY;
}

/* The running task queues those that it has claimed. `detail` goes with KERR_EVENT_WAKE. */
static inline void kerr_wait_wake(Worker *worker, TaskList *woken, const void *detail) {
    for (Task *task = woken->first, *next; task; task = next) {
        next = task->next;
        kerr_event(worker, KERR_EVENT_WAKE, task, detail);
        kerr_worker_wake(worker, task);
    }
}

/* Lets go of the worker's task if it has begun a wait, and has not been woken yet. */
void kerr_worker_park(Worker *worker);

static inline void kerr_task_alert(Task *task, Alert alert) {
    atomic_fetch_or_explicit(&task->alerts, alert, memory_order_seq_cst);
}

static inline void kerr_task_clear_alert(Task *task, Alert alert) {
    atomic_fetch_and_explicit(&task->alerts, ~(unsigned)alert, memory_order_relaxed);
}

static inline unsigned kerr_task_alerts(const Task *task) {
    return atomic_load_explicit((atomic_uint *)&task->alerts, memory_order_seq_cst);
}

/* Makes another task look at the alert that the caller has set, as soon as its mask allows. */
void kerr_task_interrupt(Worker *worker, Task *task);

/* Ends the task's wait, if it has one, whatever its mask. Needs a stopped world. */
void kerr_wait_break(Worker *worker, Task *task);

#endif
