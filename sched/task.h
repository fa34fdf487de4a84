/* A task is a stack of frames and the record of what it waits for.
 *
 * A task has at most one holder, which alone touches its plain fields: the worker that runs it, or
 * the thread that has just claimed it from a wait. So may the thread that has stopped the world.
 *
 * A record is used again as soon as its task ends, but is freed only while the world is stopped.
 * So until its next safe point a worker may use the lock and the atomic fields of any record that
 * it has seen, though they may be another task's by then.
 *
 * This is the scheduler's part. Each folder above adds a struct of its own after it: WaitNode,
 * TaskControl and TaskNotes. */
#ifndef KERR_SCHED_TASK_H
#define KERR_SCHED_TASK_H

#include "kerr/roots.h"
#include "sched/lock.h"

typedef struct Task Task;
typedef struct Worker Worker;
typedef struct Carrier Carrier;

/* See Note [Waits]. */
typedef enum TaskState {
    TASK_READY,   /* held, in a run queue, or ended */
    TASK_PARKING, /* it has begun a wait, but its worker still holds it */
    TASK_BLOCKED, /* an alert cancels its wait */
    TASK_CALLING, /* an alert sends a signal to its system call */
    TASK_DEAF     /* an alert stays pending */
} TaskState;

/* What a wait is called in traces and reports. */
typedef enum TaskWait {
    WAIT_NONE,
    WAIT_BLACKHOLE,
    WAIT_MVAR,
    WAIT_TIMER,
    WAIT_CALL,
    WAIT_THROW,
    WAIT_STM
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

/* Bits of Task.alerts: reasons for it to raise an exception. */
typedef enum Alert {
    ALERT_URGENT = 1, /* a cycle, a limit or a deadlock, which no mask holds back */
    ALERT_SIGNAL = 2,
    ALERT_THROW = 4
} Alert;

/* The lists of a run queue, in the order in which workers serve them. New sparks come last. */
typedef enum Priority {
    PRIORITY_DEMANDED, /* threads, and speculation that they wait for */
    PRIORITY_WOKEN,    /* other speculation that was woken, or displaced by a thread */
    PRIORITY_PREEMPTED,
    PRIORITY_COUNT
} Priority;

/* A task is in at most one of these: a run queue, a batch being woken, or another's throwers. */
typedef struct TaskList {
    Task *first;
    Task *last;
} TaskList;

/* A node of a pairing heap. The heap's lock guards it. */
typedef struct Timer {
    uint64_t deadline;
    struct Timers *timers; /* set by the holder, before it joins the heap */
    Task *child;
    Task *sibling;
    Task *before; /* its parent if it is the first child, or its elder sibling; NULL outside */
} Timer;

struct Task {
    KerrTaskRoots roots; /* first, so that the collector's pointer is the task's */

    /* The holder's. */
    uint64_t id;
    const struct WaitKind *wait_kind; /* of its last wait, until it runs again; or NULL */
    TaskMask mask;
    bool speculative;
    bool is_main;         /* it was started from outside the runtime */
    bool pinned;          /* its worker is stopping the world for it, so it must not be collected */
    bool is_loose;        /* see kerr_stack_pack_lazily */
    size_t stack_words;   /* the capacity of its chunks */
    struct Chunk *packed; /* see sched/stack.h */
    Worker *home;         /* the only worker that may run it, or NULL */
    Carrier *carrier;     /* the only system thread that may run it, or NULL */
    Worker *maker;        /* where the record goes when the task ends */

    /* Shared. */
    _Atomic TaskState state;
    _Atomic TaskWait wait;    /* the name of `wait_kind`; only the holder writes it */
    atomic_uint alerts;       /* see Note [Alerts] */
    atomic_bool needed;       /* it is a thread; or, as a hint, a thread waits for it */
    _Atomic(Worker *) runner; /* the last worker to take it */
    Lock lock;                /* guards the lists of the tasks that wait for this one */

    /* Guarded by whatever guards the list that it is in. */
    Task *previous;
    Task *next;
    _Atomic(struct RunQueue *) queue; /* or NULL; read without that lock, as a hint */
    Priority priority;
    uint64_t ticket; /* the queue's count of threads offered, when it joined */

    Timer timer;
};

static inline Task *kerr_task_of_roots(KerrTaskRoots *roots) {
    return (Task *)roots;
}

static inline KerrWord kerr_task_signature(const Task *task) {
    return KERR_BLACKHOLE | (KerrWord)task;
}

/* Whether it has begun a wait and has not been claimed. The acquire pairs with kerr_wait_claim. */
static inline bool kerr_task_is_waiting(Task *task) {
    return atomic_load_explicit(&task->state, memory_order_acquire) != TASK_READY;
}

static inline bool kerr_task_is_needed(Task *task) {
    return atomic_load_explicit(&task->needed, memory_order_relaxed);
}

/* Puts the task before `next`, or last if that is NULL. */
static inline void kerr_list_insert(TaskList *list, Task *task, Task *next) {
    task->previous = next ? next->previous : list->last;
    task->next = next;
    *(task->previous ? &task->previous->next : &list->first) = task;
    *(next ? &next->previous : &list->last) = task;
}

static inline void kerr_list_remove(TaskList *list, Task *task) {
    KERR_ASSERT(task->previous || list->first == task, "the task is in this list");
    *(task->previous ? &task->previous->next : &list->first) = task->next;
    *(task->next ? &task->next->previous : &list->last) = task->previous;
}

/* Removes the first, or returns NULL. */
static inline Task *kerr_list_take(TaskList *list) {
    Task *task = list->first;
    if (task)
        kerr_list_remove(list, task);
    return task;
}

#endif
