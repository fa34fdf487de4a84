/* A task is a stack of frames and the record of what it waits for.
 *
 * A task is held by at most one worker, which alone touches its plain fields. So may the thread
 * that has stopped the world. Other workers follow pointers to it inside RCU read sections. */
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

typedef enum TaskMask {
    MASK_NONE,
    MASK_INTERRUPTIBLE,
    MASK_UNINTERRUPTIBLE
} TaskMask;

typedef struct Task Task;

typedef struct TaskQueue {
    Task *first;
    Task *last;
} TaskQueue;

/* A task's place in the wait-for graph. blackhole/ keeps it; see Note [Finding cycles]. */
typedef struct WaitNode {
    _Atomic(Task *) edge;  /* the owner of the blackhole that it waits on, or NULL */
    _Atomic(Task *) owner; /* the same, set before it joins the list of waiters and never cleared */
    Task *next_waiter;     /* set before it joins the list; read by the waker */
    atomic_uint awaited;   /* at least the number of edges that lead here */
    _Atomic uint64_t wakes;
    _Atomic(Task *) shortcut;
    _Atomic uint64_t shortcut_wakes;
    _Atomic uint64_t shortcut_epoch;
} WaitNode;

/* For the event hook. Its holder may touch these, and so may its waker. */
typedef struct TaskNotes {
    const KerrSite *origin;
    uint64_t blocked_at;
    uint64_t owner_id;
    uint64_t path_ns;
    _Atomic uint64_t handed_path_ns; /* the waker writes these two */
    _Atomic uint64_t flow;
    unsigned spark_depth;
    bool has_run;
} TaskNotes;

struct Task {
    KerrTaskRoots roots; /* first, so that the collector's pointer is the task's */
    uint64_t id;
    _Atomic TaskState state;
    TaskWait wait; /* its last wait, until it runs again */
    bool speculative;
    atomic_bool needed; /* a hint that a task which is not speculative waits for it */
    size_t stack_words; /* the capacity of its chunks */
    WaitNode node;

    /* Guarded by the scheduler's lock. */
    TaskQueue *queue; /* the run queue that it is in, or NULL */
    Task *previous;
    Task *next;
    size_t timer_index; /* its place among the timers, from 1; or 0 */

    struct BlockingCall *call;

    /* The reducer's. */
    TaskMask mask;
    int fault_due;  /* a FaultKind, to be raised when it next runs */
    Task *throwers; /* blocked in throwTo on this task, oldest first; linked by node.next_waiter */
    Task *throw_target;        /* of its own throwTo, until the target takes the exception */
    const char *wait_place;    /* "FILE:LINE:COL" of its latest MVar operation, or NULL */
    const KerrSite *failed_in; /* the first user's code that its latest exception left, or NULL */
    struct KerrJob *job;
    struct Cycle *cycle;  /* from detection until it is copied to the heap */
    size_t wanted_words;  /* of heap, before it can go on */
    bool wants_large;     /* it was refused a large object, and needs a collection first */
    uint64_t demanded_in; /* the last collection in which it was a thread or one waited for it */
    Task *chain_end;      /* in that collection, where its chain of blackholes led */
    bool dead;            /* that collection found that nothing needs it */
    bool stuck;           /* or that nothing can wake it */
    bool has_dead_waiters;
    bool pinned; /* its worker is stopping the world on its behalf, so it must not be collected */

    TaskNotes notes;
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
