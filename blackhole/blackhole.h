/* Claiming a thunk, waiting for one, and waking its waiters.
 *
 * Note [Blackholes]
 *
 *   unclaimed --the claimer--> signed <--waiters join and leave--> signed, with waiters
 *                                |                                   |
 *                                '------------ the owner ------------+--> a value, or an alias
 *
 * Exactly one task wins the claim, and only that task settles the thunk. A signature holds the
 * owner's address. Once there are waiters it holds the newest waiter's instead; each waiter knows
 * the owner and its neighbours. So waiting allocates nothing, and leaving takes constant time.
 *
 * The owner's lock guards the waiters, and a header that has some. The owner takes it only if there
 * are any: otherwise its compare-and-swap races with that of the first waiter.
 *
 * The common cases need no atomics, and are in reducer/eval.c; see Note [Biased claims]. */
#ifndef KERR_BLACKHOLE_BLACKHOLE_H
#define KERR_BLACKHOLE_BLACKHOLE_H

#include "blackhole/node.h"
#include "sched/bias.h"
#include "sched/wait.h"

/* In a signature. Its low three bits stay clear, since a tag would make it a value. */
#define SIGNATURE_HAS_WAITERS ((KerrWord)1 << 59)

/* The newest waiter, or NULL. */
static inline Task *kerr_signature_waiters(KerrWord header) {
    if (!(header & SIGNATURE_HAS_WAITERS))
        return NULL;
    return (Task *)(kerr_header_payload(header) & ~SIGNATURE_HAS_WAITERS);
}

/* The newest waiter may have moved on since the header was loaded, so this is certain only if the
 * result's lock was held for that load, or the world is stopped. */
static inline Task *kerr_signature_owner(KerrWord header) {
    Task *waiter = kerr_signature_waiters(header);
    if (waiter)
        return atomic_load_explicit(&kerr_node(waiter)->owner, memory_order_relaxed);
    return (Task *)kerr_header_payload(header);
}

/* Signs a thunk whose header was just seen to be `unclaimed`. Fails if another task got there
 * first, or if the thunk is biased to another worker. */
bool kerr_thunk_claim(Worker *worker, KerrWord thunk, KerrWord unclaimed);

/* Gives the blackhole of an update frame in the running task's newest chunk a value or an alias as
 * its header, and wakes its waiters. */
void kerr_thunk_settle(Worker *worker, const KerrWord *frame, KerrWord header);

/* For a task that can neither claim nor read a thunk. Its stack and heap pointers must be saved,
 * because the world may stop. Afterwards it is PARKING on the blackhole; or it would wait for ever,
 * and has a WaitNode.cycle; or it should look at the thunk again after a safe point. */
void kerr_thunk_contest(Worker *worker, KerrWord thunk);

/* Takes the dead tasks off all of an owner's blackholes. Needs a stopped world. */
void kerr_blackhole_drop_dead_waiters(Task *owner);

#endif
