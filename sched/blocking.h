/* Blocking system calls. The task parks, and a thread from a pool makes the call and wakes it.
 * The pool grows on demand, so one call never waits for another. */
#ifndef KERR_SCHED_BLOCKING_H
#define KERR_SCHED_BLOCKING_H

#include "kerr/abi.h"
#include "sched/task.h"

struct Sched;

/* It belongs to the pool from kerr_blocking_start until the task is woken. */
typedef struct BlockingCall {
    KerrBlockingCall *function;
    int64_t arguments[3];
    int64_t result;
} BlockingCall;

/* Guarded by the scheduler's lock. */
typedef struct CallPool {
    struct Caller *all;
    struct Caller *unused;
    size_t busy;
    size_t interrupted; /* busy callers that have been told to give up */
} CallPool;

/* Starts `task->call` for a PARKING task. If no thread can be had, the result is -errno. */
void kerr_blocking_start(struct Sched *sched, Task *task);

/* Makes the task's call, if it is still going, fail with EINTR. */
void kerr_blocking_interrupt(struct Sched *sched, Task *task);

/* A signal that comes just before the system call is lost, so the monitor sends more. */
void kerr_blocking_repeat_interrupts_locked(struct Sched *sched);

/* Interrupts all calls and joins the threads, once the scheduler has halted. */
void kerr_blocking_shut_down(struct Sched *sched);

#endif
