// One walk over Core that fills in each variable's Usage.
#include "compiler/emit/usage.h"

#include "compiler/base/arena.h"
#include "compiler/base/diag.h"

typedef struct {
    Usage *closure; // The innermost one.
    int clock;      // How many closures have been opened.
    VEC(Usage *) closures;
} Scan;

static void scan_expr(Scan *scan, Core *expr);

// \x1 ... xn -> body  ==>  \x1 ... xm -> let rest = \xm+1 ... xn -> body in rest
static void curry(Core *lambda, const CoreVar *var) {
    CoreVar *rest = core_new_var(var->name, REP_LAZY, var->site);
    CoreVarVec later =
        core_vars(lambda->params.items + MAX_ARITY, lambda->params.count - MAX_ARITY);
    Core *inner = core_lambda(lambda->site, later, lambda->body);
    lambda->params = core_vars(lambda->params.items, MAX_ARITY);
    lambda->body = core_let(lambda->site, rest, inner, core_var(lambda->site, rest));
}

static void declare(Scan *scan, CoreVar *var) {
    Usage *usage = NEW(Usage);
    usage->owner = scan->closure;
    var->scratch = usage;
}

static void declare_all(Scan *scan, CoreVarVec vars) {
    VEC_EACH (i, vars) {
        declare(scan, vars.items[i]);
    }
}

static void declare_binding(Scan *scan, CoreVar *var, Core *value) {
    declare(scan, var);
    if (value->kind != CORE_LAMBDA)
        return;
    if (value->params.count > MAX_ARITY && !var->is_join)
        curry(value, var);
    usage_of(var)->arity = value->params.count;
}

static void use(Scan *scan, CoreVar *var, int arguments) {
    Usage *usage = usage_of(var);
    if (!usage)
        INTERNAL_ERROR("%s is not bound", var->name);
    usage->is_used = true;
    if (usage->arity > 0 && arguments >= usage->arity)
        usage->is_called = true;
    else
        usage->escapes = true;
    if (var->is_global)
        return;
    // A closure that was open at the variable's last use has it already.
    Usage *closure = scan->closure;
    for (; closure != usage->owner && closure->opened > usage->last_use; closure = closure->owner)
        VEC_PUSH(closure->free, var);
    usage->last_use = scan->clock;
}

static void scan_binding(Scan *scan, CoreVar *var, Core *value) {
    Usage *outer = scan->closure;
    if (!var->is_join && value->kind != CORE_CON) {
        scan->closure = usage_of(var);
        scan->closure->opened = ++scan->clock;
        VEC_PUSH(scan->closures, scan->closure);
    }
    if (value->kind == CORE_LAMBDA) {
        declare_all(scan, value->params);
        value = value->body;
    }
    scan_expr(scan, value);
    scan->closure = outer;
}

static void scan_let(Scan *scan, Core *let) {
    VEC_EACH (i, let->binds) {
        declare_binding(scan, let->binds.items[i].var, let->binds.items[i].value);
    }
    VEC_EACH (i, let->binds) {
        scan_binding(scan, let->binds.items[i].var, let->binds.items[i].value);
    }
    scan_expr(scan, let->body);
}

static void scan_case(Scan *scan, Core *expr) {
    scan_expr(scan, expr->scrutinee);
    if (expr->binder)
        declare(scan, expr->binder);
    VEC_EACH (i, expr->alts) {
        declare_all(scan, expr->alts.items[i].vars);
        scan_expr(scan, expr->alts.items[i].body);
    }
}

static void scan_args(Scan *scan, CoreVec args) {
    VEC_EACH (i, args) {
        if (!core_is_atom(args.items[i]))
            INTERNAL_ERROR("an argument is not an atom");
        scan_expr(scan, args.items[i]);
    }
}

static void scan_expr(Scan *scan, Core *expr) {
    switch (expr->kind) {
    case CORE_VAR:
        use(scan, expr->var, 0);
        break;
    case CORE_LIT:
        break;
    case CORE_APP:
        if (expr->function->kind != CORE_VAR)
            INTERNAL_ERROR("the function of an application is not a variable");
        use(scan, expr->function->var, expr->args.count);
        scan_args(scan, expr->args);
        break;
    case CORE_CON:
    case CORE_PRIM:
    case CORE_TUPLE:
        scan_args(scan, expr->args);
        break;
    case CORE_LAMBDA:
        INTERNAL_ERROR("a lambda is not a right-hand side");
    case CORE_LET:
        scan_let(scan, expr);
        break;
    case CORE_CASE:
        scan_case(scan, expr);
        break;
    }
}

void find_usage(CoreProgram *program) {
    Scan scan = {0};
    VEC_EACH (i, program->globals) {
        declare_binding(&scan, program->globals.items[i], program->globals.items[i]->value);
    }
    VEC_EACH (i, program->globals) {
        scan_binding(&scan, program->globals.items[i], program->globals.items[i]->value);
    }
    use(&scan, program->main, 0);
    VEC_EACH (i, scan.closures) {
        const Usage *closure = scan.closures.items[i];
        if (closure->arity > 0 && !closure->escapes)
            continue;
        VEC_EACH (j, closure->free) {
            usage_of(closure->free.items[j])->is_captured = true;
        }
    }
}
