/* A carrier is a system thread that runs a worker.
 *
 * Invariant: a worker has one carrier at a time, and "the worker's own thread" means that one.
 * It changes only for a long call (sched/call.h), or for a task that is bound to one carrier.
 * A carrier without a worker is in a call, or waits for its bound task, or is spare. */
#ifndef KERR_SCHED_CARRIER_H
#define KERR_SCHED_CARRIER_H

#include "sched/sched.h"

/* Ignored by default, so a stray one is harmless. */
#define INTERRUPT_SIGNAL SIGURG

typedef enum CallState {
    CALL_NONE,
    CALL_DEAF,
    CALL_INTERRUPTIBLE,
    CALL_SIGNALLING /* the call may not end until the sender has put it back */
} CallState;

struct Carrier {
    /* Fixed before it is listed. */
    Sched *sched;
    pthread_t thread;
    Carrier *next;

    /* Its own thread's. */
    Worker *worker;
    bool is_bound;      /* it may run only the task whose `carrier` it is */
    Task *caller;       /* whose call it is making, or NULL */
    unsigned callbacks; /* that are in progress on its stack */

    /* Shared. */
    _Atomic(Worker *) gift; /* a worker that has been handed to it */
    _Atomic CallState call;
    _Atomic(Task *) interruptible; /* the caller, while `call` says so */
    atomic_bool was_signalled;
    atomic_bool closed; /* every worker has ended, and it is about to be joined */
    Bell bell;
    Carrier *next_spare; /* guarded by Carriers.lock */
    bool joined;         /* for the thread that ends the scheduler */
};

/* The calling thread's, or NULL. */
Carrier *kerr_this_carrier(void);

/* Takes a spare carrier, or starts one. Returns NULL, with errno set, if the system refuses. */
Carrier *kerr_carrier_hire(Sched *sched);

/* Makes a carrier that has no worker spare again. */
void kerr_carrier_dismiss(Carrier *carrier);

void kerr_carrier_give(Carrier *carrier, Worker *worker);

/* Runs whichever workers the calling carrier has or is given, until its bound task has ended. It
 * then has a worker with no task. This never returns once the scheduler halts. */
void kerr_carrier_run_bound_task(Carrier *carrier);

/* Whether the worker's task, or its search for one, needs another carrier. */
static inline bool kerr_carrier_must_pass(const Carrier *carrier, const Worker *worker) {
    return worker->task && worker->task->carrier ? worker->task->carrier != carrier
                                                 : carrier->is_bound;
}

static inline bool kerr_carrier_callback_is_over(const Carrier *carrier) {
    return carrier->callbacks && !carrier->is_bound;
}

/* Hands the worker to that carrier. */
void kerr_carrier_pass(Carrier *carrier);

/* Once every worker has ended: joins the carriers, but for those in a call that cannot be
 * interrupted. With `all` it waits for those too. */
void kerr_carriers_join(Sched *sched, bool all);
void kerr_carriers_free(Sched *sched);

/* The acquire pairs with the release that lists a carrier. */
static inline Carrier *kerr_first_carrier(Sched *sched) {
    return atomic_load_explicit(&sched->carriers.all, memory_order_acquire);
}

#endif
