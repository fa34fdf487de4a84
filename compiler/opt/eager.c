// Cheap eagerness. A variable is harmless if evaluating it takes a few steps that cannot fail.
// A thunk is harmless if it only computes with harmless variables, and a parameter if every call
// passes something harmless. Each parameter is assumed so until a call shows otherwise, which finds
// the counters and accumulators of loops. All that is harmless is then evaluated at once.
#include "compiler/core/walk.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/terms.h"

enum {
    MAX_STEPS = 16,
    MAX_ROUNDS = 40
};

typedef struct {
    bool is_harmless;
    bool is_declared;
    CoreVarVec params; // If it is a function.
} Harm;

static Harm *harm_of(CoreVar *var) {
    return NOTE_OF(Harm, var);
}

static bool is_harmless_atom(const Core *atom) {
    if (atom->kind != CORE_VAR) {
        return atom->kind == CORE_LIT;
    }
    return atom->var->rep != REP_LAZY || atom->var->is_evaluated || harm_of(atom->var)->is_harmless;
}

// Alternatives may be missing only where the context rules them out, so all must be there.
static bool is_exhaustive(const Core *expr) {
    if (expr->alts.count == 0) {
        return false;
    }
    const CoreAlt *last = &VEC_LAST(expr->alts);
    return last->kind == ALT_CON ? last->con->data->cons.count == expr->alts.count
                                 : last->kind != ALT_INT;
}

static bool is_harmless(const Core *expr, int *steps) {
    if (--*steps < 0) {
        return false;
    }
    if (expr->kind == CORE_LET) {
        CoreBind bind = expr->binds.items[0];
        const Core *value = bind.var->is_join ? bind.value->body : bind.value;
        return !expr->is_recursive && (bind.var->is_join || value->kind == CORE_CON) &&
               is_harmless(value, steps) && is_harmless(expr->body, steps);
    }
    if (expr->kind == CORE_CASE) {
        const Core *scrutinee = expr->scrutinee;
        bool harmless =
            is_exhaustive(expr) && (is_harmless_atom(scrutinee) || is_speculable(scrutinee));
        for (int i = 0; harmless && i < expr->alts.count; i++) {
            harmless = is_harmless(expr->alts.items[i].body, steps);
        }
        return harmless;
    }
    if (expr->kind == CORE_APP) {
        return callee_of(expr) && callee_of(expr)->is_join;
    }
    return expr->kind == CORE_CON || is_harmless_atom(expr);
}

static void declare(CoreVar *var, const Core *value) {
    Harm *harm = harm_of(var);
    if (harm->is_declared || value->kind != CORE_LAMBDA) {
        return;
    }
    *harm = (Harm){.is_harmless = true, .is_declared = true, .params = value->params};
    VEC_EACH (i, value->params) {
        harm_of(value->params.items[i])->is_harmless = true;
    }
}

static void record_call(CoreVar *function, CoreVec args, bool *changed) {
    CoreVarVec params = harm_of(function)->params;
    VEC_EACH (i, params) {
        Harm *param = harm_of(params.items[i]);
        if (param->is_harmless && (args.count < params.count || !is_harmless_atom(args.items[i]))) {
            param->is_harmless = false;
            *changed = true;
        }
    }
}

static void study(Core **slot, void *changed) {
    Core *expr = *slot;
    if (expr->kind == CORE_VAR) {
        record_call(expr->var, (CoreVec){0}, changed);
    } else if (expr->kind == CORE_APP && callee_of(expr)) {
        record_call(callee_of(expr), expr->args, changed);
        VEC_EACH (i, expr->args) {
            study(&expr->args.items[i], changed);
        }
        return;
    } else if (expr->kind == CORE_LET) {
        VEC_EACH (i, expr->binds) {
            declare(expr->binds.items[i].var, expr->binds.items[i].value);
        }
        CoreBind bind = expr->binds.items[0];
        int steps = MAX_STEPS;
        if (!expr->is_recursive && bind.value->kind != CORE_LAMBDA) {
            harm_of(bind.var)->is_harmless = is_harmless(bind.value, &steps);
        }
    }
    core_each_child(expr, study, changed);
}

static void rewrite(Core **slot, void *unused) {
    Core *expr = *slot;
    core_each_child(expr, rewrite, unused);
    if (expr->kind == CORE_LAMBDA) {
        VEC_EACH (i, expr->params) {
            CoreVar *param = expr->params.items[i];
            if (harm_of(param)->is_harmless && param->rep == REP_LAZY && !param->is_evaluated) {
                expr->body = eval_then(expr->site, core_var(expr->site, param), expr->body);
            }
        }
    } else if (expr->kind == CORE_LET && !expr->is_recursive) {
        CoreBind bind = expr->binds.items[0];
        if (!is_value(bind.value) && harm_of(bind.var)->is_harmless) {
            *slot = core_eval(expr->site, bind.value, bind.var, expr->body);
        }
    }
}

void evaluate_cheap_thunks(CoreProgram *program) {
    notes_clear();
    VEC_EACH (i, program->globals) {
        declare(program->globals.items[i], program->globals.items[i]->value);
    }
    bool changed = true;
    record_call(program->main, (CoreVec){0}, &changed);
    for (int round = 0; changed && round < MAX_ROUNDS; round++) {
        changed = false;
        for (int i = program->globals.count - 1; i >= 0; i--) {
            study(&program->globals.items[i]->value, &changed);
        }
    }
    for (int i = 0; !changed && i < program->globals.count; i++) {
        rewrite(&program->globals.items[i]->value, NULL);
    }
}
