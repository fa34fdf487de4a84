/* Exceptions that come from outside a task: throwTo, Ctrl-C, the limits and deadlocks.
 *
 * The target is alerted, and raises the exception itself; see Note [Alerts]. A thrower waits in the
 * target's list until the target takes its exception, and stops nobody else. The faults are posted
 * while the world is stopped, which it is anyway for all but Ctrl-C. */
#ifndef KERR_REDUCER_INTERRUPT_H
#define KERR_REDUCER_INTERRUPT_H

#include "reducer/fault.h"

/* Whether the task must raise something now, if masks up to `open_mask` let exceptions through:
 * MASK_INTERRUPTIBLE for a task that is about to block, and otherwise MASK_NONE. */
static inline bool kerr_interrupt_is_due(const Task *task, TaskMask open_mask) {
    unsigned alerts = kerr_task_alerts(task);
    return KERR_UNLIKELY(alerts) && ((alerts & ALERT_URGENT) || task->mask <= open_mask);
}

/* Raises what is due. The top frame takes no value, and is returned to if the thrower has left. */
KerrBlock kerr_take_interrupt;

/* For a task that is ending: clears its thread id, and lets its throwers go on. */
void kerr_release_throwers(Worker *worker, KerrWord handle);

/* For the running task. */
void kerr_set_fault(Task *task, FaultKind kind);

/* These need a stopped world. */
void kerr_post_fault(Worker *worker, Task *task, FaultKind kind);
void kerr_post_fault_to_jobs(Worker *worker, FaultKind kind);

/* Stops the world, and posts Ctrl-C to every job. */
void kerr_interrupt_jobs(Worker *worker);

#endif
