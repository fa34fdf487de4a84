/* Putting a worker to sleep, and waking it.
 *
 * Note [Waking workers]
 *
 * New work wakes a sleeper only if no worker is searching. The last searcher to stop takes on that
 * duty: it wakes another if it can see more work. A pusher unlocks its queue and then reads the
 * count of searchers. A searcher that gives up leaves the count, and then takes each queue's lock
 * for a last look. So one of them sees the other, and no lock is common to all workers.
 *
 * Threads that hand over to each other are always on offer, and never stay long enough to be
 * stolen. Each would wake a worker in vain. So a worker that has seen that dozes: it sleeps for a
 * fraction of a millisecond and searches again, and meanwhile a queued thread wakes nobody.
 *
 * Workers beyond the cores would only take turns, and hold up each stop of the world. So
 * speculation wakes none of those, and they start no spark, unless the monitor sees cores to spare.
 *
 * The inline push of a spark does not look for sleepers. Instead the last searcher lowers every
 * spark limit, which sends the next push down the slow path. A push that is already past its check
 * can be missed; the next spark or the monitor's next tick makes up for it. */
#ifndef KERR_SCHED_IDLE_H
#define KERR_SCHED_IDLE_H

#include "sched/sched.h"

/* The loads of these three counts are sequentially consistent, and so are their changes. */
static inline bool kerr_sched_has_searcher(Sched *sched) {
    return atomic_load_explicit(&sched->searching, memory_order_seq_cst) > 0;
}

static inline unsigned kerr_sched_idle_count(Sched *sched) {
    return atomic_load_explicit(&sched->idle, memory_order_seq_cst);
}

static inline bool kerr_sched_has_dozer(Sched *sched) {
    return atomic_load_explicit(&sched->dozing, memory_order_seq_cst);
}

static inline bool kerr_sched_needs_searcher(Sched *sched) {
    return kerr_sched_idle_count(sched) > 0 && !kerr_sched_has_searcher(sched);
}

/* Whether more workers are awake than there are cores. */
static inline bool kerr_sched_is_crowded(Sched *sched) {
    return sched->options.workers - kerr_sched_idle_count(sched) > sched->cores;
}

/* How many more workers speculation may wake; negative if too many are awake. */
static inline int kerr_sched_room_left(Sched *sched) {
    unsigned room = atomic_load_explicit(&sched->room, memory_order_relaxed);
    return (int)(room + kerr_sched_idle_count(sched)) - (int)sched->options.workers;
}

/* Any thread may call these two. The first fails unless the worker was IDLE. The second wakes one
 * unless one is searching, and fails if all are busy. */
bool kerr_worker_rouse(Worker *worker);
bool kerr_sched_wake_searcher(Sched *sched);

void kerr_worker_start_searching(Worker *worker);
void kerr_worker_stop_searching(Worker *worker);

/* For a searcher that has found nothing. Returns as kerr_worker_await_active does. */
bool kerr_worker_sleep(Worker *worker);

/* Waits until the worker is ACTIVE. Returns false if the scheduler halts while it is IDLE: the
 * worker has then ended, and its thread must not touch the heap. */
bool kerr_worker_await_active(Worker *worker);

/* Whether any worker has something that another could take. */
bool kerr_sched_offers_threads(Sched *sched);
bool kerr_sched_offers_speculation(Sched *sched);

/* How long to spin before sleeping: not at all if it is crowded. */
uint64_t kerr_sched_spin_ns(Sched *sched);

/* Waits on the worker's own bell, spinning first if that has been paying. */
void kerr_worker_wait(Worker *worker, unsigned rings, uint64_t deadline);

#endif
