#include "sched/carrier.h"

#include "sched/call.h"
#include "sched/idle.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>

static _Thread_local Carrier *this_carrier;

Carrier *kerr_this_carrier(void) {
    return this_carrier;
}

/* The release publishes the worker to the exchange in await_gift. */
void kerr_carrier_give(Carrier *carrier, Worker *worker) {
    KERR_ASSERT(!atomic_load_explicit(&carrier->gift, memory_order_relaxed), "it has no worker");
    atomic_store_explicit(&carrier->gift, worker, memory_order_release);
    kerr_bell_ring(&carrier->bell);
}

/* Returns false if `may_close` and the scheduler has ended. The bell orders that flag. */
static bool await_gift(Carrier *carrier, bool may_close) {
    while (!carrier->worker) {
        unsigned rings = kerr_bell_listen(&carrier->bell);
        carrier->worker = atomic_exchange_explicit(&carrier->gift, NULL, memory_order_acquire);
        if (carrier->worker)
            break;
        if (may_close && atomic_load_explicit(&carrier->closed, memory_order_relaxed))
            return false;
        kerr_bell_wait(&carrier->bell, rings, NEVER);
    }
    return true;
}

void kerr_carrier_dismiss(Carrier *carrier) {
    Carriers *carriers = &carrier->sched->carriers;
    kerr_lock(&carriers->lock);
    carrier->next_spare = carriers->spare;
    carriers->spare = carrier;
    kerr_unlock(&carriers->lock);
}

static void run_worker(Carrier *carrier) {
    Worker *worker = carrier->worker;
    worker->carrier = carrier;
    if (!kerr_worker_await_active(worker) || !carrier->sched->options.run_worker(worker))
        carrier->worker = NULL;
}

static void *carrier_thread(void *argument) {
    Carrier *carrier = this_carrier = argument;
    sigset_t interrupt;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, INTERRUPT_SIGNAL);
    pthread_sigmask(SIG_UNBLOCK, &interrupt, NULL);
    kerr_rcu_register_thread();
    while (await_gift(carrier, true)) {
        run_worker(carrier);
        if (!carrier->worker && !carrier->is_bound)
            kerr_carrier_dismiss(carrier);
    }
    kerr_rcu_unregister_thread();
    return NULL;
}

void kerr_carrier_run_bound_task(Carrier *carrier) {
    while (carrier->is_bound && await_gift(carrier, false))
        run_worker(carrier);
}

static Carrier *start_carrier(Sched *sched) {
    Carrier *carrier = calloc(1, sizeof *carrier);
    if (!carrier)
        return NULL;
    carrier->sched = sched;
    int error =
        kerr_start_thread(&carrier->thread, sched->options.c_stack_bytes, carrier_thread, carrier);
    if (error) {
        free(carrier);
        errno = error;
        return NULL;
    }
    kerr_lock(&sched->carriers.lock);
    carrier->next = kerr_first_carrier(sched);
    atomic_store_explicit(&sched->carriers.all, carrier, memory_order_release);
    kerr_unlock(&sched->carriers.lock);
    return carrier;
}

Carrier *kerr_carrier_hire(Sched *sched) {
    kerr_lock(&sched->carriers.lock);
    Carrier *carrier = sched->carriers.spare;
    if (carrier)
        sched->carriers.spare = carrier->next_spare;
    kerr_unlock(&sched->carriers.lock);
    return carrier ? carrier : start_carrier(sched);
}

void kerr_carrier_pass(Carrier *carrier) {
    Worker *worker = carrier->worker;
    Task *task = worker->task;
    Carrier *next = task && task->carrier ? task->carrier : kerr_carrier_hire(carrier->sched);
    if (!next)
        kerr_panic(__func__, "the system refuses to start another thread");
    carrier->worker = NULL;
    kerr_carrier_give(next, worker);
}

/* A signal that comes just before the system call is lost, so this sends more. Returns false if
 * the carrier stays in a call. */
static bool end_call(Carrier *carrier) {
    while (kerr_call_signal(carrier, false))
        nanosleep(&(struct timespec){.tv_nsec = 200 * NS_PER_US}, NULL);
    return atomic_load_explicit(&carrier->call, memory_order_relaxed) == CALL_NONE;
}

/* A carrier that is left in a call stays when that returns, so every thread that ends is joined. */
void kerr_carriers_join(Sched *sched, bool all) {
    for (Carrier *carrier = kerr_first_carrier(sched); carrier; carrier = carrier->next) {
        if (end_call(carrier) || all) {
            atomic_store_explicit(&carrier->closed, true, memory_order_relaxed);
            kerr_bell_ring(&carrier->bell);
        }
    }
    for (Carrier *carrier = kerr_first_carrier(sched); carrier; carrier = carrier->next) {
        if (!carrier->joined && atomic_load_explicit(&carrier->closed, memory_order_relaxed)) {
            pthread_join(carrier->thread, NULL);
            carrier->joined = true;
        }
    }
}

void kerr_carriers_free(Sched *sched) {
    for (Carrier *carrier = kerr_first_carrier(sched), *next; carrier; carrier = next) {
        KERR_ASSERT(carrier->joined, "no thread outlives its scheduler");
        next = carrier->next;
        free(carrier);
    }
}
