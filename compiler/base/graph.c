// Tarjan's algorithm.
#include "compiler/base/graph.h"

#include "compiler/base/arena.h"

#include <limits.h>
#include <stdlib.h>

enum {
    UNVISITED = 0,
    FINISHED = INT_MAX
};

typedef struct {
    const IntVec *edges;
    int *order; // When each node was first met, or UNVISITED, or FINISHED.
    int visits;
    IntVec open;
    ComponentVec components;
} Search;

static int compare_nodes(const void *a, const void *b) {
    return *(const int *)a - *(const int *)b;
}

static void close_component(Search *search, int root, bool self_edge) {
    Component component = {0};
    int node = 0;
    do {
        node = VEC_POP(search->open);
        search->order[node] = FINISHED;
        VEC_PUSH(component.nodes, node);
    } while (node != root);
    qsort(component.nodes.items, (size_t)component.nodes.count, sizeof(int), compare_nodes);
    component.cyclic = self_edge || component.nodes.count > 1;
    VEC_PUSH(search->components, component);
}

// Returns the earliest open node that `node` reaches.
static int visit(Search *search, int node) {
    int earliest = search->order[node] = ++search->visits;
    bool self_edge = false;
    VEC_PUSH(search->open, node);
    VEC_EACH (i, search->edges[node]) {
        int next = search->edges[node].items[i];
        int reached = search->order[next] == UNVISITED ? visit(search, next) : search->order[next];
        earliest = reached < earliest ? reached : earliest;
        self_edge |= next == node;
    }
    if (earliest == search->order[node]) {
        close_component(search, node, self_edge);
    }
    return earliest;
}

ComponentVec graph_components(const IntVec *edges, int count) {
    Search search = {.edges = edges, .order = NEW_ARRAY(int, count)};
    for (int node = 0; node < count; node++) {
        if (search.order[node] == UNVISITED) {
            visit(&search, node);
        }
    }
    return search.components;
}
