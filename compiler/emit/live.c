// Liveness, one variable at a time: from each use, walk back to the definition. The work is
// proportional to the size of the answer, however many variables a Proc has.
#include "compiler/emit/passes.h"

#include "compiler/base/arena.h"
#include "compiler/base/diag.h"

typedef struct {
    const Proc *proc;
    int stamp;
    Block *block;           // The one whose uses are being noted.
    BlockVec *uses;         // By Local.index.
    BlockVec *predecessors; // By Block.order.
} Liveness;

static void note_use(Atom atom, void *context) {
    Liveness *liveness = context;
    if (atom.kind != ATOM_LOCAL)
        return;
    if (atom.local->stamp != liveness->stamp)
        INTERNAL_ERROR("%s uses a variable that it does not define", liveness->proc->name);
    VEC_PUSH(liveness->uses[atom.local->index], liveness->block);
}

static void mark_live(const Liveness *liveness, Local *local, const Block *home) {
    BlockVec *pending = &liveness->uses[local->index];
    while (pending->count > 0) {
        Block *block = VEC_POP(*pending);
        if (block == home || (block->live.count > 0 && VEC_LAST(block->live) == local))
            continue;
        VEC_PUSH(block->live, local);
        BlockVec predecessors = liveness->predecessors[block->order];
        VEC_EACH (i, predecessors) {
            VEC_PUSH(*pending, predecessors.items[i]);
        }
    }
}

void find_live_locals(StgProgram *program, Proc *proc) {
    Liveness liveness = {.proc = proc, .stamp = stg_new_stamp(program)};
    liveness.predecessors = NEW_ARRAY(BlockVec, proc->blocks.count);
    LocalVec locals = {0};
    BlockVec homes = {0};
    VEC_EACH (i, proc->blocks) {
        Block *block = proc->blocks.items[i];
        stg_add_definitions(block, &locals);
        while (homes.count < locals.count)
            VEC_PUSH(homes, block);
        for (int j = 0; j < successor_count(block); j++)
            VEC_PUSH(liveness.predecessors[successor(block, j)->order], block);
    }
    VEC_EACH (i, locals) {
        locals.items[i]->stamp = liveness.stamp;
        locals.items[i]->index = i;
    }
    liveness.uses = NEW_ARRAY(BlockVec, locals.count);
    VEC_EACH (i, proc->blocks) {
        liveness.block = proc->blocks.items[i];
        stg_each_use(liveness.block, note_use, &liveness);
    }
    VEC_EACH (i, locals) {
        mark_live(&liveness, locals.items[i], homes.items[i]);
    }
}
