// One graph, on a runtime of its own, through the public API alone.
#ifndef KERR_STRESS_TRIAL_H
#define KERR_STRESS_TRIAL_H

#include "kerr.h"
#include "stress/oracle.h"
#include "stress/tally.h"

typedef struct {
    Shape shape;
    int size;
    int work; // Rounds of hashing in each node.
    uint64_t seed;
    Tally *tally;
} Trial;

// Each closes the runtime, since its steps must stop before their data is freed.
Verdict trial_run_graph(const Trial *trial, Kerr *kerr);

// Several readers chase one producer along a list that grows as they read it.
Verdict trial_run_stream(const Trial *trial, Kerr *kerr);

// The rest is what those two share.

// The life of one node, as its readers can see it.
typedef struct {
    Counter starts;
    Counter finished;
    uint64_t finish_time; // Not atomic: the runtime must order it before each reader's next step.
} Probe;

// A node calls these as its first step begins, and just before it finishes.
void probe_start(const Trial *trial, Probe *probe);
void probe_finish(const Trial *trial, Probe *probe);

// As kerr_step_need, and times the wake-up. `*waiting` is a local of the node that asks.
bool probe_need(const Trial *trial, const Probe *probe, KerrStep *step, KerrRef node,
                int64_t *waiting, int64_t *number);

// Fails the run if a call that builds a graph has failed.
void must(KerrStatus status);

// Forces the nodes, and adds the time and the runtime's counters to the tally. Returns when they
// were all done, by nanoseconds_now.
uint64_t trial_force(const Trial *trial, Kerr *kerr, KerrNode *const *nodes, size_t count,
                     KerrResult *results);

#endif
