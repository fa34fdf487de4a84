// Cuts a large Proc into pieces, since a C compiler's time grows faster than a function's size.
//
// The blocks are taken in order, and each run of a certain weight is a piece. An edge between two
// pieces becomes an EXIT_BOUNCE. That is a call, so plan_frames puts them in different C functions.
#include "compiler/emit/passes.h"

#include "compiler/base/arena.h"

#include <stdlib.h>

// A weight is roughly a number of lines of C.
enum {
    LARGE_WEIGHT = 3000,
    PIECE_WEIGHT = 600,
    CALL_WEIGHT = 12,
    MAX_STEPS = 200, // In one block of a large Proc.
    MAX_CASES = 64,  // In one of its switches.
};

static int block_weight(const Block *block) {
    const Exit *exit = &block->exit;
    bool has_frame = exit->next && (exit->kind == EXIT_EVAL || exit_is_call(exit));
    return 2 + block->steps.count + block->words + exit->args.count + exit->cases.count +
           (has_frame ? CALL_WEIGHT : 0);
}

bool proc_is_large(const Proc *proc) {
    int weight = 0;
    VEC_EACH (i, proc->blocks) {
        weight += block_weight(proc->blocks.items[i]);
    }
    return weight > LARGE_WEIGHT;
}

static Block *block_like(const Block *model) {
    Block *block = stg_new_block(model->site);
    block->can_return = model->can_return;
    return block;
}

static int step_words(const Step *step) {
    int words = 0;
    VEC_EACH (i, step->objects) {
        words += info_words(step->objects.items[i].info);
    }
    return words;
}

// Returns the last of the blocks that it makes.
static Block *split_steps(Block *block) {
    StepVec steps = block->steps;
    Exit exit = block->exit;
    block->steps = (StepVec){0};
    block->words = 0;
    VEC_EACH (i, steps) {
        if (block->steps.count == MAX_STEPS) {
            block->exit = (Exit){.kind = EXIT_GOTO, .next = block_like(block)};
            block = block->exit.next;
        }
        VEC_PUSH(block->steps, steps.items[i]);
        block->words += step_words(&steps.items[i]);
    }
    block->exit = exit;
    return block;
}

static int compare_cases(const void *left, const void *right) {
    int64_t a = ((const SwitchCase *)left)->value;
    int64_t b = ((const SwitchCase *)right)->value;
    return (a > b) - (a < b);
}

static Block *part_of_switch(const Block *whole, int first, int count) {
    Block *part = block_like(whole);
    part->exit = whole->exit;
    part->exit.cases.items += first;
    part->exit.cases.count = part->exit.cases.capacity = count;
    return part;
}

// Makes a switch with sorted cases into a binary search among narrow ones.
static void split_switch(Block *block) {
    static Rep ints[] = {REP_INT, REP_INT};
    static const CorePrim less = {
        .name = "int_lt", .params = {ints, 2, 2}, .results = {ints, 1, 1}};
    int count = block->exit.cases.count;
    if (count <= MAX_CASES)
        return;
    Block *low = part_of_switch(block, 0, count / 2);
    Block *high = part_of_switch(block, count / 2, count - count / 2);
    Step test = {.kind = STEP_PRIM, .prim = &less, .target = stg_new_local(REP_INT)};
    VEC_PUSH(test.args, block->exit.args.items[0]);
    VEC_PUSH(test.args, ((Atom){.kind = ATOM_INT, .integer = high->exit.cases.items[0].value}));
    VEC_PUSH(block->steps, test);
    block->exit = (Exit){.kind = EXIT_SWITCH, .next = high};
    VEC_PUSH(block->exit.args, local_atom(test.target));
    VEC_PUSH(block->exit.cases, ((SwitchCase){1, low}));
    split_switch(low);
    split_switch(high);
}

// The entry is left alone: its loads must come before any safe point.
static void split_blocks(Proc *proc) {
    for (int i = 1; i < proc->blocks.count; i++) {
        Block *block = split_steps(proc->blocks.items[i]);
        if (block->exit.cases.count > MAX_CASES) {
            qsort(block->exit.cases.items, (size_t)block->exit.cases.count, sizeof(SwitchCase),
                  compare_cases);
            split_switch(block);
        }
    }
}

static Block *new_bounce(Block *target) {
    Block *bounce = block_like(target);
    VEC_EACH (i, target->params) {
        VEC_PUSH(bounce->params, stg_new_local(target->params.items[i]->rep));
    }
    bounce->exit =
        (Exit){.kind = EXIT_BOUNCE, .args = atoms_of_locals(bounce->params), .next = target};
    return bounce;
}

// Where a block is, and the latest bounce to it, which the edges from one piece share.
typedef struct {
    int piece;
    Block *bounce;
    int bounce_piece;
} Place;

static void cut_edge(Place *places, int from_piece, Block **edge) {
    Place *place = &places[(*edge)->order];
    if (place->piece == from_piece || (*edge)->params.count > MAX_RESULTS)
        return;
    if (!place->bounce || place->bounce_piece != from_piece) {
        place->bounce = new_bounce(*edge);
        place->bounce_piece = from_piece;
    }
    *edge = place->bounce;
}

static void cut_edges(Proc *proc) {
    Place *places = NEW_ARRAY(Place, proc->blocks.count);
    int weight = 0;
    VEC_EACH (i, proc->blocks) {
        places[i].piece = weight / PIECE_WEIGHT;
        weight += block_weight(proc->blocks.items[i]);
    }
    VEC_EACH (i, proc->blocks) {
        Exit *exit = &proc->blocks.items[i]->exit;
        VEC_EACH (j, exit->cases) {
            cut_edge(places, places[i].piece, &exit->cases.items[j].block);
        }
        if (exit->next && (!exit_is_call(exit) || exit_is_direct_call(exit)))
            cut_edge(places, places[i].piece, &exit->next);
    }
}

void cut_into_pieces(Proc *proc) {
    if (!proc_is_large(proc))
        return;
    split_blocks(proc);
    stg_order_blocks(proc);
    cut_edges(proc);
    stg_order_blocks(proc);
}
