// Seeded graphs for the stress driver, as plain data.
//
// A vertex needs its inputs in order. Its value is its own number, mixed with what each gives.
#ifndef KERR_STRESS_GRAPH_H
#define KERR_STRESS_GRAPH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    SHAPE_HOT,
    SHAPE_CONVOY,
    SHAPE_RING,
    SHAPE_LATTICE,
    SHAPE_STREAM, // Grows as it is read, so it has no Graph: see stream_trial.c.
    SHAPE_RANDOM,
    SHAPE_CYCLIC,
    SHAPE_COUNT
} Shape;

extern const char *const shape_names[SHAPE_COUNT];

enum {
    MAX_INPUTS = 4
};

typedef struct {
    int inputs[MAX_INPUTS];
    int input_count;
    bool forced;     // By a task of its own.
    bool sparks;     // It sparks its later inputs when it starts.
    bool yields;     // It lets other tasks run before its first input.
    long hold_until; // It does not finish before this many inputs have been asked for, in all.
} Vertex;

typedef struct {
    Vertex *vertices;
    int count;
} Graph;

Graph graph_make(Shape shape, int size, uint64_t seed);
void graph_free(Graph *graph);

// A hash in which every bit of each argument matters, and so does their order.
uint64_t mix(uint64_t state, uint64_t input);

// Zeroed memory. Exhaustion ends the process with a message.
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));

#endif
