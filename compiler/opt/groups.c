#include "compiler/opt/groups.h"

#include "compiler/core/walk.h"
#include "compiler/opt/rules.h"

// After this many single choices in one group, loop breakers are chosen in bulk, to stay linear.
enum {
    CAREFUL_CHOICES = 4,
    SMALL_FUNCTION = 40
};

// The lowest is chosen to break a loop.
typedef enum {
    WORTH_THUNK,
    WORTH_NOINLINE,
    WORTH_LARGE,
    WORTH_SMALL,
    WORTH_INLINE,
    WORTH_CON,
    WORTH_ALIAS,
} Worth;

static Worth inlining_worth(CoreBind bind) {
    if (core_is_atom(bind.value)) {
        return WORTH_ALIAS;
    }
    if (bind.value->kind != CORE_LAMBDA) {
        return bind.value->kind == CORE_CON ? WORTH_CON : WORTH_THUNK;
    }
    if (bind.var->pragma != INLINE_DEFAULT) {
        return bind.var->pragma == INLINE_ALWAYS ? WORTH_INLINE : WORTH_NOINLINE;
    }
    bool small = core_count_nodes(bind.value, SMALL_FUNCTION) <= SMALL_FUNCTION;
    return small || uses_of(bind.var)->count == 1 ? WORTH_SMALL : WORTH_LARGE;
}

typedef struct {
    CoreBindVec binds;
    const IntVec *edges;
    int *place; // One more than a node's index in the subgraph under study, or 0.
} Graph;

static void choose_breakers(const Graph *graph, IntVec cycle, int round) {
    Worth lowest = WORTH_ALIAS;
    VEC_EACH (i, cycle) {
        Worth worth = inlining_worth(graph->binds.items[cycle.items[i]]);
        lowest = worth < lowest ? worth : lowest;
    }
    VEC_EACH (i, cycle) {
        CoreBind bind = graph->binds.items[cycle.items[i]];
        if (inlining_worth(bind) == lowest) {
            uses_of(bind.var)->is_loop_breaker = true;
            if (lowest != WORTH_THUNK && round < CAREFUL_CHOICES) {
                return;
            }
        }
    }
}

// The components of `nodes`, ignoring edges that lead to a loop breaker.
static ComponentVec split_cycle(const Graph *graph, IntVec nodes) {
    IntVec *edges = NEW_ARRAY(IntVec, nodes.count);
    VEC_EACH (i, nodes) {
        bool breaks = uses_of(graph->binds.items[nodes.items[i]].var)->is_loop_breaker;
        graph->place[nodes.items[i]] = breaks ? 0 : i + 1;
    }
    VEC_EACH (i, nodes) {
        IntVec targets = graph->edges[nodes.items[i]];
        VEC_EACH (k, targets) {
            if (graph->place[targets.items[k]]) {
                VEC_PUSH(edges[i], graph->place[targets.items[k]] - 1);
            }
        }
    }
    VEC_EACH (i, nodes) {
        graph->place[nodes.items[i]] = 0;
    }
    ComponentVec parts = graph_components(edges, nodes.count);
    VEC_EACH (i, parts) {
        IntVec part = parts.items[i].nodes;
        VEC_EACH (k, part) {
            part.items[k] = nodes.items[part.items[k]];
        }
    }
    return parts;
}

static void add_in_order(const Graph *graph, Component component, int round, CoreBindVec *out) {
    if (!component.cyclic) {
        VEC_PUSH(*out, graph->binds.items[component.nodes.items[0]]);
        return;
    }
    choose_breakers(graph, component.nodes, round);
    ComponentVec parts = split_cycle(graph, component.nodes);
    VEC_EACH (i, parts) {
        add_in_order(graph, parts.items[i], round + 1, out);
    }
}

BindGroupVec group_bindings(CoreBindVec binds, const IntVec *edges) {
    Graph graph = {binds, edges, NEW_ARRAY(int, binds.count)};
    VEC_EACH (i, binds) {
        uses_of(binds.items[i].var)->is_loop_breaker = false;
    }
    ComponentVec components = graph_components(edges, binds.count);
    BindGroupVec groups = {0};
    VEC_EACH (i, components) {
        BindGroup group = {.is_recursive = components.items[i].cyclic};
        add_in_order(&graph, components.items[i], 0, &group.binds);
        VEC_PUSH(groups, group);
    }
    return groups;
}

typedef struct {
    CoreBindVec reached;
    CoreVar *user;
    IntVec mentions;
} Reach;

static void reach_global(Reach *reach, CoreVar *global) {
    Uses *uses = uses_of(global);
    if (uses->count++ == 0) {
        uses->index = reach->reached.count;
        VEC_PUSH(reach->reached, ((CoreBind){global, global->value}));
    }
    uses->only_user = uses->count == 1 ? reach->user : NULL;
    VEC_PUSH(reach->mentions, uses->index);
}

static void find_globals(Core **slot, void *reach) {
    if ((*slot)->kind == CORE_VAR && (*slot)->var->is_global &&
        !facts_of((*slot)->var)->is_constant) {
        reach_global(reach, (*slot)->var);
    }
    core_each_child(*slot, find_globals, reach);
}

// A rule may fire any number of times. It needs no edges: its right side can be inlined later.
static void reach_rules(Reach *reach, Rule *rule) {
    reach->user = NULL;
    reach->mentions = (IntVec){0};
    for (; rule; rule = rule->next) {
        find_globals(&rule->right, reach);
    }
}

BindGroupVec group_globals(CoreProgram *program) {
    VEC_EACH (i, program->globals) {
        *uses_of(program->globals.items[i]) = (Uses){0};
    }
    Reach reach = {0};
    reach_global(&reach, program->main);
    IntVec *edges = NEW_ARRAY(IntVec, program->globals.count);
    VEC_EACH (i, reach.reached) {
        reach.user = reach.reached.items[i].var;
        reach.mentions = (IntVec){0};
        find_globals(&reach.user->value, &reach);
        edges[i] = reach.mentions;
        reach_rules(&reach, facts_of(reach.user)->rules);
    }
    BindGroupVec groups = group_bindings(reach.reached, edges);
    program->globals = (CoreVarVec){0};
    VEC_EACH (i, groups) {
        VEC_EACH (k, groups.items[i].binds) {
            VEC_PUSH(program->globals, groups.items[i].binds.items[k].var);
        }
    }
    return groups;
}

static void find_constants(Core **slot, void *context) {
    CoreProgram *program = context;
    CoreVar *var = (*slot)->kind == CORE_VAR ? (*slot)->var : NULL;
    if (var && facts_of(var)->is_constant && !*NOTE_OF(bool, var)) {
        *NOTE_OF(bool, var) = true;
        VEC_PUSH(program->globals, var);
    }
    core_each_child(*slot, find_constants, program);
}

void list_constants(CoreProgram *program) {
    notes_clear();
    VEC_EACH (i, program->globals) {
        find_constants(&program->globals.items[i]->value, program);
    }
}

void unlist_constants(CoreProgram *program) {
    while (facts_of(VEC_LAST(program->globals))->is_constant) {
        program->globals.count--;
    }
}
