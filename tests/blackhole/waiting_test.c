/* Claims, waits and cycles, on graphs whose tasks are made to meet. */
#include "tests/reducer/graph_rig.h"

#include <criterion/criterion.h>
#include <stdlib.h>

TestSuite(waiting, .timeout = 120);

static const unsigned worker_counts[] = {1, 2, 8};
#define WORKER_COUNTS (sizeof worker_counts / sizeof worker_counts[0])

static KerrRuntimeOptions disturbed(unsigned workers, uint64_t seed) {
    return (KerrRuntimeOptions){.workers = workers, .yield_seed = seed};
}

Test(waiting, a_crowd_blocks_on_one_thunk_and_all_of_it_wakes) {
    const size_t size = 200;
    for (size_t n = 0; n < WORKER_COUNTS; n++) {
        GraphRig *rig = graph_rig_create(size + 1);
        rig->nodes[0].gated = true;
        for (size_t i = 1; i <= size; i++)
            graph_rig_need(rig, i, 0);
        graph_rig_start(rig, disturbed(worker_counts[n], 1));
        /* Thunk 0 is claimed first, so that its own spark never waits for it. */
        graph_rig_spark(rig, 0, 1);
        graph_rig_await(&rig->entered, 1);
        graph_rig_spark(rig, 1, size);
        graph_rig_await(&rig->entered, size + 1);
        graph_rig_await(&rig->blocks, size);
        graph_rig_collect(rig);
        atomic_store(&rig->gate_is_open, true);
        for (size_t i = 1; i <= size; i++) {
            Forced forced;
            graph_rig_force(rig, i, &forced);
            cr_assert_eq(forced.value, 2);
        }
        WorkerCounts counts = graph_rig_finish(rig);
        cr_assert_gt(counts.blocks, size / 2);
        cr_assert_eq(counts.tasks_collected, 0);
        cr_assert_eq(counts.wakes, counts.blocks);
    }
}

/* Node i needs node i + 1. Every node has its own task before any of them goes on. */
static GraphRig *start_chain(size_t size, bool closed, KerrRuntimeOptions options) {
    GraphRig *rig = graph_rig_create(size);
    for (size_t i = 0; i < size; i++) {
        rig->nodes[i].gated = true;
        if (closed || i + 1 < size)
            graph_rig_need(rig, i, (i + 1) % size);
    }
    graph_rig_start(rig, options);
    graph_rig_spark(rig, 0, size);
    graph_rig_await(&rig->entered, size);
    atomic_store(&rig->gate_is_open, true);
    return rig;
}

Test(waiting, a_convoy_is_not_a_cycle) {
    for (size_t n = 0; n < WORKER_COUNTS; n++) {
        GraphRig *rig = start_chain(100, false, disturbed(worker_counts[n], 2));
        Forced forced;
        graph_rig_force(rig, 0, &forced);
        cr_assert_eq(forced.value, 100);
        cr_assert_eq(graph_rig_finish(rig).cycles, 0);
    }
}

static void check_ring(size_t size, KerrRuntimeOptions options) {
    GraphRig *rig = start_chain(size, true, options);
    for (size_t demand = 0; demand < 3; demand++) {
        Forced forced;
        graph_rig_force(rig, demand % size, &forced);
        cr_assert_eq(forced.fault, FAULT_LOOP);
        cr_assert_eq(forced.cycle->task_count, size);
        cr_assert_eq(forced.cycle->step_count, size);
        free(forced.cycle);
    }
    cr_assert_eq(graph_rig_finish(rig).cycles, 1);
}

Test(waiting, a_ring_of_any_size_is_found_once_and_raised_at_each_demand) {
    static const size_t sizes[] = {1, 2, 3, 17, 150};
    for (size_t n = 0; n < WORKER_COUNTS; n++)
        for (size_t i = 0; i < sizeof sizes / sizeof sizes[0]; i++)
            check_ring(sizes[i], disturbed(worker_counts[n], 3 + i));
}

Test(waiting, a_cycle_lists_its_thunks_in_order_of_need_and_no_others) {
    static const KerrSite sites[] = {
        {"outside", "t.hs", 1, 1, 1},   {"c", "t.hs", 9, 1, 1}, {"a", "t.hs", 2, 1, 1},
        {"library", "Lib.hs", 1, 1, 0}, {"b", "t.hs", 5, 1, 1},
    };
    GraphRig *rig = graph_rig_create(5);
    for (size_t i = 0; i < 5; i++) {
        rig->nodes[i].site = &sites[i];
        graph_rig_need(rig, i, i < 4 ? i + 1 : 1);
    }
    graph_rig_start(rig, disturbed(1, 0));
    Forced forced;
    graph_rig_force(rig, 0, &forced);
    cr_assert_eq(forced.cycle->step_count, 4);
    cr_assert_eq(forced.cycle->row_count, 3);
    const CycleRow *rows = kerr_cycle_rows(forced.cycle);
    cr_assert_str_eq(rows[0].first.site->name, "a");
    cr_assert_str_eq(rows[1].first.site->name, "b");
    cr_assert_str_eq(rows[2].first.site->name, "c");
    free(forced.cycle);
    graph_rig_finish(rig);
}

enum {
    RANDOM_NODES = 120
};

/* Each node needs later ones only, so one backward pass gives the values. */
static void describe_random_graph(GraphRig *rig, uint64_t seed, uint64_t *values) {
    uint64_t random = seed * 7919;
    for (size_t i = RANDOM_NODES; i-- > 0;) {
        values[i] = 1;
        rig->nodes[i].gated = kerr_next_random(&random) % 8 == 0;
        for (int n = 0; n < MAX_NEEDS && i + 1 < RANDOM_NODES; n++) {
            size_t needed = i + 1 + kerr_next_random(&random) % (RANDOM_NODES - i - 1);
            graph_rig_need(rig, i, needed);
            values[i] += values[needed];
        }
    }
}

Test(waiting, sound_graphs_give_their_values_under_delays_and_collections) {
    for (uint64_t seed = 1; seed <= 12; seed++) {
        GraphRig *rig = graph_rig_create(RANDOM_NODES);
        uint64_t values[RANDOM_NODES];
        describe_random_graph(rig, seed, values);
        KerrRuntimeOptions options = disturbed(2 + seed % 3, seed);
        options.collect_every = seed % 2 ? 16 : 0;
        graph_rig_start(rig, options);
        graph_rig_spark(rig, 0, RANDOM_NODES);
        graph_rig_await(&rig->entered, RANDOM_NODES / 2);
        atomic_store(&rig->gate_is_open, true);
        for (size_t i = 0; i < RANDOM_NODES; i += 7) {
            Forced forced;
            graph_rig_force(rig, i, &forced);
            cr_assert_eq(forced.value, values[i], "node %zu, seed %d", i, (int)seed);
        }
        cr_assert_eq(graph_rig_finish(rig).cycles, 0);
    }
}
