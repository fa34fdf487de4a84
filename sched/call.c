#include "sched/call.h"

#include "sched/monitor.h"
#include "sched/turn.h"
#include "sched/wait.h"

#include <sched.h>
#include <signal.h>

/* The release publishes the worker to whoever removes the mark. */
static void lend_worker(Carrier *carrier) {
    Worker *worker = carrier->worker;
    kerr_bias_open(worker);
    kerr_count(&worker->calls);
    kerr_monitor_watch_calls(worker->sched);
    atomic_store_explicit(&worker->lent_by, carrier, memory_order_release);
}

static bool remove_mark(Worker *worker, Carrier *lender) {
    return atomic_compare_exchange_strong_explicit(&worker->lent_by, &lender, NULL,
                                                   memory_order_acquire, memory_order_relaxed);
}

/* The release pairs with the compare-and-swap in kerr_call_signal. */
static void enter_c(Carrier *carrier, Task *caller, CallState state) {
    carrier->caller = caller;
    atomic_store_explicit(&carrier->interruptible, caller, memory_order_relaxed);
    atomic_store_explicit(&carrier->call, state, memory_order_release);
    lend_worker(carrier);
}

/* A signal that is on its way must not hit the next call, and a system call delivers it. */
static void stop_signals(Carrier *carrier) {
    CallState expected = CALL_INTERRUPTIBLE;
    while (!atomic_compare_exchange_strong_explicit(&carrier->call, &expected, CALL_DEAF,
                                                    memory_order_acquire, memory_order_relaxed)) {
        expected = CALL_INTERRUPTIBLE;
        sched_yield();
    }
    if (atomic_load_explicit(&carrier->was_signalled, memory_order_relaxed)) {
        atomic_store_explicit(&carrier->was_signalled, false, memory_order_relaxed);
        sched_yield();
    }
}

/* Returns the state that the call had, and leaves it CALL_DEAF. */
static CallState leave_c(Carrier *carrier) {
    bool is_deaf = atomic_load_explicit(&carrier->call, memory_order_relaxed) == CALL_DEAF;
    if (!is_deaf)
        stop_signals(carrier);
    carrier->caller = NULL;
    if (!remove_mark(carrier->worker, carrier))
        carrier->worker = NULL;
    return is_deaf ? CALL_DEAF : CALL_INTERRUPTIBLE;
}

void kerr_call_begin(Worker *worker) {
    Task *task = worker->task;
    KERR_ASSERT(kerr_task_is_waiting(task) && !task->wait_kind->leave, "a call is a wait");
    bool is_deaf = task->mask >= task->wait_kind->deaf_from;
    enter_c(worker->carrier, task, is_deaf ? CALL_DEAF : CALL_INTERRUPTIBLE);
}

void kerr_call_end(Carrier *carrier) {
    Task *task = carrier->caller;
    Worker *worker = carrier->worker;
    leave_c(carrier);
    /* Under a callback, the thread is still in the outer call. */
    if (!carrier->callbacks)
        atomic_store_explicit(&carrier->call, CALL_NONE, memory_order_relaxed);
    if (carrier->worker && worker->task == task) {
        atomic_store_explicit(&task->state, TASK_READY, memory_order_relaxed);
        return;
    }
    TaskList woken = {0};
    kerr_wait_claim(NULL, task, &woken);
    if (woken.first && carrier->worker && !task->home)
        kerr_worker_take(worker, task);
    else if (woken.first)
        kerr_worker_post(worker, task);
}

OuterCall kerr_call_suspend(Carrier *carrier) {
    OuterCall outer = {.caller = carrier->caller, .was_bound = carrier->is_bound};
    outer.state = leave_c(carrier);
    carrier->callbacks++;
    if (carrier->worker && carrier->worker->task)
        kerr_worker_park(carrier->worker);
    KERR_ASSERT(!carrier->worker || !carrier->worker->task, "only the call wakes its caller");
    return outer;
}

void kerr_call_continue(Carrier *carrier, OuterCall outer) {
    KERR_ASSERT(carrier->worker && !carrier->worker->task, "the callback has ended here");
    carrier->callbacks--;
    carrier->is_bound = outer.was_bound;
    enter_c(carrier, outer.caller, outer.state);
}

bool kerr_call_take_worker(Worker *worker) {
    Carrier *lender = atomic_load_explicit(&worker->lent_by, memory_order_relaxed);
    Carrier *spare = lender ? kerr_carrier_hire(worker->sched) : NULL;
    if (!spare)
        return false;
    if (!remove_mark(worker, lender)) {
        kerr_carrier_dismiss(spare);
        return false;
    }
    worker->counts.hand_overs++;
    kerr_carrier_give(spare, worker);
    return true;
}

static void do_nothing(int signal_number) {
    (void)signal_number;
}

static void install_handler(void) {
    sigaction(INTERRUPT_SIGNAL, &(struct sigaction){.sa_handler = do_nothing}, NULL);
}

bool kerr_call_signal(Carrier *carrier, bool only_if_alerted) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    CallState expected = CALL_INTERRUPTIBLE;
    if (!atomic_compare_exchange_strong_explicit(&carrier->call, &expected, CALL_SIGNALLING,
                                                 memory_order_acquire, memory_order_relaxed))
        return false;
    Task *caller = atomic_load_explicit(&carrier->interruptible, memory_order_relaxed);
    bool sends = !only_if_alerted || kerr_task_alerts(caller);
    if (sends) {
        pthread_once(&once, install_handler);
        atomic_store_explicit(&carrier->was_signalled, true, memory_order_relaxed);
        pthread_kill(carrier->thread, INTERRUPT_SIGNAL);
    }
    /* Pairs with the compare-and-swap in stop_signals. */
    atomic_store_explicit(&carrier->call, CALL_INTERRUPTIBLE, memory_order_release);
    return sends;
}
