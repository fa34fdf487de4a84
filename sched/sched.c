/* Creating, starting and ending a scheduler, and the requests that threads send to workers. */
#include "sched/sched.h"

#include "sched/monitor.h"

#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_SPARKS = 1 << 17,
    MAX_SPARKS_ALONE = 1 << 8, /* a lone worker runs sparks only while its threads all wait */
    SPIN_NS = 60000,
    MAX_VAIN_SPINS = 4,
    WAITS_PER_RETRY = 8,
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
    worker->random = ((sched->options.yield_seed + index + 1) * UINT64_C(0x9e3779b97f4a7c15)) | 1;
    kerr_deque_init(&worker->sparks, &worker->fast,
                    sched->options.workers == 1 ? MAX_SPARKS_ALONE : MAX_SPARKS);
    worker->sparks.always_slow = sched->options.report_sparks;
}

/* The lock is held briefly, so a thread that finds it taken spins before it sleeps. */
static void init_lock(pthread_mutex_t *lock) {
    pthread_mutexattr_t attributes;
    pthread_mutexattr_init(&attributes);
#ifdef __GLIBC__
    pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_ADAPTIVE_NP);
#endif
    pthread_mutex_init(lock, &attributes);
    pthread_mutexattr_destroy(&attributes);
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
    sched->last_check.time = kerr_now();
    atomic_init(&sched->idle, options->workers);
    atomic_init(&sched->reclaimer.epoch, 1);
    init_lock(&sched->lock);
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

static void *worker_thread(void *argument) {
    Worker *worker = argument;
    kerr_rcu_register_thread();
    if (kerr_worker_await_active(worker))
        worker->sched->options.run_worker(worker);
    kerr_rcu_unregister_thread();
    return NULL;
}

int kerr_sched_start(Sched *sched) {
    int error = kerr_start_thread(&sched->monitor, 0, kerr_monitor_run, sched);
    sched->monitor_started = !error;
    while (!error && sched->started_workers < sched->options.workers) {
        Worker *worker = &sched->workers[sched->started_workers];
        error =
            kerr_start_thread(&worker->thread, sched->options.c_stack_bytes, worker_thread, worker);
        sched->started_workers += !error;
    }
    return error;
}

void kerr_sched_halt(Sched *sched) {
    pthread_mutex_lock(&sched->lock);
    atomic_store(&sched->halting, true);
    for (unsigned i = 0; i < sched->options.workers; i++)
        kerr_worker_request(&sched->workers[i], REQUEST_PAUSE);
    pthread_mutex_unlock(&sched->lock);
    kerr_bell_ring(&sched->monitor_bell);
}

void kerr_sched_join(Sched *sched) {
    for (; sched->started_workers > 0; sched->started_workers--)
        pthread_join(sched->workers[sched->started_workers - 1].thread, NULL);
    if (sched->monitor_started)
        pthread_join(sched->monitor, NULL);
    sched->monitor_started = false;
    kerr_blocking_shut_down(sched);
}

void kerr_sched_destroy(Sched *sched) {
    kerr_rcu_reclaim(&sched->reclaimer);
    for (unsigned i = 0; i < sched->options.workers; i++) {
        Worker *worker = &sched->workers[i];
        kerr_deque_destroy(&worker->sparks);
        kerr_chunk_cache_clear(&worker->chunks);
        free(worker->fast.unwound.words);
    }
    pthread_mutex_destroy(&sched->lock);
    free(sched->timers.heap);
    free(sched->workers);
    free(sched);
}

/* The worker restores its limit and then reads its requests, all in the single order of these
 * operations. So it either sees this request or is left with the lowered limit. */
void kerr_worker_request(Worker *worker, Request request) {
    atomic_fetch_or(&worker->requests, request);
    KERR_STORE(&worker->fast.hp_limit, NULL, SEQ_CST);
    kerr_bell_ring(&worker->bell);
}

bool kerr_sched_is_crowded(Sched *sched) {
    return sched->options.workers - atomic_load(&sched->idle) > sched->cores;
}

uint64_t kerr_sched_spin_ns(Sched *sched) {
    return kerr_sched_is_crowded(sched) ? 0 : SPIN_NS;
}

/* Spinning is in vain if other processes have the cores. After a few failures it is only tried now
 * and then, until it works again. */
void kerr_worker_wait(Worker *worker, unsigned rings) {
    bool spin = worker->vain_spins < MAX_VAIN_SPINS || worker->vain_spins % WAITS_PER_RETRY == 0;
    uint64_t spin_ns = spin ? kerr_sched_spin_ns(worker->sched) : 0;
    if (spin_ns && kerr_bell_spin(&worker->bell, rings, spin_ns)) {
        worker->vain_spins = 0;
        return;
    }
    worker->vain_spins++;
    kerr_bell_wait(&worker->bell, rings, NEVER);
}

bool kerr_worker_await_active(Worker *worker) {
    for (;;) {
        unsigned rings = kerr_bell_listen(&worker->bell);
        if (atomic_exchange(&worker->help_wanted, false))
            worker->sched->options.help(worker);
        /* In this order: no worker is woken once the halt has begun. */
        bool halting = kerr_sched_is_halting(worker->sched);
        WorkerState state = atomic_load(&worker->state);
        if (state == WORKER_ACTIVE)
            return true;
        if (state == WORKER_PAUSED)
            kerr_worker_wait(worker, rings);
        else if (halting)
            return false;
        else
            kerr_bell_wait(&worker->bell, rings, NEVER);
    }
}

void kerr_jitter_slow(Worker *worker) {
    uint64_t random = kerr_next_random(&worker->random) >> 8;
    if (random % 16 == 0)
        sched_yield();
    else if (random % 16 < 4)
        for (uint64_t pauses = random / 16 % MAX_JITTER_PAUSES; pauses > 0; pauses--)
            kerr_spin_pause();
}
