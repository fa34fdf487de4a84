// Finds the CAFs that each block and constant can reach; see Note [CAF sets] in kerr/object.h.
//
// The answer is by block, not by Proc, so that a frame keeps only what the rest of its Proc needs.
// Small sets are copied into the sets that include them, and big ones are referred to. So the
// collector follows few links, and the total size is linear in the program's.
#include "compiler/emit/passes.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/graph.h"
#include "compiler/base/map.h"

#include <stdlib.h>

enum {
    MAX_COPIED_MEMBERS = 8
};

// The nodes are the static objects, by id, and then each Proc's blocks.
typedef struct {
    const StgProgram *program;
    int *first_node; // By Proc.id.
    IntVec *edges;
    IntVec *current; // The edges being gathered.
    CafSet **sets;   // By node.
    VEC(CafSet *) all_sets;
    Map interned;
} Reach;

static void add_atom_edge(Atom atom, void *context) {
    Reach *reach = context;
    if (atom.kind == ATOM_STATIC)
        VEC_PUSH(*reach->current, atom.object->id);
}

static void add_code_edge(Reach *reach, const Proc *proc) {
    if (proc)
        VEC_PUSH(*reach->current, reach->first_node[proc->id]);
}

static void add_static_edges(Reach *reach, const Static *object) {
    // The collector finds what a CAF's code reaches from its info, and only until it has run.
    if (static_is_caf(object))
        return;
    reach->current = &reach->edges[object->id];
    add_code_edge(reach, object->info->code);
    VEC_EACH (i, object->fields) {
        add_atom_edge(object->fields.items[i], reach);
    }
}

static void add_block_edges(Reach *reach, const Block *block, int first_node) {
    reach->current = &reach->edges[first_node + block->order];
    stg_each_use(block, add_atom_edge, reach);
    add_code_edge(reach, block->exit.callee);
    for (int i = 0; i < successor_count(block); i++)
        VEC_PUSH(*reach->current, first_node + successor(block, i)->order);
    VEC_EACH (i, block->steps) {
        ObjectVec objects = block->steps.items[i].objects;
        VEC_EACH (j, objects) {
            add_code_edge(reach, objects.items[j].info->code);
        }
    }
}

// A member is a CAF's id, or the complement of a subset's id.
static void add_members(IntVec *members, const CafSet *set) {
    if (set->cafs.count + set->subsets.count > MAX_COPIED_MEMBERS) {
        VEC_PUSH(*members, ~set->id);
        return;
    }
    VEC_EACH (i, set->cafs) {
        VEC_PUSH(*members, set->cafs.items[i]->id);
    }
    VEC_EACH (i, set->subsets) {
        VEC_PUSH(*members, ~set->subsets.items[i]->id);
    }
}

static int compare_ints(const void *left, const void *right) {
    int a = *(const int *)left;
    int b = *(const int *)right;
    return (a > b) - (a < b);
}

static CafSet *make_set(Reach *reach, IntVec members) {
    if (members.count == 0)
        return NULL;
    qsort(members.items, (size_t)members.count, sizeof(int), compare_ints);
    CafSet set = {.id = reach->all_sets.count};
    Buffer description = {0};
    VEC_EACH (i, members) {
        int member = members.items[i];
        if (i > 0 && member == members.items[i - 1])
            continue;
        buffer_format(&description, "%d ", member);
        if (member >= 0)
            VEC_PUSH(set.cafs, reach->program->statics.items[member]);
        else
            VEC_PUSH(set.subsets, reach->all_sets.items[~member]);
    }
    if (set.cafs.count == 0 && set.subsets.count == 1)
        return set.subsets.items[0];
    Symbol key = symbol(buffer_text(&description));
    if (!map_get(&reach->interned, key)) {
        VEC_PUSH(reach->all_sets, arena_copy(&set, sizeof set));
        map_put(&reach->interned, key, VEC_LAST(reach->all_sets));
    }
    return map_get(&reach->interned, key);
}

static CafSet *component_set(Reach *reach, IntVec nodes) {
    IntVec members = {0};
    CafSet *last = NULL;
    int parts = 0;
    VEC_EACH (i, nodes) {
        int node = nodes.items[i];
        if (node < reach->program->statics.count &&
            static_is_caf(reach->program->statics.items[node]))
            VEC_PUSH(members, node);
        VEC_EACH (j, reach->edges[node]) {
            CafSet *part = reach->sets[reach->edges[node].items[j]];
            if (part && part != last) {
                add_members(&members, part);
                last = part;
                parts++;
            }
        }
    }
    return parts == 1 ? last : make_set(reach, members);
}

// Returns the number of nodes.
static int build_graph(Reach *reach) {
    const StgProgram *program = reach->program;
    int count = program->statics.count;
    reach->first_node = NEW_ARRAY(int, program->procs.count);
    VEC_EACH (i, program->procs) {
        reach->first_node[i] = count;
        count += program->procs.items[i]->blocks.count;
    }
    reach->edges = NEW_ARRAY(IntVec, count);
    VEC_EACH (i, program->statics) {
        add_static_edges(reach, program->statics.items[i]);
    }
    VEC_EACH (i, program->procs) {
        BlockVec blocks = program->procs.items[i]->blocks;
        VEC_EACH (j, blocks) {
            add_block_edges(reach, blocks.items[j], reach->first_node[i]);
        }
    }
    return count;
}

void find_caf_sets(StgProgram *program) {
    Reach reach = {.program = program};
    int count = build_graph(&reach);
    reach.sets = NEW_ARRAY(CafSet *, count);
    ComponentVec components = graph_components(reach.edges, count);
    VEC_EACH (i, components) {
        IntVec nodes = components.items[i].nodes;
        CafSet *set = component_set(&reach, nodes);
        VEC_EACH (j, nodes) {
            reach.sets[nodes.items[j]] = set;
        }
    }
    VEC_EACH (i, program->statics) {
        program->statics.items[i]->cafs = reach.sets[i];
    }
    VEC_EACH (i, program->procs) {
        BlockVec blocks = program->procs.items[i]->blocks;
        VEC_EACH (j, blocks) {
            blocks.items[j]->cafs = reach.sets[reach.first_node[i] + j];
        }
    }
}
