// f a b = ... f a b' ...  =>  f a b = letrec loop b = ... loop b' ... in loop b
//
// f is then not recursive, so it can be inlined. This pays when the loop is all tail calls, and so
// a join point, or when an unchanging parameter is a function, which inlining makes known.
#include "compiler/core/walk.h"
#include "compiler/opt/copy.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/terms.h"

enum {
    MAX_PARAMS = 64
};

typedef struct {
    CoreVar *function;
    CoreVarVec params;
    int uses;
    CoreVec calls;     // The uses that pass exactly its parameters.
    uint64_t changing; // One bit for each parameter.
    uint64_t called;
} Recursion;

// A case's binder holds the same value as the variable that it evaluates.
typedef struct {
    CoreVar *evaluates;
} Alias;

static bool is_param(const Core *expr, const CoreVar *param) {
    if (expr->kind == CORE_LIT) {
        return expr->literal.kind == LIT_VOID;
    }
    return expr->kind == CORE_VAR &&
           (expr->var == param || NOTE_OF(Alias, expr->var)->evaluates == param);
}

static void study_app(Recursion *recursion, Core *app) {
    bool is_self = is_var(app->function, recursion->function);
    bool is_whole = is_self && app->args.count == recursion->params.count;
    const CoreVar *callee = callee_of(app);
    bool folds = callee && callee->role == ROLE_FOLD;
    if (is_whole) {
        VEC_PUSH(recursion->calls, app);
    }
    VEC_EACH (i, recursion->params) {
        const CoreVar *param = recursion->params.items[i];
        if (is_whole && (param->rep == REP_VOID || !is_param(app->args.items[i], param))) {
            recursion->changing |= (uint64_t)1 << i;
        }
        if (is_param(folds ? app->args.items[0] : app->function, param)) {
            recursion->called |= (uint64_t)1 << i;
        }
    }
}

static void study(Core **slot, void *context) {
    Recursion *recursion = context;
    Core *expr = *slot;
    recursion->uses += is_var(expr, recursion->function);
    if (expr->kind == CORE_APP) {
        study_app(recursion, expr);
    } else if (expr->kind == CORE_CASE && expr->binder && expr->scrutinee->kind == CORE_VAR) {
        NOTE_OF(Alias, expr->binder)->evaluates = expr->scrutinee->var;
    }
    core_each_child(expr, study, recursion);
}

static int count_tail_calls(const Core *expr, const CoreVar *function) {
    int count = expr->kind == CORE_APP && is_var(expr->function, function);
    if (expr->kind == CORE_LET) {
        VEC_EACH (i, expr->binds) {
            CoreBind bind = expr->binds.items[i];
            count += bind.var->is_join ? count_tail_calls(bind.value->body, function) : 0;
        }
        count += count_tail_calls(expr->body, function);
    } else if (expr->kind == CORE_CASE) {
        VEC_EACH (i, expr->alts) {
            count += count_tail_calls(expr->alts.items[i].body, function);
        }
    }
    return count;
}

static Core *call_loop(const Site *site, CoreVar *loop, CoreVec args, uint64_t changing) {
    CoreVec passed = {0};
    VEC_EACH (i, args) {
        if (changing >> i & 1) {
            VEC_PUSH(passed, args.items[i]);
        }
    }
    return core_app(site, core_var(site, loop), passed);
}

static void make_loop(const Recursion *recursion, Core *lambda) {
    const Site *site = lambda->site;
    CoreVar *loop = core_new_var(recursion->function->name, REP_LAZY, recursion->function->site);
    loop->wants_patterns = recursion->function->wants_patterns;
    VEC_EACH (i, recursion->calls) {
        Core *call = recursion->calls.items[i];
        *call = *call_loop(call->site, loop, call->args, recursion->changing);
    }
    CoreVarVec outer = {0};
    CoreVarVec inner = {0};
    VEC_EACH (i, recursion->params) {
        CoreVar *param = recursion->params.items[i];
        bool changes = recursion->changing >> i & 1;
        VEC_PUSH(outer, changes ? copy_var(param) : param);
        if (changes) {
            param->is_one_shot = false;
            VEC_PUSH(inner, param);
        }
    }
    Core *start = call_loop(site, loop, core_var_args(site, outer), recursion->changing);
    lambda->params = outer;
    lambda->body = core_let(site, loop, core_lambda(site, inner, lambda->body), start);
    lambda->body->is_recursive = true;
}

static void consider(CoreVar *function, Core *value) {
    if (value->kind != CORE_LAMBDA || function->is_join || value->params.count > MAX_PARAMS) {
        return;
    }
    Recursion recursion = {.function = function, .params = value->params};
    study(&value->body, &recursion);
    if (recursion.uses == 0 || recursion.uses != recursion.calls.count || !recursion.changing) {
        return;
    }
    bool has_fixed_function = recursion.called & ~recursion.changing;
    if (has_fixed_function || count_tail_calls(value->body, function) == recursion.uses) {
        make_loop(&recursion, value);
    }
}

static void expose_inside(Core **slot, void *unused) {
    Core *expr = *slot;
    core_each_child(expr, expose_inside, unused);
    if (expr->kind == CORE_LET && expr->is_recursive && expr->binds.count == 1) {
        consider(expr->binds.items[0].var, expr->binds.items[0].value);
    }
}

void expose_loops(CoreProgram *program) {
    notes_clear();
    VEC_EACH (i, program->globals) {
        CoreVar *global = program->globals.items[i];
        expose_inside(&global->value, NULL);
        if (global->role != ROLE_FOLD) {
            consider(global, global->value);
        }
    }
}
