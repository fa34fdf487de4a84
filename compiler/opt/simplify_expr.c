// The simplifier's walk over expressions. See Note [The simplifier].
#include "compiler/opt/fold.h"
#include "compiler/opt/simplifier.h"
#include "compiler/opt/terms.h"

Core *write_atom(const Core *atom, const Site *site) {
    if (atom->kind == CORE_LIT) {
        return core_literal(site, atom->literal);
    }
    if (atom->var->rep == REP_VOID) {
        return core_void(site); // See Note [Effects].
    }
    known_of(atom->var)->is_written = true;
    return core_var(site, atom->var);
}

Core *resolve(Core *expr) {
    while (expr->kind == CORE_VAR && known_of(expr->var)->replacement) {
        expr = known_of(expr->var)->replacement;
    }
    return expr;
}

static Core *simplify_arg(Simplifier *s, Core *arg) {
    Core *atom = resolve(arg);
    if (atom->kind == CORE_LIT || (atom->kind == CORE_VAR && !known_of(atom->var)->suspended)) {
        return write_atom(atom, arg->site);
    }
    // A suspended definition comes to rest here, under its own name.
    bool named = atom->kind == CORE_VAR;
    CoreVar *var = named ? atom->var : new_temporary(REP_LAZY, arg->site);
    Core *value = named ? known_of(var)->suspended : arg;
    known_of(var)->suspended = NULL;
    uses_of(var)->count = 1;
    simplify_binding(s, var, value, false);
    return write_atom(resolve(core_var(arg->site, var)), arg->site);
}

// From the right, so that each element of a long list is bound next to its own cell.
CoreVec simplify_args(Simplifier *s, CoreVec args) {
    CoreVec atoms = core_args(args.items, args.count);
    for (int i = args.count - 1; i >= 0; i--) {
        atoms.items[i] = simplify_arg(s, args.items[i]);
    }
    return atoms;
}

const Cont *cont_apply(const Site *site, CoreVec args, const Cont *next) {
    if (args.count == 0) {
        return next;
    }
    if (next && next->kind == CONT_APPLY) {
        args = core_args(args.items, args.count);
        VEC_EACH (i, next->args) {
            VEC_PUSH(args, next->args.items[i]);
        }
        next = next->next;
    }
    Cont *cont = NEW(Cont);
    *cont = (Cont){.kind = CONT_APPLY, .site = site, .args = args, .next = next};
    return cont;
}

// `output` is a result that must be named before it can be applied.
static Core *name_function(Simplifier *s, Core *output) {
    if (output->kind == CORE_VAR) {
        return output;
    }
    Core *evaluation = eval_then(output->site, output, NULL);
    evaluation->binder->is_evaluated = true;
    frames_push(s, evaluation);
    return core_var(output->site, evaluation->binder);
}

Core *rebuild(Simplifier *s, Core *output, const Cont *cont) {
    if (!cont) {
        return core_is_atom(output) ? write_atom(output, output->site) : output;
    }
    if (cont->kind == CONT_CASE) {
        return rebuild_case(s, output, cont);
    }
    if (cont->kind == CONT_FOLD) {
        return rebuild_fold(s, output, cont);
    }
    Core *function = write_atom(name_function(s, output), cont->site);
    Core *call = core_app(cont->site, function, simplify_args(s, cont->args));
    return rebuild(s, call, cont->next);
}

static Core *simplify_var(Simplifier *s, Core *expr, const Cont *cont) {
    Core *atom = resolve(expr);
    if (atom->kind == CORE_LIT) {
        return rebuild(s, core_literal(expr->site, atom->literal), cont);
    }
    Known *known = known_of(atom->var);
    if (known->suspended) {
        Core *value = known->suspended;
        known->suspended = NULL;
        s->changed |= cont && cont->kind != CONT_FOLD;
        return simplify(s, value, cont);
    }
    return simplify_call(s, core_var(expr->site, atom->var), cont);
}

// The matched value that a new constructor would only duplicate, or NULL.
static Core *existing_con(const Core *con) {
    const Core *first = con->args.count ? con->args.items[0] : NULL;
    CoreVar *owner = first && first->kind == CORE_VAR ? known_of(first->var)->field_of : NULL;
    const Core *held = owner ? known_of(owner)->con : NULL;
    if (!held || held->con != con->con) {
        return NULL;
    }
    VEC_EACH (i, con->args) {
        if (!same_atom(con->args.items[i], held->args.items[i])) {
            return NULL;
        }
    }
    return core_var(con->site, owner);
}

static Core *simplify_data(Simplifier *s, const Core *expr, const Cont *cont) {
    Core *matched = cont && cont->kind == CONT_CASE ? match_directly(s, expr, cont) : NULL;
    if (matched) {
        return matched;
    }
    CoreVec args = simplify_args(s, expr->args);
    if (expr->kind == CORE_TUPLE) {
        return rebuild(s, core_tuple(expr->site, args), cont);
    }
    Core *con = core_con(expr->site, expr->con, args);
    Core *existing = s->phase == PHASE_FINAL ? existing_con(con) : NULL;
    return rebuild(s, existing ? existing : con, cont);
}

static Core *simplify_prim(Simplifier *s, const Core *expr, const Cont *cont) {
    Core *call = core_prim(expr->site, expr->prim, simplify_args(s, expr->args));
    if (expr->prim->never_returns) {
        return call;
    }
    Core *folded = fold_primitive(call);
    s->changed |= folded != NULL;
    return rebuild(s, folded ? folded : call, cont);
}

static Core *beta_reduce(Simplifier *s, const Core *lambda, const Cont *cont) {
    CoreVarVec params = lambda->params;
    int passed = cont->args.count < params.count ? cont->args.count : params.count;
    CoreVarVec left = core_vars(params.items + passed, params.count - passed);
    // Occurrence analysis took the lambda to have all its arguments at once.
    bool runs_once = left.count == 0 || left.items[0]->is_one_shot;
    for (int i = 0; i < passed; i++) {
        uses_of(params.items[i])->under_lambda |= !runs_once;
        simplify_binding(s, params.items[i], cont->args.items[i], true);
    }
    s->changed = true;
    CoreVec later = slice_args(cont->args, passed, cont->args.count);
    return simplify(s, core_lambda(lambda->site, left, lambda->body),
                    cont_apply(cont->site, later, cont->next));
}

static Core *simplify_lambda(Simplifier *s, const Core *lambda, const Cont *cont) {
    if (cont && cont->kind == CONT_APPLY) {
        return beta_reduce(s, lambda, cont);
    }
    Core *body = simplify_body(s, lambda->body, NULL);
    CoreVarVec params = lambda->params;
    if (body->kind == CORE_LAMBDA) {
        params = core_vars(params.items, params.count);
        VEC_EACH (i, body->params) {
            VEC_PUSH(params, body->params.items[i]);
        }
        body = body->body;
        s->changed = true;
    }
    return rebuild(s, core_lambda(lambda->site, params, body), cont);
}

static const Cont *cont_case(Core *match, const Cont *next) {
    Cont *cont = NEW(Cont);
    *cont = (Cont){.kind = CONT_CASE, .site = match->site, .match = match, .next = next};
    return cont;
}

Core *simplify(Simplifier *s, Core *expr, const Cont *cont) {
    switch (expr->kind) {
    case CORE_VAR:
        return simplify_var(s, expr, cont);
    case CORE_LIT:
        return rebuild(s, expr, cont);
    case CORE_APP:
        return simplify(s, expr->function, cont_apply(expr->site, expr->args, cont));
    case CORE_PRIM:
        return simplify_prim(s, expr, cont);
    case CORE_LAMBDA:
        return simplify_lambda(s, expr, cont);
    case CORE_LET:
        return simplify(s, expr->body, simplify_let(s, expr, cont));
    case CORE_CASE:
        return simplify(s, expr->scrutinee, cont_case(expr, cont));
    default:
        return simplify_data(s, expr, cont);
    }
}

Core *simplify_body(Simplifier *s, Core *expr, const Cont *cont) {
    Mark mark = frames_mark(s);
    return frames_wrap(s, mark, simplify(s, expr, cont));
}
