#include "compiler/opt/scalars.h"

#include "compiler/opt/facts.h"
#include "compiler/opt/groups.h"
#include "compiler/opt/terms.h"

typedef struct Traits {
    bool is_scalar;
    bool may_loop;       // When it is called.
    bool returns_scalar; // When it is given all of `params`.
    CoreVarVec params;
} Traits;

static Traits *traits_of(CoreVar *var) {
    Facts *facts = facts_of(var);
    if (!facts->traits) {
        facts->traits = NEW(Traits);
    }
    return facts->traits;
}

static Traits callee_traits(const Core *call) {
    CoreVar *callee = callee_of(call);
    return callee ? *traits_of(callee) : (Traits){0};
}

bool is_scalar_var(CoreVar *var) {
    return traits_of(var)->is_scalar;
}

bool matches_scalar(const Core *case_expr) {
    CoreAltVec alts = case_expr->alts;
    if (alts.count > 0 && alts.items[0].kind == ALT_CON) {
        return alts.items[0].con->data->is_scalar;
    }
    return case_expr->binder && is_scalar_var(case_expr->binder);
}

bool takes_scalar(const Core *call, int position) {
    CoreVarVec params = call->kind == CORE_APP ? callee_traits(call).params : (CoreVarVec){0};
    return position < params.count && is_scalar_var(params.items[position]);
}

bool returns_scalar(const Core *call) {
    Traits callee = callee_traits(call);
    return callee.returns_scalar && callee.params.count == call->args.count;
}

bool may_loop(const Core *call) {
    return call->kind == CORE_APP && callee_traits(call).may_loop;
}

typedef struct {
    bool is_scalar;
    bool may_loop;
} Finding;

static Finding infer(const Core *expr, bool is_scalar);

static Finding either(Finding a, Finding b) {
    return (Finding){a.is_scalar || b.is_scalar, a.may_loop || b.may_loop};
}

// Returns whether evaluating a thunk, or calling a function, may loop.
static bool infer_binding(CoreBind bind) {
    Traits *traits = traits_of(bind.var);
    const Core *value = bind.value;
    if (value->kind == CORE_VAR && !is_scalar_var(bind.var)) {
        *traits = *traits_of(value->var);
        return false;
    }
    bool is_function = value->kind == CORE_LAMBDA;
    if (is_function) {
        traits->params = value->params;
    }
    Finding found = infer(is_function ? value->body : value, traits->is_scalar);
    *(is_function ? &traits->returns_scalar : &traits->is_scalar) |= found.is_scalar;
    traits->may_loop |= found.may_loop;
    return found.may_loop;
}

// Functions go first, since their parameters tell about the body's arguments. Thunks go last,
// since the body tells about them.
static Finding infer_let(const Core *let, bool is_scalar) {
    VEC_EACH (i, let->binds) {
        CoreBind bind = let->binds.items[i];
        if (is_value(bind.value)) {
            traits_of(bind.var)->may_loop = let->is_recursive;
            infer_binding(bind);
        }
    }
    Finding found = infer(let->body, is_scalar);
    VEC_EACH (i, let->binds) {
        CoreBind bind = let->binds.items[i];
        if (!is_value(bind.value) && infer_binding(bind)) {
            found.may_loop |= is_scalar_var(bind.var);
        }
    }
    return found;
}

static Finding infer_case(const Core *expr, bool is_scalar) {
    Finding found = {is_scalar, false};
    VEC_EACH (i, expr->alts) {
        found = either(found, infer(expr->alts.items[i].body, found.is_scalar));
    }
    found.may_loop |= infer(expr->scrutinee, matches_scalar(expr)).may_loop;
    return found;
}

// The work in other arguments is not counted: often it is the text of an error.
static bool infer_args(const Core *call) {
    bool loops = false;
    VEC_EACH (i, call->args) {
        const Core *arg = call->args.items[i];
        bool is_scalar = takes_scalar(call, i);
        bool counts = call->kind == CORE_APP && (is_scalar || arg->kind == CORE_LAMBDA);
        loops |= infer(arg, is_scalar).may_loop && counts;
    }
    return loops;
}

// `is_scalar` is what the context says of the expression.
static Finding infer(const Core *expr, bool is_scalar) {
    switch (expr->kind) {
    case CORE_VAR:
        traits_of(expr->var)->is_scalar |= is_scalar;
        return (Finding){is_scalar_var(expr->var), false};
    case CORE_LIT:
        return (Finding){false, false};
    case CORE_LAMBDA:
        return (Finding){false, infer(expr->body, false).may_loop};
    case CORE_LET:
        return infer_let(expr, is_scalar);
    case CORE_CASE:
        return infer_case(expr, is_scalar);
    case CORE_APP: {
        bool loops = infer(expr->function, false).may_loop;
        loops |= infer_args(expr);
        return (Finding){is_scalar || returns_scalar(expr), loops || may_loop(expr)};
    }
    default:
        infer_args(expr);
        return (Finding){is_scalar || (expr->kind == CORE_CON && expr->con->data->is_scalar),
                         false};
    }
}

void find_scalars(CoreProgram *program) {
    BindGroupVec groups = group_globals(program);
    VEC_EACH (i, groups) {
        BindGroup group = groups.items[i];
        VEC_EACH (k, group.binds) {
            CoreBind bind = group.binds.items[k];
            traits_of(bind.var)->may_loop = group.is_recursive;
            infer_binding(bind);
        }
    }
}
