/* Calls to C that may block.
 *
 * Note [Calls]
 *
 * A call is a wait that usually ends before the task is parked. The carrier leaves its worker at a
 * safe point, marks it as lent, and makes the call itself. If the mark is still there afterwards,
 * it removes it and carries on, and no other thread has been involved.
 *
 * The monitor removes the mark if it sees the same call twice, and so does a stopper that is kept
 * waiting. It gives the worker to a spare carrier, which parks the task. When the call returns, its
 * carrier wakes the task and becomes spare. Each side removes the mark by compare-and-swap. */
#ifndef KERR_SCHED_CALL_H
#define KERR_SCHED_CALL_H

#include "sched/carrier.h"

/* For a task that has begun a wait, with its registers saved. Nothing may touch the worker or the
 * heap until the call has ended. */
void kerr_call_begin(Worker *worker);

/* Wakes the caller. The carrier may now have no worker, or another than before. */
void kerr_call_end(Carrier *carrier);

/* What is put aside while C calls back. */
typedef struct OuterCall {
    Task *caller;
    bool was_bound;
    CallState state;
} OuterCall;

/* Suspends the carrier's call. If it has a worker afterwards, that has no task. */
OuterCall kerr_call_suspend(Carrier *carrier);

/* Goes back into the call. The carrier has a worker with no task. */
void kerr_call_continue(Carrier *carrier, OuterCall outer);

/* Any thread: if the worker's carrier is in a call, gives the worker another. */
bool kerr_call_take_worker(Worker *worker);

/* Signals the carrier if it is in an interruptible call, and returns whether it did. */
bool kerr_call_signal(Carrier *carrier, bool only_if_alerted);

#endif
