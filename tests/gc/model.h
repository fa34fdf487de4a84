/* A random program: it builds and changes a cyclic graph in the heap, and keeps a model of that
 * graph where the collector cannot touch it. After each collection the two must agree. */
#ifndef KERR_TESTS_GC_MODEL_H
#define KERR_TESTS_GC_MODEL_H

#include "tests/gc/rig.h"

#define MODEL_MAX_NODES 8000
#define MODEL_TASKS 3
#define MODEL_MAX_CHUNKS 6
#define MODEL_CHUNK_SLOTS 5

typedef struct Node Node;

/* Every node has an info of its own, so a header says which node an object is. A blackhole's
 * signature is the same address, which is why the node starts as a task that is never scanned. */
struct Node {
    RigTask owner;
    KerrInfo info;
    bool is_blackhole;
    Node *target; /* once updated */
    size_t count;
    Node **fields;    /* NULL for a field that holds 0 */
    KerrWord pointer; /* valid if the last check reached the node, or it is newer */
    KerrWord before;  /* `pointer`, as the last collection started */
    unsigned visit;
};

typedef struct ModelTask {
    RigTask task;
    size_t depth;
    Node *slots[MODEL_MAX_CHUNKS][MODEL_CHUNK_SLOTS];
} ModelTask;

typedef struct Model {
    Rig rig;
    uint64_t seed;
    uint64_t random;
    bool has_selectors;
    Node nodes[MODEL_MAX_NODES];
    size_t node_count;
    Node *usable[MODEL_MAX_NODES]; /* those with a valid `pointer` */
    size_t usable_count;
    Node *roots[RIG_ROOTS];
    ModelTask tasks[MODEL_TASKS];
    unsigned visit;
} Model;

/* Runs one whole program, and fails the test if the collector ever disagrees with the model.
 * Returns how many collections were shared between threads. */
uint64_t model_run(KerrGcOptions options, uint64_t seed);

/* Collects, then compares. Afterwards just the reachable nodes are usable. */
void model_collect_and_check(Model *model, KerrGcRequest request);

/* The word that fills a node's payload. It looks like an address, to tempt the collector. */
static inline KerrWord model_payload(const Model *model, const Node *node) {
    return model->rig.heap->nurseries.start + (KerrWord)(node - model->nodes) * sizeof(KerrWord);
}

#endif
