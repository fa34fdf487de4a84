/* How a worker with nothing to do finds work, goes to sleep and is woken.
 *
 * Note [Waking workers]
 *
 * New work wakes a sleeper only if no worker is searching. The last searcher to stop takes on that
 * duty: it wakes another if it can see more work. It sleeps under the lock, after a last look at
 * the queues, so a queued task is never missed.
 *
 * The inline push of a spark does not look for sleepers. Instead the last searcher lowers every
 * spark limit, which sends the next push down the slow path. A push that is already past its check
 * can be missed; the next spark or the monitor's next tick makes up for it. */
#include "kerr/abi.h"
#include "sched/handoff.h"

enum {
    PAUSES_BETWEEN_SEARCHES = 32
};

bool kerr_sched_has_sparks(Sched *sched) {
    for (unsigned i = 0; i < sched->options.workers; i++)
        if (!kerr_deque_looks_empty(&sched->workers[i].sparks))
            return true;
    return false;
}

static void activate(Sched *sched, Worker *worker) {
    worker->searching = true;
    atomic_fetch_add(&sched->searching, 1);
    atomic_fetch_sub(&sched->idle, 1);
    if (!sched->stopper)
        atomic_fetch_add(&sched->active, 1);
    atomic_store(&worker->state, sched->stopper ? WORKER_PAUSED : WORKER_ACTIVE);
    kerr_bell_ring(&worker->bell);
    if (!sched->monitor_ticks) {
        sched->monitor_ticks = true;
        kerr_bell_ring(&sched->monitor_bell);
    }
}

/* Lower indexes first, so that a program with little parallelism keeps to a few nurseries. */
bool kerr_sched_wake_searcher_locked(Sched *sched) {
    if (atomic_load(&sched->searching))
        return true;
    if (!atomic_load(&sched->idle) || kerr_sched_is_halting(sched))
        return false;
    Worker *worker = sched->workers;
    while (atomic_load(&worker->state) != WORKER_IDLE)
        worker++;
    activate(sched, worker);
    return true;
}

static void wake_searcher(Sched *sched) {
    if (atomic_load(&sched->searching) || !atomic_load(&sched->idle))
        return;
    pthread_mutex_lock(&sched->lock);
    kerr_sched_wake_searcher_locked(sched);
    pthread_mutex_unlock(&sched->lock);
}

void kerr_spark_slow(KerrWorker *w, KerrWord thunk) {
    Worker *worker = kerr_worker(w);
    if (worker->sched->options.report_sparks)
        kerr_event(worker, KERR_EVENT_SPARK, worker->task, (const void *)thunk);
    if (!kerr_deque_push(&worker->sparks, &worker->sched->reclaimer, thunk))
        worker->counts.sparks.overflowed++;
    else
        wake_searcher(worker->sched);
}

static void lower_spark_limits(Sched *sched) {
    for (unsigned i = 0; i < sched->options.workers; i++) {
        KerrWord *limit = &sched->workers[i].fast.spark_limit;
        if (KERR_LOAD(limit, SEQ_CST))
            KERR_STORE(limit, 0, SEQ_CST);
    }
}

static void start_searching(Worker *worker) {
    if (worker->searching)
        return;
    worker->searching = true;
    atomic_fetch_add(&worker->sched->searching, 1);
}

static void stop_searching(Worker *worker) {
    Sched *sched = worker->sched;
    if (!worker->searching)
        return;
    worker->searching = false;
    worker->search_ends = 0;
    if (atomic_fetch_sub(&sched->searching, 1) > 1 || !atomic_load(&sched->idle))
        return;
    lower_spark_limits(sched);
    if (atomic_load(&sched->runnable) || kerr_sched_has_sparks(sched))
        wake_searcher(sched);
}

static KerrWord steal_spark(Worker *thief) {
    Sched *sched = thief->sched;
    unsigned count = sched->options.workers;
    KerrWord spark = kerr_deque_steal(&thief->sparks, &thief->counts.sparks);
    unsigned first = (unsigned)(kerr_next_random(&thief->random) % count);
    for (unsigned i = 0; i < count && !spark; i++) {
        Worker *victim = &sched->workers[(first + i) % count];
        spark = kerr_deque_steal(&victim->sparks, &thief->counts.sparks);
    }
    return spark;
}

static bool look_once(Worker *worker, Work *work) {
    work->task = kerr_sched_dequeue(worker->sched);
    if (!work->task)
        work->spark = steal_spark(worker);
    return work->task || work->spark;
}

/* Returns false if it is time to sleep. Answering requests does not put that time off, or a run of
 * stops would keep the worker awake, and so slow each of them. */
static bool search(Worker *worker, Work *work) {
    while (!look_once(worker, work)) {
        if (atomic_load(&worker->requests))
            return true;
        start_searching(worker);
        if (!worker->search_ends && worker->sched->options.workers > 1)
            worker->search_ends = kerr_now() + kerr_sched_spin_ns(worker->sched);
        if (kerr_now() >= worker->search_ends)
            return false;
        for (int i = 0; i < PAUSES_BETWEEN_SEARCHES; i++)
            kerr_spin_pause();
    }
    stop_searching(worker);
    return true;
}

/* Returns false if there is something to do after all. */
static bool become_idle_locked(Worker *worker) {
    Sched *sched = worker->sched;
    if (atomic_load(&worker->requests) || atomic_load(&sched->runnable) ||
        atomic_load(&sched->chores))
        return false;
    worker->searching = false;
    worker->search_ends = 0;
    atomic_store(&worker->state, WORKER_IDLE);
    atomic_fetch_add(&sched->idle, 1);
    atomic_fetch_sub(&sched->searching, 1);
    if (atomic_fetch_sub(&sched->active, 1) == 1 && atomic_load(&sched->mvar_waiters))
        kerr_bell_ring(&sched->monitor_bell);
    lower_spark_limits(sched);
    if (kerr_sched_has_sparks(sched))
        kerr_sched_wake_searcher_locked(sched);
    return true;
}

bool kerr_worker_find_work(Worker *worker, Work *work) {
    *work = (Work){.task = kerr_handoff_take(worker)};
    if (work->task)
        stop_searching(worker); /* it was woken for a chore, which woke a thread */
    if (work->task || search(worker, work))
        return true;
    kerr_jitter(worker);
    pthread_mutex_lock(&worker->sched->lock);
    bool idle = become_idle_locked(worker);
    pthread_mutex_unlock(&worker->sched->lock);
    return !idle || kerr_worker_await_active(worker);
}
