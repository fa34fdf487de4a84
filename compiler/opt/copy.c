#include "compiler/opt/copy.h"

#include "compiler/opt/facts.h"

typedef struct {
    unsigned number;
    const Site *caller; // NULL unless it is the user's.
} Copier;

static Core *copy(const Copier *copier, const Core *expr);

CoreVar *copy_var(CoreVar *var) {
    CoreVar *fresh = core_new_var(var->name, var->rep, var->site);
    int id = fresh->id;
    *fresh = *var;
    fresh->id = id;
    fresh->facts = NULL;
    fresh->scratch = NULL;
    facts_of(fresh)->is_selection = facts_of(var)->is_selection;
    uses_of(fresh)->count = uses_of(var)->count;
    return fresh;
}

static const Site *copy_site(const Copier *copier, const Site *site) {
    return copier->caller && !site_is_user(site) ? copier->caller : site;
}

static CoreVar *copy_binder(const Copier *copier, CoreVar *var) {
    Facts *facts = facts_of(var);
    facts->copy = copy_var(var);
    facts->copy->site = copy_site(copier, var->site);
    facts->copy_number = copier->number;
    return facts->copy;
}

static CoreVarVec copy_binders(const Copier *copier, CoreVarVec vars) {
    CoreVarVec copies = core_vars(vars.items, vars.count);
    VEC_EACH (i, vars) {
        copies.items[i] = copy_binder(copier, vars.items[i]);
    }
    return copies;
}

static void copy_call(const Copier *copier, Core *call) {
    if (call->kind == CORE_APP) {
        call->function = copy(copier, call->function);
    }
    call->args = core_args(call->args.items, call->args.count);
    VEC_EACH (i, call->args) {
        call->args.items[i] = copy(copier, call->args.items[i]);
    }
}

static void copy_let(const Copier *copier, Core *let) {
    CoreBindVec binds = {0};
    VEC_EACH (i, let->binds) {
        VEC_PUSH(binds, ((CoreBind){copy_binder(copier, let->binds.items[i].var), NULL}));
    }
    VEC_EACH (i, binds) {
        binds.items[i].value = copy(copier, let->binds.items[i].value);
    }
    let->binds = binds;
    let->body = copy(copier, let->body);
}

static void copy_case(const Copier *copier, Core *expr) {
    expr->scrutinee = copy(copier, expr->scrutinee);
    expr->binder = expr->binder ? copy_binder(copier, expr->binder) : NULL;
    CoreAltVec alts = {0};
    VEC_EACH (i, expr->alts) {
        CoreAlt alt = expr->alts.items[i];
        alt.vars = copy_binders(copier, alt.vars);
        alt.body = copy(copier, alt.body);
        VEC_PUSH(alts, alt);
    }
    expr->alts = alts;
}

static Core *copy(const Copier *copier, const Core *expr) {
    Core *node = arena_copy(expr, sizeof *expr);
    node->site = copy_site(copier, expr->site);
    switch (node->kind) {
    case CORE_VAR:
        if (facts_of(node->var)->copy_number == copier->number) {
            node->var = facts_of(node->var)->copy;
        }
        break;
    case CORE_LIT:
        break;
    case CORE_APP:
    case CORE_CON:
    case CORE_PRIM:
    case CORE_TUPLE:
        copy_call(copier, node);
        break;
    case CORE_LAMBDA:
        node->params = copy_binders(copier, node->params);
        node->body = copy(copier, node->body);
        break;
    case CORE_LET:
        copy_let(copier, node);
        break;
    case CORE_CASE:
        copy_case(copier, node);
        break;
    }
    return node;
}

Core *copy_expr(const Core *expr, const Site *caller) {
    static unsigned copies;
    Copier copier = {++copies, site_is_user(caller) ? caller : NULL};
    return copy(&copier, expr);
}
