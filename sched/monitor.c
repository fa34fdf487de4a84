#include "sched/monitor.h"

#include "sched/call.h"
#include "sched/idle.h"
#include "sched/turn.h"

#include <time.h>

#define TICK_NS (4 * NS_PER_MS)
#define MIN_POLL_NS (20 * NS_PER_US)
#define MAX_POLL_NS NS_PER_MS

enum {
    TICKS_PER_AGEING = 25
};

static uint64_t earlier(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

static bool all_are_idle(Sched *sched) {
    return kerr_sched_idle_count(sched) == sched->options.workers;
}

/* Whether a worker's count has changed since the monitor last asked. */
static bool has_moved(_Atomic uint64_t *count, uint64_t *seen) {
    uint64_t before = *seen;
    *seen = atomic_load_explicit(count, memory_order_relaxed);
    return *seen != before;
}

/* The worker sets the timer and then reads `wakes_at`. The monitor does the opposite. */
void kerr_monitor_set_timer(Worker *worker, uint64_t deadline) {
    Monitor *monitor = &worker->sched->monitor;
    if (kerr_timers_add(&worker->timers, worker->task, deadline) &&
        deadline < atomic_load_explicit(&monitor->wakes_at, memory_order_seq_cst))
        kerr_bell_ring(&monitor->bell);
}

static uint64_t earliest_timer(Sched *sched) {
    uint64_t earliest = NEVER;
    for (unsigned i = 0; i < sched->options.workers; i++)
        earliest = earlier(earliest, kerr_timers_earliest(&sched->workers[i].timers));
    return earliest;
}

static void fire_timers(Worker *worker, uint64_t now) {
    TaskList woken = {0};
    while (kerr_timers_fire(&worker->timers, now, &woken))
        for (Task *task; (task = kerr_list_take(&woken));)
            kerr_worker_post(worker, task);
}

static bool has_queued_tasks(Sched *sched) {
    for (unsigned i = 0; i < sched->options.workers; i++)
        if (!kerr_queue_is_empty(&sched->workers[i].queue))
            return true;
    return false;
}

/* A worker yields if it has rivals, and has been in the same slice for a whole tick. Task.needed is
 * only a hint, so the oldest task in each lower list gets a turn now and then. */
static void tick(Sched *sched, uint64_t count) {
    bool any_queued = has_queued_tasks(sched);
    for (unsigned i = 0; i < sched->options.workers; i++) {
        Worker *worker = &sched->workers[i];
        if (count % TICKS_PER_AGEING == 0)
            kerr_queue_age(&worker->queue);
        bool has_rival =
            kerr_is_speculating(worker) ? any_queued : !kerr_queue_is_empty(&worker->queue);
        if (!has_moved(&worker->slices, &worker->slices_seen) && has_rival)
            kerr_worker_request(worker, REQUEST_YIELD);
    }
    if (kerr_sched_offers_threads(sched) ||
        (kerr_sched_room_left(sched) > 0 && kerr_sched_offers_speculation(sched)))
        kerr_sched_wake_searcher(sched);
    kerr_rcu_reclaim(&sched->reclaimer);
}

/* The bell orders the flag. */
void kerr_monitor_signal_calls(Sched *sched) {
    atomic_store_explicit(&sched->monitor.signals_calls, true, memory_order_release);
    kerr_bell_ring(&sched->monitor.bell);
}

/* A signal that comes just before the system call is lost, so it goes on until the call ends. */
static bool signal_calls(Sched *sched, bool sent_before) {
    if (!atomic_exchange_explicit(&sched->monitor.signals_calls, false, memory_order_acquire) &&
        !sent_before)
        return false;
    bool sent = false;
    for (Carrier *carrier = kerr_first_carrier(sched); carrier; carrier = carrier->next)
        sent |= kerr_call_signal(carrier, true);
    return sent;
}

/* Takes each worker that is in the same call as at the last poll. Polls come quickly while that
 * happens, slow down while it does not, and end when the calls do. Returns the next gap, or 0. */
static uint64_t poll_calls(Sched *sched, uint64_t gap) {
    bool any_call = false;
    bool took = false;
    for (unsigned i = 0; i < sched->options.workers; i++) {
        Worker *worker = &sched->workers[i];
        if (has_moved(&worker->calls, &worker->calls_seen))
            any_call = true;
        else
            took |= kerr_call_take_worker(worker);
    }
    if (took || (any_call && !gap))
        return MIN_POLL_NS;
    if (any_call || (gap && gap < MAX_POLL_NS))
        return earlier(2 * gap, MAX_POLL_NS);
    atomic_store_explicit(&sched->monitor.watches_calls, false, memory_order_relaxed);
    return 0;
}

/* Exact if all workers are idle. */
static bool has_waiters(Sched *sched, Waker waker) {
    long count = 0;
    for (unsigned i = 0; i < sched->options.workers; i++)
        count += atomic_load_explicit(&sched->workers[i].waiters[waker], memory_order_relaxed);
    return count > 0;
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
        count += kerr_is_speculating(&sched->workers[i]);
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

static uint64_t end_of_gap(StuckCheck last, Gap gap) {
    uint64_t length = last.cost_ns * gap.times_cost;
    return last.time + (length > gap.least_ns ? length : gap.least_ns);
}

static uint64_t time_of_next_check(Sched *sched, StuckCheck last) {
    unsigned awake = sched->options.workers - kerr_sched_idle_count(sched);
    unsigned speculating = count_speculating(sched);
    if (!has_waiters(sched, WAKER_ANY_TASK))
        return speculating ? end_of_gap(last, long_gap) : NEVER;
    if (awake > 0)
        return end_of_gap(last, awake > speculating ? long_gap : short_gap);
    if (total_turns(sched) == last.turns)
        return NEVER;
    return has_waiters(sched, WAKER_OUTSIDE) ? end_of_gap(last, short_gap) : 0;
}

/* Returns when to ask again. */
static uint64_t consider_check(Sched *sched, uint64_t now) {
    Monitor *monitor = &sched->monitor;
    kerr_lock(&monitor->lock);
    StuckCheck last = monitor->last_check;
    uint64_t time = time_of_next_check(sched, last);
    if (sched->options.full_collection_ns && !all_are_idle(sched))
        time = earlier(time, end_of_gap(last, (Gap){sched->options.full_collection_ns, 1}));
    if (time <= now)
        monitor->last_check.time = now;
    kerr_unlock(&monitor->lock);
    if (time > now)
        return time;
    kerr_sched_post_chore(sched, CHORE_FIND_STUCK);
    return NEVER;
}

void kerr_monitor_checked(Sched *sched, uint64_t cost_ns) {
    StuckCheck check = {kerr_now(), cost_ns, total_turns(sched)};
    for (unsigned i = 0; i < sched->options.workers; i++)
        if (sched->workers[i].task)
            check.turns = NEVER;
    kerr_lock(&sched->monitor.lock);
    sched->monitor.last_check = check;
    kerr_unlock(&sched->monitor.lock);
}

/* If time or input could still wake a task, the check can wait for the next tick. */
void kerr_monitor_note_all_idle(Sched *sched) {
    if (has_waiters(sched, WAKER_ANY_TASK) && !has_waiters(sched, WAKER_OUTSIDE))
        kerr_bell_ring(&sched->monitor.bell);
}

/* The rouser lowers the count of idle workers, and then reads the flag. */
void kerr_monitor_keep_ticking(Sched *sched) {
    if (!atomic_load_explicit(&sched->monitor.ticks, memory_order_seq_cst))
        kerr_bell_ring(&sched->monitor.bell);
}

/* The monitor clears the flag, and then reads that count. */
static bool must_keep_ticking(Sched *sched) {
    atomic_store_explicit(&sched->monitor.ticks, false, memory_order_seq_cst);
    if (all_are_idle(sched))
        return false;
    atomic_store_explicit(&sched->monitor.ticks, true, memory_order_relaxed);
    return true;
}

static void sleep_until(Sched *sched, unsigned rings, uint64_t deadline) {
    deadline = earlier(deadline, earliest_timer(sched));
    atomic_store_explicit(&sched->monitor.wakes_at, deadline, memory_order_seq_cst);
    kerr_bell_wait(&sched->monitor.bell, rings, earlier(deadline, earliest_timer(sched)));
}

/* The monitor's own. */
typedef struct Rounds {
    uint64_t ticks;
    uint64_t next_tick; /* or NEVER */
    uint64_t poll_gap;  /* or 0 */
    uint64_t next_poll;
    bool is_signalling;
    uint64_t measured_at; /* when it last read `cpu_ns` */
    uint64_t cpu_ns;
} Rounds;

/* Workers that are awake may be blocked in C. If the cores were half idle, there is room for one
 * more. There is also one now and then, in case sparks that never end have taken them all. */
static void measure_room(Sched *sched, Rounds *rounds, uint64_t now) {
    unsigned awake = sched->options.workers - kerr_sched_idle_count(sched);
    if (sched->options.workers <= sched->cores || sched->options.yield_seed)
        return;
    struct timespec time;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    uint64_t cpu_ns = (uint64_t)time.tv_sec * NS_PER_S + (uint64_t)time.tv_nsec;
    bool half_idle = 2 * (cpu_ns - rounds->cpu_ns) < sched->cores * (now - rounds->measured_at);
    bool grows = awake >= sched->cores && (half_idle || rounds->ticks % TICKS_PER_AGEING == 0);
    atomic_store_explicit(&sched->room, grows ? awake + 1 : sched->cores, memory_order_relaxed);
    rounds->cpu_ns = cpu_ns;
    rounds->measured_at = now;
}

/* Returns when the next round is due. */
static uint64_t make_round(Sched *sched, Rounds *rounds, uint64_t now) {
    for (unsigned i = 0; i < sched->options.workers; i++)
        fire_timers(&sched->workers[i], now);
    if (now >= rounds->next_poll) {
        rounds->poll_gap = poll_calls(sched, rounds->poll_gap);
        rounds->next_poll = now + rounds->poll_gap;
    }
    rounds->is_signalling = signal_calls(sched, rounds->is_signalling);
    if (now >= rounds->next_tick) {
        rounds->ticks++;
        measure_room(sched, rounds, now);
        tick(sched, rounds->ticks);
    }
    if (now >= rounds->next_tick || rounds->next_tick == NEVER)
        rounds->next_tick = must_keep_ticking(sched) ? now + TICK_NS : NEVER;
    uint64_t due = earlier(rounds->next_tick, consider_check(sched, now));
    if (rounds->is_signalling)
        due = earlier(due, now + MAX_POLL_NS);
    return rounds->poll_gap ? earlier(due, rounds->next_poll) : due;
}

void *kerr_monitor_run(void *argument) {
    Sched *sched = argument;
    Rounds rounds = {.next_tick = NEVER};
    for (;;) {
        unsigned rings = kerr_bell_listen(&sched->monitor.bell);
        if (kerr_sched_is_halting(sched))
            return NULL;
        sleep_until(sched, rings, make_round(sched, &rounds, kerr_now()));
    }
}
