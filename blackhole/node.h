/* What blackhole/ keeps in each task. */
#ifndef KERR_BLACKHOLE_NODE_H
#define KERR_BLACKHOLE_NODE_H

#include "sched/task.h"

/* A task's place in the wait-for graph; see Note [Finding cycles]. */
typedef struct WaitNode {
    /* Written under the lock of the task that it waits for. */
    _Atomic(Task *) edge;  /* that task, or NULL once it is no longer among the waiters */
    _Atomic(Task *) owner; /* the same, but never cleared */
    Task *older;           /* its neighbours among the waiters of one blackhole */
    Task *newer;

    /* Any walker reads these. */
    atomic_uint awaited; /* the edges that lead here; written under its own lock */
    _Atomic uint64_t wakes;
    _Atomic(Task *) shortcut;
    _Atomic uint64_t shortcut_wakes;
    _Atomic uint64_t shortcut_epoch;

    /* The holder's. */
    struct Cycle *cycle; /* from detection until it is copied to the heap */
    bool dead;           /* a collection has found that nothing needs it */
    bool has_dead_waiters;
} WaitNode;

/* How every task's record starts. */
typedef struct GraphTask {
    Task task;
    WaitNode node;
} GraphTask;

static inline WaitNode *kerr_node(const Task *task) {
    return &((GraphTask *)task)->node;
}

#endif
