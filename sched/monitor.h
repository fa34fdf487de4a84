/* The monitor thread fires timers, ends time slices, frees retired memory, and decides when to
 * look for stuck threads. It ticks only while some worker is awake. */
#ifndef KERR_SCHED_MONITOR_H
#define KERR_SCHED_MONITOR_H

#include "sched/sched.h"

void *kerr_monitor_run(void *sched);

/* The client has made a full collection, in `cost_ns`. Call it before the world resumes. */
void kerr_monitor_checked(Sched *sched, uint64_t cost_ns);

#endif
