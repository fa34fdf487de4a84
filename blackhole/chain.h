/* The wait-for graph.
 *
 * Note [Finding cycles]
 *
 * A task waits on one blackhole, which has one owner, so each task has at most one edge. A task
 * publishes its edge and then follows the chain. All these accesses are sequentially consistent,
 * so the last task of a cycle to publish sees every edge of it. A walk can also string together
 * edges that never existed at once, so a suspected cycle is confirmed with the world stopped.
 *
 * An edge is normally removed by the task that it leads to, which is running. So a chain breaks up
 * from its far end, and two things keep a long chain from being walked again and again:
 *
 *   - A task that nobody waits on cannot close a cycle.
 *   - A walker leaves a shortcut to the end of its chain, with that task's count of wakes. While
 *     the count stays the same, the chain still leads there.
 *
 * A shortcut also records the graph's epoch, and is ignored in any other. The epoch changes when an
 * interrupted waiter breaks a chain in the middle, and when records are freed. */
#ifndef KERR_BLACKHOLE_CHAIN_H
#define KERR_BLACKHOLE_CHAIN_H

#include "blackhole/node.h"
#include "sched/sched.h"

/* These three need the owner's lock. The last removes the edges of all the waiters of one of the
 * running task's blackholes, before any of them is woken. */
void kerr_chain_link(Task *task, Task *owner);
void kerr_chain_unlink(Task *task);
void kerr_chain_cut(Worker *worker, Task *newest);

/* Follows the chain from the worker's task, and promotes its end if a thread needs that. */
bool kerr_chain_seems_cyclic(Worker *worker);

/* Starts a new epoch. */
void kerr_chain_forget_shortcuts(Sched *sched);

/* Exact, while the world is stopped. */
bool kerr_chain_is_cycle(Task *task);

/* The task that this one waits for, or NULL. */
static inline Task *kerr_chain_next(Task *task) {
    return atomic_load_explicit(&kerr_node(task)->edge, memory_order_seq_cst);
}

#endif
