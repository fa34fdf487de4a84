#include "sched/world.h"

static void deactivate_locked(Worker *worker, WorkerState state) {
    Sched *sched = worker->sched;
    atomic_store(&worker->state, state);
    /* Pairs with the stopper's load of `active`, and so publishes all of this worker's writes. */
    if (atomic_fetch_sub(&sched->active, 1) == 2 && sched->stopper)
        kerr_bell_ring(&sched->stopper->bell);
}

/* Releases the lock. */
static void pause_locked(Worker *worker) {
    deactivate_locked(worker, WORKER_PAUSED);
    pthread_mutex_unlock(&worker->sched->lock);
    kerr_jitter(worker);
    kerr_worker_await_active(worker);
}

void kerr_world_pause(Worker *worker) {
    kerr_event(worker, KERR_EVENT_PAUSE, worker->task, NULL);
    kerr_jitter(worker);
    pthread_mutex_lock(&worker->sched->lock);
    if (worker->sched->stopper)
        pause_locked(worker);
    else
        pthread_mutex_unlock(&worker->sched->lock);
    kerr_event(worker, KERR_EVENT_RESUME, worker->task, NULL);
}

bool kerr_world_try_stop(Worker *worker) {
    Sched *sched = worker->sched;
    if (kerr_is_young(&worker->fast.mutator, (KerrWord)__builtin_frame_address(0)))
        kerr_panic(__func__, "a block that runs in the nursery must stop the world in an errand");
    kerr_event(worker, KERR_EVENT_PAUSE, worker->task, NULL);
    kerr_jitter(worker);
    pthread_mutex_lock(&sched->lock);
    if (sched->stopper) {
        pause_locked(worker);
        kerr_event(worker, KERR_EVENT_RESUME, worker->task, NULL);
        return false;
    }
    sched->stopper = worker;
    for (unsigned i = 0; i < sched->options.workers; i++) {
        Worker *other = &sched->workers[i];
        if (other != worker && atomic_load(&other->state) == WORKER_ACTIVE)
            kerr_worker_request(other, REQUEST_PAUSE);
    }
    pthread_mutex_unlock(&sched->lock);
    for (;;) {
        unsigned rings = kerr_bell_listen(&worker->bell);
        if (atomic_load(&sched->active) == 1)
            return true;
        kerr_worker_wait(worker, rings);
    }
}

void kerr_world_stop(Worker *worker) {
    while (!kerr_world_try_stop(worker))
        continue;
}

void kerr_world_resume(Worker *worker) {
    Sched *sched = worker->sched;
    kerr_jitter(worker);
    pthread_mutex_lock(&sched->lock);
    sched->stopper = NULL;
    for (unsigned i = 0; i < sched->options.workers; i++) {
        Worker *other = &sched->workers[i];
        if (atomic_load(&other->state) != WORKER_PAUSED)
            continue;
        atomic_fetch_add(&sched->active, 1);
        /* Pairs with the load in kerr_worker_await_active, and publishes the stopper's writes. */
        atomic_store(&other->state, WORKER_ACTIVE);
        kerr_bell_ring(&other->bell);
    }
    pthread_mutex_unlock(&sched->lock);
    kerr_event(worker, KERR_EVENT_RESUME, worker->task, NULL);
}

static unsigned ask_those_in_state(Sched *sched, WorkerState state, unsigned count) {
    unsigned asked = 0;
    for (unsigned i = 0; i < sched->options.workers && asked < count; i++) {
        Worker *helper = &sched->workers[i];
        if (atomic_load(&helper->state) != state)
            continue;
        atomic_store(&helper->help_wanted, true);
        kerr_bell_ring(&helper->bell);
        asked++;
    }
    return asked;
}

void kerr_world_ask_help(Sched *sched, unsigned count) {
    count -= ask_those_in_state(sched, WORKER_PAUSED, count);
    ask_those_in_state(sched, WORKER_IDLE, count);
}

void kerr_world_leave(Worker *worker) {
    pthread_mutex_lock(&worker->sched->lock);
    deactivate_locked(worker, WORKER_IDLE);
    pthread_mutex_unlock(&worker->sched->lock);
}
