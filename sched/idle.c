#include "sched/idle.h"

#include "kerr/abi.h"
#include "sched/monitor.h"
#include "sched/world.h"

enum {
    SPIN_NS = 60000,
    MAX_VAIN_SPINS = 4,
    WAITS_PER_RETRY = 8,
    MIN_DOZE_NS = 50000,
    MAX_DOZE_NS = 800000
};

static bool change_state(Worker *worker, WorkerState from, WorkerState to) {
    return kerr_worker_state(worker) == from &&
           atomic_compare_exchange_strong_explicit(&worker->state, &from, to, memory_order_seq_cst,
                                                   memory_order_seq_cst);
}

/* The worker may stop searching before it is counted. Too low a count only wakes another. */
bool kerr_worker_rouse(Worker *worker) {
    Sched *sched = worker->sched;
    if (!change_state(worker, WORKER_IDLE, WORKER_ROUSED))
        return false;
    atomic_fetch_add_explicit(&sched->searching, 1, memory_order_seq_cst);
    atomic_fetch_sub_explicit(&sched->idle, 1, memory_order_seq_cst);
    kerr_bell_ring(&worker->bell);
    kerr_monitor_keep_ticking(sched);
    return true;
}

/* Lower indexes first, so that a program with little parallelism keeps to a few nurseries. */
bool kerr_sched_wake_searcher(Sched *sched) {
    if (kerr_sched_has_searcher(sched))
        return true;
    for (unsigned i = 0; kerr_sched_idle_count(sched) && i < kerr_sched_enabled(sched); i++)
        if (kerr_worker_rouse(&sched->workers[i]))
            return true;
    return false;
}

void kerr_spark_slow(KerrWorker *w, KerrWord thunk) {
    Worker *worker = kerr_worker(w);
    if (worker->sched->options.report_sparks)
        kerr_event(worker, KERR_EVENT_SPARK, worker->task, (const void *)thunk);
    if (!kerr_deque_push(&worker->sparks, &worker->sched->reclaimer, thunk))
        worker->counts.sparks.overflowed++;
    else if (kerr_sched_room_left(worker->sched) > 0)
        kerr_sched_wake_searcher(worker->sched);
}

bool kerr_sched_offers_threads(Sched *sched) {
    for (unsigned i = 0; i < sched->options.workers; i++)
        if (kerr_queue_offers(&sched->workers[i].queue, PRIORITY_DEMANDED))
            return true;
    return false;
}

bool kerr_sched_offers_speculation(Sched *sched) {
    for (unsigned i = 0; i < sched->options.workers; i++) {
        Worker *worker = &sched->workers[i];
        if (!kerr_deque_looks_empty(&worker->sparks) ||
            kerr_queue_offers(&worker->queue, PRIORITY_WOKEN) ||
            kerr_queue_offers(&worker->queue, PRIORITY_PREEMPTED))
            return true;
    }
    return false;
}

/* The spark limits pair with the store in kerr_deque_push. */
static void wake_searcher_if_work_is_left(Sched *sched) {
    for (unsigned i = 0; i < sched->options.workers; i++) {
        KerrWord *limit = &sched->workers[i].fast.spark_limit;
        if (KERR_LOAD(limit, SEQ_CST))
            KERR_STORE(limit, 0, SEQ_CST);
        kerr_queue_synchronise(&sched->workers[i].queue);
    }
    if ((kerr_sched_room_left(sched) > 0 && kerr_sched_offers_speculation(sched)) ||
        (kerr_sched_offers_threads(sched) && !kerr_sched_has_dozer(sched)))
        kerr_sched_wake_searcher(sched);
}

void kerr_worker_start_searching(Worker *worker) {
    if (worker->search.is_counted)
        return;
    worker->search.is_counted = true;
    atomic_fetch_add_explicit(&worker->sched->searching, 1, memory_order_seq_cst);
}

static void leave_searchers(Worker *worker) {
    Sched *sched = worker->sched;
    KERR_ASSERT(worker->search.is_counted, "the worker is searching");
    worker->search.is_counted = false;
    worker->search.ends = 0;
    atomic_fetch_sub_explicit(&sched->searching, 1, memory_order_seq_cst);
    kerr_jitter(worker);
    if (kerr_sched_needs_searcher(sched))
        wake_searcher_if_work_is_left(sched);
}

void kerr_worker_stop_searching(Worker *worker) {
    worker->search.doze_ns = 0;
    leave_searchers(worker);
}

static bool others_have_queued_threads(Worker *worker) {
    uint64_t offers = 0;
    for (unsigned i = 1; i < worker->sched->options.workers; i++) {
        QueueMark mark = kerr_queue_mark(&kerr_worker_after(worker, i)->queue);
        offers += mark.slot_fills + mark.tickets;
    }
    bool changed = offers != worker->search.offers_seen;
    worker->search.offers_seen = offers;
    return changed;
}

/* Returns when to search again, or NEVER. One dozer is enough. */
static uint64_t start_dozing(Worker *worker) {
    Search *search = &worker->search;
    if (!kerr_worker_is_enabled(worker) || !others_have_queued_threads(worker) ||
        atomic_exchange_explicit(&worker->sched->dozing, true, memory_order_seq_cst)) {
        search->doze_ns = 0;
        return NEVER;
    }
    if (search->doze_ns < MAX_DOZE_NS)
        search->doze_ns = search->doze_ns ? 2 * search->doze_ns : MIN_DOZE_NS;
    return kerr_now() + search->doze_ns;
}

/* Returns false if the worker has ended. */
static bool await_rousing(Worker *worker, uint64_t deadline) {
    for (;;) {
        unsigned rings = kerr_bell_listen(&worker->bell);
        kerr_world_help_if_asked(worker);
        if (kerr_sched_is_halting(worker->sched) && change_state(worker, WORKER_IDLE, WORKER_ENDED))
            return false;
        if (kerr_worker_state(worker) != WORKER_IDLE)
            return true;
        if (deadline != NEVER && kerr_now() >= deadline)
            kerr_worker_rouse(worker);
        else
            kerr_bell_wait(&worker->bell, rings, deadline);
    }
}

static bool sleep_until(Worker *worker, uint64_t deadline) {
    if (!await_rousing(worker, deadline)) {
        kerr_world_leave(worker);
        return false;
    }
    worker->search.is_counted = true;
    if (deadline != NEVER) {
        worker->search.ends = deadline; /* it has passed, or nearly: one look will do */
        atomic_store_explicit(&worker->sched->dozing, false, memory_order_seq_cst);
    }
    kerr_world_enter(worker);
    return true;
}

bool kerr_worker_sleep(Worker *worker) {
    Sched *sched = worker->sched;
    KERR_ASSERT(!worker->task, "a sleeping worker holds no task");
    uint64_t deadline = start_dozing(worker);
    unsigned idle = atomic_fetch_add_explicit(&sched->idle, 1, memory_order_seq_cst) + 1;
    kerr_world_step_aside(worker, WORKER_IDLE);
    leave_searchers(worker);
    kerr_queue_synchronise(&worker->queue);
    if (kerr_worker_requests(worker) || !kerr_queue_is_empty(&worker->queue))
        kerr_worker_rouse(worker);
    else if (idle == sched->options.workers)
        kerr_monitor_note_all_idle(sched);
    return sleep_until(worker, deadline);
}

bool kerr_worker_await_active(Worker *worker) {
    return kerr_worker_state(worker) == WORKER_ACTIVE || sleep_until(worker, NEVER);
}

uint64_t kerr_sched_spin_ns(Sched *sched) {
    return kerr_sched_is_crowded(sched) ? 0 : SPIN_NS;
}

/* Spinning is in vain if other processes have the cores. After a few failures it is only tried now
 * and then, until it works again. */
void kerr_worker_wait(Worker *worker, unsigned rings, uint64_t deadline) {
    bool spin = worker->vain_spins < MAX_VAIN_SPINS || worker->vain_spins % WAITS_PER_RETRY == 0;
    uint64_t spin_ns = spin ? kerr_sched_spin_ns(worker->sched) : 0;
    if (spin_ns && kerr_bell_spin(&worker->bell, rings, spin_ns)) {
        worker->vain_spins = 0;
        return;
    }
    worker->vain_spins++;
    kerr_bell_wait(&worker->bell, rings, deadline);
}
