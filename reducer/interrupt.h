/* Exceptions that come from outside a task: throwTo, Ctrl-C, the limits and deadlocks.
 *
 * They are posted while the world is stopped, and the target raises them itself when it next runs.
 * A waiting target is woken. Its newest frame tries the wait again, unless the exception is due. */
#ifndef KERR_REDUCER_INTERRUPT_H
#define KERR_REDUCER_INTERRUPT_H

#include "reducer/fault.h"

/* Whether the task must raise something now, if masks up to `open_mask` let exceptions through:
 * MASK_INTERRUPTIBLE for a task that is about to block, and otherwise MASK_NONE. */
static inline bool kerr_interrupt_is_due(const Task *task, TaskMask open_mask) {
    if (kerr_node(task)->cycle || (kerr_control(task)->fault_due != FAULT_NONE &&
                                   kerr_control(task)->fault_due != FAULT_INTERRUPT))
        return true;
    return (kerr_control(task)->fault_due != FAULT_NONE || kerr_control(task)->throwers) &&
           kerr_control(task)->mask <= open_mask;
}

/* Raises what is due. The top frame takes no value. */
KerrBlock kerr_take_interrupt;

/* Wakes the task's oldest thrower, and returns its exception. */
KerrWord kerr_release_thrower(Worker *worker, Task *task);

/* Needs a stopped world. */
void kerr_post_fault(Worker *worker, Task *task, FaultKind kind);
void kerr_post_fault_to_jobs(Worker *worker, FaultKind kind);

/* Stops the world, and posts Ctrl-C to every job. */
void kerr_interrupt_jobs(Worker *worker);

/* For a task that was woken from WAIT_THROW: pops its frame if the exception was taken. */
KerrWord *kerr_end_throw(const Task *task, KerrWord *sp);

#endif
