/* The scheduler by itself, with no heap. */
#include "sched/world.h"

#include <criterion/criterion.h>
#include <stdlib.h>

TestSuite(sched, .timeout = 120);

Test(sched, timers_fire_in_order_and_cancelled_ones_never) {
    static Task tasks[500];
    static uint64_t deadlines[500];
    Timers timers = {0};
    uint64_t random = 42;
    for (size_t i = 0; i < 500; i++) {
        deadlines[i] = 1 + kerr_next_random(&random) % 1000;
        kerr_timers_add(&timers, &tasks[i], deadlines[i]);
    }
    for (size_t i = 0; i < 500; i += 5)
        cr_assert(kerr_timers_remove(&timers, &tasks[i]));
    cr_assert_not(kerr_timers_remove(&timers, &tasks[0]));
    size_t fired = 0;
    for (uint64_t now = 0; now <= 1000; now++) {
        for (Task *task; (task = kerr_timers_take_due(&timers, now)); fired++)
            cr_assert(deadlines[task - tasks] == now && (task - tasks) % 5 != 0);
    }
    cr_assert_eq(fired, 400);
    cr_assert_eq(kerr_timers_earliest(&timers), NEVER);
    free(timers.heap);
}

Test(sched, a_stack_keeps_its_frames_as_it_grows_and_is_packed) {
    static const KerrInfo frame = {KERR_LAYOUT(KERR_FRAME, 0, 2)};
    ChunkCache cache = {0};
    Task task = {0};
    kerr_stack_create(&task, 0);
    for (KerrWord depth = 1; depth <= 5000; depth++) {
        kerr_stack_unpack(&cache, &task);
        if (task.roots.stack->top < kerr_stack_limit(&task))
            kerr_stack_grow(&cache, &task, 0);
        KerrWord *sp = task.roots.stack->top -= frame.words;
        sp[0] = (KerrWord)&frame;
        sp[1] = sp[2] = depth;
        kerr_stack_pack(&cache, &task);
        if (depth == 1)
            cr_assert_eq(task.stack_words, frame.words);
    }
    cr_assert_not_null(task.roots.stack->older);
    KerrWord expected = 5000;
    FrameCursor frames = kerr_frames_of(&task);
    for (const KerrWord *sp; (sp = kerr_next_frame(&frames)) && sp[2] == expected;)
        expected--;
    cr_assert_eq(expected, 0);
    kerr_stack_destroy(&cache, &task);
    cr_assert_eq(task.stack_words, 0);
    kerr_chunk_cache_clear(&cache);
}

Test(sched, threads_run_before_woken_and_then_preempted_speculation) {
    Sched *sched = kerr_sched_create(&(SchedOptions){.workers = 1});
    Task preempted = {.speculative = true}, needed = {.speculative = true};
    Task woken = {.speculative = true, .state = TASK_BLOCKED}, thread = {0};
    Task parking = {.state = TASK_PARKING};
    kerr_sched_requeue(sched, &preempted, &woken);
    kerr_sched_requeue(sched, &needed, &woken);
    kerr_sched_wake(sched, &woken);
    kerr_sched_wake(sched, &parking); /* its worker still holds it */
    cr_assert_null(kerr_sched_dequeue_rival(sched, &thread));
    kerr_sched_enqueue(sched, &thread);
    kerr_sched_promote(sched, &needed);
    cr_assert_eq(kerr_sched_dequeue(sched), &thread);
    cr_assert_eq(kerr_sched_dequeue(sched), &needed);
    cr_assert_eq(kerr_sched_dequeue(sched), &woken);
    cr_assert_eq(kerr_sched_dequeue(sched), &preempted);
    cr_assert_null(kerr_sched_dequeue(sched));
    kerr_sched_destroy(sched);
}

Test(sched, speculation_runs_oldest_first_and_keeps_its_place_when_a_thread_displaces_it) {
    Sched *sched = kerr_sched_create(&(SchedOptions){.workers = 1});
    Task tasks[3], thread = {0};
    for (uint64_t i = 0; i < 3; i++)
        tasks[i] = (Task){.id = i, .speculative = true, .state = TASK_BLOCKED};
    kerr_sched_wake(sched, &tasks[2]);
    kerr_sched_wake(sched, &tasks[0]);
    kerr_sched_requeue(sched, &tasks[1], &thread);
    for (int i = 0; i < 3; i++)
        cr_assert_eq(kerr_sched_dequeue(sched), &tasks[i]);
    kerr_sched_destroy(sched);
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
static void keep_books(Worker *worker) {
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
}

Test(sched, a_stopper_sees_every_other_worker_at_a_safe_point) {
    Sched *sched = kerr_sched_create(
        &(SchedOptions){.workers = WORKERS, .yield_seed = 7, .run_worker = keep_books});
    for (int i = 0; i < WORKERS; i++) {
        pthread_mutex_lock(&sched->lock);
        cr_assert(kerr_sched_wake_searcher_locked(sched));
        pthread_mutex_unlock(&sched->lock);
        atomic_store(&sched->searching, 0); /* so that the next one is woken too */
    }
    cr_assert_eq(kerr_sched_start(sched), 0);
    kerr_sched_halt(sched);
    kerr_sched_join(sched);
    cr_assert_eq(books.stops, WORKERS * STOPS_EACH);
    cr_assert_eq(books.unbalanced, 0);
    kerr_sched_destroy(sched);
}
