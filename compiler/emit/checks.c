// Places heap checks, stack checks and polls.
//
// Note [Checks]
// A passed heap check allows HEAP_SLOP words, so it needs no size and is the same as a poll. It
// covers every path up to the next call or check, through evaluations that find a value. Checks go
// where all live values are already in order, and failing therefore costs no code of its own:
// - At a function's entry. A failure saves the arguments and retries the call.
// - On a return to a frame, before it is popped. A failure retries the return.
// - At a thunk's entry, where the runtime has made both checks.
// Only a loop, or a path that allocates more than the slop, needs a check with a frame of its own.
// Frames do not nest in a Proc, so one stack check covers all its calls. The frame of an evaluation
// or a failed check needs none: it fits in the slop, and the runtime checks next.
#include "compiler/emit/passes.h"

#include "compiler/base/arena.h"

static bool calls_own_component(const Proc *proc, const Exit *exit) {
    return exit->kind == EXIT_CALL && exit->callee->component == proc->component;
}

// A direct function checks where it may unwind: on entering an error path, and before the first
// recursive call on each path, so that its base cases check nothing.
static void place_direct_checks(const Proc *proc) {
    bool *is_unchecked = NEW_ARRAY(bool, proc->blocks.count);
    is_unchecked[0] = true;
    VEC_EACH (i, proc->blocks) {
        Block *block = proc->blocks.items[i];
        if (!block->can_return)
            continue;
        if (is_unchecked[i] && calls_own_component(proc, &block->exit))
            block->has_check = true;
        for (int j = 0; j < successor_count(block); j++) {
            Block *next = successor(block, j);
            is_unchecked[next->order] |= is_unchecked[i] && !block->has_check;
            if (!next->can_return)
                next->has_check = next->checks_stack = true;
        }
    }
}

// Any other call has a stack check, which polls too.
static bool may_loop_by_tail_calls(const Proc *proc) {
    VEC_EACH (i, proc->blocks) {
        const Exit *exit = &proc->blocks.items[i]->exit;
        bool is_unknown =
            exit->kind == EXIT_APPLY || (exit->kind == EXIT_PRIM && !exit->prim->never_returns);
        if (!exit->next && (is_unknown || calls_own_component(proc, exit)))
            return true;
    }
    return false;
}

static bool has_pointers_first(LocalVec locals) {
    for (int i = 1; i < locals.count; i++) {
        if (rep_is_pointer(locals.items[i]->rep) && !rep_is_pointer(locals.items[i - 1]->rep))
            return false;
    }
    return true;
}

// The block's successors are done, except for loops, which have checks.
static void find_heap_need(Block *block) {
    const Exit *exit = &block->exit;
    block->heap_need = block->words;
    block->has_check |= block->words > HEAP_SLOP;
    if (exit_is_call(exit) && exit->next) {
        // A retried return saves its results as a frame would.
        if (exit->next->heap_need > 0 && !has_pointers_first(exit->next->params))
            exit->next->has_check = true;
        if (!exit_is_direct_call(exit))
            return;
    }
    for (int i = 0; i < successor_count(block); i++) {
        Block *next = successor(block, i);
        int need = block->words + next->heap_need;
        if (next->heap_need > 0 && need > HEAP_SLOP)
            next->has_check = true;
        if (!next->has_check && need > block->heap_need)
            block->heap_need = need;
    }
}

static bool pushes_call_frames(const Proc *proc) {
    VEC_EACH (i, proc->blocks) {
        const Exit *exit = &proc->blocks.items[i]->exit;
        if (exit_is_call(exit) && exit->next && !exit_is_direct_call(exit))
            return true;
    }
    return false;
}

void place_checks(Proc *proc) {
    VEC_EACH (i, proc->blocks) {
        proc->blocks.items[i]->has_check = proc->blocks.items[i]->is_loop;
    }
    if (proc->is_direct)
        place_direct_checks(proc);
    for (int i = proc->blocks.count - 1; i >= 0; i--)
        find_heap_need(proc->blocks.items[i]);
    if (!proc->is_thunk && !proc->is_direct) {
        Block *entry = proc->entry;
        entry->checks_stack = pushes_call_frames(proc);
        entry->has_check =
            entry->heap_need > 0 || entry->checks_stack || may_loop_by_tail_calls(proc);
    }
}
