#include "compiler/core/check.h"

#include "compiler/base/arena.h"
#include "compiler/base/map.h"
#include "compiler/core/print.h"

typedef struct {
    bool in_scope;
    const Core *value; // For a let or a global.
    int region;        // The tail context in which it was bound.
} Binding;

typedef struct {
    bool prepared;
    Map bindings;
    int regions;
    const CoreVar *global;
    const char *fault;
} Checker;

// A join point may be called only from the region that binds it. A closure, a thunk or a
// scrutinee starts a new region.
static void check_expr(Checker *checker, const Core *expr, int region);

static void require(Checker *checker, bool holds, const char *what, const Core *expr) {
    if (!holds && !checker->fault) {
        checker->fault = arena_format("%s, in %s_%d:\n%.2000s", what, checker->global->name,
                                      checker->global->id, core_show(expr));
    }
}

static void require_of(Checker *checker, bool holds, const char *what, const CoreVar *var) {
    if (!holds && !checker->fault) {
        checker->fault = arena_format("%s_%d %s, in %s_%d", var->name, var->id, what,
                                      checker->global->name, checker->global->id);
    }
}

static void bind(Checker *checker, const CoreVar *var, const Core *value, int region) {
    require_of(checker, !map_get(&checker->bindings, var), "is bound twice", var);
    Binding *binding = NEW(Binding);
    *binding = (Binding){true, value, region};
    map_put(&checker->bindings, var, binding);
}

static void unbind(Checker *checker, const CoreVar *var) {
    Binding *binding = map_get(&checker->bindings, var);
    binding->in_scope = false;
}

static void check_under(Checker *checker, CoreVarVec vars, const Core *body, int region) {
    VEC_EACH (i, vars) {
        bind(checker, vars.items[i], NULL, region);
    }
    check_expr(checker, body, region);
    VEC_EACH (i, vars) {
        unbind(checker, vars.items[i]);
    }
}

static Binding look_up(Checker *checker, const CoreVar *var) {
    Binding *binding = map_get(&checker->bindings, var);
    require_of(checker, binding && binding->in_scope, "is not in scope", var);
    return binding ? *binding : (Binding){0};
}

static void check_args(Checker *checker, const Core *call) {
    VEC_EACH (i, call->args) {
        const Core *arg = call->args.items[i];
        require(checker, !checker->prepared || core_is_atom(arg), "argument is no atom", call);
        require(checker, arg->kind != CORE_TUPLE, "argument is an unboxed tuple", call);
        check_expr(checker, arg, ++checker->regions);
    }
}

static void check_rep(Checker *checker, const Core *call, int index, Rep expected) {
    require(checker, core_arg_rep(call->args.items[index]) == expected,
            "argument has the wrong representation", call);
}

static void check_app(Checker *checker, const Core *app, int region) {
    check_args(checker, app);
    if (app->function->kind != CORE_VAR) {
        require(checker, !checker->prepared, "function is no variable", app);
        check_expr(checker, app->function, ++checker->regions);
        return;
    }
    const CoreVar *function = app->function->var;
    Binding binding = look_up(checker, function);
    require_of(checker, function->rep == REP_LAZY, "is unlifted, yet applied", function);
    if (!binding.value || binding.value->kind != CORE_LAMBDA) {
        return;
    }
    CoreVarVec params = binding.value->params;
    for (int i = 0; i < params.count && i < app->args.count; i++) {
        check_rep(checker, app, i, params.items[i]->rep);
    }
    if (function->is_join) {
        require(checker, binding.region == region, "jump is not a tail call", app);
        require(checker, params.count == app->args.count, "jump is not saturated", app);
    }
}

static void check_con(Checker *checker, const Core *expr) {
    check_args(checker, expr);
    require(checker, expr->args.count == expr->con->fields.count, "wrong field count", expr);
    for (int i = 0; i < expr->args.count && !checker->fault; i++) {
        check_rep(checker, expr, i, expr->con->fields.items[i].rep);
    }
}

static void check_prim(Checker *checker, const Core *expr) {
    check_args(checker, expr);
    require(checker, expr->args.count == expr->prim->params.count, "wrong argument count", expr);
    for (int i = 0; i < expr->args.count && !checker->fault; i++) {
        check_rep(checker, expr, i, expr->prim->params.items[i]);
    }
}

static void check_value(Checker *checker, const CoreVar *var, const Core *value, int region) {
    require_of(checker, var->rep == REP_LAZY, "is unlifted, yet bound lazily", var);
    require_of(checker, !var->is_join || value->kind == CORE_LAMBDA, "joins no lambda", var);
    int inner = var->is_join ? region : ++checker->regions;
    if (value->kind == CORE_LAMBDA) {
        check_under(checker, value->params, value->body, inner);
    } else {
        check_expr(checker, value, inner);
    }
}

static void check_let(Checker *checker, const Core *let, int region) {
    require(checker, let->is_recursive || let->binds.count == 1, "let binds several", let);
    for (int i = 0; let->is_recursive && i < let->binds.count; i++) {
        bind(checker, let->binds.items[i].var, let->binds.items[i].value, region);
    }
    VEC_EACH (i, let->binds) {
        CoreBind binding = let->binds.items[i];
        check_value(checker, binding.var, binding.value, region);
        if (!let->is_recursive) {
            bind(checker, binding.var, binding.value, region);
        }
    }
    check_expr(checker, let->body, region);
    VEC_EACH (i, let->binds) {
        unbind(checker, let->binds.items[i].var);
    }
}

static bool fields_match(const CoreAlt *alt) {
    bool match = alt->vars.count == alt->con->fields.count;
    for (int i = 0; match && i < alt->vars.count; i++) {
        match = alt->vars.items[i]->rep == alt->con->fields.items[i].rep;
    }
    return match;
}

static bool alt_fits(const Core *expr, int index) {
    const CoreAlt *alt = &expr->alts.items[index];
    if (!expr->binder) {
        return alt->kind == ALT_TUPLE && expr->alts.count == 1;
    }
    if (alt->kind == ALT_CON) {
        return expr->binder->rep == REP_LAZY && fields_match(alt);
    }
    if (alt->kind == ALT_INT) {
        return expr->binder->rep == REP_INT;
    }
    return alt->kind == ALT_DEFAULT && index == expr->alts.count - 1;
}

static void check_case(Checker *checker, const Core *expr, int region) {
    check_expr(checker, expr->scrutinee, ++checker->regions);
    if (expr->binder) {
        bind(checker, expr->binder, NULL, region);
        require(checker,
                !core_is_atom(expr->scrutinee) || expr->scrutinee->kind == CORE_VAR ||
                    core_arg_rep(expr->scrutinee) == expr->binder->rep,
                "binder has the wrong representation", expr);
    }
    VEC_EACH (i, expr->alts) {
        require(checker, alt_fits(expr, i), "alternative does not fit its case", expr);
        check_under(checker, expr->alts.items[i].vars, expr->alts.items[i].body, region);
    }
    if (expr->binder) {
        unbind(checker, expr->binder);
    }
}

static void check_expr(Checker *checker, const Core *expr, int region) {
    switch (expr->kind) {
    case CORE_VAR:
        look_up(checker, expr->var);
        require_of(checker, !expr->var->is_join, "is a join point used as a value", expr->var);
        break;
    case CORE_LIT:
        break;
    case CORE_APP:
        check_app(checker, expr, region);
        break;
    case CORE_CON:
        check_con(checker, expr);
        break;
    case CORE_PRIM:
        check_prim(checker, expr);
        break;
    case CORE_TUPLE:
        check_args(checker, expr);
        break;
    case CORE_LAMBDA:
        require(checker, !checker->prepared, "lambda is not bound to a name", expr);
        check_under(checker, expr->params, expr->body, ++checker->regions);
        break;
    case CORE_LET:
        check_let(checker, expr, region);
        break;
    case CORE_CASE:
        check_case(checker, expr, region);
        break;
    }
}

const char *core_check(const CoreProgram *program, CoreForm form) {
    Checker checker = {.prepared = form == CORE_PREPARED, .global = program->main};
    VEC_EACH (i, program->globals) {
        bind(&checker, program->globals.items[i], program->globals.items[i]->value, 0);
    }
    look_up(&checker, program->main);
    VEC_EACH (i, program->globals) {
        const CoreVar *global = checker.global = program->globals.items[i];
        require_of(&checker, global->is_global && global->value, "is no defined global", global);
        if (global->value) {
            check_value(&checker, global, global->value, 0);
        }
    }
    return checker.fault;
}
