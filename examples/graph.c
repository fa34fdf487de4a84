// Kerr from C: a parallel Fibonacci that grows its own graph, and a spreadsheet with a cycle.
//
//   cc graph.c $(pkg-config --cflags --libs kerr) -o graph

#include <inttypes.h>
#include <kerr.h>
#include <stdio.h>
#include <stdlib.h>

static void check(KerrStatus status) {
    if (status != KERR_OK) {
        fprintf(stderr, "graph: %s\n", kerr_status_text(status));
        exit(1);
    }
}

static const KerrRule *fibonacci_rule;

// The node keeps its two subproblems in its two inputs.
static void fibonacci(KerrStep *step, void *data) {
    (void)data;
    int64_t *locals = kerr_step_locals(step);
    int64_t n = locals[0];
    if (n < 2) {
        kerr_step_finish(step, n, NULL, 0);
        return;
    }
    bool first_call = locals[1]++ == 0;
    if (first_call) {
        kerr_step_set_input(step, 0, kerr_step_node(step, fibonacci_rule, n - 1, NULL, 2));
        kerr_step_set_input(step, 1, kerr_step_node(step, fibonacci_rule, n - 2, NULL, 2));
        kerr_step_spark(step, kerr_step_input(step, 1));
    }
    int64_t left;
    int64_t right;
    if (kerr_step_need(step, kerr_step_input(step, 0), &left) &&
        kerr_step_need(step, kerr_step_input(step, 1), &right)) {
        kerr_step_finish(step, left + right, NULL, 0);
    }
}

static void show_fibonacci(Kerr *kerr) {
    KerrNode *node;
    KerrResult result;
    check(kerr_rule_new(kerr, "fibonacci", fibonacci, NULL, &fibonacci_rule));
    check(kerr_node_new(kerr, fibonacci_rule, 25, 2, &node));
    check(kerr_node_force(kerr, &node, 1, &result));
    printf("fibonacci 25 = %" PRId64 "\n", result.number);
    kerr_node_release(kerr, node);
}

// A cell is its argument plus its one input.
static void add(KerrStep *step, void *data) {
    (void)data;
    int64_t input;
    if (kerr_step_need(step, kerr_step_input(step, 0), &input)) {
        kerr_step_finish(step, kerr_step_locals(step)[0] + input, NULL, 0);
    }
}

static KerrNode *new_cell(Kerr *kerr, const char *name, int64_t amount) {
    const KerrRule *rule;
    KerrNode *cell;
    check(kerr_rule_new(kerr, name, add, NULL, &rule));
    check(kerr_node_new(kerr, rule, amount, 1, &cell));
    return cell;
}

static void show_cycle(Kerr *kerr) {
    KerrNode *price = new_cell(kerr, "price", 100);
    KerrNode *tax = new_cell(kerr, "tax", 20);
    check(kerr_node_connect(kerr, price, 0, tax));
    check(kerr_node_connect(kerr, tax, 0, price));
    KerrResult result;
    if (kerr_node_force(kerr, &price, 1, &result) == KERR_ERROR_CYCLE) {
        for (size_t i = 0; i < result.cycle_length; i++) {
            size_t next = (i + 1) % result.cycle_length;
            printf("%s needs %s\n", result.cycle[i].name, result.cycle[next].name);
        }
    }
}

int main(void) {
    Kerr *kerr;
    check(kerr_open(NULL, &kerr));
    show_fibonacci(kerr);
    show_cycle(kerr);
    kerr_close(kerr);
    return 0;
}
