/* Creating, starting and ending a scheduler, and the requests that threads send to workers. */
#include "sched/sched.h"

#include "sched/call.h"
#include "sched/idle.h"
#include "sched/monitor.h"

#include <errno.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_SPARKS = 1 << 17,
    MAX_SPARKS_ALONE = 1 << 8, /* a lone worker runs sparks only while its threads all wait */
    MAX_JITTER_PAUSES = 256
};

static void *allocate_lines(size_t bytes) {
    void *memory = aligned_alloc(CACHE_LINE, bytes);
    return memory ? memset(memory, 0, bytes) : NULL;
}

static void init_worker(Sched *sched, unsigned index) {
    Worker *worker = &sched->workers[index];
    worker->sched = sched;
    worker->index = index;
    worker->is_alone = sched->options.workers == 1;
    worker->random = ((sched->options.yield_seed + index + 1) * UINT64_C(0x9e3779b97f4a7c15)) | 1;
    kerr_deque_init(&worker->sparks, &worker->fast,
                    worker->is_alone ? MAX_SPARKS_ALONE : MAX_SPARKS);
    kerr_timers_init(&worker->timers);
    worker->sparks.always_slow = sched->options.report_sparks;
}

Sched *kerr_sched_create(const SchedOptions *options) {
    Sched *sched = allocate_lines(sizeof *sched);
    Worker *workers = allocate_lines(options->workers * sizeof *workers);
    if (!sched || !workers) {
        free(sched);
        free(workers);
        return NULL;
    }
    sched->options = *options;
    sched->cores = kerr_usable_cores();
    sched->workers = workers;
    sched->monitor.last_check.time = kerr_now();
    atomic_init(&sched->idle, options->workers);
    atomic_init(&sched->enabled, options->workers);
    atomic_init(&sched->room, options->yield_seed ? options->workers : sched->cores);
    atomic_init(&sched->graph_epoch, 1);
    for (unsigned i = 0; i < options->workers; i++)
        init_worker(sched, i);
    return sched;
}

int kerr_start_thread(pthread_t *thread, size_t stack_bytes, void *(*run)(void *), void *argument) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    int error = pthread_attr_setstacksize(&attributes,
                                          stack_bytes ? stack_bytes : kerr_thread_stack_bytes());
    sigset_t blocked, before;
    sigfillset(&blocked);
    sigdelset(&blocked, SIGSEGV);
    sigdelset(&blocked, SIGBUS);
    sigdelset(&blocked, SIGPROF);
    pthread_sigmask(SIG_SETMASK, &blocked, &before);
    if (!error)
        error = pthread_create(thread, &attributes, run, argument);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
    return error;
}

int kerr_sched_start(Sched *sched) {
    int error = kerr_start_thread(&sched->monitor.thread, 0, kerr_monitor_run, sched);
    sched->monitor.started = !error;
    for (unsigned i = 0; i < sched->options.workers && !error; i++) {
        Carrier *carrier = kerr_carrier_hire(sched);
        if (!carrier)
            return errno;
        atomic_fetch_add_explicit(&sched->workers_left, 1, memory_order_relaxed);
        kerr_carrier_give(carrier, &sched->workers[i]);
    }
    return error;
}

void kerr_sched_halt(Sched *sched) {
    atomic_store_explicit(&sched->halting, true, memory_order_release);
    for (unsigned i = 0; i < sched->options.workers; i++) {
        kerr_worker_request(&sched->workers[i], REQUEST_PAUSE);
        kerr_bell_ring(&sched->workers[i].bell);
    }
    kerr_bell_ring(&sched->monitor.bell);
}

/* The acquire pairs with the release in kerr_world_leave. */
static void await_workers(Sched *sched) {
    for (;;) {
        unsigned rings = kerr_bell_listen(&sched->join_bell);
        if (!atomic_load_explicit(&sched->workers_left, memory_order_acquire))
            return;
        for (unsigned i = 0; i < sched->options.workers; i++)
            kerr_call_take_worker(&sched->workers[i]);
        kerr_bell_wait(&sched->join_bell, rings, kerr_now() + NS_PER_MS);
    }
}

void kerr_sched_join(Sched *sched) {
    if (sched->monitor.started)
        pthread_join(sched->monitor.thread, NULL);
    sched->monitor.started = false;
    await_workers(sched);
    kerr_carriers_join(sched, false);
}

void kerr_sched_destroy(Sched *sched) {
    kerr_carriers_free(sched);
    kerr_rcu_reclaim(&sched->reclaimer);
    for (unsigned i = 0; i < sched->options.workers; i++) {
        Worker *worker = &sched->workers[i];
        kerr_deque_destroy(&worker->sparks);
        kerr_chunk_cache_clear(worker);
        free(worker->fast.unwound.words);
    }
    free(sched->workers);
    free(sched);
}

/* The worker restores its limit, or becomes IDLE, and then reads its requests, all in the single
 * order of these operations. So it sees this request, or is left with a lowered limit and rung. */
void kerr_worker_request(Worker *worker, Request request) {
    atomic_fetch_or_explicit(&worker->requests, request, memory_order_seq_cst);
    KERR_STORE(&worker->fast.hp_limit, NULL, SEQ_CST);
    if (kerr_worker_state(worker) != WORKER_IDLE)
        kerr_bell_ring(&worker->bell);
}

/* The release pairs with the exchange that takes the chores. */
void kerr_sched_post_chore(Sched *sched, Chore chore) {
    atomic_fetch_or_explicit(&sched->chores, chore, memory_order_release);
    for (unsigned i = 0; i < sched->options.workers; i++)
        kerr_worker_request(&sched->workers[i], REQUEST_CHORE);
    kerr_sched_wake_searcher(sched);
}

void kerr_jitter_slow(Worker *worker) {
    uint64_t random = kerr_next_random(&worker->random) >> 8;
    if (random % 16 == 0)
        sched_yield();
    else if (random % 16 < 4)
        for (uint64_t pauses = random / 16 % MAX_JITTER_PAUSES; pauses > 0; pauses--)
            kerr_spin_pause();
}
