#include "sched/world.h"

#include "sched/call.h"
#include "sched/idle.h"

enum {
    CALL_GRACE_NS = 50000 /* how long a stopper waits for a call to return */
};

/* The store publishes all of this worker's writes to the stopper's load of its state. */
void kerr_world_step_aside(Worker *worker, WorkerState state) {
    atomic_store_explicit(&worker->state, state, memory_order_seq_cst);
    Worker *stopper = kerr_sched_stopper(worker->sched);
    if (stopper)
        kerr_bell_ring(&stopper->bell);
}

/* The acquire pairs with the release in ask_those_in_state. */
void kerr_world_help_if_asked(Worker *worker) {
    if (atomic_load_explicit(&worker->help_wanted, memory_order_relaxed) &&
        atomic_exchange_explicit(&worker->help_wanted, false, memory_order_acquire))
        worker->sched->options.help(worker);
}

static void await_resumption(Worker *worker) {
    for (;;) {
        unsigned rings = kerr_bell_listen(&worker->bell);
        kerr_world_help_if_asked(worker);
        if (!kerr_sched_stopper(worker->sched))
            return;
        kerr_worker_wait(worker, rings, NEVER);
    }
}

void kerr_world_enter(Worker *worker) {
    for (;;) {
        atomic_store_explicit(&worker->state, WORKER_ACTIVE, memory_order_seq_cst);
        kerr_jitter(worker);
        if (!kerr_sched_stopper(worker->sched))
            return;
        kerr_world_step_aside(worker, WORKER_PAUSED);
        await_resumption(worker);
    }
}

void kerr_world_pause(Worker *worker) {
    kerr_event(worker, KERR_EVENT_PAUSE, worker->task, NULL);
    kerr_world_enter(worker);
    kerr_event(worker, KERR_EVENT_RESUME, worker->task, NULL);
}

/* A call may begin at any moment, and rings nobody, so this wakes now and then to look. */
static void await_pause(Worker *stopper, Worker *other) {
    uint64_t deadline = 0;
    for (;;) {
        unsigned rings = kerr_bell_listen(&stopper->bell);
        if (kerr_worker_state(other) != WORKER_ACTIVE)
            return;
        uint64_t now = kerr_now();
        if (now >= deadline) {
            if (deadline)
                kerr_call_take_worker(other);
            deadline = now + (deadline ? NS_PER_MS : CALL_GRACE_NS);
        }
        kerr_worker_wait(stopper, rings, deadline);
    }
}

bool kerr_world_try_stop(Worker *worker) {
    Sched *sched = worker->sched;
    if (kerr_is_young(&worker->fast.mutator, (KerrWord)__builtin_frame_address(0)))
        kerr_panic(__func__, "a block that runs in the nursery must stop the world in an errand");
    KERR_ASSERT(kerr_worker_state(worker) == WORKER_ACTIVE && !kerr_is_stopper(worker),
                "a stopper is running, and stops once");
    kerr_event(worker, KERR_EVENT_PAUSE, worker->task, NULL);
    kerr_jitter(worker);
    Worker *nobody = NULL;
    if (!atomic_compare_exchange_strong_explicit(&sched->stopper, &nobody, worker,
                                                 memory_order_seq_cst, memory_order_relaxed)) {
        kerr_world_enter(worker);
        kerr_event(worker, KERR_EVENT_RESUME, worker->task, NULL);
        return false;
    }
    for (unsigned i = 1; i < sched->options.workers; i++)
        if (kerr_worker_state(kerr_worker_after(worker, i)) == WORKER_ACTIVE)
            kerr_worker_request(kerr_worker_after(worker, i), REQUEST_PAUSE);
    for (unsigned i = 1; i < sched->options.workers; i++)
        await_pause(worker, kerr_worker_after(worker, i));
    worker->counts.world_stops++;
    return true;
}

void kerr_world_stop(Worker *worker) {
    while (!kerr_world_try_stop(worker))
        continue;
}

/* The store publishes the stopper's writes. A worker that pauses after it finds no stopper. */
void kerr_world_resume(Worker *worker) {
    KERR_ASSERT(kerr_is_stopper(worker), "only the stopper resumes");
    kerr_jitter(worker);
    atomic_store_explicit(&worker->sched->stopper, NULL, memory_order_seq_cst);
    for (unsigned i = 1; i < worker->sched->options.workers; i++)
        if (kerr_worker_state(kerr_worker_after(worker, i)) == WORKER_PAUSED)
            kerr_bell_ring(&kerr_worker_after(worker, i)->bell);
    kerr_event(worker, KERR_EVENT_RESUME, worker->task, NULL);
}

static unsigned ask_those_in_state(Sched *sched, WorkerState state, unsigned count) {
    unsigned asked = 0;
    for (unsigned i = 0; i < sched->options.workers && asked < count; i++) {
        Worker *helper = &sched->workers[i];
        if (kerr_worker_state(helper) != state)
            continue;
        atomic_store_explicit(&helper->help_wanted, true, memory_order_release);
        kerr_bell_ring(&helper->bell);
        asked++;
    }
    return asked;
}

void kerr_world_ask_help(Sched *sched, unsigned count) {
    count -= ask_those_in_state(sched, WORKER_PAUSED, count);
    count -= ask_those_in_state(sched, WORKER_ROUSED, count);
    ask_those_in_state(sched, WORKER_IDLE, count);
}

/* The release pairs with the load in kerr_sched_join. */
void kerr_world_leave(Worker *worker) {
    Sched *sched = worker->sched;
    kerr_world_step_aside(worker, WORKER_ENDED);
    if (atomic_fetch_sub_explicit(&sched->workers_left, 1, memory_order_release) == 1)
        kerr_bell_ring(&sched->join_bell);
}
