/* Claims and updates of thunks that may not be biased to this worker. See Note [Blackholes]. */
#include "blackhole/blackhole.h"
#include "blackhole/chain.h"

enum {
    WAKES_PER_LOCK = 256
};

static bool can_store_plainly(Worker *worker, KerrWord thunk) {
    return worker->sched->options.workers == 1 || kerr_bias_is_mine(&worker->fast, thunk);
}

bool kerr_thunk_claim(Worker *worker, KerrWord thunk, KerrWord unclaimed) {
    KerrWord *header = (KerrWord *)thunk;
    if (can_store_plainly(worker, thunk)) {
        KERR_STORE(header, worker->fast.signature, RELEASE);
        return true;
    }
    if (kerr_bias_holder(worker, thunk))
        return false;
    kerr_jitter(worker);
    /* The release publishes the task's record to waiters. */
    bool won = __atomic_compare_exchange_n(header, &unclaimed, worker->fast.signature, false,
                                           __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE);
    worker->counts.shared_claims += won;
    return won;
}

/* The list has the newest waiter first. Waking them in that order would run a program's sparks
 * backwards, and the last of them often needs the results of all the others. */
static Task *oldest_first(Task *waiter) {
    Task *reversed = NULL;
    while (waiter) {
        Task *next = kerr_node(waiter)->next_waiter;
        kerr_node(waiter)->next_waiter = reversed;
        reversed = waiter;
        waiter = next;
    }
    return reversed;
}

/* A waiter may run, and wait again, as soon as it is woken, so its link is read first. */
static void wake_all(Worker *worker, Task *waiter) {
    Sched *sched = worker->sched;
    while (waiter) {
        pthread_mutex_lock(&sched->lock);
        for (int i = 0; waiter && i < WAKES_PER_LOCK; i++) {
            Task *next = kerr_node(waiter)->next_waiter;
            kerr_sched_wake_locked(sched, waiter);
            waiter = next;
        }
        pthread_mutex_unlock(&sched->lock);
    }
}

/* If a thread was waiting for the owner, it may now be waiting for one of these. */
static void pass_on_need(Task *owner, Task *waiters) {
    if (owner->speculative && !atomic_load(&owner->needed))
        return;
    for (Task *waiter = waiters; waiter; waiter = kerr_node(waiter)->next_waiter)
        if (atomic_load(&kerr_node(waiter)->awaited))
            atomic_store(&waiter->needed, true);
    if (!atomic_load(&kerr_node(owner)->awaited))
        atomic_store(&owner->needed, false);
}

static void release_waiters(Worker *worker, const KerrWord *frame, Task *waiters) {
    for (Task *waiter = waiters; waiter; waiter = kerr_node(waiter)->next_waiter) {
        kerr_event(worker, KERR_EVENT_WAKE, waiter, frame);
        worker->counts.wakes++;
    }
    kerr_chain_cut(worker, waiters);
    pass_on_need(worker->task, waiters);
    kerr_jitter(worker);
    wake_all(worker, oldest_first(waiters));
}

void kerr_thunk_settle(Worker *worker, const KerrWord *frame, KerrWord header) {
    KerrWord thunk = frame[1];
    KerrWord *place = (KerrWord *)thunk;
    KerrWord signature;
    if (can_store_plainly(worker, thunk)) {
        signature = KERR_LOAD(place, RELAXED);
        KERR_STORE(place, header, RELEASE);
    } else {
        kerr_jitter(worker);
        /* Publishes the value, and acquires the links that the waiters released. */
        signature = __atomic_exchange_n(place, header, __ATOMIC_ACQ_REL);
    }
    kerr_update_barrier(&worker->fast.mutator, place, header);
    if (signature & SIGNATURE_HAS_WAITERS)
        release_waiters(worker, frame, kerr_signature_waiters(signature));
}
