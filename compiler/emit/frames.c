// Splits a Proc into regions, and lays out its frames.
//
// Blocks that reach each other without a call share a region, so that their variables stay in
// registers. What follows a call is therefore a C function of its own, unless it shares a join
// point with other code.
#include "compiler/emit/passes.h"

#include "compiler/base/arena.h"

typedef struct {
    Proc *proc;
    // The stamp of the captures that never change. Their `index` is the entry's step that loads
    // them.
    int reloadable;
} Planner;

static int find_root(int *parents, int node) {
    while (parents[node] != node) {
        parents[node] = parents[parents[node]];
        node = parents[node];
    }
    return node;
}

static void find_regions(Proc *proc) {
    int *parents = NEW_ARRAY(int, proc->blocks.count);
    VEC_EACH (i, proc->blocks) {
        parents[i] = i;
    }
    VEC_EACH (i, proc->blocks) {
        const Block *block = proc->blocks.items[i];
        if (exit_is_call(&block->exit) && !exit_is_direct_call(&block->exit))
            continue;
        for (int j = 0; j < successor_count(block); j++) {
            int root = find_root(parents, i);
            parents[find_root(parents, successor(block, j)->order)] = root;
        }
    }
    VEC_EACH (i, proc->blocks) {
        Block *root = proc->blocks.items[find_root(parents, i)];
        if (!root->region) {
            root->region = NEW(Region);
            *root->region = (Region){.proc = proc, .index = proc->regions.count};
            VEC_PUSH(proc->regions, root->region);
        }
        proc->blocks.items[i]->region = root->region;
        VEC_PUSH(root->region->blocks, proc->blocks.items[i]);
    }
}

static int mark_reloadable(StgProgram *program, const Proc *proc) {
    int stamp = stg_new_stamp(program);
    if (proc->is_thunk)
        return stamp;
    VEC_EACH (i, proc->entry->steps) {
        const Step *load = &proc->entry->steps.items[i];
        if (load->args.items[0].local == proc->self) {
            load->target->stamp = stamp;
            load->target->index = i;
        }
    }
    VEC_EACH (i, proc->blocks) {
        const Exit *exit = &proc->blocks.items[i]->exit;
        if (exit->kind == EXIT_EVAL)
            exit->args.items[0].local->stamp = 0;
    }
    return stamp;
}

static bool contains(LocalVec locals, const Local *local) {
    VEC_EACH (i, locals) {
        if (locals.items[i] == local)
            return true;
    }
    return false;
}

// The oldest variables go deepest, so that they tend to keep their places from frame to frame.
static Frame *add_frame(const Planner *planner, Frame plan, LocalVec live) {
    const Proc *proc = planner->proc;
    Frame *frame = arena_copy(&plan, sizeof plan);
    bool keeps_closure = contains(live, proc->self);
    for (int i = live.count - 1; i >= 0; i--) {
        Local *local = live.items[i];
        if (keeps_closure && local->stamp == planner->reloadable)
            VEC_PUSH(frame->reloads, proc->entry->steps.items[local->index]);
        else if (frame->is_call || !contains(frame->results, local))
            VEC_PUSH(frame->saved, local);
    }
    frame->saved = pointers_first(frame->saved);
    if (frame_words(frame) > MAX_OBJECT_WORDS)
        too_big(frame->site, "variables in use at once", MAX_OBJECT_WORDS - 1);
    Region *region = frame->target->region;
    frame->index = region->frames.count;
    VEC_PUSH(region->frames, frame);
    return frame;
}

static void plan_check_frame(const Planner *planner, Block *block) {
    LocalVec live = {0};
    VEC_EACH (i, block->live) {
        VEC_PUSH(live, block->live.items[i]);
    }
    VEC_EACH (i, block->params) {
        VEC_PUSH(live, block->params.items[i]);
    }
    block->check_frame = add_frame(planner, (Frame){.target = block, .site = block->site}, live);
}

static void plan_exit_frame(const Planner *planner, Exit *exit) {
    Block *next = exit->next;
    Frame plan = {.target = next, .site = exit->site ? exit->site : next->site};
    if (exit->kind == EXIT_EVAL) {
        VEC_PUSH(plan.results, exit->args.items[0].local);
        exit->frame = add_frame(planner, plan, next->live);
    } else if (exit_is_call(exit) && (!exit_is_direct_call(exit) || exit->callee->can_unwind)) {
        plan.is_call = true;
        plan.results = next->params;
        if (!next->call_frame)
            next->call_frame = add_frame(planner, plan, next->live);
        exit->frame = next->call_frame;
    }
}

void plan_frames(StgProgram *program, Proc *proc) {
    Planner planner = {proc, mark_reloadable(program, proc)};
    find_regions(proc);
    VEC_EACH (i, proc->blocks) {
        Block *block = proc->blocks.items[i];
        if (block->has_check && block != proc->entry)
            plan_check_frame(&planner, block);
        if (block->exit.next)
            plan_exit_frame(&planner, &block->exit);
    }
}
