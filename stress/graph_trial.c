// Runs a Graph. Each value has one lazy field, its echo, which the node makes as it finishes and
// each reader needs. Nodes made inside a step start out biased to their worker, so the echoes put
// that protocol under load too.

#include "stress/trial.h"

#include <stdlib.h>

// A node's locals.
enum {
    VALUE,
    STARTED,
    STAGE, // PHASE_COUNT for each input.
    WAITING
};

typedef enum {
    ANNOUNCE,
    READ_VALUE,
    READ_ECHO,
    PHASE_COUNT
} Phase;

typedef struct {
    Probe node;
    Probe echo;
    uint64_t value; // Not atomic: the runtime must order it before the echo's step.
} Record;

// Static, because a rule's data is its Vertex. Trials run one at a time.
static struct {
    const Trial *trial;
    Graph graph;
    const KerrRule *echo_rule;
    Record *records;
    Counter needs; // Inputs asked for so far.
    Counter last_need_time;
} run;

static void echo_step(KerrStep *step, void *data) {
    (void)data;
    Record *record = &run.records[kerr_step_locals(step)[0]];
    probe_start(run.trial, &record->echo);
    probe_finish(run.trial, &record->echo);
    kerr_step_finish(step, (int64_t)oracle_echo(record->value), NULL, 0);
}

// Returns false if the step must end because it needs something.
static bool take_stage(KerrStep *step, const Vertex *vertex, int64_t *locals) {
    size_t position = (size_t)locals[STAGE] / PHASE_COUNT;
    Phase phase = (Phase)(locals[STAGE] % PHASE_COUNT);
    if (phase == ANNOUNCE) {
        counter_add(&run.needs, 1);
        counter_set(&run.last_need_time, nanoseconds_now());
        return true;
    }
    const Record *record = &run.records[vertex->inputs[position]];
    KerrRef input = kerr_step_input(step, position);
    const Probe *probe = phase == READ_VALUE ? &record->node : &record->echo;
    KerrRef wanted = phase == READ_VALUE ? input : kerr_step_field(step, input, 0);
    int64_t number;
    if (!probe_need(run.trial, probe, step, wanted, &locals[WAITING], &number)) {
        return false;
    }
    locals[VALUE] = (int64_t)mix((uint64_t)locals[VALUE], (uint64_t)number);
    return true;
}

static void vertex_step(KerrStep *step, void *data) {
    const Vertex *vertex = data;
    int64_t index = vertex - run.graph.vertices;
    Record *record = &run.records[index];
    int64_t *locals = kerr_step_locals(step);
    if (!locals[STARTED]) {
        locals[STARTED] = true;
        probe_start(run.trial, &record->node);
        for (int i = 1; vertex->sparks && i < vertex->input_count; i++) {
            kerr_step_spark(step, kerr_step_input(step, (size_t)i));
        }
        if (vertex->yields) {
            return;
        }
    }
    for (; locals[STAGE] < (int64_t)vertex->input_count * PHASE_COUNT; locals[STAGE]++) {
        if (!take_stage(step, vertex, locals)) {
            return;
        }
    }
    if (counter_get(&run.needs) >= (uint64_t)vertex->hold_until) {
        record->value = (uint64_t)locals[VALUE];
        KerrRef echo = kerr_step_node(step, run.echo_rule, index, NULL, 0);
        probe_finish(run.trial, &record->node);
        kerr_step_finish(step, locals[VALUE], &echo, 1);
    }
}

// Returns roots for the forced vertices alone, so that the collector can free the others.
static size_t build_nodes(Kerr *kerr, KerrNode **nodes) {
    must(kerr_rule_new(kerr, "echo", echo_step, NULL, &run.echo_rule));
    for (int i = 0; i < run.graph.count; i++) {
        Vertex *vertex = &run.graph.vertices[i];
        const KerrRule *rule;
        must(kerr_rule_new(kerr, "vertex", vertex_step, vertex, &rule));
        must(kerr_node_new(kerr, rule, i, (size_t)vertex->input_count, &nodes[i]));
    }
    for (int i = 0; i < run.graph.count; i++) {
        const Vertex *vertex = &run.graph.vertices[i];
        for (int k = 0; k < vertex->input_count; k++) {
            must(kerr_node_connect(kerr, nodes[i], (size_t)k, nodes[vertex->inputs[k]]));
        }
    }
    size_t forced = 0;
    for (int i = 0; i < run.graph.count; i++) {
        if (run.graph.vertices[i].forced) {
            nodes[forced++] = nodes[i];
        } else {
            kerr_node_release(kerr, nodes[i]);
        }
    }
    return forced;
}

static Verdict judge(const KerrResult *results) {
    Observation *seen = allocate((size_t)run.graph.count, sizeof *seen);
    for (int i = 0; i < run.graph.count; i++) {
        seen[i].starts = (int)counter_get(&run.records[i].node.starts);
        seen[i].echoes = (int)counter_get(&run.records[i].echo.starts);
        if (run.graph.vertices[i].forced) {
            seen[i].result = *results++;
        }
    }
    Verdict verdict = oracle_judge(&run.graph, seen);
    free(seen);
    return verdict;
}

Verdict trial_run_graph(const Trial *trial, Kerr *kerr) {
    run.trial = trial;
    run.graph = graph_make(trial->shape, trial->size, trial->seed);
    run.records = allocate((size_t)run.graph.count, sizeof(Record));
    counter_set(&run.needs, 0);
    KerrNode **nodes = allocate((size_t)run.graph.count, sizeof(KerrNode *));
    size_t forced = build_nodes(kerr, nodes);
    KerrResult *results = allocate(forced, sizeof *results);

    uint64_t end = trial_force(trial, kerr, nodes, forced, results);
    if (trial->shape == SHAPE_RING) {
        histogram_add(&trial->tally->detection, end - counter_get(&run.last_need_time));
    }
    Verdict verdict = judge(results);

    kerr_close(kerr);
    free(results);
    free(nodes);
    free(run.records);
    graph_free(&run.graph);
    return verdict;
}
