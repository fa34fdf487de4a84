/* A runtime with a graph of hand-written thunks, for the blackhole and reducer suites.
 *
 * A node's value is 1 plus the values of the nodes that it needs. */
#ifndef KERR_TESTS_GRAPH_RIG_H
#define KERR_TESTS_GRAPH_RIG_H

#include "reducer/fault.h"

#define MAX_NEEDS 2

typedef struct Node {
    size_t needs[MAX_NEEDS];
    size_t need_count;
    bool gated;   /* before it needs anything, it sleeps until the rig's gate opens */
    bool is_tail; /* its value is just that of its one need, which it enters by a tail call */
    bool fails;   /* it raises its own index */
    bool spins;   /* it runs until the gate opens, without allocating */
    const KerrSite *site;
    atomic_uint entries;
    KerrInfo info;
} Node;

typedef struct GraphRig {
    KerrRuntime *runtime;
    size_t count;
    Node *nodes;
    KerrWord *thunks; /* roots */
    atomic_bool gate_is_open;
    atomic_size_t entered;
    atomic_size_t blocks;
} GraphRig;

typedef struct Forced {
    KerrJob job; /* first */
    GraphRig *rig;
    size_t node;
    uint64_t value; /* or the exception of a node that fails */
    FaultKind fault;
    Cycle *cycle; /* a copy, for the test to free */
} Forced;

/* Describe the nodes between these two. */
GraphRig *graph_rig_create(size_t count);
void graph_rig_start(GraphRig *rig, KerrRuntimeOptions options);

/* Returns the runtime's final counts. */
WorkerCounts graph_rig_finish(GraphRig *rig);

void graph_rig_need(GraphRig *rig, size_t node, size_t needed);

/* Each of these runs one job. */
void graph_rig_spark(GraphRig *rig, size_t first, size_t count);
void graph_rig_forget(GraphRig *rig, size_t node);
void graph_rig_collect(GraphRig *rig);
void graph_rig_force(GraphRig *rig, size_t node, Forced *forced);

/* Forcing in two steps. */
void graph_rig_begin_force(GraphRig *rig, size_t node, Forced *forced);
void graph_rig_end_force(Forced *forced);

void graph_rig_await(atomic_size_t *counter, size_t value);

/* Needs a passed heap check. */
KerrWord graph_rig_box(KerrWord **hp, uint64_t value);

#endif
