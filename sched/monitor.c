#include "sched/monitor.h"

#define TICK_NS (10 * NS_PER_MS)
#define MIN_CHECK_GAP_NS (300 * NS_PER_MS)

enum {
    TICKS_PER_AGEING = 10,
    CHECK_GAP_PER_COST = 20 /* checks that find nothing take a twentieth of the time at most */
};

static void fire_timers(Sched *sched, uint64_t now) {
    for (Task *task; (task = kerr_timers_take_due(&sched->timers, now));)
        kerr_sched_wake_locked(sched, task);
}

/* A worker yields if tasks are queued and it has had the same one for a whole tick. */
static void end_slices(Sched *sched) {
    size_t waiting = atomic_load(&sched->runnable);
    for (unsigned i = 0; i < sched->options.workers; i++) {
        Worker *worker = &sched->workers[i];
        uint64_t turns = atomic_load_explicit(&worker->turns, memory_order_relaxed);
        if (waiting && turns == worker->turns_at_tick && atomic_load(&worker->state) != WORKER_IDLE)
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
    kerr_calls_repeat_interrupts_locked(sched);
}

static uint64_t total_turns(Sched *sched) {
    uint64_t turns = 0;
    for (unsigned i = 0; i < sched->options.workers; i++)
        turns += atomic_load_explicit(&sched->workers[i].turns, memory_order_relaxed);
    return turns;
}

static bool only_speculation_runs(Sched *sched) {
    for (unsigned i = 0; i < sched->options.workers; i++) {
        Worker *worker = &sched->workers[i];
        if (atomic_load(&worker->state) != WORKER_IDLE && !atomic_load(&worker->speculating))
            return false;
    }
    return true;
}

/* Only a full collection can show that a thread is stuck on an MVar. It comes at once if nothing
 * else can ever happen, and now and then while no thread is running. Returns when to ask again. */
static uint64_t consider_check(Sched *sched, uint64_t now, bool all_idle) {
    if (!atomic_load(&sched->mvar_waiters) || !only_speculation_runs(sched))
        return NEVER;
    bool lifeless = all_idle && !sched->timers.count && !sched->calls.busy;
    if (all_idle && total_turns(sched) == sched->turns_at_check)
        return NEVER;
    if (!lifeless && now < sched->next_check)
        return sched->next_check;
    sched->next_check = now + MIN_CHECK_GAP_NS;
    kerr_sched_post_chore_locked(sched, CHORE_FIND_STUCK);
    return NEVER;
}

void kerr_monitor_checked(Sched *sched, uint64_t cost_ns) {
    uint64_t gap = cost_ns * CHECK_GAP_PER_COST;
    pthread_mutex_lock(&sched->lock);
    sched->turns_at_check = total_turns(sched);
    sched->next_check = kerr_now() + (gap > MIN_CHECK_GAP_NS ? gap : MIN_CHECK_GAP_NS);
    pthread_mutex_unlock(&sched->lock);
}

static uint64_t earlier(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

static bool all_are_idle(Sched *sched) {
    return atomic_load(&sched->idle) == sched->options.workers;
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
        uint64_t deadline = consider_check(sched, now, all_are_idle(sched));
        deadline = earlier(deadline, kerr_timers_earliest(&sched->timers));
        sched->monitor_ticks = !tick_is_due || !all_are_idle(sched) || sched->calls.interrupted;
        if (sched->monitor_ticks)
            deadline = earlier(deadline, next_tick);
        pthread_mutex_unlock(&sched->lock);
        if (tick_is_due)
            kerr_rcu_reclaim(&sched->reclaimer);
        kerr_bell_wait(&sched->monitor_bell, rings, 0, deadline);
    }
}
