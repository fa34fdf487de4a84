#include "stress/trial.h"

#include "stress/watchdog.h"

void must(KerrStatus status) {
    if (status != KERR_OK) {
        watchdog_fail(kerr_status_text(status));
    }
}

void probe_start(const Trial *trial, Probe *probe) {
    counter_add(&probe->starts, 1);
    counter_add(&trial->tally->claims, 1);
}

void probe_finish(const Trial *trial, Probe *probe) {
    volatile uint64_t sink = 0;
    for (int i = 0; i < trial->work; i++) {
        sink = mix(sink, 0);
    }
    probe->finish_time = nanoseconds_now();
    counter_set(&probe->finished, 1);
}

bool probe_need(const Trial *trial, const Probe *probe, KerrStep *step, KerrRef node,
                int64_t *waiting, int64_t *number) {
    if (!kerr_step_need(step, node, number)) {
        *waiting = counter_get(&probe->starts) > 0 && counter_get(&probe->finished) == 0;
        return false;
    }
    if (*waiting) {
        histogram_add(&trial->tally->wake_up, nanoseconds_now() - probe->finish_time);
        *waiting = false;
    }
    return true;
}

// A runtime that can give no count has failed its nodes too, which the verdict reports.
static void add_count(Counter *total, Kerr *kerr, KerrCounter counter) {
    uint64_t count;
    if (kerr_counter(kerr, counter, &count) == KERR_OK) {
        counter_add(total, count);
    }
}

uint64_t trial_force(const Trial *trial, Kerr *kerr, KerrNode *const *nodes, size_t count,
                     KerrResult *results) {
    Tally *tally = trial->tally;
    uint64_t start = nanoseconds_now();
    kerr_node_force(kerr, nodes, count, results);
    uint64_t end = nanoseconds_now();
    counter_add(&tally->nanoseconds, end - start);
    add_count(&tally->blocks, kerr, KERR_COUNT_BLOCKS);
    add_count(&tally->wakes, kerr, KERR_COUNT_WAKES);
    add_count(&tally->collections, kerr, KERR_COUNT_COLLECTIONS);
    return end;
}
