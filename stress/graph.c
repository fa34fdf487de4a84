#include "stress/graph.h"

#include <stdio.h>
#include <stdlib.h>

const char *const shape_names[SHAPE_COUNT] = {"hot",    "convoy", "ring",  "lattice",
                                              "stream", "random", "cyclic"};

void *allocate(size_t count, size_t size) {
    void *memory = calloc(count > 0 ? count : 1, size);
    if (memory == NULL) {
        fputs("kerr stress: out of memory\n", stderr);
        exit(1);
    }
    return memory;
}

// The finaliser of SplitMix64.
uint64_t mix(uint64_t state, uint64_t input) {
    uint64_t bits = state * 0x9e3779b97f4a7c15U + input + 1;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

static int random_below(uint64_t *state, int bound) {
    *state = mix(*state, 0);
    return (int)(*state % (uint64_t)bound);
}

static Graph new_graph(int count) {
    return (Graph){allocate((size_t)count, sizeof(Vertex)), count};
}

static void add_input(Vertex *vertex, int input) {
    vertex->inputs[vertex->input_count++] = input;
}

// `size` tasks all wait for one more vertex, the gate, which finishes when the last has arrived.
// By then each task owns its own vertex.
static Graph make_hot(int size) {
    Graph graph = new_graph(size + 1);
    graph.vertices[size].hold_until = size;
    for (int i = 0; i < size; i++) {
        graph.vertices[i].forced = true;
        add_input(&graph.vertices[i], size);
    }
    return graph;
}

// Past the gate each task waits for the one before it. The first holds on until they all do.
static Graph make_convoy(int size) {
    Graph graph = make_hot(size);
    graph.vertices[0].hold_until = 2L * size - 1;
    for (int i = 1; i < size; i++) {
        add_input(&graph.vertices[i], i - 1);
    }
    return graph;
}

static Graph make_ring(int size) {
    Graph graph = make_hot(size);
    for (int i = 0; i < size; i++) {
        add_input(&graph.vertices[i], (i + 1) % size);
    }
    return graph;
}

// Each vertex needs two of the row below. Without sharing the work would be exponential.
static Graph make_lattice(int size) {
    int width = 1;
    while ((long)(width + 1) * (width + 1) <= size) {
        width++;
    }
    Graph graph = new_graph(size / width * width);
    for (int i = 0; i < graph.count; i++) {
        Vertex *vertex = &graph.vertices[i];
        int below = (i / width + 1) * width;
        vertex->forced = i < width;
        vertex->sparks = true;
        if (below < graph.count) {
            add_input(vertex, below + i % width);
            add_input(vertex, below + (i + 1) % width);
        }
    }
    return graph;
}

// Inputs have lower numbers, so there is no cycle. A short reach gives long chains.
static Graph make_random(int size, uint64_t *state) {
    Graph graph = new_graph(size);
    int reach = 1 + random_below(state, random_below(state, 2) ? size : 8);
    int rarity = 2 << random_below(state, 4);
    for (int i = 0; i < size; i++) {
        Vertex *vertex = &graph.vertices[i];
        vertex->forced = i == size - 1 || random_below(state, rarity) == 0;
        vertex->sparks = random_below(state, 4) == 0;
        vertex->yields = random_below(state, rarity) == 0;
        int wanted = i == 0 ? 0 : random_below(state, MAX_INPUTS + 1);
        while (vertex->input_count < wanted) {
            add_input(vertex, i - 1 - random_below(state, i < reach ? i : reach));
        }
    }
    return graph;
}

// Walks down from a forced vertex, and points the last vertex of the walk back at the first.
static void plant_cycle(Graph *graph, uint64_t *state) {
    int first = random_below(state, graph->count);
    Vertex *last = &graph->vertices[first];
    last->forced = true;
    for (int steps = random_below(state, 16); steps > 0 && last->input_count > 0; steps--) {
        last = &graph->vertices[last->inputs[random_below(state, last->input_count)]];
    }
    if (last->input_count < MAX_INPUTS) {
        add_input(last, first);
    } else {
        last->inputs[random_below(state, MAX_INPUTS)] = first;
    }
}

Graph graph_make(Shape shape, int size, uint64_t seed) {
    switch (shape) {
    case SHAPE_HOT:
        return make_hot(size);
    case SHAPE_CONVOY:
        return make_convoy(size);
    case SHAPE_RING:
        return make_ring(size);
    case SHAPE_LATTICE:
        return make_lattice(size);
    default:
        break;
    }
    Graph graph = make_random(size, &seed);
    for (int cycles = shape == SHAPE_CYCLIC ? 1 + random_below(&seed, 3) : 0; cycles > 0;
         cycles--) {
        plant_cycle(&graph, &seed);
    }
    return graph;
}

void graph_free(Graph *graph) {
    free(graph->vertices);
}
