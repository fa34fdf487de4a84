#include "sched/handoff.h"

#include <criterion/criterion.h>

Test(handoff, a_parking_waker_keeps_the_thread_that_it_wakes_but_not_speculation) {
    Sched *sched = kerr_sched_create(&(SchedOptions){.workers = 2});
    Worker *worker = sched->workers;
    Task waker = {.state = TASK_PARKING}, thread = {.state = TASK_BLOCKED};
    Task spark = {.state = TASK_BLOCKED, .speculative = true};
    worker->task = &waker;

    kerr_handoff_wake(worker, &thread);
    cr_assert_null(kerr_sched_dequeue(sched));
    cr_assert_eq(kerr_handoff_take(worker), &thread);

    kerr_handoff_wake(worker, &spark);
    cr_assert_null(kerr_handoff_take(worker));
    cr_assert_eq(kerr_sched_dequeue(sched), &spark);
    kerr_sched_destroy(sched);
}

Test(handoff, a_successor_does_not_jump_the_queue) {
    Sched *sched = kerr_sched_create(&(SchedOptions){.workers = 2});
    Worker *worker = sched->workers;
    Task waker = {.state = TASK_PARKING}, successor = {0}, queued = {0};
    worker->task = &waker;
    kerr_handoff_enqueue(worker, &successor);
    kerr_sched_enqueue(sched, &queued);
    cr_assert_null(kerr_handoff_take(worker));
    cr_assert_eq(kerr_sched_dequeue(sched), &queued);
    cr_assert_eq(kerr_sched_dequeue(sched), &successor);
    kerr_sched_destroy(sched);
}

Test(handoff, a_searcher_that_takes_its_successor_stops_searching) {
    Sched *sched = kerr_sched_create(&(SchedOptions){.workers = 2});
    Worker *worker = sched->workers;
    pthread_mutex_lock(&sched->lock);
    kerr_sched_wake_searcher_locked(sched);
    pthread_mutex_unlock(&sched->lock);
    Task thread = {0};
    worker->handoff.streak = UINT32_MAX;
    kerr_handoff_enqueue(worker, &thread);
    Work work;
    cr_assert(kerr_worker_find_work(worker, &work));
    cr_assert_eq(work.task, &thread);
    cr_assert_eq(atomic_load(&sched->searching), 0);
    kerr_sched_destroy(sched);
}
