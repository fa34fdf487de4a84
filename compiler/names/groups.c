#include "compiler/names/groups.h"

#include "compiler/base/arena.h"

void binding_graph_add(BindingGraph *graph, Binding *binding) {
    BindingNode *node = NEW(BindingNode);
    node->graph = graph;
    node->binding = binding;
    node->index = graph->nodes.count;
    VEC_PUSH(graph->nodes, node);
    VEC_EACH (i, binding->variables) {
        Entity *variable = binding->variables.items[i].entity;
        variable->binding = binding;
        variable->node = node;
    }
}

static void add_edge(IntVec *edges, int target) {
    if (edges->count == 0 || VEC_LAST(*edges) != target) {
        VEC_PUSH(*edges, target);
    }
}

void binding_node_used(const Entity *variable) {
    BindingNode *user = variable->node->graph->current;
    if (!user) {
        add_edge(&variable->node->graph->roots, variable->node->index);
        return;
    }
    add_edge(&user->uses, variable->node->index);
    if (!variable->signature) {
        add_edge(&user->inferred_uses, variable->node->index);
    }
}

bool binding_node_is_needed(const BindingNode *node) {
    BindingGraph *graph = node->graph;
    while (graph->roots.count > 0) {
        BindingNode *root = graph->nodes.items[VEC_POP(graph->roots)];
        for (int i = 0; !root->is_needed && i < root->uses.count; i++) {
            VEC_PUSH(graph->roots, root->uses.items[i]);
        }
        root->is_needed = true;
    }
    return node->is_needed;
}

BindingGroup *binding_group_of(Binding *binding) {
    BindingGroup *group = NEW(BindingGroup);
    VEC_PUSH(group->bindings, binding);
    return group;
}

/* Splits a cycle into the smallest groups whose types must be inferred together. */
static void add_cycle(BindingGroupVec *groups, const BindingGraph *graph, const Component *cycle) {
    BindingNode **nodes = graph->nodes.items;
    VEC_EACH (i, cycle->nodes) {
        nodes[cycle->nodes.items[i]]->cycle = cycle;
        nodes[cycle->nodes.items[i]]->cycle_index = i;
    }
    IntVec *edges = NEW_ARRAY(IntVec, cycle->nodes.count);
    VEC_EACH (i, cycle->nodes) {
        IntVec uses = nodes[cycle->nodes.items[i]]->inferred_uses;
        VEC_EACH (j, uses) {
            if (nodes[uses.items[j]]->cycle == cycle) {
                VEC_PUSH(edges[i], nodes[uses.items[j]]->cycle_index);
            }
        }
    }
    ComponentVec parts = graph_components(edges, cycle->nodes.count);
    VEC_EACH (i, parts) {
        BindingGroup *group = NEW(BindingGroup);
        group->recursive = true;
        group->continued = i + 1 < parts.count;
        IntVec members = parts.items[i].nodes;
        VEC_EACH (j, members) {
            VEC_PUSH(group->bindings, nodes[cycle->nodes.items[members.items[j]]]->binding);
        }
        VEC_PUSH(*groups, group);
    }
}

BindingGroupVec binding_graph_groups(const BindingGraph *graph) {
    IntVec *edges = NEW_ARRAY(IntVec, graph->nodes.count);
    VEC_EACH (i, graph->nodes) {
        edges[i] = graph->nodes.items[i]->uses;
    }
    ComponentVec components = graph_components(edges, graph->nodes.count);
    BindingGroupVec groups = {0};
    VEC_EACH (i, components) {
        const Component *component = &components.items[i];
        const BindingNode *first = graph->nodes.items[component->nodes.items[0]];
        if (component->nodes.count > 1) {
            add_cycle(&groups, graph, component);
        } else {
            VEC_PUSH(groups, binding_group_of(first->binding));
            VEC_LAST(groups)->recursive = component->cyclic;
        }
    }
    return groups;
}
