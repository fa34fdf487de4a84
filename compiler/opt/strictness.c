// Strictness analysis. It runs backwards, from uses to bindings, and leaves a Demand on each
// parameter and let, and a Signature on each function.
#include "compiler/core/walk.h"
#include "compiler/opt/demand.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/groups.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/terms.h"

static const Needs never_returns = {.diverges = true};

static Needs analyse(const Core *expr);

// A function that is not called here may be called later, or never.
static Needs use_atom(const Core *atom, const Demand *demand) {
    if (atom->kind != CORE_VAR || !demand) {
        return (Needs){0};
    }
    Needs needs = needs_one(atom->var, atom->var->rep == REP_LAZY ? demand : &demand_stored);
    const Signature *signature = facts_of(atom->var)->signature;
    return signature ? needs_both(needs, needs_lazily(signature->free)) : needs;
}

static Needs use_all(CoreVec atoms, const Demand *demand) {
    Needs needs = {0};
    VEC_EACH (i, atoms) {
        needs = needs_both(needs, use_atom(atoms.items[i], demand));
    }
    return needs;
}

static Needs analyse_app(const Core *app) {
    CoreVar *callee = callee_of(app);
    Signature *signature = facts_of(callee)->signature;
    if (!signature || app->args.count < signature->params.count) {
        return needs_both(use_atom(app->function, &demand_consumed),
                          use_all(app->args, &demand_stored));
    }
    signature->is_called = true;
    Needs needs = needs_both(signature->free, needs_one(callee, &demand_stored));
    VEC_EACH (i, app->args) {
        bool is_param = i < signature->params.count;
        const Demand *demand =
            is_param ? facts_of(signature->params.items[i])->demand : &demand_stored;
        needs = needs_both(needs, use_atom(app->args.items[i], demand));
    }
    return needs;
}

static Needs take_all(Needs needs, CoreVarVec vars) {
    VEC_EACH (i, vars) {
        facts_of(vars.items[i])->demand = needs_take(&needs, vars.items[i]);
    }
    return needs;
}

// A function starts as one that never returns, and its signature only weakens from there.
// In an inner loop it carries on from the outer loop's last round, which avoids exponential time.
static void declare_function(CoreBind bind) {
    Facts *facts = facts_of(bind.var);
    if (bind.value->kind == CORE_LAMBDA && !facts->signature) {
        facts->signature = NEW(Signature);
        *facts->signature = (Signature){bind.value->params, never_returns, never_returns, false};
    }
}

static bool update_signature(CoreBind bind) {
    Signature *signature = facts_of(bind.var)->signature;
    unsigned crowded_out = needs_crowded_out();
    Needs body = needs_either(signature->body, analyse(bind.value->body));
    bool changed = !needs_equal(body, signature->body) || needs_crowded_out() != crowded_out;
    signature->body = body;
    signature->free = take_all(body, signature->params);
    return changed;
}

static void analyse_functions(CoreBindVec binds, bool is_recursive) {
    VEC_EACH (i, binds) {
        declare_function(binds.items[i]);
    }
    for (bool changed = true; changed;) {
        changed = false;
        VEC_EACH (i, binds) {
            changed |= binds.items[i].value->kind == CORE_LAMBDA &&
                       update_signature(binds.items[i]) && is_recursive;
        }
    }
}

static Needs analyse_con(const Core *con, const Demand *demand) {
    if (!demand->con || demand->con != con->con) {
        return use_all(con->args, demand->is_whole ? &demand_stored : NULL);
    }
    Needs needs = {0};
    VEC_EACH (i, con->args) {
        needs = needs_both(needs, use_atom(con->args.items[i], demand_on_field(demand, i)));
    }
    return needs;
}

static Needs analyse_value(const Core *value, const Demand *demand) {
    if (!demand || value->kind == CORE_LAMBDA) {
        return (Needs){0}; // A function's needs are counted where it is used.
    }
    if (value->kind == CORE_CON) {
        return analyse_con(value, demand);
    }
    return demand->is_strict ? analyse(value) : needs_lazily(analyse(value));
}

static Needs analyse_let(const Core *let) {
    analyse_functions(let->binds, let->is_recursive);
    Needs needs = analyse(let->body);
    if (!let->is_recursive) {
        CoreBind bind = let->binds.items[0];
        const Demand *demand = facts_of(bind.var)->demand = needs_take(&needs, bind.var);
        return needs_both(needs, analyse_value(bind.value, demand));
    }
    VEC_EACH (i, let->binds) {
        needs = needs_both(needs, analyse_value(let->binds.items[i].value, &demand_stored));
    }
    VEC_EACH (i, let->binds) {
        needs_take(&needs, let->binds.items[i].var);
    }
    return needs;
}

// What follows such a scrutinee must not be evaluated before it. It may end the program or raise
// an exception at a precise point, or it is a pseq, or it is a spark that is to run first.
static bool is_ordering_point(const Core *expr) {
    const Core *scrutinee = expr->scrutinee;
    if (scrutinee->kind == CORE_PRIM) {
        const CorePrim *prim = scrutinee->prim;
        return prim == &barrier_prim || prim_is(prim, "spark") ||
               (prim->is_block && has_void_arg(scrutinee));
    }
    return scrutinee->kind == CORE_APP && has_void_arg(scrutinee) &&
           (!expr->binder || expr->binder->rep == REP_VOID || expr->alts.count == 0);
}

static const Demand *demand_of_match(const Core *expr) {
    const CoreAlt *alt = expr->alts.count ? &expr->alts.items[0] : NULL;
    if (!alt || alt->kind == ALT_DEFAULT) {
        return &demand_forced;
    }
    if (alt->kind != ALT_CON || !is_product(alt->con)) {
        return &demand_consumed;
    }
    const Demand **fields = NEW_ARRAY(const Demand *, alt->vars.count);
    VEC_EACH (i, alt->vars) {
        fields[i] = facts_of(alt->vars.items[i])->demand;
    }
    return demand_product(alt->con, fields);
}

static Needs analyse_case(const Core *expr) {
    Needs rest = never_returns;
    VEC_EACH (i, expr->alts) {
        const CoreAlt *alt = &expr->alts.items[i];
        Needs branch = take_all(analyse(alt->body), alt->vars);
        rest = i ? needs_either(rest, branch) : branch;
    }
    const Demand *on_binder = expr->binder ? needs_take(&rest, expr->binder) : NULL;
    if (is_ordering_point(expr)) {
        rest = needs_lazily(rest);
    }
    if (expr->scrutinee->kind != CORE_VAR) {
        return needs_both(rest, analyse(expr->scrutinee));
    }
    return needs_both(rest,
                      use_atom(expr->scrutinee, demand_both(demand_of_match(expr), on_binder)));
}

static Needs analyse(const Core *expr) {
    static const Demand returned_lazily = {.is_whole = true};
    switch (expr->kind) {
    case CORE_VAR:
        return use_atom(expr, &demand_returned);
    case CORE_LIT:
        return (Needs){0};
    case CORE_APP:
        return analyse_app(expr);
    case CORE_CON:
        return use_all(expr->args, &demand_stored);
    case CORE_TUPLE:
        return use_all(expr->args, &returned_lazily);
    case CORE_PRIM: {
        Needs needs = use_all(expr->args, &demand_stored);
        needs.diverges = expr->prim->never_returns && !has_void_arg(expr);
        return needs;
    }
    case CORE_LAMBDA:
        return needs_lazily(take_all(analyse(expr->body), expr->params));
    case CORE_LET:
        return analyse_let(expr);
    default:
        return analyse_case(expr);
    }
}

static void forget_var(CoreVar *var) {
    Facts *facts = facts_of(var);
    facts->demand = NULL;
    facts->signature = NULL;
    facts->shape = NULL;
    facts->is_crowded_out = false;
}

static void forget_vars(CoreVarVec vars) {
    VEC_EACH (i, vars) {
        forget_var(vars.items[i]);
    }
}

static void forget(Core **slot, void *unused) {
    Core *expr = *slot;
    if (expr->kind == CORE_LAMBDA) {
        forget_vars(expr->params);
    }
    for (int i = 0; expr->kind == CORE_LET && i < expr->binds.count; i++) {
        forget_var(expr->binds.items[i].var);
    }
    for (int i = 0; expr->kind == CORE_CASE && i < expr->alts.count; i++) {
        forget_vars(expr->alts.items[i].vars);
    }
    if (expr->kind == CORE_CASE && expr->binder) {
        forget_var(expr->binder);
    }
    core_each_child(expr, forget, unused);
}

static void evaluate_strict_lets(Core **slot, void *unused) {
    Core *let = *slot;
    core_each_child(let, evaluate_strict_lets, unused);
    if (let->kind != CORE_LET || let->is_recursive) {
        return;
    }
    CoreBind bind = let->binds.items[0];
    const Demand *demand = facts_of(bind.var)->demand;
    if (demand && demand->is_strict && !is_value(bind.value)) {
        const Site *site = bind.var->site ? bind.var->site : let->site;
        *slot = core_eval(site, bind.value, bind.var, let->body);
    }
}

static void analyse_group(BindGroup group) {
    CoreBindVec binds = group.binds;
    analyse_functions(binds, group.is_recursive);
    VEC_EACH (i, binds) {
        analyse_value(binds.items[i].value, &demand_consumed);
        evaluate_strict_lets(&binds.items[i].var->value, NULL);
    }
}

void analyse_strictness(CoreProgram *program) {
    BindGroupVec groups = group_globals(program);
    forget_vars(program->globals);
    VEC_EACH (i, program->globals) {
        forget(&program->globals.items[i]->value, NULL);
    }
    VEC_EACH (i, groups) {
        analyse_group(groups.items[i]);
    }
}
