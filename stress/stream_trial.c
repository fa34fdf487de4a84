// The shared stream. Each cell makes the next, so whichever reader is ahead owns a biased thunk
// that all the others want.

#include "stress/trial.h"

#include <stdlib.h>

enum {
    READERS = 8,
    CELLS_PER_STEP = 256,
    SPARK_INTERVAL = 64
};

// A reader's locals. Its one input is the cell that it has reached.
enum {
    SUM,
    POSITION,
    WAITING
};

typedef struct {
    const Trial *trial;
    const KerrRule *cell_rule;
    Probe *probes;
} Stream;

static void cell_step(KerrStep *step, void *data) {
    Stream *stream = data;
    const Trial *trial = stream->trial;
    int64_t index = kerr_step_locals(step)[0];
    uint64_t element = mix(trial->seed, (uint64_t)index);
    probe_start(trial, &stream->probes[index]);
    KerrRef tail = kerr_step_node(step, stream->cell_rule, index + 1, NULL, 0);
    if (index + 1 < trial->size && element % SPARK_INTERVAL == 0) {
        kerr_step_spark(step, tail);
    }
    probe_finish(trial, &stream->probes[index]);
    kerr_step_finish(step, (int64_t)element, &tail, 1);
}

static void reader_step(KerrStep *step, void *data) {
    Stream *stream = data;
    int64_t *locals = kerr_step_locals(step);
    for (int i = 0; i < CELLS_PER_STEP; i++) {
        if (locals[POSITION] == stream->trial->size) {
            kerr_step_finish(step, locals[SUM], NULL, 0);
            return;
        }
        KerrRef cell = kerr_step_input(step, 0);
        const Probe *probe = &stream->probes[locals[POSITION]];
        int64_t element;
        if (!probe_need(stream->trial, probe, step, cell, &locals[WAITING], &element)) {
            return;
        }
        locals[SUM] = (int64_t)mix((uint64_t)locals[SUM], (uint64_t)element);
        locals[POSITION]++;
        kerr_step_set_input(step, 0, kerr_step_field(step, cell, 0));
    }
}

static Verdict judge(const Stream *stream, const KerrResult *results) {
    uint64_t sum = 0;
    for (int i = 0; i < stream->trial->size; i++) {
        sum = mix(sum, mix(stream->trial->seed, (uint64_t)i));
        if (counter_get(&stream->probes[i].starts) > 1) {
            return (Verdict){"a node was evaluated twice", i};
        }
    }
    for (int i = 0; i < READERS; i++) {
        if (results[i].status != KERR_OK) {
            return (Verdict){kerr_status_text(results[i].status), i};
        }
        if ((uint64_t)results[i].number != sum) {
            return (Verdict){"a reader's value is wrong", i};
        }
    }
    return (Verdict){NULL, 0};
}

Verdict trial_run_stream(const Trial *trial, Kerr *kerr) {
    Stream stream = {trial, NULL, allocate((size_t)trial->size, sizeof(Probe))};
    const KerrRule *reader_rule;
    must(kerr_rule_new(kerr, "cell", cell_step, &stream, &stream.cell_rule));
    must(kerr_rule_new(kerr, "reader", reader_step, &stream, &reader_rule));
    KerrNode *head;
    must(kerr_node_new(kerr, stream.cell_rule, 0, 0, &head));
    KerrNode *readers[READERS];
    for (int i = 0; i < READERS; i++) {
        must(kerr_node_new(kerr, reader_rule, 0, 1, &readers[i]));
        must(kerr_node_connect(kerr, readers[i], 0, head));
    }
    kerr_node_release(kerr, head);

    KerrResult results[READERS];
    trial_force(trial, kerr, readers, READERS, results);
    Verdict verdict = judge(&stream, results);
    kerr_close(kerr);
    free(stream.probes);
    return verdict;
}
