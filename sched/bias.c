#include "sched/bias.h"

#include "sched/idle.h"

enum {
    /* A worker that is asked this often gives up its bias until the next collection. */
    MAX_TIMES_ASKED = 256
};

/* The store publishes the worker's plain claims and updates to kerr_bias_holder's load. */
static void move_watermark(Worker *worker, const KerrWord *watermark) {
    KerrWorker *w = &worker->fast;
    w->bias_start = (KerrWord)watermark;
    w->bias_bytes = (KerrWord)w->mutator.nursery_end - (KerrWord)watermark;
    atomic_store_explicit(&worker->watermark, (KerrWord)watermark, memory_order_release);
}

void kerr_bias_reset(Worker *worker) {
    worker->times_asked = 0;
    move_watermark(worker, worker->fast.mutator.nursery_start);
}

static void ring_askers(Worker *holder) {
    Sched *sched = holder->sched;
    for (unsigned i = 0; i < sched->options.workers; i++)
        if (atomic_load_explicit(&sched->workers[i].asking, memory_order_relaxed) == holder)
            kerr_bell_ring(&sched->workers[i].bell);
}

/* A request that this misses is answered at the next safe point. Clearing one pairs with
 * kerr_worker_request: it acquires the asker's name, and publishes the watermark to later askers.
 */
void kerr_bias_open(Worker *worker) {
    KerrWorker *w = &worker->fast;
    /* Objects in C frames lie above the heap pointer, so only the end is past them. */
    if ((worker->times_asked >= MAX_TIMES_ASKED || worker->c_frames) && w->bias_bytes)
        move_watermark(worker, w->mutator.nursery_end);
    else if ((KerrWord)w->hp > w->bias_start)
        move_watermark(worker, w->hp);
    kerr_jitter(worker);
    if (kerr_worker_requests(worker) & REQUEST_OPEN) {
        atomic_fetch_and_explicit(&worker->requests, ~(unsigned)REQUEST_OPEN, memory_order_acq_rel);
        worker->times_asked++;
        ring_askers(worker);
    }
}

static bool is_biased_to(Worker *holder, KerrWord thunk) {
    return thunk >= atomic_load_explicit(&holder->watermark, memory_order_acquire);
}

Worker *kerr_bias_holder(Worker *worker, KerrWord thunk) {
    Sched *sched = worker->sched;
    KerrWord index = kerr_nursery_owner(&worker->fast.mutator, thunk);
    if (index >= sched->options.workers || !is_biased_to(&sched->workers[index], thunk))
        return NULL;
    return &sched->workers[index];
}

void kerr_bias_ask(Worker *worker, Worker *holder, KerrWord thunk) {
    KERR_ASSERT(holder != worker, "a worker does not wait for itself");
    worker->counts.bias_requests++;
    kerr_bias_open(worker);
    atomic_store_explicit(&worker->asking, holder, memory_order_relaxed);
    kerr_worker_request(holder, REQUEST_OPEN);
    for (;;) {
        unsigned rings = kerr_bell_listen(&worker->bell);
        kerr_jitter(worker);
        if (!is_biased_to(holder, thunk) || kerr_worker_requests(worker))
            break;
        kerr_worker_wait(worker, rings, NEVER);
    }
    atomic_store_explicit(&worker->asking, NULL, memory_order_relaxed);
}
