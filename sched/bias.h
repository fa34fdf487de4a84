/* Note [Biased claims]
 *
 * A thunk in a worker's nursery at or above its watermark is biased to that worker, which alone
 * may change its header, and does so with plain stores. Every other thunk is open, and its header
 * changes by atomic read-modify-write. Reading a header needs no leave.
 *
 * A worker opens its nursery, by moving the watermark to its heap pointer, when it lets go of a
 * task, before it waits for another worker or makes a call, and when it is asked to. So a biased
 * blackhole belongs to the running task and has no waiters, and a worker that is waiting is never
 * waited for. A spark does not move the watermark: most are never stolen, and a thief can ask. */
#ifndef KERR_SCHED_BIAS_H
#define KERR_SCHED_BIAS_H

#include "sched/sched.h"

static inline bool kerr_bias_is_mine(const KerrWorker *w, KerrWord thunk) {
    return thunk - w->bias_start < w->bias_bytes;
}

/* Biases the whole of an empty nursery. For the stopper, or before the worker starts. */
void kerr_bias_reset(Worker *worker);

/* Moves the watermark to `fast.hp`, and answers any request for that. */
void kerr_bias_open(Worker *worker);

/* The worker to which a thunk is biased, or NULL if it is open. Read the header after this. */
Worker *kerr_bias_holder(Worker *worker, KerrWord thunk);

/* Asks `holder` to open the thunk, and waits. Returns early if a request needs a safe point. */
void kerr_bias_ask(Worker *worker, Worker *holder, KerrWord thunk);

#endif
