/* What runs next, and what a thief may take, with no thread started. */
#include "sched/idle.h"
#include "sched/search.h"
#include "sched/turn.h"
#include "sched/wait.h"

#include <criterion/criterion.h>

enum {
    TASKS = 8
};

static Sched *sched;
static Worker *worker;
static Task tasks[TASKS];

static void set_up(void) {
    sched = kerr_sched_create(&(SchedOptions){.workers = 2});
    worker = sched->workers;
    for (unsigned i = 0; i < TASKS; i++) {
        tasks[i] = (Task){.id = i, .needed = true};
        kerr_stack_create(worker, &tasks[i], 0);
    }
}

static void tear_down(void) {
    for (unsigned i = 0; i < TASKS; i++)
        kerr_stack_free(worker, &tasks[i]);
    kerr_sched_destroy(sched);
}

TestSuite(queue, .init = set_up, .fini = tear_down, .timeout = 120);

static void make_speculative(int first, int count) {
    for (int i = first; i < first + count; i++) {
        tasks[i].speculative = true;
        tasks[i].needed = false;
    }
}

/* `order` has the digit of each task that the worker must find. */
static void expect(Worker *finder, const char *order) {
    for (const char *digit = order; *digit; digit++) {
        Work work;
        cr_assert(kerr_worker_find_work(finder, &work));
        cr_assert_eq(work.task, &tasks[*digit - '0'], "at %s of %s", digit, order);
    }
    cr_assert(kerr_queue_is_empty(&finder->queue));
}

Test(queue, forks_run_in_order_and_a_woken_thread_goes_first) {
    for (int i = 0; i < 3; i++)
        kerr_worker_enqueue(worker, &tasks[i]);
    cr_assert_eq(kerr_queue_take_slot(&worker->queue), &tasks[0]);
    kerr_worker_enqueue(worker, &tasks[3]);
    kerr_worker_wake(worker, &tasks[4]);
    kerr_worker_wake(worker, &tasks[5]);
    expect(worker, "41235");
}

Test(queue, threads_that_wake_each_other_let_the_rest_run_after_a_slice) {
    kerr_worker_take(worker, &tasks[0]);
    kerr_worker_post(worker, &tasks[1]);
    kerr_worker_wake(worker, &tasks[2]);
    kerr_worker_yield(worker);
    cr_assert_eq(worker->task, &tasks[2]);
    kerr_worker_wake(worker, &tasks[3]);
    expect(worker, "103");
}

Test(queue, threads_run_before_woken_and_then_preempted_speculation) {
    make_speculative(0, 5);
    kerr_queue_push(&worker->queue, &tasks[0], PRIORITY_PREEMPTED);
    kerr_queue_push(&worker->queue, &tasks[1], PRIORITY_PREEMPTED);
    kerr_worker_wake(worker, &tasks[4]);
    kerr_worker_wake(worker, &tasks[2]);
    kerr_worker_take(worker, &tasks[3]);
    kerr_worker_post(worker + 1, &tasks[5]);
    kerr_worker_yield(worker); /* it is displaced, and keeps its place by age */
    cr_assert_eq(worker->task, &tasks[5]);
    kerr_worker_yield(worker);
    cr_assert_eq(worker->task, &tasks[5]);
    kerr_worker_promote(worker, &tasks[1]);
    expect(worker, "12340");
}

Test(queue, a_thief_takes_half_and_only_what_was_there_at_its_mark) {
    RunQueue *queue = &worker->queue;
    kerr_worker_wake(worker, &tasks[0]);
    QueueMark mark = kerr_queue_mark(queue);
    kerr_queue_take_slot(queue);
    for (int i = 0; i < 5; i++)
        kerr_worker_wake(worker, &tasks[i]);
    cr_assert_null(kerr_queue_steal_marked(queue, mark).first);

    mark = kerr_queue_mark(queue);
    TaskList half = kerr_queue_steal_marked(queue, mark);
    cr_assert(half.first == &tasks[1] && half.last == &tasks[2]);
    expect(worker + 1, "340");
}

Test(queue, a_thread_with_a_home_is_queued_there_and_never_stolen) {
    tasks[0].home = worker + 1;
    kerr_worker_wake(worker, &tasks[0]);
    kerr_worker_post(worker + 1, &tasks[1]);
    cr_assert_eq(kerr_worker_state(worker + 1), WORKER_ROUSED);
    cr_assert_eq(kerr_worker_find_rival(worker, PRIORITY_PREEMPTED), &tasks[1]);
    cr_assert_null(kerr_worker_find_rival(worker, PRIORITY_PREEMPTED));
    expect(worker + 1, "0");
}

static unsigned leavers;

static void count_leaver(Worker *canceller, Task *task) {
    (void)canceller;
    (void)task;
    leavers++;
}

static void block(Task *task) {
    static const WaitKind kind = {WAIT_MVAR, .deaf_from = MASK_UNINTERRUPTIBLE,
                                  .leave = count_leaver};
    kerr_worker_take(worker, task);
    kerr_wait_begin(worker, &kind);
    kerr_worker_park(worker);
}

Test(queue, an_alert_cancels_a_wait_whether_it_comes_before_or_after_unless_it_is_masked) {
    kerr_task_alert(&tasks[0], ALERT_THROW);
    block(&tasks[0]);
    expect(worker, "0");

    tasks[2].mask = MASK_UNINTERRUPTIBLE;
    for (int i = 1; i <= 2; i++) {
        block(&tasks[i]);
        kerr_task_alert(&tasks[i], ALERT_THROW);
        kerr_task_interrupt(worker, &tasks[i]);
    }
    expect(worker, "1");
    cr_assert_eq(leavers, 2);
    cr_assert_not(kerr_wait_claim(NULL, &tasks[1], &(TaskList){0}));
    cr_assert(kerr_wait_claim(NULL, &tasks[2], &(TaskList){0}));
}
