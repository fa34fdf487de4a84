#include "stress/oracle.h"

#include <stdlib.h>

typedef enum {
    UNSEEN,
    OPEN,
    CLOSED
} Colour;

typedef struct {
    const Graph *graph;
    Expectation *expected;
    Colour *colours;
    int *next_input;
    int *path;
} Search;

uint64_t oracle_echo(uint64_t value) {
    return mix(value, value);
}

// Moves a vertex past its finished inputs. Returns one to visit first, or -1 when it is settled.
static int advance(Search *search, int index) {
    const Vertex *vertex = &search->graph->vertices[index];
    Expectation *own = &search->expected[index];
    for (int *next = &search->next_input[index]; *next < vertex->input_count; ++*next) {
        int input = vertex->inputs[*next];
        const Expectation *other = &search->expected[input];
        if (search->colours[input] == UNSEEN) {
            return input;
        }
        if (search->colours[input] == OPEN || other->doomed) {
            own->cycle = search->colours[input] == OPEN ? input : other->cycle;
            own->doomed = true;
            own->stuck_on = input;
            break;
        }
        own->value = mix(mix(own->value, other->value), oracle_echo(other->value));
    }
    return -1;
}

static void search_from(Search *search, int root) {
    int depth = 0;
    search->path[depth++] = root;
    while (depth > 0) {
        int index = search->path[depth - 1];
        if (search->colours[index] == UNSEEN) {
            search->colours[index] = OPEN;
            search->expected[index] = (Expectation){.needed = true, .value = (uint64_t)index};
        }
        int input = advance(search, index);
        if (input >= 0) {
            search->path[depth++] = input;
        } else {
            search->colours[index] = CLOSED;
            depth--;
        }
    }
}

Expectation *oracle_solve(const Graph *graph) {
    size_t count = (size_t)graph->count;
    Search search = {graph, allocate(count, sizeof(Expectation)), allocate(count, sizeof(Colour)),
                     allocate(count, sizeof(int)), allocate(count, sizeof(int))};
    for (int i = 0; i < graph->count; i++) {
        if (graph->vertices[i].forced && search.colours[i] == UNSEEN) {
            search_from(&search, i);
        }
    }
    free(search.colours);
    free(search.next_input);
    free(search.path);
    return search.expected;
}

typedef struct {
    const Graph *graph;
    const Expectation *expected;
    KerrResult *accepted; // By cycle: a report found right, so that a long one is read only once.
} Judge;

static int linked_vertex(const Judge *judge, const KerrResult *result, size_t position) {
    const Vertex *vertex = result->cycle[position % result->cycle_length].data;
    return vertex == NULL ? -1 : (int)(vertex - judge->graph->vertices);
}

static bool is_expected_cycle(const Judge *judge, int cycle, const KerrResult *result) {
    KerrResult *accepted = &judge->accepted[cycle];
    if (result->cycle_length == 0) {
        return false;
    }
    if (result->cycle == accepted->cycle && result->cycle_length == accepted->cycle_length) {
        return true;
    }
    int visits = 0;
    for (size_t i = 0; i < result->cycle_length; i++) {
        int index = linked_vertex(judge, result, i);
        if (index < 0 || !judge->expected[index].doomed ||
            judge->expected[index].stuck_on != linked_vertex(judge, result, i + 1)) {
            return false;
        }
        visits += index == cycle;
    }
    if (visits == 1) {
        *accepted = *result;
    }
    return visits == 1;
}

static const char *judge_result(const Judge *judge, const Expectation *expected,
                                const KerrResult *result) {
    if (result->status == KERR_OK) {
        if (expected->doomed) {
            return "a cycle was missed";
        }
        return (uint64_t)result->number == expected->value ? NULL : "a value is wrong";
    }
    if (result->status != KERR_ERROR_CYCLE) {
        return kerr_status_text(result->status);
    }
    if (!expected->doomed) {
        return "a false cycle was reported";
    }
    return is_expected_cycle(judge, expected->cycle, result) ? NULL : "a cycle is misreported";
}

static const char *judge_vertex(const Judge *judge, int index, const Observation *seen) {
    const Expectation *expected = &judge->expected[index];
    if (seen->starts > 1 || seen->echoes > 1) {
        return "a node was evaluated twice";
    }
    if (judge->graph->vertices[index].forced) {
        const char *problem = judge_result(judge, expected, &seen->result);
        if (problem != NULL) {
            return problem;
        }
    }
    return expected->needed && seen->starts == 0 ? "a needed node was never evaluated" : NULL;
}

Verdict oracle_judge(const Graph *graph, const Observation *observations) {
    Expectation *expected = oracle_solve(graph);
    Judge judge = {graph, expected, allocate((size_t)graph->count, sizeof(KerrResult))};
    Verdict verdict = {NULL, 0};
    for (int i = 0; i < graph->count && verdict.problem == NULL; i++) {
        verdict = (Verdict){judge_vertex(&judge, i, &observations[i]), i};
    }
    free(judge.accepted);
    free(expected);
    return verdict;
}
