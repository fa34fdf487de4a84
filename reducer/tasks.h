/* The life of a task, from its first frames to its end. */
#ifndef KERR_REDUCER_TASKS_H
#define KERR_REDUCER_TASKS_H

#include "reducer/driver.h"

#define HANDLE_WORDS 3

extern const KerrInfo kerr_end_frame;    /* the oldest frame of every task */
extern const KerrInfo kerr_action_frame; /* [header][IO action]: runs it */

/* Neither is in a run queue yet. */
Task *kerr_task_for_job(Worker *worker, KerrJob *job);
Task *kerr_task_for_spark(Worker *worker, KerrWord thunk);

/* Starts a thread whose first frame is [header][word]. */
void kerr_task_spawn(Worker *worker, const KerrInfo *frame, KerrWord word);

/* Ends the worker's task, which owns no blackhole, and leaves the driver loop. */
KerrNext kerr_task_end(Worker *worker, KerrOutcome outcome, KerrWord result);

/* For a task that the heap no longer lists. */
void kerr_task_free(Worker *worker, Task *task);

/* Needs a stopped world. */
void kerr_free_ended_tasks(Worker *collector);

/* The running task's thread id, made on first use; or 0 if the heap is full. */
KerrWord kerr_task_handle(KerrWorker *w, KerrWord **hp);

/* NULL once the task has ended. Read it for a task that is known to be blocked, or while the world
 * is stopped. */
static inline Task *kerr_handle_task(KerrWord handle) {
    return (Task *)kerr_untag(handle)[HANDLE_WORDS - 1];
}

#endif
