/* How a worker finds its next task. docs/runtime.md gives the order, and its reasons. */
#ifndef KERR_SCHED_SEARCH_H
#define KERR_SCHED_SEARCH_H

#include "sched/sched.h"

typedef struct Work {
    Task *task;
    KerrWord spark; /* not a root: put it in a frame before the next safe point */
} Work;

/* Sleeps if there is nothing to do. Finds no work when there is a request to answer. Returns false
 * if the scheduler halted while it slept: the worker has then ended. */
bool kerr_worker_find_work(Worker *worker, Work *work);

/* Takes any worker's queued task whose priority is `lowest` or better, at once; or returns NULL. */
Task *kerr_worker_find_rival(Worker *worker, Priority lowest);

#endif
