/* Sorts the bindings of one block into groups, dependencies first. */
#ifndef KERR_COMPILER_NAMES_GROUPS_H
#define KERR_COMPILER_NAMES_GROUPS_H

#include "compiler/base/graph.h"
#include "compiler/names/entity.h"

typedef struct BindingNode BindingNode;

/* A zeroed graph is empty. */
typedef struct BindingGraph {
    VEC(BindingNode *) nodes;
    BindingNode *current; /* the binding being resolved, or NULL */
    IntVec roots;         /* those used by code that is in none of them */
} BindingGraph;

struct BindingNode {
    BindingGraph *graph;
    Binding *binding;
    int index;
    PatVec views;         /* those in its pattern, which are resolved with its right-hand side */
    bool is_in_doubt;     /* its signature had a mistake */
    bool is_lost;         /* a mistake has left its equations unfit to be resolved */
    IntVec uses;          /* the bindings that it mentions */
    IntVec inferred_uses; /* those mentioned through a variable with no signature */
    /* Its cycle, and its position there, while that cycle is being split. */
    const Component *cycle;
    int cycle_index;
    bool is_needed;
};

/* Adds a binding whose `variables` have their entities. */
void binding_graph_add(BindingGraph *graph, Binding *binding);

/* Records a use of a variable that has a node. */
void binding_node_used(const Entity *variable);

/* Whether code outside the block's bindings leads to it. Ask only when all uses are recorded. */
bool binding_node_is_needed(const BindingNode *node);

BindingGroupVec binding_graph_groups(const BindingGraph *graph);

/* The group of one binding that is not recursive. */
BindingGroup *binding_group_of(Binding *binding);

#endif
