/* Note [Weak tasks]
 *
 * A full collection keeps a thread that can run, or that time or input will wake, and a task that
 * is about to claim its spark. Other tasks live only if the collector reaches them:
 *
 *   - A blackhole reaches its owner, and those waiters that a thread is waiting for.
 *   - A thread id reaches its task, and an MVar holds the ids of the tasks in its queue.
 *
 * Speculation that is not reached is freed. A thread that is not reached can never be woken, so the
 * task at the end of its chain of blackholes, which waits on an MVar, gets an exception. */
#ifndef KERR_REDUCER_LIVENESS_H
#define KERR_REDUCER_LIVENESS_H

#include "reducer/runtime.h"

/* Fills in the functions by which the collector asks about tasks. */
void kerr_liveness_advise(KerrGcClient *client);

/* After a collection, with the world still stopped: frees the dead tasks and wakes the stuck. */
void kerr_liveness_conclude(Worker *collector);

/* Likewise, if it ran out of memory: chooses the tasks that get an exception. */
void kerr_handle_exhaustion(Worker *collector);

#endif
