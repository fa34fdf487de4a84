#include "sched/handoff.h"

enum {
    PROMPT_NS = 20000, /* about what it takes to wake a worker */
    MIN_STREAK = 8,
    MAX_PENALTY = 1024
};

/* Then there is no need to guess. */
static bool is_parking(Worker *worker) {
    return worker->task && kerr_task_is_waiting(worker->task);
}

void kerr_handoff_enqueue(Worker *worker, Task *task) {
    Handoff *handoff = &worker->handoff;
    bool keep = !task->speculative && !atomic_load(&handoff->successor) &&
                (is_parking(worker) || handoff->streak >= MIN_STREAK + handoff->penalty);
    if (keep)
        atomic_store_explicit(&handoff->successor, task, memory_order_relaxed);
    else
        kerr_sched_enqueue(worker->sched, task);
    if (!handoff->since && (keep || worker->sched->options.workers > 1))
        handoff->since = kerr_now();
}

void kerr_handoff_wake(Worker *worker, Task *task) {
    if (atomic_exchange(&task->state, TASK_READY) == TASK_BLOCKED)
        kerr_handoff_enqueue(worker, task);
}

/* Scores the guess, and returns the successor if there is one. */
static Task *conclude(Handoff *handoff) {
    if (!handoff->since)
        return NULL;
    Task *successor = atomic_load(&handoff->successor);
    atomic_store_explicit(&handoff->successor, NULL, memory_order_relaxed);
    bool was_prompt = kerr_now() - handoff->since < PROMPT_NS;
    handoff->since = 0;
    if (handoff->streak > MAX_PENALTY + MIN_STREAK)
        handoff->penalty = 0;
    else if (successor && !was_prompt && handoff->penalty < MAX_PENALTY)
        handoff->penalty = handoff->penalty ? 2 * handoff->penalty : MIN_STREAK;
    handoff->streak = was_prompt ? handoff->streak + 1 : 0;
    return successor;
}

Task *kerr_handoff_take(Worker *worker) {
    Task *successor = conclude(&worker->handoff);
    if (!successor || !atomic_load(&worker->sched->runnable))
        return successor;
    kerr_sched_enqueue(worker->sched, successor);
    return NULL;
}

void kerr_handoff_release(Worker *worker) {
    Task *successor = conclude(&worker->handoff);
    if (successor)
        kerr_sched_enqueue(worker->sched, successor);
}
