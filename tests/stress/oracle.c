// The stress driver is only as good as its judge, so each kind of fault is planted here.

#include "stress/oracle.h"
#include "stress/tally.h"

#include <criterion/criterion.h>
#include <stdlib.h>

// 0 is a leaf. 1 needs 0. 2 and 3 need each other, 2 after 1. 4 needs 3 and would then need 5.
static Vertex vertices[] = {{.input_count = 0},
                            {.inputs = {0}, .input_count = 1, .forced = true},
                            {.inputs = {1, 3}, .input_count = 2},
                            {.inputs = {2}, .input_count = 1},
                            {.inputs = {3, 5}, .input_count = 2, .forced = true},
                            {.inputs = {5}, .input_count = 1}};
static const Graph graph = {vertices, 6};
static KerrCycleLink links[4];
static Observation seen[6];

static void observe_a_right_run(void) {
    for (int i = 0; i < 5; i++) {
        seen[i].starts = 1;
    }
    for (int i = 0; i < 4; i++) {
        links[i].data = &vertices[2 + i % 2];
    }
    seen[1].result.number = (int64_t)mix(mix(1, 0), oracle_echo(0));
    seen[4].result = (KerrResult){.status = KERR_ERROR_CYCLE, .cycle = links, .cycle_length = 2};
}

static void expect_problem(const char *problem, int vertex) {
    Verdict verdict = oracle_judge(&graph, seen);
    cr_assert_not_null(verdict.problem);
    cr_assert_str_eq(verdict.problem, problem);
    cr_assert_eq(verdict.vertex, vertex);
}

TestSuite(oracle, .init = observe_a_right_run);

Test(oracle, accepts_a_cycle_from_any_starting_point) {
    cr_assert_null(oracle_judge(&graph, seen).problem);
    seen[4].result.cycle = links + 1;
    cr_assert_null(oracle_judge(&graph, seen).problem);
}

Test(oracle, finds_a_wrong_value) {
    seen[1].result.number++;
    expect_problem("a value is wrong", 1);
}

Test(oracle, finds_repeated_and_missing_work) {
    seen[3].starts = 2;
    expect_problem("a node was evaluated twice", 3);
    seen[2].starts = 0;
    expect_problem("a needed node was never evaluated", 2);
    seen[0].echoes = 2;
    expect_problem("a node was evaluated twice", 0);
}

Test(oracle, finds_missed_and_false_cycles) {
    KerrResult cycle = seen[4].result;
    seen[4].result = seen[1].result;
    expect_problem("a cycle was missed", 4);
    seen[1].result = cycle;
    expect_problem("a false cycle was reported", 1);
}

Test(oracle, finds_a_misreported_cycle) {
    const size_t wrong_lengths[] = {0, 1, 3, 4};
    for (int i = 0; i < 4; i++) {
        seen[4].result.cycle_length = wrong_lengths[i];
        expect_problem("a cycle is misreported", 4);
    }
    links[0].data = &vertices[5];
    seen[4].result.cycle_length = 1;
    expect_problem("a cycle is misreported", 4);
}

static bool has_doomed_vertex(Shape shape, uint64_t seed) {
    Graph made = graph_make(shape, 1 + (int)(seed % 60), seed);
    Expectation *expected = oracle_solve(&made);
    bool doomed = false;
    for (int i = 0; i < made.count; i++) {
        doomed |= expected[i].doomed;
    }
    free(expected);
    graph_free(&made);
    return doomed;
}

Test(oracle, only_rings_and_cyclic_graphs_have_cycles) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        for (Shape shape = 0; shape < SHAPE_COUNT; shape++) {
            bool planted = shape == SHAPE_RING || shape == SHAPE_CYCLIC;
            cr_assert(shape == SHAPE_STREAM || has_doomed_vertex(shape, seed) == planted);
        }
    }
}

Test(oracle, percentiles_are_within_a_bucket) {
    static Histogram histogram;
    for (uint64_t time = 1; time <= 10000; time++) {
        histogram_add(&histogram, time);
    }
    cr_assert_eq(histogram_count(&histogram), 10000);
    cr_assert_eq(histogram_percentile(&histogram, 50), 5119);
    cr_assert_eq(histogram_percentile(&histogram, 99), 10239);
}
