/* What blackhole/ keeps in each task. */
#ifndef KERR_BLACKHOLE_NODE_H
#define KERR_BLACKHOLE_NODE_H

#include "sched/task.h"

/* A task's place in the wait-for graph; see Note [Finding cycles]. */
typedef struct WaitNode {
    _Atomic(Task *) edge;  /* the owner of the blackhole that it waits on, or NULL */
    _Atomic(Task *) owner; /* the same, set before it joins the list of waiters and never cleared */
    Task *next_waiter;     /* set before it joins the list; read by the waker */
    atomic_uint awaited;   /* at least the number of edges that lead here */
    _Atomic uint64_t wakes;
    _Atomic(Task *) shortcut;
    _Atomic uint64_t shortcut_wakes;
    _Atomic uint64_t shortcut_epoch;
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
