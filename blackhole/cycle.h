/* A cycle as data. It holds no pointer but to static sites, so it can be copied as bytes. */
#ifndef KERR_BLACKHOLE_CYCLE_H
#define KERR_BLACKHOLE_CYCLE_H

#include "blackhole/node.h"

#define MAX_CYCLE_ROWS 40

typedef enum TaskRole {
    ROLE_MAIN, /* it was started from outside the runtime */
    ROLE_THREAD,
    ROLE_SPARK
} TaskRole;

/* A thunk under evaluation, or a user's function that is waiting for a value. */
typedef struct CycleStep {
    const KerrSite *site; /* NULL for a thunk that has none */
    uint64_t task;
    TaskRole role;
    bool is_thunk;
} CycleStep;

/* A line of the report: all the steps of one binding. */
typedef struct CycleRow {
    CycleStep first;
    size_t repeats;
    size_t tasks;
} CycleRow;

/* Each step needs the next, and the last needs the first. The rows follow the steps in memory. */
typedef struct Cycle {
    size_t bytes;
    size_t task_count;
    size_t step_count;
    size_t row_count;
    bool rows_left_out; /* it has more than MAX_CYCLE_ROWS bindings */
    uint64_t serial;    /* the same in every copy, and in no other cycle */
    CycleStep steps[];
} Cycle;

/* Describes the cycle that a task closes by waiting on its SLOT_AWAITED. The world must be stopped
 * unless that is the task's own blackhole. The caller frees the result. */
Cycle *kerr_cycle_describe(Task *task);

static inline const CycleRow *kerr_cycle_rows(const Cycle *cycle) {
    return (const CycleRow *)(cycle->steps + cycle->step_count);
}

bool kerr_cycle_names(const Cycle *cycle, const KerrSite *site);

TaskRole kerr_task_role(const Task *task);

/* The site of the code that a frame stands for, or NULL. */
const KerrSite *kerr_frame_site(const KerrWord *frame);

bool kerr_same_binding(const KerrSite *a, const KerrSite *b);

#endif
