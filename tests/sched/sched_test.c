/* The scheduler by itself, with no heap. */
#include "sched/idle.h"
#include "sched/wait.h"
#include "sched/world.h"

#include <criterion/criterion.h>
#include <stdlib.h>

TestSuite(sched, .timeout = 120);

Test(sched, timers_fire_in_order_and_cancelled_ones_never) {
    static Task tasks[500];
    Timers timers;
    kerr_timers_init(&timers);
    uint64_t random = 42;
    for (size_t i = 0; i < 500; i++) {
        tasks[i].state = TASK_BLOCKED;
        kerr_timers_add(&timers, &tasks[i], 1 + kerr_next_random(&random) % 1000);
    }
    size_t left = 500;
    for (uint64_t now = 0; now <= 1000; now++) {
        Task *cancelled = &tasks[kerr_next_random(&random) % 500];
        if (now % 4 == 0) {
            left -= kerr_wait_claim(NULL, cancelled, &(TaskList){0});
            kerr_timers_remove(cancelled);
        }
        TaskList woken = {0};
        while (kerr_timers_fire(&timers, now, &woken))
            continue;
        for (Task *task; (task = kerr_list_take(&woken)); left--)
            cr_assert_eq(task->timer.deadline, now);
    }
    cr_assert_eq(left, 0);
    cr_assert_eq(kerr_timers_earliest(&timers), NEVER);
}

Test(sched, a_stack_keeps_its_frames_as_it_grows_and_is_packed) {
    static const KerrInfo frame = {KERR_LAYOUT(KERR_FRAME, 0, 2)};
    static Worker worker;
    Task task = {0};
    kerr_stack_create(&worker, &task, 0);
    for (KerrWord depth = 1; depth <= 5000; depth++) {
        kerr_stack_unpack(&worker, &task);
        if (task.roots.stack->top < kerr_stack_limit(&task))
            kerr_stack_grow(&worker, &task, 0);
        KerrWord *sp = task.roots.stack->top -= frame.words;
        sp[0] = (KerrWord)&frame;
        sp[1] = sp[2] = depth;
        kerr_stack_pack(&worker, &task);
        if (depth == 1)
            cr_assert_leq(task.stack_words, 16);
    }
    cr_assert_not_null(task.roots.stack->older);
    KerrWord expected = 5000;
    FrameCursor frames = kerr_frames_of(&task);
    for (const KerrWord *sp; (sp = kerr_next_frame(&frames)) && sp[2] == expected;)
        expected--;
    cr_assert_eq(expected, 0);
    kerr_stack_free(&worker, &task);
    cr_assert_eq(task.stack_words, 0);
    kerr_chunk_cache_clear(&worker);
    cr_assert_eq(worker.fast.mutator.outside_bytes, 0);
}

enum {
    WORKERS = 4,
    STOPS_EACH = 50
};

/* Plain on purpose: ThreadSanitizer checks that a stop orders them. */
static struct {
    long debit[WORKERS];
    long credit[WORKERS];
    unsigned stops;
    unsigned unbalanced;
} books;

static void audit(void) {
    books.stops++;
    for (int i = 0; i < WORKERS; i++)
        books.unbalanced += books.debit[i] != books.credit[i];
}

/* The books balance at safe points only. */
static bool keep_books(Worker *worker) {
    for (int round = 0; round < 4 * STOPS_EACH; round++) {
        books.debit[worker->index]++;
        kerr_jitter(worker);
        books.credit[worker->index]++;
        if (atomic_exchange(&worker->requests, 0) & REQUEST_PAUSE)
            kerr_world_pause(worker);
        if (round % 4 == 0) {
            kerr_world_stop(worker);
            audit();
            kerr_world_resume(worker);
        }
    }
    kerr_world_leave(worker);
    return false;
}

Test(sched, a_stopper_sees_every_other_worker_at_a_safe_point) {
    Sched *sched = kerr_sched_create(
        &(SchedOptions){.workers = WORKERS, .yield_seed = 7, .run_worker = keep_books});
    for (int i = 0; i < WORKERS; i++)
        cr_assert(kerr_worker_rouse(&sched->workers[i]));
    cr_assert_eq(kerr_sched_start(sched), 0);
    kerr_sched_halt(sched);
    kerr_sched_join(sched);
    cr_assert_eq(books.stops, WORKERS * STOPS_EACH);
    cr_assert_eq(books.unbalanced, 0);
    kerr_sched_destroy(sched);
}
