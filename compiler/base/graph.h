// Strongly connected components of a directed graph on the nodes 0 to count - 1.
#ifndef KERR_COMPILER_BASE_GRAPH_H
#define KERR_COMPILER_BASE_GRAPH_H

#include "compiler/base/vec.h"

#include <stdbool.h>

typedef VEC(int) IntVec;

typedef struct {
    IntVec nodes; // In increasing order.
    bool cyclic;  // It has several nodes, or one with an edge to itself.
} Component;

typedef VEC(Component) ComponentVec;

// `edges[n]` lists the nodes that n needs. A component comes after all that it needs.
ComponentVec graph_components(const IntVec *edges, int count);

#endif
