// Translates Core expressions into blocks.
//
// A case's scrutinee is lowered with a destination: the block that runs the alternatives. So frames
// never nest within a Proc. A call pushes one frame, which has all that the rest of the Proc needs.
#include "compiler/emit/lower.h"

#include "compiler/base/arena.h"
#include "compiler/base/diag.h"

#include <string.h>

Atom bind_local(CoreVar *var) {
    Atom atom = {.kind = ATOM_VOID};
    if (var->rep != REP_VOID) {
        atom = local_atom(stg_new_local(var->rep));
        atom.local->is_tagged = var->is_evaluated;
    }
    usage_of(var)->atom = atom;
    return atom;
}

LocalVec bind_locals(CoreVarVec vars) {
    LocalVec locals = {0};
    VEC_EACH (i, vars) {
        Atom atom = bind_local(vars.items[i]);
        if (atom.kind == ATOM_LOCAL)
            VEC_PUSH(locals, atom.local);
    }
    return locals;
}

Atom lower_atom(const Core *atom) {
    if (atom->kind == CORE_VAR)
        return usage_of(atom->var)->atom;
    switch (atom->literal.kind) {
    case LIT_INT:
        return (Atom){.kind = ATOM_INT, .integer = atom->literal.integer};
    case LIT_DOUBLE:
        return (Atom){.kind = ATOM_DOUBLE, .real = atom->literal.real};
    case LIT_STRING:
        return (Atom){.kind = ATOM_STRING, .string = atom->literal.string};
    case LIT_VOID:
        break;
    }
    return (Atom){.kind = ATOM_VOID};
}

static AtomVec lower_atoms(CoreVec args) {
    AtomVec atoms = {0};
    VEC_EACH (i, args) {
        VEC_PUSH(atoms, lower_atom(args.items[i]));
    }
    return atoms;
}

static AtomVec one_atom(Atom atom) {
    return (AtomVec){arena_copy(&atom, sizeof atom), 1, 1};
}

static AtomVec without_voids(AtomVec atoms) {
    AtomVec kept = {0};
    VEC_EACH (i, atoms) {
        if (atoms.items[i].kind != ATOM_VOID)
            VEC_PUSH(kept, atoms.items[i]);
    }
    return kept;
}

static bool may_be_thunk(Atom atom) {
    if (atom.kind == ATOM_STATIC)
        return static_is_caf(atom.object);
    return atom.kind == ATOM_LOCAL && atom.local->rep == REP_LAZY && !atom.local->is_tagged;
}

// Ends the current block, and goes on to fill the one that follows it.
static void end_block(Lowering *lowering, Exit exit) {
    lowering->block->exit = exit;
    lowering->block = exit.next;
}

static Local *add_step(Lowering *lowering, Step step) {
    VEC_PUSH(lowering->block->steps, step);
    return step.target;
}

Local *add_load(Lowering *lowering, Local *target, Atom object, int tag, int field) {
    Step load = {.kind = STEP_LOAD, .target = target, .tag = tag, .field = field};
    load.args = one_atom(object);
    return add_step(lowering, load);
}

void add_allocation(Lowering *lowering, ObjectVec objects, const Site *site) {
    int words = 0;
    VEC_EACH (i, objects) {
        if (info_words(objects.items[i].info) > MAX_OBJECT_WORDS)
            too_big(site, "variables used by one closure", MAX_OBJECT_WORDS - 1);
        words += info_words(objects.items[i].info);
    }
    // A heap check can only go at the start of a block.
    if (lowering->block->words + words > HEAP_SLOP)
        end_block(lowering, (Exit){.kind = EXIT_GOTO, .next = stg_new_block(site)});
    lowering->block->words += words;
    add_step(lowering, (Step){.kind = STEP_ALLOCATE, .objects = objects});
}

static bool values_fit(AtomVec values, LocalVec params) {
    if (values.count != params.count)
        return false;
    VEC_EACH (i, values) {
        if (rep_is_pointer(atom_rep(values.items[i])) != rep_is_pointer(params.items[i]->rep))
            return false;
    }
    return true;
}

static void yield(Lowering *lowering, AtomVec values, Block *destination, const Site *site) {
    values = without_voids(values);
    if (values.count > MAX_RESULTS)
        too_big(site, "components in an unboxed tuple", MAX_RESULTS);
    if (!destination)
        end_block(lowering, (Exit){.kind = EXIT_RETURN, .args = values});
    else if (values_fit(values, destination->params))
        end_block(lowering, (Exit){.kind = EXIT_GOTO, .args = values, .next = destination});
    else // Only an expression that never returns can stand where another shape is expected.
        end_block(lowering, (Exit){.kind = EXIT_UNREACHABLE});
}

// Returns the atom's value. The caller decides for how long that counts as tagged.
static Atom evaluate(Lowering *lowering, Atom atom, const Site *site) {
    if (!may_be_thunk(atom))
        return atom;
    if (atom.kind == ATOM_STATIC) {
        Step copy = {.kind = STEP_COPY, .target = stg_new_local(REP_LAZY), .args = one_atom(atom)};
        atom = local_atom(add_step(lowering, copy));
    }
    Block *next = stg_new_block(site);
    end_block(lowering,
              (Exit){.kind = EXIT_EVAL, .args = one_atom(atom), .next = next, .site = site});
    return atom;
}

static void lower_result_atom(Lowering *lowering, const Core *expr, Block *destination) {
    Atom atom = lower_atom(expr);
    if (may_be_thunk(atom) && !destination)
        end_block(lowering, (Exit){.kind = EXIT_ENTER, .args = one_atom(atom)});
    else
        yield(lowering, one_atom(evaluate(lowering, atom, expr->site)), destination, expr->site);
}

// Calls

// Adds the arguments whose parameters are pointers, or those whose parameters are other words.
static void add_arguments(AtomVec *out, const Function *function, AtomVec args, bool pointers) {
    VEC_EACH (i, function->params) {
        Rep rep = function->params.items[i]->rep;
        if (rep != REP_VOID && rep_is_pointer(rep) == pointers)
            VEC_PUSH(*out, args.items[i]);
    }
    VEC_EACH (i, function->lifted) {
        if (rep_is_pointer(function->lifted.items[i]->rep) == pointers)
            VEC_PUSH(*out, local_atom(function->lifted.items[i]));
    }
}

void call_function(Lowering *lowering, const CoreVar *var, Atom self, AtomVec args, Exit exit) {
    const Function *function = usage_of(var)->function;
    exit.kind = EXIT_CALL;
    exit.callee = function->proc;
    if (function->takes_self)
        VEC_PUSH(exit.args, self);
    add_arguments(&exit.args, function, args, true);
    add_arguments(&exit.args, function, args, false);
    end_block(lowering, exit);
}

static Atom box_if_unboxed(Lowering *lowering, Atom atom, const Site *site) {
    Rep rep = atom_rep(atom);
    if (rep != REP_INT && rep != REP_DOUBLE)
        return atom;
    return build_value(lowering, box_info(lowering), one_atom(atom), site);
}

// A block that receives a function, to apply it to the remaining arguments.
static Block *function_receiver(const Site *site, Atom *function) {
    Block *block = stg_new_block(site);
    *function = local_atom(stg_new_local(REP_LAZY));
    VEC_PUSH(block->params, function->local);
    return block;
}

static void lower_call(Lowering *lowering, const Core *expr, Block *destination) {
    const CoreVar *var = expr->function->var;
    const Usage *usage = usage_of(var);
    AtomVec args = lower_atoms(expr->args);
    Atom function = usage->atom;
    int done = 0;
    if (usage->arity > 0 && args.count >= usage->arity) {
        done = usage->arity;
        Block *next = done == args.count ? destination : function_receiver(expr->site, &function);
        call_function(lowering, var, usage->atom, args, (Exit){.next = next, .site = expr->site});
    }
    while (done < args.count) {
        Exit exit = {.kind = EXIT_APPLY, .args = one_atom(function), .site = expr->site};
        for (; done < args.count && exit.args.count <= MAX_ARITY; done++)
            VEC_PUSH(exit.args, box_if_unboxed(lowering, args.items[done], expr->site));
        exit.next = done == args.count ? destination : function_receiver(expr->site, &function);
        end_block(lowering, exit);
    }
}

static void lower_jump(Lowering *lowering, const Core *expr) {
    const Usage *usage = usage_of(expr->function->var);
    Exit exit = {.kind = EXIT_GOTO, .next = usage->join};
    VEC_EACH (i, usage->join_params) {
        if (usage->join_params.items[i]->rep != REP_VOID)
            VEC_PUSH(exit.args, lower_atom(expr->args.items[i]));
    }
    end_block(lowering, exit);
}

// Primitives

static AtomVec prim_arguments(const Core *expr) {
    AtomVec args = {0};
    VEC_EACH (i, expr->args) {
        if (expr->prim->params.items[i] != REP_VOID)
            VEC_PUSH(args, lower_atom(expr->args.items[i]));
    }
    return args;
}

// Runs a primitive that is plain C. Returns its one result that is not void, if it has one.
static Atom run_prim(Lowering *lowering, const Core *expr) {
    const CorePrim *prim = expr->prim;
    Step step = {.kind = STEP_PRIM, .prim = prim, .args = prim_arguments(expr)};
    if (strcmp(prim->name, "identity") == 0)
        return lower_atom(expr->args.items[0]);
    if (strcmp(prim->name, "con_tag") == 0)
        step.kind = STEP_INDEX;
    VEC_EACH (i, prim->results) {
        if (prim->results.items[i] != REP_VOID && !prim->never_returns)
            step.target = stg_new_local(prim->results.items[i]);
    }
    add_step(lowering, step);
    return step.target ? local_atom(step.target) : (Atom){.kind = ATOM_VOID};
}

static void lower_prim(Lowering *lowering, const Core *expr, Block *destination) {
    const CorePrim *prim = expr->prim;
    if (prim->is_block) {
        Exit exit = {.kind = EXIT_PRIM, .prim = prim, .site = expr->site};
        exit.args = prim_arguments(expr);
        exit.next = prim->never_returns ? NULL : destination;
        end_block(lowering, exit);
        return;
    }
    Atom result = run_prim(lowering, expr);
    if (prim->never_returns)
        end_block(lowering, (Exit){.kind = EXIT_UNREACHABLE});
    else
        yield(lowering, one_atom(result), destination, expr->site);
}

// Cases

static void lower_alt(Lowering *lowering, const CoreAlt *alt, Atom value, Block *destination) {
    if (alt->kind == ALT_CON) {
        const Layout *layout = layout_of(lowering, alt->con);
        VEC_EACH (i, alt->vars) {
            CoreVar *var = alt->vars.items[i];
            if (!usage_of(var)->is_used || layout->slots[i] < 0)
                continue;
            add_load(lowering, bind_local(var).local, value, info_tag(layout->info),
                     layout->slots[i]);
        }
    }
    lower_expr(lowering, alt->body, destination);
}

static void end_with_switch(Block *block, Exit exit, Atom value) {
    exit.kind = EXIT_SWITCH;
    exit.args = one_atom(value);
    block->exit = exit;
}

// The constructors that share the last tag are told apart by a second switch, on their index.
static Block *switch_on_index(Exit exit, Atom value, const Site *site) {
    Block *block = stg_new_block(site);
    Step step = {.kind = STEP_INDEX, .target = stg_new_local(REP_INT), .args = one_atom(value)};
    VEC_PUSH(block->steps, step);
    end_with_switch(block, exit, local_atom(step.target));
    return block;
}

static void lower_alts(Lowering *lowering, CoreAltVec alts, Atom value, Block *destination) {
    if (alts.count == 0) {
        end_block(lowering, (Exit){.kind = EXIT_UNREACHABLE});
        return;
    }
    if (alts.count == 1) {
        lower_alt(lowering, &alts.items[0], value, destination);
        return;
    }
    Block *head = lowering->block;
    Exit first = {.on_tag = alts.items[0].kind == ALT_CON};
    Exit second = {0};
    VEC_EACH (i, alts) {
        const CoreAlt *alt = &alts.items[i];
        Block *block = lowering->block = stg_new_block(alt->body->site);
        if (i == alts.count - 1) // It is never tested.
            first.next = second.next = block;
        else if (alt->kind == ALT_INT)
            VEC_PUSH(first.cases, ((SwitchCase){alt->integer, block}));
        else if (constructor_tag(alt->con->index) < TAG_IN_INFO)
            VEC_PUSH(first.cases, ((SwitchCase){constructor_tag(alt->con->index), block}));
        else
            VEC_PUSH(second.cases, ((SwitchCase){alt->con->index, block}));
        lower_alt(lowering, alt, value, destination);
    }
    if (second.cases.count > 0)
        VEC_PUSH(first.cases,
                 ((SwitchCase){TAG_IN_INFO, switch_on_index(second, value, head->site)}));
    end_with_switch(head, first, value);
}

// The variables that name the scrutinee's results.
static CoreVarVec case_results(const Core *expr) {
    return expr->binder ? CORE_VARS(expr->binder) : expr->alts.items[0].vars;
}

// Computes the scrutinee, and binds the case's binder or the variables of its tuple.
static void lower_scrutinee(Lowering *lowering, const Core *expr) {
    const Core *scrutinee = expr->scrutinee;
    const Site *site = scrutinee->site ? scrutinee->site : expr->site;
    CoreVarVec results = case_results(expr);
    if (core_is_atom(scrutinee) && expr->binder) {
        usage_of(expr->binder)->atom = evaluate(lowering, lower_atom(scrutinee), site);
    } else if (scrutinee->kind == CORE_PRIM && !scrutinee->prim->is_block &&
               !scrutinee->prim->never_returns) {
        Atom result = run_prim(lowering, scrutinee);
        VEC_EACH (i, results) {
            if (results.items[i]->rep != REP_VOID)
                usage_of(results.items[i])->atom = result;
        }
    } else {
        Block *next = stg_new_block(site);
        next->params = bind_locals(results);
        lower_expr(lowering, scrutinee, next);
        lowering->block = next;
    }
}

static void lower_case(Lowering *lowering, const Core *expr, Block *destination) {
    lower_scrutinee(lowering, expr);
    Atom value = expr->binder ? usage_of(expr->binder)->atom : (Atom){.kind = ATOM_VOID};
    bool becomes_tagged = value.kind == ATOM_LOCAL && !value.local->is_tagged;
    if (becomes_tagged)
        value.local->is_tagged = true;
    lower_alts(lowering, expr->alts, value, destination);
    if (becomes_tagged)
        value.local->is_tagged = false;
}

static void lower_joins(Lowering *lowering, const Core *let, Block *destination) {
    Block *current = lowering->block;
    VEC_EACH (i, let->binds) {
        const Core *lambda = let->binds.items[i].value;
        Usage *usage = usage_of(let->binds.items[i].var);
        usage->join = stg_new_block(lambda->site);
        usage->join->params = bind_locals(lambda->params);
        usage->join_params = lambda->params;
    }
    VEC_EACH (i, let->binds) {
        lowering->block = usage_of(let->binds.items[i].var)->join;
        lower_expr(lowering, let->binds.items[i].value->body, destination);
    }
    lowering->block = current;
}

void lower_expr(Lowering *lowering, const Core *expr, Block *destination) {
    switch (expr->kind) {
    case CORE_VAR:
    case CORE_LIT:
        lower_result_atom(lowering, expr, destination);
        break;
    case CORE_APP:
        if (expr->function->var->is_join)
            lower_jump(lowering, expr);
        else
            lower_call(lowering, expr, destination);
        break;
    case CORE_CON: {
        Info *info = layout_of(lowering, expr->con)->info;
        Atom value = build_value(lowering, info, constructor_atoms(lowering, expr), expr->site);
        yield(lowering, one_atom(value), destination, expr->site);
        break;
    }
    case CORE_PRIM:
        lower_prim(lowering, expr, destination);
        break;
    case CORE_TUPLE:
        yield(lowering, lower_atoms(expr->args), destination, expr->site);
        break;
    case CORE_LAMBDA:
        INTERNAL_ERROR("a lambda is not a right-hand side");
    case CORE_LET:
        if (expr->binds.items[0].var->is_join)
            lower_joins(lowering, expr, destination);
        else
            lower_bindings(lowering, expr);
        lower_expr(lowering, expr->body, destination);
        break;
    case CORE_CASE:
        lower_case(lowering, expr, destination);
        break;
    }
}

StgProgram *lower_program(CoreProgram *core) {
    Lowering lowering = {.program = NEW(StgProgram)};
    find_usage(core);
    lower_globals(&lowering, core->globals);
    lowering.program->main = usage_of(core->main)->atom;
    VEC_EACH (i, lowering.program->procs) {
        stg_order_blocks(lowering.program->procs.items[i]);
    }
    return lowering.program;
}
