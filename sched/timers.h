/* Sleeping tasks, in a binary heap by deadline. The scheduler's lock guards it. */
#ifndef KERR_SCHED_TIMERS_H
#define KERR_SCHED_TIMERS_H

#include "sched/task.h"

typedef struct Timer {
    uint64_t deadline;
    Task *task;
} Timer;

typedef struct Timers {
    Timer *heap; /* indexed from 1 */
    size_t count;
    size_t capacity;
} Timers;

void kerr_timers_add(Timers *timers, Task *task, uint64_t deadline);

/* Returns false if the task had no timer. */
bool kerr_timers_remove(Timers *timers, Task *task);

/* NEVER if there is none. */
uint64_t kerr_timers_earliest(const Timers *timers);

/* Removes and returns a task whose deadline has passed, or NULL. */
Task *kerr_timers_take_due(Timers *timers, uint64_t now);

#endif
