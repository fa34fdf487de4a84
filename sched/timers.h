/* One worker's sleeping tasks, by deadline. They form a pairing heap (Fredman, Sedgewick, Sleator
 * and Tarjan) through their own records, so nothing is allocated under the lock, and a timer that
 * is set and cancelled costs a few stores. The monitor fires them. */
#ifndef KERR_SCHED_TIMERS_H
#define KERR_SCHED_TIMERS_H

#include "sched/task.h"

typedef struct Timers {
    Lock lock;
    Task *root;
    _Atomic uint64_t earliest; /* the root's deadline, or NEVER; written under the lock */
} Timers;

void kerr_timers_init(Timers *timers);

/* For a task that has begun a wait. Returns whether its deadline is now the earliest. */
bool kerr_timers_add(Timers *timers, Task *task, uint64_t deadline);

/* Does nothing if the timer has fired. */
void kerr_timers_remove(Task *task);

/* Claims some of the tasks whose deadlines have passed. Returns false if there were none. */
bool kerr_timers_fire(Timers *timers, uint64_t now, TaskList *woken);

/* Sequentially consistent, against the monitor's `wakes_at`; see kerr_monitor_set_timer. */
static inline uint64_t kerr_timers_earliest(Timers *timers) {
    return atomic_load_explicit(&timers->earliest, memory_order_seq_cst);
}

#endif
