// Building and walking STG.
#include "compiler/emit/stg.h"

#include "compiler/base/arena.h"
#include "compiler/base/diag.h"

void too_big(const Site *site, const char *what, int limit) {
    diag_error(site ? site->pos : (Pos){0}, "too many %s (the limit is %d)", what, limit);
}

uint32_t stg_unique(StgProgram *program, Key key) {
    for (;; key = key_mix(key, 0)) {
        const void *entry = (const void *)((uintptr_t)(uint32_t)key + 1);
        if (!map_get(&program->numbers, entry)) {
            map_put(&program->numbers, entry, program);
            return (uint32_t)key;
        }
    }
}

Owner *stg_change_owner(StgProgram *program, Key key, const Site *site) {
    Owner *old = program->owner;
    program->owner = NEW(Owner);
    program->owner->key = key;
    program->owner->file = site && site->pos.source ? site->pos.source->path : "";
    return old;
}

static Label new_label(StgProgram *program) {
    Owner *owner = program->owner;
    return (Label){stg_unique(program, key_mix(owner->key, owner->labels++)), owner};
}

Local *stg_new_local(Rep rep) {
    Local *local = NEW(Local);
    local->rep = rep;
    return local;
}

Block *stg_new_block(const Site *site) {
    Block *block = NEW(Block);
    block->site = site;
    return block;
}

Proc *stg_new_proc(StgProgram *program, Symbol name, const Site *site) {
    Proc *proc = NEW(Proc);
    proc->id = program->procs.count;
    proc->label = new_label(program);
    proc->name = name;
    proc->entry = stg_new_block(site);
    VEC_PUSH(program->procs, proc);
    return proc;
}

Info *stg_new_info(StgProgram *program, Info info) {
    info.label = new_label(program);
    Info *copy = arena_copy(&info, sizeof info);
    VEC_PUSH(program->infos, copy);
    return copy;
}

Static *stg_new_static(StgProgram *program, Info *info) {
    Static *object = NEW(Static);
    object->id = program->statics.count;
    object->label = new_label(program);
    object->info = info;
    VEC_PUSH(program->statics, object);
    return object;
}

int stg_new_stamp(StgProgram *program) {
    return ++program->stamps;
}

Rep atom_rep(Atom atom) {
    switch (atom.kind) {
    case ATOM_LOCAL:
        return atom.local->rep;
    case ATOM_STATIC:
        return REP_LAZY;
    case ATOM_INT:
    case ATOM_STRING:
        return REP_INT;
    case ATOM_DOUBLE:
        return REP_DOUBLE;
    case ATOM_VOID:
        break;
    }
    return REP_VOID;
}

AtomVec atoms_of_locals(LocalVec locals) {
    AtomVec atoms = {0};
    VEC_EACH (i, locals) {
        VEC_PUSH(atoms, local_atom(locals.items[i]));
    }
    return atoms;
}

int constructor_tag(int index) {
    return index + 1 < TAG_IN_INFO ? index + 1 : TAG_IN_INFO;
}

int info_tag(const Info *info) {
    if (info->kind == INFO_CONSTRUCTOR)
        return constructor_tag(info->index);
    return info->kind == INFO_FUNCTION ? TAG_VALUE : 0;
}

LocalVec pointers_first(LocalVec locals) {
    LocalVec sorted = {0};
    for (int pass = 0; pass < 2; pass++) {
        VEC_EACH (i, locals) {
            if (rep_is_pointer(locals.items[i]->rep) == (pass == 0))
                VEC_PUSH(sorted, locals.items[i]);
        }
    }
    return sorted;
}

int count_pointers(LocalVec locals) {
    int count = 0;
    VEC_EACH (i, locals) {
        count += rep_is_pointer(locals.items[i]->rep);
    }
    return count;
}

static void visit_atoms(AtomVec atoms, void (*visit)(Atom atom, void *context), void *context) {
    VEC_EACH (i, atoms) {
        visit(atoms.items[i], context);
    }
}

void stg_each_use(const Block *block, void (*visit)(Atom atom, void *context), void *context) {
    VEC_EACH (i, block->steps) {
        const Step *step = &block->steps.items[i];
        visit_atoms(step->args, visit, context);
        VEC_EACH (j, step->objects) {
            visit_atoms(step->objects.items[j].fields, visit, context);
        }
    }
    visit_atoms(block->exit.args, visit, context);
}

void stg_add_definitions(const Block *block, LocalVec *locals) {
    VEC_EACH (i, block->params) {
        VEC_PUSH(*locals, block->params.items[i]);
    }
    VEC_EACH (i, block->steps) {
        const Step *step = &block->steps.items[i];
        if (step->target)
            VEC_PUSH(*locals, step->target);
        VEC_EACH (j, step->objects) {
            VEC_PUSH(*locals, step->objects.items[j].target);
        }
    }
}

static void add_in_postorder(Block *block, BlockVec *blocks) {
    block->is_visited = true;
    for (int i = successor_count(block) - 1; i >= 0; i--) {
        if (!successor(block, i)->is_visited)
            add_in_postorder(successor(block, i), blocks);
    }
    VEC_PUSH(*blocks, block);
}

void stg_order_blocks(Proc *proc) {
    VEC_EACH (i, proc->blocks) {
        proc->blocks.items[i]->is_visited = proc->blocks.items[i]->is_loop = false;
    }
    proc->blocks = (BlockVec){0};
    BlockVec postorder = {0};
    add_in_postorder(proc->entry, &postorder);
    while (postorder.count > 0) {
        Block *block = VEC_POP(postorder);
        block->order = proc->blocks.count;
        VEC_PUSH(proc->blocks, block);
    }
    VEC_EACH (i, proc->blocks) {
        Block *block = proc->blocks.items[i];
        for (int j = 0; j < successor_count(block); j++) {
            if (successor(block, j)->order <= block->order)
                successor(block, j)->is_loop = true;
        }
    }
}
