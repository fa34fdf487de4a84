#include "blackhole/chain.h"

#include "sched/turn.h"

/* The new edge publishes that the old shortcut is void. */
void kerr_chain_link(Task *task, Task *owner) {
    KERR_ASSERT(!kerr_chain_next(task) && task != owner, "a task has one edge, to another");
    atomic_store_explicit(&kerr_node(task)->shortcut_epoch, 0, memory_order_relaxed);
    atomic_fetch_add_explicit(&kerr_node(owner)->awaited, 1, memory_order_seq_cst);
    atomic_store_explicit(&kerr_node(task)->edge, owner, memory_order_seq_cst);
}

/* Too high a count only costs a walk. */
void kerr_chain_unlink(Task *task) {
    Task *owner = kerr_chain_next(task);
    atomic_store_explicit(&kerr_node(task)->edge, NULL, memory_order_seq_cst);
    atomic_fetch_sub_explicit(&kerr_node(owner)->awaited, 1, memory_order_relaxed);
}

void kerr_chain_cut(Worker *worker, Task *newest) {
    for (Task *waiter = newest; waiter; waiter = kerr_node(waiter)->older)
        kerr_chain_unlink(waiter);
    atomic_fetch_add_explicit(&kerr_node(worker->task)->wakes, 1, memory_order_seq_cst);
}

void kerr_chain_forget_shortcuts(Sched *sched) {
    atomic_fetch_add_explicit(&sched->graph_epoch, 1, memory_order_seq_cst);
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

static Position position_at(Task *task) {
    return (Position){task, atomic_load_explicit(&kerr_node(task)->wakes, memory_order_seq_cst)};
}

static bool still_holds(Position position) {
    return position_at(position.task).wakes == position.wakes;
}

/* The acquires pair with leave_shortcut. A walker that sees part of a later shortcut also sees the
 * wake that ended the earlier wait, and gives up; or that wait was cancelled, in a later epoch. */
static Position shortcut_or(Task *from, uint64_t epoch, Position fallback) {
    WaitNode *node = kerr_node(from);
    if (atomic_load_explicit(&node->shortcut_epoch, memory_order_acquire) != epoch)
        return fallback;
    Position target = {atomic_load_explicit(&node->shortcut, memory_order_acquire),
                       atomic_load_explicit(&node->shortcut_wakes, memory_order_acquire)};
    return still_holds(target) ? target : fallback;
}

/* Moves on by an edge or a shortcut. Fails if a task on the chain has run since the walk began:
 * that task will make its own walk if it blocks. */
static bool advance(Position *position, Task *next, uint64_t epoch) {
    Position neighbour = position_at(next);
    if (kerr_chain_next(position->task) != next)
        return false;
    Position target = shortcut_or(position->task, epoch, neighbour);
    if (!still_holds(neighbour) || !still_holds(*position))
        return false;
    *position = target;
    return true;
}

static void leave_shortcut(Task *task, Position end, uint64_t epoch) {
    atomic_store_explicit(&kerr_node(task)->shortcut, end.task, memory_order_release);
    atomic_store_explicit(&kerr_node(task)->shortcut_wakes, end.wakes, memory_order_release);
    atomic_store_explicit(&kerr_node(task)->shortcut_epoch, epoch, memory_order_release);
}

static bool walk(Worker *worker, bool demanded) {
    Task *task = worker->task;
    uint64_t epoch = atomic_load_explicit(&worker->sched->graph_epoch, memory_order_seq_cst);
    Position position = position_at(task);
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
            kerr_worker_promote(worker, position.task);
    }
    return false;
}

bool kerr_chain_seems_cyclic(Worker *worker) {
    Task *task = worker->task;
    kerr_jitter(worker);
    bool demanded = kerr_task_is_needed(task);
    bool is_awaited = atomic_load_explicit(&kerr_node(task)->awaited, memory_order_seq_cst) > 0;
    return (demanded || is_awaited) && walk(worker, demanded);
}

bool kerr_chain_is_cycle(Task *task) {
    LoopGuard guard = {0};
    Task *next = kerr_chain_next(task);
    while (next && next != task && !has_gone_round(&guard, next))
        next = kerr_chain_next(next);
    return next == task;
}
