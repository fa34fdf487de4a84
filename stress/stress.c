#include "stress/stress.h"

#include "stress/figures.h"
#include "stress/trial.h"
#include "stress/watchdog.h"

#include <stdio.h>
#include <stdlib.h>

static Kerr *open_runtime(const Settings *settings, uint64_t seed) {
    char options[SETTINGS_TEXT_SIZE];
    settings_runtime_options(settings, seed, options);
    Kerr *kerr;
    KerrStatus status = kerr_open(options, &kerr);
    if (status != KERR_OK) {
        fprintf(stderr, "kerr stress: cannot start a runtime with '%s': %s\n", options,
                kerr_status_text(status));
        watchdog_stop();
        exit(status == KERR_ERROR_OPTIONS ? 2 : 1);
    }
    return kerr;
}

static void run_one(const Settings *settings, Shape shape, uint64_t seed, Tally *tally) {
    watchdog_watch(shape, seed);
    Trial trial = {shape, settings->size, settings->work, seed, tally};
    Kerr *kerr = open_runtime(settings, seed);
    Verdict verdict =
        shape == SHAPE_STREAM ? trial_run_stream(&trial, kerr) : trial_run_graph(&trial, kerr);
    if (verdict.problem != NULL) {
        char problem[256];
        snprintf(problem, sizeof problem, "%s, at node %d", verdict.problem, verdict.vertex);
        watchdog_fail(problem);
    }
    counter_add(&tally->graphs, 1);
}

static bool has_more(const Settings *settings, uint64_t rounds, uint64_t start) {
    if (settings->duration > 0) {
        return (double)(nanoseconds_now() - start) < settings->duration * 1e9;
    }
    return rounds < settings->graphs;
}

int stress_main(int argc, char **argv) {
    static Tally tallies[SHAPE_COUNT];
    Settings settings = settings_parse(argc, argv);
    watchdog_start(&settings, tallies);
    uint64_t start = nanoseconds_now();
    uint64_t rounds = 0;
    do {
        for (Shape shape = 0; shape < SHAPE_COUNT; shape++) {
            if (settings.shapes[shape]) {
                run_one(&settings, shape, settings.seed + rounds, &tallies[shape]);
            }
        }
    } while (has_more(&settings, ++rounds, start));
    watchdog_stop();
    figures_print(&settings, tallies);
    return 0;
}
