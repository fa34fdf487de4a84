#include "sched/timers.h"

#include "sched/wait.h"

enum {
    FIRED_PER_LOCK = 64
};

void kerr_timers_init(Timers *timers) {
    *timers = (Timers){.earliest = NEVER};
}

/* Joins two heaps, either of which may be empty. The result's links upwards are not set. */
static Task *meld(Task *a, Task *b) {
    if (!a || !b)
        return a ? a : b;
    Task *parent = b->timer.deadline < a->timer.deadline ? b : a;
    Task *child = parent == a ? b : a;
    child->timer.before = parent;
    child->timer.sibling = parent->timer.child;
    if (parent->timer.child)
        parent->timer.child->timer.before = child;
    parent->timer.child = child;
    return parent;
}

/* In pairs from the first, and then the pairs from the last. */
static Task *meld_siblings(Task *first) {
    Task *pairs = NULL;
    while (first) {
        Task *second = first->timer.sibling;
        Task *rest = second ? second->timer.sibling : NULL;
        Task *pair = meld(first, second);
        pair->timer.sibling = pairs;
        pairs = pair;
        first = rest;
    }
    Task *heap = NULL;
    while (pairs) {
        Task *rest = pairs->timer.sibling;
        heap = meld(heap, pairs);
        pairs = rest;
    }
    return heap;
}

/* The root is its own `before`. Only a store that brings the deadline forward needs an order. */
static void set_root(Timers *timers, Task *root) {
    timers->root = root;
    if (root)
        root->timer.before = root;
    uint64_t earliest = root ? root->timer.deadline : NEVER;
    if (earliest < kerr_timers_earliest(timers))
        atomic_store_explicit(&timers->earliest, earliest, memory_order_seq_cst);
    else
        atomic_store_explicit(&timers->earliest, earliest, memory_order_relaxed);
}

bool kerr_timers_add(Timers *timers, Task *task, uint64_t deadline) {
    KERR_ASSERT(!task->timer.before, "a task has one timer at a time");
    task->timer = (Timer){.deadline = deadline, .timers = timers};
    kerr_lock(&timers->lock);
    set_root(timers, meld(timers->root, task));
    bool is_earliest = timers->root == task;
    kerr_unlock(&timers->lock);
    return is_earliest;
}

static void remove_locked(Timers *timers, Task *task) {
    Timer *timer = &task->timer;
    Task *rest = timers->root == task ? NULL : timers->root;
    if (rest) {
        Timer *before = &timer->before->timer;
        *(before->child == task ? &before->child : &before->sibling) = timer->sibling;
        if (timer->sibling)
            timer->sibling->timer.before = timer->before;
    }
    timer->before = NULL;
    set_root(timers, meld(rest, meld_siblings(timer->child)));
}

void kerr_timers_remove(Task *task) {
    Timers *timers = task->timer.timers;
    kerr_lock(&timers->lock);
    if (task->timer.before)
        remove_locked(timers, task);
    kerr_unlock(&timers->lock);
}

bool kerr_timers_fire(Timers *timers, uint64_t now, TaskList *woken) {
    if (kerr_timers_earliest(timers) > now)
        return false;
    kerr_lock(&timers->lock);
    for (int i = 0; i < FIRED_PER_LOCK && kerr_timers_earliest(timers) <= now; i++) {
        Task *task = timers->root;
        remove_locked(timers, task);
        kerr_wait_claim(NULL, task, woken);
    }
    kerr_unlock(&timers->lock);
    return true;
}
