/* A task is a stack of frames and the record of what it waits for.
 *
 * A task is held by at most one worker, which alone touches its plain fields. So may the thread
 * that has stopped the world. Other workers follow pointers to it inside RCU read sections.
 *
 * This is the scheduler's part. Each folder above adds a struct of its own after it: WaitNode,
 * TaskControl and TaskNotes. */
#ifndef KERR_SCHED_TASK_H
#define KERR_SCHED_TASK_H

#include "kerr/roots.h"
#include "sched/rcu.h"

/* Note [Parking]
 *
 *   READY --holder announces a wait--> PARKING --holder lets go--> BLOCKED
 *     ^                                   |                           |
 *     +--------------- waker -------------+---- waker, who queues it -+
 *
 * A task is made visible to its waker while it is PARKING, when its worker still holds it. So the
 * worker can finish with it, and even stop the world, however soon the wake-up comes. */
typedef enum TaskState {
    TASK_READY, /* held by a worker, next on one, or in a run queue */
    TASK_PARKING,
    TASK_BLOCKED
} TaskState;

typedef enum TaskWait {
    WAIT_NONE,
    WAIT_BLACKHOLE,
    WAIT_MVAR,
    WAIT_TIMER,
    WAIT_CALL,
    WAIT_THROW
} TaskWait;

/* Indexes of `roots.slots`. */
typedef enum TaskSlot {
    SLOT_HANDLE,  /* its thread id, once it has one */
    SLOT_AWAITED, /* the blackhole, the entry in an MVar's queue, or the exception it throws */
    SLOT_FAULT    /* the last fault that it raised */
} TaskSlot;

typedef struct Task Task;
struct Worker;

typedef struct TaskQueue {
    Task *first;
    Task *last;
} TaskQueue;

struct Task {
    KerrTaskRoots roots; /* first, so that the collector's pointer is the task's */
    uint64_t id;
    _Atomic TaskState state;
    TaskWait wait; /* its last wait, until it runs again */
    bool speculative;
    bool is_main;       /* it was started from outside the runtime */
    atomic_bool needed; /* a hint that a task which is not speculative waits for it */
    size_t stack_words; /* the capacity of its chunks */
    bool pinned; /* its worker is stopping the world on its behalf, so it must not be collected */

    /* Guarded by the scheduler's lock. */
    TaskQueue *queue; /* the run queue that it is in, or NULL */
    Task *previous;
    Task *next;
    size_t timer_index; /* its place among the timers, from 1; or 0 */

    struct BlockingCall *call;
    void (*cancel_wait)(struct Worker *worker, Task *task); /* for WAIT_MVAR */

    Retired link;
};

static inline Task *kerr_task_of_roots(KerrTaskRoots *roots) {
    return (Task *)roots;
}

static inline KerrWord kerr_task_signature(const Task *task) {
    return KERR_BLACKHOLE | (KerrWord)task;
}

/* Whether it has announced a wait and has not been woken. */
static inline bool kerr_task_is_waiting(Task *task) {
    return atomic_load(&task->state) != TASK_READY;
}

/* Starts a wait. Call it before a waker can find the task, which is what publishes the store. */
static inline void kerr_task_announce_wait(Task *task, TaskWait wait) {
    task->wait = wait;
    atomic_store_explicit(&task->state, TASK_PARKING, memory_order_relaxed);
}

/* Puts the task before `next`, or last if that is NULL. */
void kerr_queue_insert(TaskQueue *queue, Task *task, Task *next);
void kerr_queue_remove(Task *task);

#endif
