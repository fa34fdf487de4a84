/* The run queues. A task is in one exactly when it is READY and no worker holds it or has it
 * as its successor. */
#include "sched/sched.h"

enum {
    MAX_PLACES_SEARCHED = 16
};

static Priority priority_of(Task *task, Priority if_speculative) {
    bool demanded = !task->speculative || atomic_load(&task->needed);
    return demanded ? PRIORITY_DEMANDED : if_speculative;
}

/* The hint is cleared, so that the next demanded task picks another worker. */
static void preempt_speculation(Sched *sched) {
    for (unsigned i = 0; i < sched->options.workers; i++) {
        Worker *worker = &sched->workers[i];
        if (atomic_load(&worker->speculating) && atomic_exchange(&worker->speculating, false)) {
            kerr_worker_request(worker, REQUEST_YIELD);
            return;
        }
    }
}

/* Woken speculation runs roughly oldest first, since later sparks tend to need earlier ones. If a
 * task that waited for a moment went to the back, all the others would pile up on its blackholes.
 */
static Task *place_by_age(const TaskQueue *queue, const Task *task) {
    Task *next = queue->first;
    for (int passed = 0; next && passed < MAX_PLACES_SEARCHED; passed++, next = next->next)
        if (task->id < next->id)
            return next;
    return NULL;
}

static void insert(Sched *sched, Task *task, Priority priority) {
    TaskQueue *queue = &sched->queues[priority];
    kerr_queue_insert(queue, task, priority == PRIORITY_WOKEN ? place_by_age(queue, task) : NULL);
    atomic_fetch_add(&sched->runnable, 1);
}

static void extract(Sched *sched, Task *task) {
    kerr_queue_remove(task);
    atomic_fetch_sub(&sched->runnable, 1);
}

static void offer(Sched *sched, Task *task, Priority priority) {
    insert(sched, task, priority);
    if (!kerr_sched_wake_searcher_locked(sched) && priority == PRIORITY_DEMANDED)
        preempt_speculation(sched);
}

void kerr_sched_enqueue(Sched *sched, Task *task) {
    pthread_mutex_lock(&sched->lock);
    offer(sched, task, priority_of(task, PRIORITY_WOKEN));
    pthread_mutex_unlock(&sched->lock);
}

/* The exchange pairs with the compare-and-swap in kerr_worker_park. */
void kerr_sched_wake_locked(Sched *sched, Task *task) {
    if (atomic_exchange(&task->state, TASK_READY) == TASK_BLOCKED)
        offer(sched, task, priority_of(task, PRIORITY_WOKEN));
}

void kerr_sched_wake(Sched *sched, Task *task) {
    if (atomic_exchange(&task->state, TASK_READY) == TASK_BLOCKED)
        kerr_sched_enqueue(sched, task);
}

void kerr_sched_promote_locked(Sched *sched, Task *task) {
    if (!task->queue || task->queue == &sched->queues[PRIORITY_DEMANDED])
        return;
    extract(sched, task);
    offer(sched, task, PRIORITY_DEMANDED);
}

void kerr_sched_promote(Sched *sched, Task *task) {
    if (!task->speculative || atomic_exchange(&task->needed, true))
        return;
    pthread_mutex_lock(&sched->lock);
    kerr_sched_promote_locked(sched, task);
    pthread_mutex_unlock(&sched->lock);
}

void kerr_sched_forget(Sched *sched, Task *task) {
    pthread_mutex_lock(&sched->lock);
    if (task->queue)
        extract(sched, task);
    pthread_mutex_unlock(&sched->lock);
}

static Task *take_first(Sched *sched, Priority lowest) {
    for (Priority priority = PRIORITY_DEMANDED; priority <= lowest; priority++) {
        Task *task = sched->queues[priority].first;
        if (task) {
            extract(sched, task);
            return task;
        }
    }
    return NULL;
}

Task *kerr_sched_dequeue(Sched *sched) {
    if (!atomic_load(&sched->runnable))
        return NULL;
    pthread_mutex_lock(&sched->lock);
    Task *task = take_first(sched, PRIORITY_PREEMPTED);
    pthread_mutex_unlock(&sched->lock);
    return task;
}

Task *kerr_sched_dequeue_rival(Sched *sched, Task *running) {
    if (!atomic_load(&sched->runnable))
        return NULL;
    pthread_mutex_lock(&sched->lock);
    Task *task = take_first(sched, priority_of(running, PRIORITY_PREEMPTED));
    pthread_mutex_unlock(&sched->lock);
    return task;
}

/* Speculation that only makes way for a thread has not used up its slice, so it keeps its place. */
void kerr_sched_requeue(Sched *sched, Task *task, Task *rival) {
    bool displaced = priority_of(rival, PRIORITY_WOKEN) == PRIORITY_DEMANDED;
    pthread_mutex_lock(&sched->lock);
    offer(sched, task, priority_of(task, displaced ? PRIORITY_WOKEN : PRIORITY_PREEMPTED));
    pthread_mutex_unlock(&sched->lock);
}

/* The first worker to see the chore takes it. */
void kerr_sched_post_chore_locked(Sched *sched, Chore chore) {
    atomic_fetch_or(&sched->chores, chore);
    kerr_sched_wake_searcher_locked(sched);
    for (unsigned i = 0; i < sched->options.workers; i++)
        if (atomic_load(&sched->workers[i].state) != WORKER_IDLE)
            kerr_worker_request(&sched->workers[i], REQUEST_CHORE);
}

void kerr_sched_post_chore(Sched *sched, Chore chore) {
    pthread_mutex_lock(&sched->lock);
    kerr_sched_post_chore_locked(sched, chore);
    pthread_mutex_unlock(&sched->lock);
}

void kerr_sched_set_timer(Sched *sched, Task *task, uint64_t deadline) {
    pthread_mutex_lock(&sched->lock);
    bool earliest = deadline < kerr_timers_earliest(&sched->timers);
    kerr_timers_add(&sched->timers, task, deadline);
    pthread_mutex_unlock(&sched->lock);
    if (earliest)
        kerr_bell_ring(&sched->monitor_bell);
}

bool kerr_sched_cancel_timer(Sched *sched, Task *task) {
    pthread_mutex_lock(&sched->lock);
    bool cancelled = kerr_timers_remove(&sched->timers, task);
    pthread_mutex_unlock(&sched->lock);
    return cancelled;
}
