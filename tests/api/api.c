// The C API, as a user calls it. `kerr stress` covers it under contention.

#include "kerr.h"

#include <criterion/criterion.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static Kerr *kerr;

static void open_with(const char *options) {
    cr_assert_eq(kerr_open(options, &kerr), KERR_OK);
}

static void close_runtime(void) {
    kerr_close(kerr);
}

TestSuite(api, .fini = close_runtime, .timeout = 120);

static const KerrRule *new_rule(const char *name, KerrStepFunction *function, void *data) {
    const KerrRule *rule;
    cr_assert_eq(kerr_rule_new(kerr, name, function, data, &rule), KERR_OK);
    return rule;
}

static KerrNode *new_node(const KerrRule *rule, int64_t argument, size_t input_count) {
    KerrNode *node;
    cr_assert_eq(kerr_node_new(kerr, rule, argument, input_count, &node), KERR_OK);
    return node;
}

static KerrResult force(KerrNode *node) {
    KerrResult result;
    KerrStatus status = kerr_node_force(kerr, &node, 1, &result);
    cr_assert_eq(status, result.status);
    return result;
}

// The argument plus all the inputs. If there is data, it counts the nodes that finish.
static void sum(KerrStep *step, void *data) {
    int64_t *locals = kerr_step_locals(step);
    for (int64_t input; (size_t)locals[1] < kerr_step_input_count(step); locals[1]++) {
        if (!kerr_step_need(step, kerr_step_input(step, (size_t)locals[1]), &input)) {
            return;
        }
        locals[0] += input;
    }
    if (data != NULL) {
        atomic_fetch_add((atomic_int *)data, 1);
    }
    kerr_step_finish(step, locals[0], NULL, 0);
}

static const KerrRule *naturals_rule;

static void naturals(KerrStep *step, void *data) {
    (void)data;
    int64_t first = kerr_step_locals(step)[0];
    KerrRef rest = kerr_step_node(step, naturals_rule, first + 1, NULL, 0);
    kerr_step_finish(step, first, &rest, 1);
}

Test(api, bad_options_are_errors) {
    const char *options[] = {"-Nmany", "--no-such-option", "-s",
                             "-t",     "--help",           "--trace=/no/such/folder"};
    for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
        cr_assert_eq(kerr_open(options[i], &kerr), KERR_ERROR_OPTIONS);
        cr_assert_null(kerr);
    }
}

// More inputs than a nursery object has, and more edits than the log holds.
Test(api, roots_and_inputs_survive_collections) {
    open_with("-N2 -A64k --gc-verify");
    atomic_int finished = 0;
    const KerrRule *rule = new_rule("sum", sum, &finished);
    KerrNode *total = new_node(rule, 0, 5000);
    for (int i = 0; i < 5000; i++) {
        KerrNode *term = new_node(rule, i + 1, 0);
        cr_assert_eq(kerr_node_connect(kerr, total, (size_t)i, term), KERR_OK);
        cr_assert_eq(kerr_node_release(kerr, term), KERR_OK);
    }
    for (int round = 0; round < 2; round++) {
        cr_assert_eq(kerr_collect_garbage(kerr), KERR_OK);
        cr_assert_eq(force(total).number, 5000 * 5001 / 2);
    }
    cr_assert_eq(finished, 5001);
    uint64_t collections;
    cr_assert_eq(kerr_counter(kerr, KERR_COUNT_COLLECTIONS, &collections), KERR_OK);
    cr_assert_geq(collections, 2);
}

Test(api, fields_are_lazy) {
    open_with("-N2 --collect-every=1 --gc-verify");
    naturals_rule = new_rule("naturals", naturals, NULL);
    KerrNode *cell = new_node(naturals_rule, 0, 0);
    KerrNode *next;
    for (int i = 0; i < 20; i++) {
        cr_assert_eq(kerr_node_field(kerr, cell, 0, &next), KERR_OK);
        kerr_node_release(kerr, cell);
        cell = next;
    }
    cr_assert_eq(force(cell).number, 20);
    cr_assert_eq(force(cell).field_count, 1);
    cr_assert_eq(kerr_node_field(kerr, cell, 1, &next), KERR_ERROR_USAGE);
    cr_assert_null(next);
}

Test(api, a_spark_is_evaluated_without_being_forced) {
    open_with("-N1");
    atomic_int finished = 0;
    cr_assert_eq(kerr_node_spark(kerr, new_node(new_rule("sum", sum, &finished), 1, 0)), KERR_OK);
    while (finished == 0) {
        sched_yield();
    }
}

Test(api, a_cycle_is_data_at_every_demand) {
    open_with("-N2");
    const char *names[] = {"a", "b", "c", "outside"};
    KerrNode *nodes[4];
    for (int i = 0; i < 4; i++) {
        nodes[i] = new_node(new_rule(names[i], sum, NULL), 0, 1);
    }
    for (int i = 0; i < 4; i++) {
        kerr_node_connect(kerr, nodes[i], 0, nodes[(i + 1) % 3]);
    }
    for (int i = 3; i >= 0; i--) {
        KerrResult result = force(nodes[i]);
        cr_assert_eq(result.status, KERR_ERROR_CYCLE);
        cr_assert_eq(result.cycle_length, 3);
        for (int k = 0; k < 3; k++) {
            cr_assert_str_eq(result.cycle[k].name, names[(result.cycle[0].name[0] - 'a' + k) % 3]);
        }
        kerr_collect_garbage(kerr);
        kerr_node_connect(kerr, nodes[i], 0, nodes[i]); // Too late, and so harmless.
    }
}

static void misbehave(KerrStep *step, void *data) {
    KerrRef none = {0};
    switch (kerr_step_locals(step)[0]) {
    case 0:
        kerr_step_input(step, 1);
        break;
    case 1:
        kerr_step_need(step, kerr_step_input(step, 0), NULL);
        break;
    case 2:
        for (int i = 0; i < KERR_STEP_MAX_NODES; i++) {
            kerr_step_node(step, data, 0, NULL, 0);
        }
        break;
    case 3:
        kerr_step_node(step, data, 0, NULL, KERR_STEP_MAX_REFS + 1);
        break;
    case 4:
        kerr_step_field(step, kerr_step_node(step, data, 0, NULL, 0), 0);
        break;
    case 5:
        kerr_step_set_input(step, 1, none);
        break;
    default:
        kerr_step_locals(step)[1] = kerr_collect_garbage(kerr);
    }
    kerr_step_finish(step, kerr_step_locals(step)[1], NULL, 0);
}

Test(api, misuse_is_an_error) {
    open_with("-N1");
    const KerrRule *rule = new_rule("misbehave", misbehave, (void *)new_rule("sum", sum, NULL));
    for (int mistake = 0; mistake < 6; mistake++) {
        cr_assert_eq(force(new_node(rule, mistake, 1)).status, KERR_ERROR_USAGE, "%d", mistake);
    }
    KerrNode *node = new_node(rule, 6, 1);
    cr_assert_eq(force(node).number, KERR_ERROR_USAGE);
    cr_assert_eq(kerr_node_connect(kerr, node, 1, node), KERR_ERROR_USAGE);
}

// Reads the naturals for ever, while its first input holds on to all of them.
static void hoard(KerrStep *step, void *data) {
    (void)data;
    while (kerr_step_need(step, kerr_step_input(step, 1), NULL)) {
        kerr_step_set_input(step, 1, kerr_step_field(step, kerr_step_input(step, 1), 0));
    }
}

Test(api, running_out_of_memory_is_an_error) {
    open_with("-N2 -M8m");
    naturals_rule = new_rule("naturals", naturals, NULL);
    KerrNode *list = new_node(naturals_rule, 0, 0);
    KerrNode *hog = new_node(new_rule("hoard", hoard, NULL), 0, 2);
    kerr_node_connect(kerr, hog, 0, list);
    kerr_node_connect(kerr, hog, 1, list);
    kerr_node_release(kerr, list);
    cr_assert_eq(force(hog).status, KERR_ERROR_MEMORY);
    cr_assert_eq(force(new_node(naturals_rule, 7, 0)).number, 7);
}

static void *count_up(void *rule) {
    KerrNode *last = new_node(rule, 0, 0);
    for (int i = 1; i <= 200; i++) {
        KerrNode *next = new_node(rule, 1, 1);
        kerr_node_connect(kerr, next, 0, last);
        kerr_node_release(kerr, last);
        last = next;
        cr_assert(i % 10 != 0 || force(last).number == i);
    }
    return NULL;
}

Test(api, threads_share_a_runtime) {
    open_with("-N2 --collect-every=50");
    const KerrRule *rule = new_rule("sum", sum, NULL);
    pthread_t threads[3];
    for (int i = 0; i < 3; i++) {
        cr_assert_eq(pthread_create(&threads[i], NULL, count_up, (void *)rule), 0);
    }
    for (int i = 0; i < 3; i++) {
        pthread_join(threads[i], NULL);
    }
}

Test(api, a_trace_is_complete_after_closing) {
    char option[] = "--trace=/tmp/kerr-trace-XXXXXX";
    char *path = strchr(option, '/');
    FILE *trace = fdopen(mkstemp(path), "r");
    open_with(option);
    unlink(path);
    cr_assert_eq(force(new_node(new_rule("sum", sum, NULL), 7, 0)).number, 7);
    cr_assert_eq(kerr_collect_garbage(kerr), KERR_OK);
    kerr_close(kerr);
    kerr = NULL;
    static char text[1 << 16];
    size_t size = fread(text, 1, sizeof text - 1, trace);
    fclose(trace);
    cr_assert(strstr(text, "\"traceEvents\"") && strstr(text, "\"mark\""), "%s", text);
    cr_assert_str_eq(text + size - 3, "]}\n");
}

static bool parent_s_runtime_is_refused(const KerrRule *rule, KerrNode *node) {
    KerrResult result;
    KerrNode *other;
    uint64_t count;
    KerrStatus statuses[] = {kerr_node_force(kerr, &node, 1, &result),
                             result.status,
                             kerr_node_new(kerr, rule, 0, 0, &other),
                             kerr_node_field(kerr, node, 0, &other),
                             kerr_node_spark(kerr, node),
                             kerr_node_release(kerr, node),
                             kerr_rule_new(kerr, "late", sum, NULL, &rule),
                             kerr_counter(kerr, KERR_COUNT_WAKES, &count),
                             kerr_collect_garbage(kerr)};
    kerr_close(kerr);
    bool refused = true;
    for (size_t i = 0; i < sizeof statuses / sizeof *statuses; i++) {
        refused &= statuses[i] == KERR_ERROR_FORKED;
    }
    return refused;
}

static bool own_runtime_works(void) {
#ifdef __SANITIZE_THREAD__
    return true; // ThreadSanitizer lets the child of a threaded process start no thread.
#else
    const KerrRule *rule;
    KerrNode *node;
    KerrResult result;
    bool works = kerr_open("-N2", &kerr) == KERR_OK &&
                 kerr_rule_new(kerr, "sum", sum, NULL, &rule) == KERR_OK &&
                 kerr_node_new(kerr, rule, 5, 0, &node) == KERR_OK &&
                 kerr_node_force(kerr, &node, 1, &result) == KERR_OK && result.number == 5 &&
                 kerr_collect_garbage(kerr) == KERR_OK;
    kerr_close(kerr);
    return works;
#endif
}

Test(api, the_child_of_a_fork_gets_a_status) {
    open_with("-N2");
    const KerrRule *rule = new_rule("sum", sum, NULL);
    KerrNode *node = new_node(rule, 7, 0);
    cr_assert_eq(force(new_node(rule, 1, 0)).number, 1);
    pid_t child = fork();
    if (child == 0) {
        _exit(!parent_s_runtime_is_refused(rule, node) ? 1 : !own_runtime_works() ? 2 : 0);
    }
    int status;
    cr_assert_eq(waitpid(child, &status, 0), child);
    cr_assert_eq(status, 0, "the child's status is %#x", status);
    cr_assert_eq(force(node).number, 7);
}
