/* Exceptions, limits, priorities and the life of tasks. */
#include "tests/reducer/graph_rig.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

TestSuite(tasks, .timeout = 120);

static GraphRig *create_chain(size_t size, bool by_tail_calls) {
    GraphRig *rig = graph_rig_create(size);
    for (size_t i = 0; i + 1 < size; i++) {
        graph_rig_need(rig, i, i + 1);
        rig->nodes[i].is_tail = by_tail_calls;
    }
    return rig;
}

static void expect_value(GraphRig *rig, size_t node, uint64_t value) {
    Forced forced;
    graph_rig_force(rig, node, &forced);
    cr_assert_eq(forced.job.outcome, KERR_RETURNED);
    cr_assert_eq(forced.value, value);
}

Test(tasks, a_stack_grows_over_many_chunks) {
    GraphRig *rig = create_chain(20000, false);
    graph_rig_start(rig, (KerrRuntimeOptions){.workers = 1, .collect_every = 8000});
    expect_value(rig, 0, 20000);
    graph_rig_finish(rig);
}

Test(tasks, a_stack_past_its_limit_overflows) {
    GraphRig *rig = create_chain(20000, false);
    graph_rig_start(rig, (KerrRuntimeOptions){.workers = 1, .max_stack_bytes = 64 << 10});
    Forced forced;
    graph_rig_force(rig, 0, &forced);
    cr_assert_eq(forced.fault, FAULT_STACK_OVERFLOW);
    expect_value(rig, 19990, 10);
    graph_rig_finish(rig);
}

Test(tasks, tail_calls_through_thunks_need_constant_stack) {
    GraphRig *rig = create_chain(20000, true);
    graph_rig_start(rig, (KerrRuntimeOptions){.workers = 1, .max_stack_bytes = 1 << 10});
    for (size_t node = 0; node < 20000; node += 1999)
        expect_value(rig, node, 1);
    graph_rig_finish(rig);
}

Test(tasks, a_sparks_error_stays_in_its_thunks) {
    GraphRig *rig = create_chain(3, false);
    rig->nodes[2].fails = true;
    graph_rig_start(rig, (KerrRuntimeOptions){.workers = 2});
    graph_rig_spark(rig, 0, 1);
    graph_rig_await(&rig->entered, 3);
    for (size_t demand = 0; demand < 6; demand++) {
        Forced forced;
        graph_rig_force(rig, demand % 3, &forced);
        cr_assert_eq(forced.job.outcome, KERR_RAISED);
        cr_assert_eq(forced.value, 2);
        graph_rig_collect(rig);
    }
    graph_rig_finish(rig);
}

Test(tasks, interrupted_work_resumes_where_it_stopped) {
    const size_t size = 3000;
    GraphRig *rig = create_chain(size, false);
    rig->nodes[size - 1].gated = true;
    graph_rig_start(rig, (KerrRuntimeOptions){.workers = 2, .collect_every = 20000});
    Forced owner, waiter;
    graph_rig_begin_force(rig, 0, &owner);
    graph_rig_await(&rig->entered, size);
    graph_rig_begin_force(rig, size / 2, &waiter);
    graph_rig_await(&rig->blocks, 1);
    kerr_sched_post_chore(rig->runtime->sched, CHORE_INTERRUPT);
    graph_rig_end_force(&owner);
    graph_rig_end_force(&waiter);
    cr_assert_eq(owner.fault, FAULT_INTERRUPT);
    cr_assert_eq(waiter.fault, FAULT_INTERRUPT);
    graph_rig_collect(rig);
    atomic_store(&rig->gate_is_open, true);
    expect_value(rig, 0, size);
    graph_rig_finish(rig);
}

Test(tasks, endless_sparks_starve_neither_jobs_nor_collections_nor_the_end) {
    GraphRig *rig = graph_rig_create(5);
    for (size_t i = 0; i < 4; i++)
        rig->nodes[i].spins = true;
    graph_rig_start(rig, (KerrRuntimeOptions){.workers = 2});
    graph_rig_spark(rig, 0, 4);
    graph_rig_await(&rig->entered, 2);
    expect_value(rig, 4, 1);
    graph_rig_collect(rig);
    cr_assert_eq(graph_rig_finish(rig).tasks_collected, 0);
}

Test(tasks, a_spark_is_not_lost_to_a_collection_just_before_its_claim) {
    const size_t size = 300;
    for (uint64_t seed = 1; seed <= 10; seed++) {
        GraphRig *rig = graph_rig_create(size);
        graph_rig_start(rig, (KerrRuntimeOptions){.workers = 8, .yield_seed = seed});
        for (size_t i = 0; i < size; i += 10) {
            graph_rig_spark(rig, i, 10);
            graph_rig_collect(rig);
        }
        cr_assert_eq(graph_rig_finish(rig).tasks_collected, 0);
    }
}

Test(tasks, speculation_that_nothing_needs_is_collected) {
    GraphRig *rig = graph_rig_create(5);
    rig->nodes[0].gated = true;
    for (size_t i = 1; i <= 3; i++)
        graph_rig_need(rig, i, 0);
    rig->nodes[4].spins = true;
    graph_rig_start(rig, (KerrRuntimeOptions){.workers = 1});
    graph_rig_spark(rig, 0, 5);
    graph_rig_await(&rig->entered, 5);
    graph_rig_forget(rig, 2); /* in the middle of a live list of waiters */
    graph_rig_forget(rig, 4);
    graph_rig_collect(rig);
    atomic_store(&rig->gate_is_open, true);
    expect_value(rig, 1, 2);
    expect_value(rig, 3, 2);
    cr_assert_eq(graph_rig_finish(rig).tasks_collected, 2);
}

static KERR_BLOCK(take_it) {
    KERR_JUMP(kerr_prim_take_mvar, w, sp + 1, hp, r0, 0, 0);
}

static KERR_BLOCK(take_from_new_mvar) {
    static const KerrInfo frame = {.code = take_it, KERR_LAYOUT(KERR_FRAME, 0, 0)};
    sp = kerr_push(w, sp, &frame);
    KERR_JUMP(kerr_prim_new_mvar, w, sp, hp, 0, 0, 0);
}

static void record_fault(KerrJob *job, Worker *worker, KerrOutcome outcome, KerrWord result) {
    (void)worker;
    *(FaultKind *)job->context = outcome == KERR_RAISED ? kerr_fault_kind(result) : FAULT_NONE;
}

static KerrRuntime *start(unsigned workers) {
    KerrRuntime *runtime;
    KerrRuntimeOptions options = {.workers = workers, .gc.max_heap_bytes = 64 << 20};
    cr_assert_eq(kerr_runtime_start(&options, &runtime), 0);
    return runtime;
}

Test(tasks, a_wait_on_an_unreachable_mvar_raises) {
    KerrRuntime *runtime = start(2);
    FaultKind fault = FAULT_NONE;
    kerr_runtime_run(runtime, &(KerrJob){.start = take_from_new_mvar, &fault, record_fault});
    cr_assert_eq(fault, FAULT_STUCK);
    kerr_runtime_destroy(runtime);
}

static KERR_BLOCK(allocate_too_much) {
    if (!kerr_allocate(w, &hp, 1 << 30))
        return kerr_restart(allocate_too_much, 0, w, sp, hp, 0, 0, 0);
    abort();
}

Test(tasks, an_object_past_the_heap_limit_raises) {
    KerrRuntime *runtime = start(1);
    FaultKind fault = FAULT_NONE;
    kerr_runtime_run(runtime, &(KerrJob){.start = allocate_too_much, &fault, record_fault});
    cr_assert_eq(fault, FAULT_HEAP_OVERFLOW);
    kerr_runtime_destroy(runtime);
}

static atomic_size_t reads_started;

static int64_t read_byte(int64_t descriptor, int64_t unused1, int64_t unused2) {
    (void)unused1;
    (void)unused2;
    char byte = 0;
    atomic_fetch_add(&reads_started, 1);
    return read((int)descriptor, &byte, 1) < 0 ? -errno : byte;
}

static KERR_BLOCK(read_from_pipe) {
    return kerr_blocking_call(read_byte, w, sp, hp, *(const int *)r0, 0, 0);
}

static void expect_byte(KerrJob *job, Worker *worker, KerrOutcome outcome, KerrWord result) {
    (void)job;
    (void)worker;
    cr_expect(outcome == KERR_RETURNED && result == 'k');
}

Test(tasks, a_blocking_call_holds_no_worker_and_can_be_interrupted_or_abandoned) {
    int ends[2];
    cr_assert_eq(pipe(ends), 0);
    KerrRuntime *runtime = start(1);

    KerrJob reader = {.start = read_from_pipe, .context = ends, .finish = expect_byte};
    kerr_runtime_submit(runtime, &reader);
    graph_rig_await(&reads_started, 1);
    cr_assert_eq(kerr_runtime_run(runtime, &(KerrJob){.start = kerr_prim_collect}), KERR_RETURNED);
    cr_assert_eq(write(ends[1], "k", 1), 1);
    cr_assert_eq(kerr_runtime_wait(runtime, &reader), KERR_RETURNED);

    KerrJob interrupted = {.start = read_from_pipe, .context = ends};
    kerr_runtime_submit(runtime, &interrupted);
    graph_rig_await(&reads_started, 2);
    kerr_sched_post_chore(runtime->sched, CHORE_INTERRUPT);
    cr_assert_eq(kerr_runtime_wait(runtime, &interrupted), KERR_RAISED);

    KerrJob abandoned = {.start = read_from_pipe, .context = ends};
    kerr_runtime_submit(runtime, &abandoned);
    graph_rig_await(&reads_started, 3);
    kerr_runtime_stop(runtime);
    cr_assert_eq(kerr_runtime_wait(runtime, &abandoned), KERR_HALTED);
    kerr_runtime_destroy(runtime);
}

Test(tasks, too_many_workers_is_an_error) {
    KerrRuntime *runtime;
    KerrRuntimeOptions options = {.workers = KERR_MAX_WORKERS + 1};
    cr_assert_eq(kerr_runtime_start(&options, &runtime), EINVAL);
    cr_assert_null(runtime);
}
