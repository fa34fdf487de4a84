#include "sched/monitor.h"

#define TICK_NS (10 * NS_PER_MS)

enum {
    TICKS_PER_AGEING = 10
};

static uint64_t earlier(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

static bool all_are_idle(Sched *sched) {
    return atomic_load(&sched->idle) == sched->options.workers;
}

static void fire_timers(Sched *sched, uint64_t now) {
    for (Task *task; (task = kerr_timers_take_due(&sched->timers, now));)
        kerr_sched_wake_locked(sched, task);
}

/* A worker yields if tasks are queued and it has had the same one for a whole tick. */
static void end_slices(Sched *sched) {
    for (unsigned i = 0; i < sched->options.workers; i++) {
        Worker *worker = &sched->workers[i];
        uint64_t turns = atomic_load_explicit(&worker->turns, memory_order_relaxed);
        bool has_rival = atomic_load(&sched->runnable) || atomic_load(&worker->handoff.successor);
        if (has_rival && turns == worker->turns_at_tick &&
            atomic_load(&worker->state) != WORKER_IDLE)
            kerr_worker_request(worker, REQUEST_YIELD);
        worker->turns_at_tick = turns;
    }
}

/* Task.needed is only a hint. So that a wrong one cannot starve a thread, the oldest task in each
 * lower queue gets a turn now and then. */
static void age_queues(Sched *sched) {
    for (Priority priority = PRIORITY_WOKEN; priority < PRIORITY_COUNT; priority++)
        if (sched->queues[priority].first)
            kerr_sched_promote_locked(sched, sched->queues[priority].first);
}

static void tick(Sched *sched, uint64_t count) {
    if (count % TICKS_PER_AGEING == 0)
        age_queues(sched);
    end_slices(sched);
    if (atomic_load(&sched->runnable) || kerr_sched_has_sparks(sched))
        kerr_sched_wake_searcher_locked(sched);
    kerr_blocking_repeat_interrupts_locked(sched);
}

static uint64_t total_turns(Sched *sched) {
    uint64_t turns = 0;
    for (unsigned i = 0; i < sched->options.workers; i++)
        turns += atomic_load_explicit(&sched->workers[i].turns, memory_order_relaxed);
    return turns;
}

static unsigned count_speculating(Sched *sched) {
    unsigned count = 0;
    for (unsigned i = 0; i < sched->options.workers; i++)
        count += atomic_load(&sched->workers[i].speculating);
    return count;
}

/* Note [Looking for stuck tasks]
 *
 * Only a full collection shows that a thread is stuck on an MVar, or that nothing needs a spark
 * which is still running. The monitor asks for one at once if nothing else can ever happen. It asks
 * after a short gap while threads wait on MVars and none runs, and after a long gap if any task
 * could be stuck or useless. Both gaps grow with the cost of the last full collection. */
typedef struct Gap {
    uint64_t least_ns;
    uint64_t times_cost;
} Gap;

static const Gap short_gap = {300 * NS_PER_MS, 20};
static const Gap long_gap = {NS_PER_S, 200};

static uint64_t end_of_gap(const Sched *sched, Gap gap) {
    uint64_t length = sched->last_check.cost_ns * gap.times_cost;
    return sched->last_check.time + (length > gap.least_ns ? length : gap.least_ns);
}

static uint64_t time_of_next_check(Sched *sched) {
    unsigned awake = sched->options.workers - atomic_load(&sched->idle);
    unsigned speculating = count_speculating(sched);
    if (!atomic_load(&sched->mvar_waiters))
        return speculating ? end_of_gap(sched, long_gap) : NEVER;
    if (awake > 0)
        return end_of_gap(sched, awake > speculating ? long_gap : short_gap);
    if (total_turns(sched) == sched->last_check.turns)
        return NEVER;
    return sched->timers.count || sched->calls.busy ? end_of_gap(sched, short_gap) : 0;
}

/* Returns when to ask again. */
static uint64_t consider_check(Sched *sched, uint64_t now) {
    uint64_t time = time_of_next_check(sched);
    if (sched->options.full_collection_ns && !all_are_idle(sched))
        time = earlier(time, end_of_gap(sched, (Gap){sched->options.full_collection_ns, 1}));
    if (time > now)
        return time;
    sched->last_check.time = now;
    kerr_sched_post_chore_locked(sched, CHORE_FIND_STUCK);
    return NEVER;
}

void kerr_monitor_checked(Sched *sched, uint64_t cost_ns) {
    uint64_t turns = total_turns(sched);
    for (unsigned i = 0; i < sched->options.workers; i++)
        if (sched->workers[i].task)
            turns = NEVER;
    pthread_mutex_lock(&sched->lock);
    sched->last_check = (StuckCheck){kerr_now(), cost_ns, turns};
    pthread_mutex_unlock(&sched->lock);
}

void *kerr_monitor_run(void *argument) {
    Sched *sched = argument;
    uint64_t ticks = 0;
    uint64_t next_tick = kerr_now() + TICK_NS;
    for (;;) {
        unsigned rings = kerr_bell_listen(&sched->monitor_bell);
        if (kerr_sched_is_halting(sched))
            return NULL;
        uint64_t now = kerr_now();
        bool tick_is_due = now >= next_tick;
        pthread_mutex_lock(&sched->lock);
        fire_timers(sched, now);
        if (tick_is_due) {
            tick(sched, ++ticks);
            next_tick = now + TICK_NS;
        }
        uint64_t deadline = consider_check(sched, now);
        deadline = earlier(deadline, kerr_timers_earliest(&sched->timers));
        sched->monitor_ticks = !tick_is_due || !all_are_idle(sched) || sched->calls.interrupted;
        if (sched->monitor_ticks)
            deadline = earlier(deadline, next_tick);
        pthread_mutex_unlock(&sched->lock);
        if (tick_is_due)
            kerr_rcu_reclaim(&sched->reclaimer);
        kerr_bell_wait(&sched->monitor_bell, rings, deadline);
    }
}
