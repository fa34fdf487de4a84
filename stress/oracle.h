// What evaluating a graph must give, worked out on one thread without the runtime.
//
// A vertex is doomed if it reaches a cycle. It gets past its sound inputs and no further than its
// first doomed one, whatever the schedule. So each doomed vertex leads to exactly one cycle.
#ifndef KERR_STRESS_ORACLE_H
#define KERR_STRESS_ORACLE_H

#include "kerr.h"
#include "stress/graph.h"

typedef struct {
    bool doomed;
    bool needed;    // Some forced vertex cannot finish or fail without starting it.
    uint64_t value; // Of a sound vertex.
    int stuck_on;   // A doomed vertex's first doomed input.
    int cycle;      // A vertex that stands for the cycle to which a doomed one leads.
} Expectation;

// One for each vertex. Free the array with free.
Expectation *oracle_solve(const Graph *graph);

// The lazy field of a vertex whose value is `value`. Its readers mix in both.
uint64_t oracle_echo(uint64_t value);

// What happened to one vertex.
typedef struct {
    int starts;
    int echoes;        // How often its field was evaluated.
    KerrResult result; // If it was forced. The `data` of a cycle's link is the Vertex.
} Observation;

typedef struct {
    const char *problem; // NULL if all is well.
    int vertex;
} Verdict;

Verdict oracle_judge(const Graph *graph, const Observation *observations);

#endif
