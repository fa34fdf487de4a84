#include "blackhole/chain.h"

/* An edge to the task itself stands for one that is not published yet. */
void kerr_chain_prepare(Task *task, Task *owner) {
    atomic_store_explicit(&kerr_node(task)->owner, owner, memory_order_relaxed);
    atomic_store(&kerr_node(task)->shortcut_epoch, 0);
    atomic_store(&kerr_node(task)->edge, task);
    atomic_fetch_add(&kerr_node(owner)->awaited, 1);
}

void kerr_chain_unlink(Task *task) {
    atomic_store(&kerr_node(task)->edge, NULL);
    atomic_fetch_sub(&kerr_node(atomic_load(&kerr_node(task)->owner))->awaited, 1);
}

void kerr_chain_cut(Worker *worker, Task *waiters) {
    for (Task *waiter = waiters; waiter; waiter = kerr_node(waiter)->next_waiter)
        kerr_chain_unlink(waiter);
    kerr_jitter(worker);
    atomic_fetch_add(&kerr_node(worker->task)->wakes, 1);
}

void kerr_chain_forget_shortcuts(Sched *sched) {
    atomic_fetch_add(&sched->reclaimer.epoch, 1);
}

/* Brent's method, for a chain that runs into a cycle which its first task is not part of. */
typedef struct LoopGuard {
    const Task *mark;
    uint64_t steps;
} LoopGuard;

static bool has_gone_round(LoopGuard *guard, const Task *task) {
    if (task == guard->mark)
        return true;
    guard->steps++;
    if ((guard->steps & (guard->steps - 1)) == 0)
        guard->mark = task;
    return false;
}

/* The walker's chain leads to `task` for as long as that has woken `wakes` lists. */
typedef struct Position {
    Task *task;
    uint64_t wakes;
} Position;

static bool still_holds(Position position) {
    return atomic_load(&kerr_node(position.task)->wakes) == position.wakes;
}

static Position shortcut_or(Task *from, uint64_t epoch, Position fallback) {
    if (atomic_load(&kerr_node(from)->shortcut_epoch) != epoch)
        return fallback;
    Position target = {atomic_load(&kerr_node(from)->shortcut),
                       atomic_load(&kerr_node(from)->shortcut_wakes)};
    return still_holds(target) ? target : fallback;
}

/* Moves on by an edge or a shortcut. Fails if a task on the chain has run since the walk began:
 * that task will make its own walk if it blocks. */
static bool advance(Position *position, Task *next, uint64_t epoch) {
    Position neighbour = {next, atomic_load(&kerr_node(next)->wakes)};
    if (kerr_chain_next(position->task) != next)
        return false;
    Position target = shortcut_or(position->task, epoch, neighbour);
    if (!still_holds(neighbour) || !still_holds(*position))
        return false;
    *position = target;
    return true;
}

static void leave_shortcut(Task *task, Position end, uint64_t epoch) {
    atomic_store(&kerr_node(task)->shortcut, end.task);
    atomic_store(&kerr_node(task)->shortcut_wakes, end.wakes);
    atomic_store(&kerr_node(task)->shortcut_epoch, epoch);
}

static bool walk(Worker *worker, bool demanded) {
    Task *task = worker->task;
    uint64_t epoch = atomic_load(&worker->sched->reclaimer.epoch);
    Position position = {task, atomic_load(&kerr_node(task)->wakes)};
    LoopGuard guard = {0};
    for (Task *next; (next = kerr_chain_next(position.task));) {
        kerr_jitter(worker);
        if (!advance(&position, next, epoch))
            return false;
        if (position.task == task)
            return true;
        if (has_gone_round(&guard, position.task))
            return false;
    }
    if (position.task != task) {
        leave_shortcut(task, position, epoch);
        if (demanded)
            kerr_sched_promote(worker->sched, position.task);
    }
    return false;
}

bool kerr_chain_link(Worker *worker) {
    Task *task = worker->task;
    Task *unpublished = task;
    kerr_jitter(worker);
    if (!atomic_compare_exchange_strong(&kerr_node(task)->edge, &unpublished,
                                        atomic_load(&kerr_node(task)->owner)))
        return false; /* the owner has already cut it */
    kerr_jitter(worker);
    bool demanded = !task->speculative || atomic_load(&task->needed);
    return (demanded || atomic_load(&kerr_node(task)->awaited)) && walk(worker, demanded);
}

bool kerr_chain_is_cycle(Task *task) {
    LoopGuard guard = {0};
    Task *next = kerr_chain_next(task);
    while (next && next != task && !has_gone_round(&guard, next))
        next = kerr_chain_next(next);
    return next == task;
}
