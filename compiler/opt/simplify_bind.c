// Simplifying bindings: which are moved to their use, and what is learnt from the others.
#include "compiler/core/walk.h"
#include "compiler/opt/simplifier.h"
#include "compiler/opt/terms.h"

enum {
    // A thunk of this many primitive operations or fewer costs more to build than to run.
    MAX_SPECULATION = 8,
    // What follows a loop moves into its exit only if it has no more nodes than this. Otherwise a
    // long run of loops would nest, and each analysis would take quadratic time over it.
    MAX_EXIT_NODES = 400,
};

static bool always_fails(const Core *expr) {
    while (expr->kind == CORE_LET || (expr->kind == CORE_CASE && expr->alts.count == 1)) {
        expr = expr->kind == CORE_LET ? expr->body : expr->alts.items[0].body;
    }
    if (expr->kind == CORE_CASE) {
        return expr->alts.count == 0;
    }
    return expr->kind == CORE_PRIM && expr->prim->never_returns;
}

// An effect may come before the failure, and then the caller must not be thought strict in all.
static bool has_effect_first(const Core *expr) {
    while (expr->kind == CORE_LET || (expr->kind == CORE_CASE && expr->alts.count == 1)) {
        if (expr->kind == CORE_CASE && (!expr->binder || expr->binder->rep == REP_VOID)) {
            return true;
        }
        expr = expr->kind == CORE_LET ? expr->body : expr->alts.items[0].body;
    }
    return false;
}

void learn_binding(CoreVar *var, Core *output) {
    Known *known = known_of(var);
    bool is_function = output->kind == CORE_LAMBDA;
    bool breaks_loop = uses_of(var)->is_loop_breaker;
    const Core *body = is_function ? output->body : output;
    var->is_evaluated = is_value(output);
    known->con = output->kind == CORE_CON ? output : NULL;
    known->params = is_function ? output->params : (CoreVarVec){0};
    known->unfolding = is_function && !breaks_loop && var->pragma != INLINE_NEVER ? output : NULL;
    known->guidance = NULL;
    known->fails = !breaks_loop && always_fails(body) && !has_effect_first(body);
}

Core *bind_output(Simplifier *s, CoreVar *var, Core *output) {
    if (core_is_atom(output)) {
        known_of(var)->replacement = output;
        return output;
    }
    learn_binding(var, output);
    frames_push(s, core_let(var->site, var, output, NULL));
    return core_var(var->site, var);
}

// Moving a definition to its only use must not repeat its work or its allocation.
static bool can_suspend(CoreVar *var, Core *value) {
    const Uses *uses = uses_of(var);
    if (uses->count != 1 || uses->is_loop_breaker || var->pragma == INLINE_NEVER ||
        facts_of(var)->is_selection) {
        return false;
    }
    if (uses->under_lambda && var->is_join) {
        return core_count_nodes(value, MAX_EXIT_NODES) <= MAX_EXIT_NODES;
    }
    return !uses->under_lambda || (value->kind == CORE_LAMBDA && uses->is_called);
}

static Core *simplify_lazily(Simplifier *s, Core *value) {
    Mark mark = frames_mark(s);
    Core *output = simplify(s, value, NULL);
    // What was a constructor must stay one, as a strict field may hold it.
    bool floats = value->kind == CORE_CON || ((is_value(output) || core_is_atom(output)) &&
                                              frames_cost(s, mark) <= MAX_SPECULATION);
    return floats ? output : frames_wrap(s, mark, output);
}

void simplify_binding(Simplifier *s, CoreVar *var, Core *value, bool may_suspend) {
    value = resolve(value);
    while (value->kind == CORE_VAR && known_of(value->var)->suspended) {
        Known *known = known_of(value->var);
        var->site = value->var->site ? value->var->site : var->site;
        value = known->suspended;
        known->suspended = NULL;
    }
    if (core_is_atom(value)) {
        known_of(var)->replacement = value;
    } else if (may_suspend && can_suspend(var, value)) {
        known_of(var)->suspended = value;
    } else if (uses_of(var)->count > 0) {
        if (!site_is_user(var->site) && value->site) {
            var->site = value->site;
        }
        var->is_one_shot = false;
        bind_output(s, var, simplify_lazily(s, value));
    }
}

// case (join j x = e in b) of alts  =>  join j x = case e of alts in case b of alts
static Core *simplify_join(Simplifier *s, const Core *lambda, const Cont *shared) {
    return core_lambda(lambda->site, lambda->params, simplify_body(s, lambda->body, shared));
}

Core *simplify_member(Simplifier *s, Core *value, CoreBindVec *floated) {
    Mark mark = frames_mark(s);
    Core *output = simplify(s, value, NULL);
    if (is_value(output) && frames_cost(s, mark) == 0) {
        frames_take_lets(s, mark, floated);
    }
    return frames_wrap(s, mark, output);
}

static void simplify_letrec(Simplifier *s, const Core *let, const Cont *shared) {
    CoreBindVec kept = {0};
    VEC_EACH (i, let->binds) {
        CoreBind bind = let->binds.items[i];
        bind.var->is_evaluated = is_value(bind.value);
        if (bind.value->kind != CORE_LAMBDA || !can_suspend(bind.var, bind.value)) {
            known_of(bind.var)->params =
                bind.value->kind == CORE_LAMBDA ? bind.value->params : (CoreVarVec){0};
            VEC_PUSH(kept, bind);
        } else {
            known_of(bind.var)->suspended = bind.value;
        }
    }
    CoreBindVec binds = {0};
    VEC_EACH (i, kept) {
        CoreVar *var = kept.items[i].var;
        Core *value = kept.items[i].value;
        Core *output =
            var->is_join ? simplify_join(s, value, shared) : simplify_member(s, value, &binds);
        if (core_is_atom(output) && !uses_of(var)->is_loop_breaker) {
            known_of(var)->replacement = output;
        } else {
            learn_binding(var, output);
            VEC_PUSH(binds, ((CoreBind){var, output}));
        }
    }
    if (binds.count) {
        frames_push(s, core_letrec(let->site, binds, NULL));
    }
}

const Cont *simplify_let(Simplifier *s, const Core *let, const Cont *cont) {
    CoreBind first = let->binds.items[0];
    bool keeps_join =
        first.var->is_join && (let->is_recursive || !can_suspend(first.var, first.value));
    cont = keeps_join ? share_cont(s, cont) : cont;
    if (let->is_recursive) {
        simplify_letrec(s, let, cont);
    } else if (keeps_join) {
        bind_output(s, first.var, simplify_join(s, first.value, cont));
    } else {
        simplify_binding(s, first.var, first.value, true);
    }
    return cont;
}
