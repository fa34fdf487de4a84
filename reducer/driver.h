/* The loop that each worker runs, and the ways in which a block leaves it and comes back.
 *
 * Invariant: outside the driver loop, a task's whole state is its stack, whose newest frame can be
 * returned to with no value. Collections, task switches and interrupts happen only then. */
#ifndef KERR_REDUCER_DRIVER_H
#define KERR_REDUCER_DRIVER_H

#include "reducer/runtime.h"

/* Kept out of line, so that the fast paths save no registers. */
#define SLOW_PATH __attribute__((noinline))

/* For SchedOptions.run_worker. */
bool kerr_run_worker(Worker *worker);

/* Makes the registers visible to the scheduler and the collector. */
static inline Worker *kerr_save(KerrWorker *w, KerrWord *sp, KerrWord *hp) {
    Worker *worker = kerr_worker(w);
    worker->task->roots.stack->top = sp;
    w->hp = hp;
    return worker;
}

/* Returns from a block to the worker's loop, which parks the task if it has begun a wait. */
static inline KerrNext kerr_leave(void) {
    return (KerrNext){NULL};
}

/* Goes to a block that may stop the world or swap tasks, by way of the worker's loop. Blocks may be
 * running on a C stack in the nursery, which would not survive a collection. This one runs on the
 * thread's own, so it must end in kerr_leave or kerr_bounce. */
KerrNext kerr_errand(KerrBlock *block, KerrWorker *w, KerrWord *sp, KerrWord *hp, KerrWord r0);

/* Makes room for a frame of the runtime's own, such that the stack check passes after it. */
static inline KerrWord *kerr_push(KerrWorker *w, KerrWord *sp, const KerrInfo *info) {
    if (kerr_stack_full(w, sp - info->words))
        sp = kerr_stack_reserve(w, sp, info->words);
    sp -= info->words;
    sp[0] = (KerrWord)info;
    return sp;
}

#endif
