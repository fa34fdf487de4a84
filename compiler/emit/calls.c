// Analyses of the graph of known calls.
//
// Note [Direct functions]
// A function that never evaluates or allocates on its way to a result is also compiled as an
// ordinary C function, which takes and returns values in C's way and uses the C stack. It has
// no safe points. Where it would need one (to answer a poll, when the C stack is deep enough, or
// to start on a path that only raises an error) it unwinds: each active call records the frame
// that the function's blocks would have pushed at that point, and returns. The runtime puts those
// frames on the task's stack, and the work goes on in blocks. Nothing is done twice, each frame is
// unwound at most once, and to the scheduler and the collector the task is like any other.
#include "compiler/emit/passes.h"

#include "compiler/base/arena.h"
#include "compiler/base/graph.h"

// The Proc that an exit is known to run, if any.
static Proc *known_target(const Exit *exit) {
    if (exit->kind == EXIT_ENTER && exit->args.items[0].kind == ATOM_STATIC)
        return exit->args.items[0].object->info->code;
    return exit->kind == EXIT_CALL ? exit->callee : NULL;
}

static ComponentVec call_components(const StgProgram *program) {
    IntVec *edges = NEW_ARRAY(IntVec, program->procs.count);
    VEC_EACH (i, program->procs) {
        BlockVec blocks = program->procs.items[i]->blocks;
        VEC_EACH (j, blocks) {
            const Proc *target = known_target(&blocks.items[j]->exit);
            if (target)
                VEC_PUSH(edges[i], target->id);
        }
    }
    return graph_components(edges, program->procs.count);
}

static bool block_can_return(const Block *block) {
    const Exit *exit = &block->exit;
    const Proc *target = known_target(exit);
    if (target && !target->entry->can_return)
        return false;
    if (exit->kind == EXIT_PRIM && exit->prim->never_returns)
        return false;
    if (!exit->next)
        return exit->kind != EXIT_UNREACHABLE;
    for (int i = 0; i < successor_count(block); i++) {
        if (successor(block, i)->can_return)
            return true;
    }
    return false;
}

// Each of the three updates below moves one way only, and says whether it changed anything.
static bool update_can_return(Proc *proc) {
    bool changed = false;
    for (int i = proc->blocks.count - 1; i >= 0; i--) {
        Block *block = proc->blocks.items[i];
        if (!block->can_return && block_can_return(block))
            changed = block->can_return = true;
    }
    return changed;
}

static bool suits_direct_code(const Block *block) {
    if (block->words > 0)
        return false;
    switch (block->exit.kind) {
    case EXIT_GOTO:
    case EXIT_SWITCH:
    case EXIT_RETURN:
        return true;
    case EXIT_CALL:
        return block->exit.callee->is_direct;
    default:
        return false;
    }
}

static bool update_is_direct(Proc *proc) {
    for (int i = 0; proc->is_direct && i < proc->blocks.count; i++) {
        const Block *block = proc->blocks.items[i];
        if (block->can_return && !suits_direct_code(block)) {
            proc->is_direct = false;
            return true;
        }
    }
    return false;
}

static bool update_can_unwind(Proc *proc) {
    for (int i = 0; !proc->can_unwind && i < proc->blocks.count; i++) {
        const Block *block = proc->blocks.items[i];
        const Proc *callee = known_target(&block->exit);
        bool calls_unwinder =
            callee && (callee->can_unwind || callee->component == proc->component);
        if (block->is_loop || !block->can_return || calls_unwinder) {
            proc->can_unwind = true;
            return true;
        }
    }
    return false;
}

static void iterate(ProcVec procs, bool (*update)(Proc *proc)) {
    for (bool changed = true; changed;) {
        changed = false;
        VEC_EACH (i, procs) {
            changed |= update(procs.items[i]);
        }
    }
}

void analyse_calls(StgProgram *program) {
    ComponentVec components = call_components(program);
    VEC_EACH (i, components) {
        ProcVec procs = {0};
        VEC_EACH (j, components.items[i].nodes) {
            Proc *proc = program->procs.items[components.items[i].nodes.items[j]];
            proc->component = i;
            VEC_PUSH(procs, proc);
        }
        iterate(procs, update_can_return);
        VEC_EACH (j, procs) {
            Proc *proc = procs.items[j];
            proc->is_direct = !proc->is_thunk && proc->entry->can_return && !proc_is_large(proc);
        }
        iterate(procs, update_is_direct);
        iterate(procs, update_can_unwind);
    }
}
