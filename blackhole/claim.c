/* Claims and updates of thunks that may not be biased to this worker. See Note [Blackholes]. */
#include "blackhole/blackhole.h"
#include "blackhole/chain.h"

static bool can_store_plainly(Worker *worker, KerrWord thunk) {
    return worker->is_alone || kerr_bias_is_mine(&worker->fast, thunk);
}

/* The release pairs with kerr_thunk_header. It publishes a task's record, or a value. */
static inline bool replace_header(Worker *worker, KerrWord thunk, KerrWord old, KerrWord header) {
    KerrWord *place = (KerrWord *)thunk;
    if (!can_store_plainly(worker, thunk)) {
        kerr_jitter(worker);
        return __atomic_compare_exchange_n(place, &old, header, false, __ATOMIC_RELEASE,
                                           __ATOMIC_RELAXED);
    }
    if (KERR_LOAD(place, RELAXED) != old)
        return false;
    KERR_STORE(place, header, RELEASE);
    return true;
}

bool kerr_thunk_claim(Worker *worker, KerrWord thunk, KerrWord unclaimed) {
    KERR_ASSERT(kerr_header_is_unclaimed(unclaimed), "only an unclaimed thunk is claimed");
    bool is_shared = !can_store_plainly(worker, thunk);
    if (is_shared && kerr_bias_holder(worker, thunk))
        return false;
    bool won = replace_header(worker, thunk, unclaimed, worker->fast.signature);
    worker->counts.shared_claims += won && is_shared;
    return won;
}

/* Waking the newest first would run a program's sparks backwards, and the last of them often needs
 * the results of all the others. */
static Task *oldest_of(Task *waiter) {
    while (kerr_node(waiter)->older)
        waiter = kerr_node(waiter)->older;
    return waiter;
}

static bool is_awaited(Task *task) {
    return atomic_load_explicit(&kerr_node(task)->awaited, memory_order_relaxed) > 0;
}

/* If a thread was waiting for the owner, it may now be waiting for one of these. All are hints. */
static void pass_on_need(Task *owner, Task *newest) {
    if (!kerr_task_is_needed(owner))
        return;
    for (Task *waiter = newest; waiter; waiter = kerr_node(waiter)->older)
        if (is_awaited(waiter))
            atomic_store_explicit(&waiter->needed, true, memory_order_relaxed);
    if (owner->speculative && !is_awaited(owner))
        atomic_store_explicit(&owner->needed, false, memory_order_relaxed);
}

/* A waiter may run, and wait again, as soon as it is claimed, so its link is read first. */
static void claim_waiters(Worker *worker, Task *newest, TaskList *woken) {
    kerr_chain_cut(worker, newest);
    pass_on_need(worker->task, newest);
    for (Task *waiter = oldest_of(newest), *next; waiter; waiter = next) {
        next = kerr_node(waiter)->newer;
        worker->counts.wakes += kerr_wait_claim(worker, waiter, woken);
    }
}

/* The waiters may all have left by the time that the lock is held. */
static void settle_awaited(Worker *worker, const KerrWord *frame, KerrWord header) {
    Task *owner = worker->task;
    TaskList woken = {0};
    kerr_worker_lock(worker, &owner->lock);
    KerrWord signature = kerr_thunk_header(frame[1]);
    KERR_ASSERT(kerr_header_is_blackhole(signature) && kerr_signature_owner(signature) == owner,
                "only its owner settles a thunk, and only once");
    KERR_STORE((KerrWord *)frame[1], header, RELEASE);
    if (kerr_signature_waiters(signature))
        claim_waiters(worker, kerr_signature_waiters(signature), &woken);
    kerr_worker_unlock(worker, &owner->lock);
    kerr_jitter(worker);
    kerr_wait_wake(worker, &woken, frame);
}

void kerr_thunk_settle(Worker *worker, const KerrWord *frame, KerrWord header) {
    KERR_ASSERT(kerr_header_is_value(header) || kerr_header_is_alias(header), "it is settled");
    if (!replace_header(worker, frame[1], worker->fast.signature, header))
        settle_awaited(worker, frame, header);
    kerr_update_barrier(&worker->fast.mutator, (KerrWord *)frame[1], header);
}
