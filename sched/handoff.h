/* Note [Hand-offs]
 *
 * A thread that wakes or forks another often blocks straight afterwards. Moving the other thread to
 * a second core then costs far more than running it here. So a worker that has seen this happen
 * several times in a row keeps the next such thread to itself, as its successor. If the waker runs
 * on after all, the successor is queued when it yields, which the monitor's next ticks ensure,
 * and the worker needs a longer streak before it tries again. */
#ifndef KERR_SCHED_HANDOFF_H
#define KERR_SCHED_HANDOFF_H

#include "sched/sched.h"

/* Like kerr_sched_enqueue and kerr_sched_wake, for a running task that may be about to block. */
void kerr_handoff_enqueue(Worker *worker, Task *task);
void kerr_handoff_wake(Worker *worker, Task *task);

/* Leaves the time since `start` out of the guess. Time spent on other workers that are awake would
 * otherwise be what keeps them awake. */
static inline void kerr_handoff_discount(Worker *worker, uint64_t start) {
    uint64_t since = worker->handoff.since;
    if (since)
        worker->handoff.since = kerr_now() - (start > since ? start - since : 0);
}

/* The worker has no task. Returns its successor, unless others are queued ahead of it. */
Task *kerr_handoff_take(Worker *worker);

/* The worker's task has not blocked after all. */
void kerr_handoff_release(Worker *worker);

#endif
