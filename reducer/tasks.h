/* The life of a task, from its first frames to its end. */
#ifndef KERR_REDUCER_TASKS_H
#define KERR_REDUCER_TASKS_H

#include "reducer/driver.h"

#define HANDLE_WORDS 3

extern const KerrInfo kerr_end_frame;    /* the oldest frame of every task */
extern const KerrInfo kerr_action_frame; /* [header][IO action]: runs it */

/* The caller holds the new task. A thread's first frame is [header][word]. */
Task *kerr_task_for_thread(Worker *worker, const KerrInfo *frame, KerrWord word);
Task *kerr_task_for_job(Worker *worker, KerrJob *job);
Task *kerr_task_for_spark(Worker *worker, KerrWord thunk);

/* Makes such a thread, and queues it. */
void kerr_task_spawn(Worker *worker, const KerrInfo *frame, KerrWord word);

/* Ends the worker's task, which owns no blackhole, and leaves the driver loop. */
KerrNext kerr_task_end(Worker *worker, KerrOutcome outcome, KerrWord result);

/* These need a stopped world. The first is for a task that the heap no longer lists. */
void kerr_task_free(Worker *worker, Task *task);
void kerr_free_ended_tasks(Worker *collector);

/* Gives a task its thread id, in HANDLE_WORDS of the heap. */
KerrWord kerr_handle_make(KerrWord *memory, Task *task);

/* The running task's thread id, made on first use; or 0 if the heap is full. */
static inline KerrWord kerr_task_handle(KerrWorker *w, KerrWord **hp) {
    Task *task = kerr_worker(w)->task;
    if (task->roots.slots[SLOT_HANDLE])
        return task->roots.slots[SLOT_HANDLE];
    KerrWord *memory = kerr_allocate(w, hp, HANDLE_WORDS);
    return memory ? kerr_handle_make(memory, task) : 0;
}

/* NULL once the task has ended. That is certain only under the task's lock, or if it is known to be
 * waiting. The acquire pairs with the release below, so that all that the task did has happened. */
static inline Task *kerr_handle_task(KerrWord handle) {
    return (Task *)KERR_LOAD(kerr_untag(handle) + HANDLE_WORDS - 1, ACQUIRE);
}

/* Under the task's lock. */
static inline void kerr_handle_clear(KerrWord handle) {
    KERR_STORE(kerr_untag(handle) + HANDLE_WORDS - 1, 0, RELEASE);
}

/* Returns the task with its lock held, or NULL if it has ended. */
Task *kerr_handle_lock(Worker *worker, KerrWord handle);

#endif
