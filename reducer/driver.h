/* The loop that each worker runs, and the ways in which a block leaves it and comes back.
 *
 * Invariant: outside the driver loop, a task's whole state is its stack, whose newest frame can be
 * returned to with no value. Collections, task switches and interrupts happen only then. */
#ifndef KERR_REDUCER_DRIVER_H
#define KERR_REDUCER_DRIVER_H

#include "reducer/runtime.h"

/* Kept out of line, so that the fast paths save no registers. */
#define SLOW_PATH __attribute__((noinline))

void kerr_run_worker(Worker *worker);

/* Makes the registers visible to the scheduler and the collector. */
static inline Worker *kerr_save(KerrWorker *w, KerrWord *sp, KerrWord *hp) {
    Worker *worker = kerr_worker(w);
    worker->task->roots.stack->top = sp;
    w->hp = hp;
    return worker;
}

/* Returns from a block to the worker's loop, which parks the task if it has announced a wait. */
static inline KerrNext kerr_leave(void) {
    return (KerrNext){NULL};
}

/* Makes room for a frame of the runtime's own, such that the stack check passes after it. */
static inline KerrWord *kerr_push(KerrWorker *w, KerrWord *sp, const KerrInfo *info) {
    if (kerr_stack_full(w, sp - info->words))
        sp = kerr_stack_reserve(w, sp, info->words);
    sp -= info->words;
    sp[0] = (KerrWord)info;
    return sp;
}

#endif
