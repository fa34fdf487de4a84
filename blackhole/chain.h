/* The wait-for graph.
 *
 * Note [Finding cycles]
 *
 * A task waits on one blackhole, which has one owner, so each task has at most one edge. A task
 * publishes its edge and then follows the chain. All these accesses are sequentially consistent,
 * so the last task of a cycle to publish sees every edge of it. A walk can also string together
 * edges that never existed at once, so a suspected cycle is confirmed with the world stopped.
 *
 * An edge is removed only by the task that it leads to, which is running. So a chain breaks up from
 * its far end, and two things keep a long chain from being walked again and again:
 *
 *   - A task that nobody waits on cannot close a cycle.
 *   - A walker leaves a shortcut to the end of its chain, with that task's count of wakes. While
 *     the count stays the same, the chain still leads there.
 *
 * A shortcut also records the reclaimer's epoch. It is ignored in any other, when its target may
 * have been freed. */
#ifndef KERR_BLACKHOLE_CHAIN_H
#define KERR_BLACKHOLE_CHAIN_H

#include "blackhole/node.h"
#include "sched/sched.h"

/* Before a task joins the waiters of a blackhole of `owner`. Called in a read section. */
void kerr_chain_prepare(Task *task, Task *owner);

/* Once it has joined: publishes the edge and follows the chain, whose end is promoted if a thread
 * needs it. Returns whether the chain seems to lead back. Called in the same read section. */
bool kerr_chain_link(Worker *worker);

/* Undoes both, if the task failed to join, or while the world is stopped. */
void kerr_chain_unlink(Task *task);

/* The running task removes the edges of a list of its waiters, before it wakes any of them. */
void kerr_chain_cut(Worker *worker, Task *waiters);

/* After a chain was broken in the middle. */
void kerr_chain_forget_shortcuts(Sched *sched);

/* Exact, while the world is stopped. */
bool kerr_chain_is_cycle(Task *task);

/* The task that this one waits for, or NULL. */
static inline Task *kerr_chain_next(Task *task) {
    Task *next = atomic_load(&kerr_node(task)->edge);
    return next == task ? NULL : next;
}

#endif
