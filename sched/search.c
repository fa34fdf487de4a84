#include "sched/search.h"

#include "sched/idle.h"
#include "sched/turn.h"

enum {
    PAUSES_BETWEEN_LOOKS = 32,
    PATIENCE_NS = 5000 /* what moving a thread costs, with the cache misses that follow */
};

static Worker *random_worker(Worker *thief) {
    return &thief->sched->workers[kerr_next_random(&thief->random) % thief->sched->options.workers];
}

static void pause_briefly(void) {
    for (int i = 0; i < PAUSES_BETWEEN_LOOKS; i++)
        kerr_spin_pause();
}

/* Returns false if a request cuts it short. */
static bool wait_patiently(Worker *thief) {
    uint64_t end = kerr_now() + PATIENCE_NS;
    while (kerr_now() < end) {
        if (kerr_worker_requests(thief))
            return false;
        pause_briefly();
    }
    return true;
}

/* Keeps all but the first of what it takes in its own queue. See Note [Patient thieves]. */
static Task *steal_threads(Worker *thief, Worker *victim) {
    if (!kerr_queue_offers(&victim->queue, PRIORITY_DEMANDED))
        return NULL;
    kerr_worker_start_searching(thief);
    QueueMark mark = kerr_queue_mark(&victim->queue);
    if (!kerr_is_speculating(victim) && !wait_patiently(thief))
        return NULL;
    kerr_jitter(thief);
    TaskList stolen = kerr_queue_steal_marked(&victim->queue, mark);
    Task *first = kerr_list_take(&stolen);
    for (Task *task; (task = kerr_list_take(&stolen));)
        kerr_queue_push(&thief->queue, task, PRIORITY_DEMANDED);
    return first;
}

static Task *find_threads(Worker *thief) {
    Worker *start = random_worker(thief);
    Task *task = NULL;
    for (unsigned i = 0; i < thief->sched->options.workers && !task; i++)
        if (kerr_worker_after(start, i) != thief)
            task = steal_threads(thief, kerr_worker_after(start, i));
    return task;
}

/* Its own list first. */
static Task *find_listed(Worker *thief, Priority priority) {
    Task *task = NULL;
    for (unsigned i = 0; i < thief->sched->options.workers && !task; i++)
        task = kerr_queue_steal(&kerr_worker_after(thief, i)->queue, priority);
    return task;
}

static KerrWord find_spark(Worker *thief) {
    KerrWord spark = kerr_deque_steal(&thief->sparks, &thief->counts.sparks);
    Worker *start = random_worker(thief);
    for (unsigned i = 0; i < thief->sched->options.workers && !spark; i++)
        spark = kerr_deque_steal(&kerr_worker_after(start, i)->sparks, &thief->counts.sparks);
    return spark;
}

Task *kerr_worker_find_rival(Worker *worker, Priority lowest) {
    Task *task = find_listed(worker, PRIORITY_DEMANDED);
    for (unsigned i = 1; i < worker->sched->options.workers && !task; i++)
        task = kerr_queue_take_slot(&kerr_worker_after(worker, i)->queue);
    for (Priority priority = PRIORITY_WOKEN; priority <= lowest && !task; priority++)
        task = find_listed(worker, priority);
    return task;
}

static bool look_once(Worker *worker, Work *work) {
    bool may_steal = kerr_worker_is_enabled(worker);
    work->task = kerr_queue_pop(&worker->queue, may_steal ? PRIORITY_DEMANDED : PRIORITY_PREEMPTED);
    if (work->task || !may_steal)
        return work->task != NULL;
    work->task = find_threads(worker);
    for (Priority priority = PRIORITY_WOKEN; priority < PRIORITY_COUNT && !work->task; priority++)
        work->task = find_listed(worker, priority);
    if (!work->task && kerr_sched_room_left(worker->sched) >= 0)
        work->spark = find_spark(worker);
    return work->task || work->spark;
}

/* Returns false if it is time to sleep. Answering requests does not put that time off, or a run of
 * stops would keep the worker awake, and so slow each of them. */
static __attribute__((noinline)) bool search(Worker *worker, Work *work) {
    kerr_worker_start_slice(worker);
    while (!look_once(worker, work)) {
        if (kerr_worker_requests(worker))
            return true;
        kerr_worker_start_searching(worker);
        if (!worker->search.ends && !worker->is_alone)
            worker->search.ends = kerr_now() + kerr_sched_spin_ns(worker->sched);
        if (kerr_now() >= worker->search.ends)
            return false;
        pause_briefly();
    }
    return true;
}

bool kerr_worker_find_work(Worker *worker, Work *work) {
    *work = (Work){.task = kerr_worker_take_slot(worker)};
    if (!work->task && !search(worker, work))
        return kerr_worker_sleep(worker);
    if (worker->search.is_counted && (work->task || work->spark))
        kerr_worker_stop_searching(worker);
    return true;
}
