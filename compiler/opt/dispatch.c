// A join point that starts by matching a parameter, and is only ever passed new constructors there,
// becomes one join point for each alternative. The constructors then need not be built:
//
//   join j p = case p of { L x -> a; R y -> b } in ... j (L u) ... j (R v)
//   =>  join jl x = a in join jr y = b in ... jl u ... jr v
//
// No code is copied. This is what removes the nested sums of a generic representation.
#include "compiler/core/walk.h"
#include "compiler/opt/copy.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/terms.h"

typedef struct {
    const Core *con;  // What a let binds it to.
    CoreVar *renamed; // For a parameter: its name in the alternative being moved.
} Note;

static const Core *con_of(const Core *atom) {
    if (atom->kind != CORE_VAR) {
        return NULL;
    }
    if (atom->var->is_global) {
        return atom->var->value->kind == CORE_CON ? atom->var->value : NULL;
    }
    return NOTE_OF(Note, atom->var)->con;
}

static int matched_param(const Core *lambda) {
    for (int i = 0; lambda->body->kind == CORE_CASE && i < lambda->params.count; i++) {
        if (is_var(lambda->body->scrutinee, lambda->params.items[i])) {
            return i;
        }
    }
    return -1;
}

// The jumps that reach each alternative, or NULL unless that is known of them all.
static CoreVec *sort_jumps(const Core *match, CoreVec jumps, int position) {
    VEC_EACH (i, jumps) {
        if (!con_of(jumps.items[i]->args.items[position])) {
            return NULL;
        }
    }
    CoreVec *sorted = NEW_ARRAY(CoreVec, match->alts.count);
    VEC_EACH (i, jumps) {
        int alt = find_alt(match, con_of(jumps.items[i]->args.items[position]));
        if (alt < 0) {
            return NULL;
        }
        VEC_PUSH(sorted[alt], jumps.items[i]);
    }
    return sorted;
}

static void rename_params(Core **slot, void *unused) {
    Core *expr = *slot;
    if (expr->kind == CORE_VAR && NOTE_OF(Note, expr->var)->renamed) {
        expr->var = NOTE_OF(Note, expr->var)->renamed;
    }
    core_each_child(expr, rename_params, unused);
}

// The new join point takes those of these that are used: the old one's parameters, the matched
// value and its fields.
static CoreVarVec offered_params(const Core *lambda, CoreAlt *alt) {
    CoreVarVec offered = core_vars(lambda->params.items, lambda->params.count);
    VEC_PUSH(offered, lambda->body->binder);
    CoreVarVec old = core_vars(offered.items, offered.count);
    VEC_EACH (i, old) {
        offered.items[i] = NOTE_OF(Note, old.items[i])->renamed = copy_var(old.items[i]);
    }
    rename_params(&alt->body, NULL);
    VEC_EACH (i, alt->vars) {
        VEC_PUSH(offered, alt->vars.items[i]);
    }
    return offered;
}

static void redirect(Core *jump, int position, CoreVar *join, CoreVarVec offered) {
    CoreVec values = core_args(jump->args.items, jump->args.count);
    VEC_PUSH(values, jump->args.items[position]);
    const Core *con = con_of(jump->args.items[position]);
    VEC_EACH (i, con->args) {
        VEC_PUSH(values, con->args.items[i]);
    }
    jump->function = core_var(jump->site, join);
    jump->args = (CoreVec){0};
    VEC_EACH (i, offered) {
        if (uses_of(offered.items[i])->count > 0) {
            VEC_PUSH(jump->args, arena_copy(values.items[i], sizeof(Core)));
        }
    }
    if (jump->args.count == 0) {
        VEC_PUSH(jump->args, core_void(jump->site));
    }
}

static CoreVarVec used_params(CoreVarVec offered, const Site *site) {
    CoreVarVec params = {0};
    VEC_EACH (i, offered) {
        if (uses_of(offered.items[i])->count > 0) {
            VEC_PUSH(params, offered.items[i]);
        }
    }
    return params.count > 0 ? params : CORE_VARS(new_temporary(REP_VOID, site));
}

// Binds the join point, or those that replace it, around `body`.
static Core *bind_join(CoreVar *join, Core *lambda, CoreVec jumps, Core *body) {
    int position = matched_param(lambda);
    Core *match = lambda->body;
    CoreVec *sorted = position >= 0 ? sort_jumps(match, jumps, position) : NULL;
    if (!sorted) {
        return core_let(lambda->site, join, lambda, body);
    }
    uses_of(lambda->params.items[position])->count--;
    VEC_EACH (i, match->alts) {
        if (sorted[i].count == 0) {
            continue;
        }
        CoreAlt *alt = &match->alts.items[i];
        CoreVar *part = copy_var(join);
        CoreVarVec offered = offered_params(lambda, alt);
        VEC_EACH (k, sorted[i]) {
            redirect(sorted[i].items[k], position, part, offered);
        }
        Core *value = core_lambda(lambda->site, used_params(offered, lambda->site), alt->body);
        body = bind_join(part, value, sorted[i], body);
    }
    return body;
}

static void dispatch_inside(Core **slot, void *unused) {
    Core *let = *slot;
    bool is_single = let->kind == CORE_LET && !let->is_recursive;
    if (is_single && let->binds.items[0].value->kind == CORE_CON) {
        NOTE_OF(Note, let->binds.items[0].var)->con = let->binds.items[0].value;
    }
    core_each_child(let, dispatch_inside, unused);
    if (is_single && let->binds.items[0].var->is_join) {
        CoreBind bind = let->binds.items[0];
        *slot = bind_join(bind.var, bind.value, uses_of(bind.var)->jumps, let->body);
    }
}

void dispatch_jumps(CoreProgram *program) {
    notes_clear();
    VEC_EACH (i, program->globals) {
        dispatch_inside(&program->globals.items[i]->value, NULL);
    }
}
