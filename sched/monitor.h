/* The monitor thread fires timers, ends time slices, takes workers from long calls, frees retired
 * memory, and decides when to look for stuck threads. It ticks only while some worker is awake. */
#ifndef KERR_SCHED_MONITOR_H
#define KERR_SCHED_MONITOR_H

#include "sched/sched.h"

void *kerr_monitor_run(void *sched);

/* The monitor claims the worker's task, which has begun a wait, at the deadline. */
void kerr_monitor_set_timer(Worker *worker, uint64_t deadline);

/* A worker has been roused; or the last has gone to sleep. */
void kerr_monitor_keep_ticking(Sched *sched);
void kerr_monitor_note_all_idle(Sched *sched);

/* A task that is in a call has been alerted. */
void kerr_monitor_signal_calls(Sched *sched);

/* A call is beginning. The flag is a hint: each tick looks at the calls in any case. */
static inline void kerr_monitor_watch_calls(Sched *sched) {
    if (KERR_UNLIKELY(!atomic_load_explicit(&sched->monitor.watches_calls, memory_order_relaxed))) {
        atomic_store_explicit(&sched->monitor.watches_calls, true, memory_order_relaxed);
        kerr_bell_ring(&sched->monitor.bell);
    }
}

/* The client has made a full collection, in `cost_ns`. Call it before the world resumes. */
void kerr_monitor_checked(Sched *sched, uint64_t cost_ns);

#endif
