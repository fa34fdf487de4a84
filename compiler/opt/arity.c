// A function takes its result's parameters as its own if that repeats no real work: either what
// it does before the inner lambda is cheap, or that lambda is applied at most once. As in GHC, an
// IO or ST action that a function returns is taken to be run once. A thunk is never expanded.
#include "compiler/opt/arity.h"

#include "compiler/core/walk.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/terms.h"

enum {
    MAX_ROUNDS = 8,
    MAX_ARITY = 16
};

// The parameters that an expression's value is waiting for.
typedef struct {
    CoreVar *const *params;
    int count;      // 0 if no branch is known to be a function.
    bool is_costly; // Work is done before the function is reached.
} Wish;

// A function of the group under study, while it is assumed that it will be expanded.
typedef struct {
    bool assumed;
    Wish wish;
} Hope;

static bool runs_once(Wish wish) {
    return wish.count > 0 && (wish.params[0]->is_one_shot || wish.params[0]->rep == REP_VOID);
}

static Wish either(Wish a, Wish b) {
    Wish chosen = b.count == 0 || (a.count > 0 && (runs_once(a) || !runs_once(b))) ? a : b;
    if (a.count && b.count) {
        chosen.count = a.count < b.count ? a.count : b.count;
    }
    chosen.is_costly = a.is_costly || b.is_costly;
    return chosen;
}

static Wish wish_of_call(const Core *call) {
    CoreVar *callee = callee_of(call);
    if (!callee) {
        return (Wish){.is_costly = true};
    }
    CoreVarVec params = known_of(callee)->params;
    int passed = arg_count(call);
    if (passed < params.count) {
        return (Wish){params.items + passed, params.count - passed, false};
    }
    const Hope *hope = NOTE_OF(Hope, callee);
    if (hope->assumed && passed == params.count) {
        return (Wish){hope->wish.params, hope->wish.count, false};
    }
    return (Wish){.is_costly = passed > 0 && !callee->is_join};
}

static Wish wish_of(const Core *expr);

static Wish wish_of_let(const Core *let) {
    Wish wish = wish_of(let->body);
    VEC_EACH (i, let->binds) {
        CoreBind bind = let->binds.items[i];
        if (bind.var->is_join) {
            wish = either(wish, wish_of(bind.value->body));
            wish.is_costly |= let->is_recursive;
        } else if (!wish.is_costly && !is_value(bind.value)) {
            wish.is_costly = wish_of(bind.value).is_costly;
        }
    }
    return wish;
}

static Wish wish_of_case(const Core *expr) {
    Wish wish = {.is_costly = expr->alts.count > 0 && wish_of(expr->scrutinee).is_costly};
    VEC_EACH (i, expr->alts) {
        wish = either(wish, wish_of(expr->alts.items[i].body));
    }
    return wish;
}

static Wish wish_of(const Core *expr) {
    switch (expr->kind) {
    case CORE_VAR:
    case CORE_APP:
        return wish_of_call(expr);
    case CORE_LAMBDA:
        return (Wish){expr->params.items, expr->params.count, false};
    case CORE_LET:
        return wish_of_let(expr);
    case CORE_CASE:
        return wish_of_case(expr);
    case CORE_PRIM:
        return (Wish){.is_costly = !expr->prim->never_returns && !is_speculable(expr)};
    default: {
        Wish wish = {0};
        for (int i = 0; expr->kind != CORE_LIT && i < expr->args.count; i++) {
            wish.is_costly |= !core_is_atom(expr->args.items[i]);
        }
        return wish;
    }
    }
}

// Returns whether any hope was changed or given up.
static bool test_hopes(CoreBindVec group, bool need_params) {
    bool changed = false;
    VEC_EACH (i, group) {
        Hope *hope = NOTE_OF(Hope, group.items[i].var);
        if (!hope->assumed) {
            continue;
        }
        Wish wish = wish_of(group.items[i].value->body);
        bool hopeless = wish.count ? wish.is_costly && !runs_once(wish) : need_params;
        changed |= hopeless || wish.count != hope->wish.count;
        *hope = (Hope){!hopeless, wish};
    }
    return changed;
}

// Recursive calls are assumed to be expanded too, and so cheap, until that proves false.
static bool settle_hopes(CoreBindVec group) {
    bool need_params = false;
    for (int round = 0; round < MAX_ROUNDS; round++) {
        bool changed = test_hopes(group, need_params);
        if (!changed && need_params) {
            return true;
        }
        need_params |= !changed;
    }
    return false;
}

static void raise_inside(Core **slot, void *changed);

static void raise_group(CoreBindVec group, bool *changed) {
    VEC_EACH (i, group) {
        CoreBind bind = group.items[i];
        bool is_function = bind.value->kind == CORE_LAMBDA;
        known_of(bind.var)->params = is_function ? bind.value->params : (CoreVarVec){0};
    }
    VEC_EACH (i, group) {
        raise_inside(&group.items[i].value, changed);
    }
    VEC_EACH (i, group) {
        CoreBind bind = group.items[i];
        bool may_grow = bind.value->kind == CORE_LAMBDA && !bind.var->is_join &&
                        bind.value->params.count < MAX_ARITY && !is_list_fold(bind.var);
        *NOTE_OF(Hope, bind.var) = (Hope){.assumed = may_grow};
    }
    bool settled = settle_hopes(group);
    VEC_EACH (i, group) {
        CoreBind *bind = &group.items[i];
        Hope *hope = NOTE_OF(Hope, bind->var);
        if (settled && hope->assumed) {
            *bind->value =
                *eta_expand(bind->value, new_params_like(hope->wish.params, hope->wish.count));
            known_of(bind->var)->params = bind->value->params;
            *changed = true;
        }
        hope->assumed = false;
    }
}

static void raise_inside(Core **slot, void *changed) {
    Core *expr = *slot;
    if (expr->kind == CORE_LET) {
        raise_group(expr->binds, changed);
        raise_inside(&expr->body, changed);
    } else {
        core_each_child(expr, raise_inside, changed);
    }
}

bool raise_arities(CoreBindVec group) {
    bool changed = false;
    raise_group(group, &changed);
    return changed;
}
